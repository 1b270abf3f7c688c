// The list of inputs that an embed locks, hides or gives a slider.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { showEntry, showNumber } from "../../core/engine/display.js";
import type { CalculatorInfo, FieldInfo, Inputs, Locale } from "../../core/types/index.js";
import { spliced } from "../../element/state/lists.js";
import { iconButton, picker, remarkLine } from "../../element/parts/markup.js";
import { fieldAt, inputName, rowsOf } from "../../element/state/inputs.js";
import { matters } from "../../element/state/relevance.js";
import { sliderRange, TREATMENTS, type Rule } from "./choices.js";
import type { EmbedSay } from "./words.js";

/** The cells of a longer table are too many to choose from. Its columns are still offered. */
const MOST_ROWS = 12;

interface Subject {
  say: EmbedSay;
  /** The author's language, and the embed's units. */
  locale: Locale;
  calculator: CalculatorInfo;
  inputs: Inputs;
}

/** Every input, table, column and cell that the calculation uses. */
function offeredPaths({ calculator, inputs }: Subject): string[] {
  const under = ({ key, table }: FieldInfo): string[] => {
    const rows = rowsOf(inputs[key]);
    const columnsOf = rows.map((row) => table?.columns.filter((column) => matters(column, calculator, inputs, row)));
    const cells = columnsOf.flatMap((columns = [], row) => columns.map((column) => `${key}.${row}.${column.key}`));
    const columns = [...new Set(columnsOf.flatMap((columns) => columns ?? []))];
    return [key, ...columns.map((column) => `${key}.*.${column.key}`), ...(rows.length > MOST_ROWS ? [] : cells)];
  };
  return calculator.fields.filter((field) => matters(field, calculator, inputs)).flatMap(under);
}

function nameOf({ say, calculator }: Subject, path: string): string {
  const [table = "", row] = path.split(".");
  const label = (at: string): string => fieldAt(calculator, at)?.label ?? "";
  return row === "*" ? say("everyRow", { table: label(table), column: label(path) }) : inputName(calculator, path);
}

function rangeBoxes(subject: Subject, rule: Rule, change: (rule: Rule) => void): TemplateResult {
  const { say, locale, calculator } = subject;
  const { measure = "", displayUnit: unit = "", usual } = fieldAt(calculator, rule.path)?.number ?? {};
  const box = (end: "low" | "high", usualEnd: number | undefined): TemplateResult => {
    const typed = ({ target }: Event): void => {
      const text = (target as HTMLInputElement).value;
      change({ ...rule, [end]: text ? { text, unit } : undefined });
    };
    return html`<div class="box">
      <input
        type="text"
        aria-label=${say(end, { name: nameOf(subject, rule.path) })}
        placeholder=${usualEnd === undefined ? "" : showNumber(usualEnd, measure, locale)}
        .value=${live(showEntry(rule[end], measure, locale)[0])}
        @input=${typed}
      />
    </div>`;
  };
  return html`<div class="range">${box("low", usual?.[0])} – ${box("high", usual?.[1])} <span>${unit}</span></div>
    ${sliderRange(calculator, rule) ? nothing : remarkLine({ kind: "caution", message: say("needsRange") })}`;
}

export function ruleChoices(subject: Subject, rules: Rule[], choose: (rules: Rule[]) => void): TemplateResult {
  const { say, calculator } = subject;
  const line = (rule: Rule, index: number): TemplateResult => {
    const name = nameOf(subject, rule.path);
    const change = (changed: Rule): void => choose(spliced(rules, index, 1, changed));
    const maySlide = fieldAt(calculator, rule.path)?.number && !rule.path.includes("*");
    const treatments = TREATMENTS.filter((treatment) => treatment !== "slider" || maySlide).map(
      (treatment): [string, string] => [treatment, say(treatment)],
    );
    return html`<div class="rule">
        <span>${name}</span>
        ${picker(name, treatments, rule.treatment, (chosen) => change({ ...rule, treatment: chosen as Rule["treatment"] }))}
        ${iconButton("remove", say("removeRule", { name }), () => choose(spliced(rules, index, 1)))}
      </div>
      ${rule.treatment === "slider" ? rangeBoxes(subject, rule, change) : nothing}`;
  };
  const add = (path: string): void => {
    if (path) choose([...rules, { path, treatment: "lock" }]);
  };
  const others = offeredPaths(subject)
    .filter((path) => !rules.some((rule) => rule.path === path))
    .map((path): [string, string] => [path, nameOf(subject, path)]);
  return html`<fieldset>
    <legend>${say("rules")}</legend>
    ${rules.map(line)} ${picker(say("addRule"), [["", say("addRule")], ...others], "", add)}
    ${rules.some(({ treatment }) => treatment === "hide") ? html`<p class="caption">${say("hiddenIsPublic")}</p>` : nothing}
  </fieldset>`;
}
