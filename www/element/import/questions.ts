// The file as it was understood, and controls that answer the engine's questions about it.

import { html, nothing, type TemplateResult } from "lit";
import type { FieldInfo, Imported, ImportOptions } from "../../core/types.js";
import type { Context } from "../state/context.js";
import { picker, table as tableMarkup } from "../parts/markup.js";

export type Answers = Pick<ImportOptions, "columns" | "columnUnits" | "dateOrder" | "decimal" | "skipUnreadable">;
type Markup = TemplateResult | typeof nothing;

function isAsked(outcome: Imported, path: string): boolean {
  return !outcome.ok && outcome.errors.some(({ field }) => field === path);
}

export function filePreview({ say }: Context, { preview }: Imported): Markup {
  if (!preview) return nothing;
  const head = preview.header.map((name, index) => html`${say("column", { number: index + 1 })}<br /><b>${name}</b>`);
  return html`<div class="scroller" tabindex="0" role="group" aria-labelledby="import-title">
    ${tableMarkup("", head, preview.rows.slice(0, 4))}
  </div>`;
}

export function columnQuestions(
  { say }: Context,
  table: FieldInfo,
  outcome: Imported,
  answers: Answers,
  answer: (more: Answers) => void,
): Markup[] {
  const { header = [], columns = [] } = outcome.preview ?? {};
  const names = header.map((name, index): [string, string] => [
    String(index),
    `${say("column", { number: index + 1 })} ${name}`,
  ]);
  const inUse = (key: string): boolean => columns.some((other) => other.key === key && other.column !== null);
  return columns.map(({ key, column, unit, units }) => {
    const field = table.table?.columns.find((known) => known.key === key);
    if (!field || (column === null && (field.rare || field.kind === "flag"))) return nothing;
    const chooseColumn = (index: string): void => {
      const others = Object.fromEntries(
        field.alternatives.filter(() => index !== "" && field.alternatives.some(inUse)).map((other) => [other, null]),
      );
      answer({ columns: { ...answers.columns, ...others, [key]: index === "" ? null : Number(index) } });
    };
    const offered = [...new Set([unit ?? "", ...units])].map((name): [string, string] => [
      name,
      name === "" ? say("unit") : name === "fraction" ? say(name) : name,
    ]);
    const chooseUnit = (name: string): void => answer({ columnUnits: { ...answers.columnUnits, [key]: name } });
    const [askColumn, askUnit] = [isAsked(outcome, `columns.${key}`), isAsked(outcome, `columnUnits.${key}`)];
    return html`<div class="question">
      <span>${field.label}</span>
      ${picker(field.label, [["", say(askColumn ? "choose" : "noColumn")], ...names], String(column ?? ""), chooseColumn, askColumn)}
      ${(unit !== null && units.length > 0) || askUnit ? picker(say("unitOf", { label: field.label }), offered, unit ?? "", chooseUnit, askUnit) : nothing}
    </div>`;
  });
}

export function otherQuestions(
  { say }: Context,
  outcome: Imported,
  answers: Answers,
  answer: (more: Answers) => void,
): Markup[] {
  const choice = <Key extends "dateOrder" | "decimal">(key: Key, options: NonNullable<Answers[Key]>[]): Markup => {
    const asked = isAsked(outcome, key);
    if (!asked && !answers[key]) return nothing;
    const listed = options.map((option): [string, string] => [option, say(option)]);
    const choose = (value: string): void => answer({ [key]: value || undefined });
    return html`<div class="question">
      <span>${say(key)}</span>${picker(say(key), [["", say("choose")], ...listed], answers[key] ?? "", choose, asked)}
    </div>`;
  };
  const skip = html`<button type="button" @click=${() => answer({ skipUnreadable: true })}>
    ${say("skipUnreadable")}
  </button>`;
  return [
    choice("dateOrder", ["day-first", "month-first", "year-first"]),
    choice("decimal", ["point", "comma"]),
    isAsked(outcome, "skipUnreadable") ? skip : nothing,
  ];
}
