// Controls that answer the engine's questions about a file.

import { html, nothing, type TemplateResult } from "lit";
import type { FieldInfo, Imported, ImportOptions, Preview } from "../../core/types/index.js";
import type { Context } from "../state/context.js";
import { picker } from "../parts/markup.js";
import { isAuxiliary, placeOf } from "./preview.js";
import { importSpeaker, type Word } from "./words.js";

export type Answers = Pick<
  ImportOptions,
  | "encoding"
  | "columns"
  | "columnUnits"
  | "dateOrder"
  | "decimal"
  | "skipUnreadable"
  | "name"
  | "changed"
  | "drawingLayers"
  | "drawingUnit"
>;
type Markup = TemplateResult | typeof nothing;

function isAsked(outcome: Imported, path: string): boolean {
  return !outcome.ok && outcome.errors.some(({ field }) => field === path);
}

const isAboutColumns = ({ field }: { field: string }): boolean => field.startsWith("columns");

export function columnQuestions(
  context: Context,
  table: FieldInfo,
  outcome: Imported,
  answers: Answers,
  answer: (more: Answers) => void,
): Markup[] {
  const say = importSpeaker(context);
  const { preview } = outcome;
  if (!preview) return [];
  const { header, columns } = preview;
  const names = header.map((name, index): [string, string] => [
    String(index),
    `${placeOf(context, preview, index)} ${name}`,
  ]);
  const inUse = (key: string): boolean => columns.some((other) => other.key === key && other.column !== null);
  const fieldOf = (key: string): Pick<FieldInfo, "label" | "alternatives" | "rare" | "kind"> | undefined =>
    isAuxiliary(key)
      ? { label: say(key), alternatives: [], rare: false, kind: "name" }
      : table.table?.columns.find((known) => known.key === key);
  // A column that the user has answered for stays where it is, so that its picker does not jump from under a finger.
  const isFolded = ({ key, column }: Preview["columns"][number]): boolean => {
    const field = fieldOf(key);
    const isUnused = column === null || key in (answers.columns ?? {});
    return (field?.rare === true || field?.kind === "flag") && isUnused && !isAsked(outcome, `columns.${key}`);
  };
  const question = ({ key, column, unit, units }: Preview["columns"][number]): Markup => {
    const field = fieldOf(key);
    const [askColumn, askUnit] = [isAsked(outcome, `columns.${key}`), isAsked(outcome, `columnUnits.${key}`)];
    if (!field) return nothing;
    const chooseColumn = (index: string): void => {
      if (index === "?") return;
      const others = Object.fromEntries(
        field.alternatives.filter(() => index !== "" && field.alternatives.some(inUse)).map((other) => [other, null]),
      );
      // A column holds one input, so an earlier choice of it gives way.
      const earlier = Object.entries(answers.columns ?? {}).filter(([, taken]) => String(taken) !== index);
      answer({ columns: { ...Object.fromEntries(earlier), ...others, [key]: index === "" ? null : Number(index) } });
    };
    const offered = [...new Set([unit ?? "", ...units])].map((name): [string, string] => [
      name,
      name === "" ? say("unit") : name === "fraction" ? say(name) : name,
    ]);
    const chooseUnit = (name: string): void => answer({ columnUnits: { ...answers.columnUnits, [key]: name } });
    const unanswered: [string, string][] = askColumn ? [["?", say("choose")]] : [];
    const none = key === "group" ? "oneTest" : "noColumn";
    const byReadings = key === "group" && column === null && outcome.ok && answers.columns?.group === undefined;
    if (byReadings) unanswered.push(["?", say("byReadings")]);
    return html`<div class="question">
      <span>${field.label}</span>
      ${picker(field.label, [...unanswered, ["", say(none)], ...names], unanswered.length > 0 ? "?" : String(column ?? ""), chooseColumn, askColumn)}
      ${(unit !== null && units.length > 0) || askUnit ? picker(say("unitOf", { label: field.label }), offered, unit ?? "", chooseUnit, askUnit) : nothing}
    </div>`;
  };
  const folded = columns.filter(isFolded);
  const more = html`<details>
    <summary>${say("moreColumns", { count: folded.length })}</summary>
    ${folded.map(question)}
  </details>`;
  return [html`${columns.filter((column) => !isFolded(column)).map(question)}`, folded.length > 0 ? more : nothing];
}

export function otherQuestions(
  context: Context,
  outcome: Imported,
  answers: Answers,
  answer: (more: Answers) => void,
): Markup[] {
  const say = importSpeaker(context);
  const choice = <Key extends "encoding" | "dateOrder" | "decimal" | "changed">(
    key: Key,
    options: (Answers[Key] & Word)[],
  ): Markup => {
    const asked = isAsked(outcome, key);
    // A wrong guess at the encoding shows as headings that cannot be read.
    const mayHelp = key === "encoding" && !outcome.ok && !outcome.workbook && outcome.errors.some(isAboutColumns);
    if (!asked && !mayHelp && !answers[key]) return nothing;
    const listed = options.map((option): [string, string] => [option, say(option)]);
    const choose = (value: string): void => answer({ [key]: value || undefined });
    return html`<div class="question">
      <span>${say(key)}</span>${picker(say(key), [["", say("choose")], ...listed], answers[key] ?? "", choose, asked)}
    </div>`;
  };
  const skip = html`<button type="button" @click=${() => answer({ skipUnreadable: true })}>
    ${say("skipUnreadable")}
  </button>`;
  const isUnnamed = isAsked(outcome, "name") || outcome.notices?.some(({ code }) => code === "name-assumed");
  const rename = ({ target }: Event): void => answer({ name: (target as HTMLInputElement).value });
  const name = html`<label class="question">
    <span>${say("instrumentName")}</span>
    <div class="box"><input type="text" .value=${answers.name ?? ""} @input=${rename} /></div>
  </label>`;
  return [
    isUnnamed ? name : nothing,
    choice("changed", ["keep", "replace"]),
    choice("encoding", ["shift_jis", "gbk", "big5", "euc-kr", "windows-1252"]),
    choice("dateOrder", ["day-first", "month-first", "year-first"]),
    choice("decimal", ["point", "comma"]),
    isAsked(outcome, "skipUnreadable") ? skip : nothing,
  ];
}
