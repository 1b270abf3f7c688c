// An answer's parts, as markup.

import { html, nothing, type TemplateResult } from "lit";
import { exportTable, showCell, splitAtUnit, type Column } from "../../core/engine/display.js";
import type { Preview } from "../../core/types/preview.js";
import type { CalculatorInfo, Check, Figure, OutputInfo, ResultRow } from "../../core/types/index.js";
import type { Context, Reader } from "../state/context.js";
import { remedyButton } from "../controls/suggestions.js";
import { deferred } from "../parts/costly.js";
import { download } from "../parts/download.js";
import { icon, symbol } from "../parts/markup.js";
import "../tables/text-table.js";
import { basisOfAnswer, extraMark, isExtra } from "./basis.js";
import { authority, combinationOf, verdictTitle } from "./checks.js";

type Markup = TemplateResult | typeof nothing;
type Columns = Column[];

function given(calculator: CalculatorInfo, answer: Preview): [OutputInfo, Figure][] {
  return calculator.results.flatMap((output) => {
    const figure = answer.results[output.key];
    return figure ? [[output, figure] as [OutputInfo, Figure]] : [];
  });
}

export function headlineResults(calculator: CalculatorInfo, answer: Preview): [OutputInfo, Figure][] {
  return (
    given(calculator, answer)
      // Past the first, a zero is not worth a headline: a dry wall leads with its height instead of its water.
      // In a day's report, none is an answer.
      .filter(([{ headline }, { value }], index) => headline && (index === 0 || value !== 0 || calculator.daily))
      .slice(0, 3)
  );
}

function valueWithUnit({ displayUnit }: OutputInfo, { text = "" }: Figure): TemplateResult {
  const [number, unit] = splitAtUnit(text, displayUnit);
  return html`${number}<small>${unit}</small>`;
}

export function headline(calculator: CalculatorInfo, answer: Preview): TemplateResult {
  const beside = ({ beside: [key = "", phrase = ""] = ["", ""] }: OutputInfo, figure: Figure): Markup => {
    const other = answer.results[key]?.text;
    const remarks = [other && phrase.replace("{value}", other), figure.case].filter(Boolean);
    return remarks.length > 0
      ? html`<dd class="beside">${remarks.map((remark) => html`<span>${remark}</span> `)}</dd>`
      : nothing;
  };
  return html`<dl class="figures">
    ${headlineResults(calculator, answer).map(
      ([output, figure]) =>
        html`<div>
          <dt>${output.label}</dt>
          <dd data-result=${output.key}>${valueWithUnit(output, figure)}</dd>
          ${beside(output, figure)}
        </div>`,
    )}
  </dl>`;
}

/** Each check in a line, and never without their design basis or the line on what they leave out. */
export function verdicts(reader: Reader, answer: Preview): Markup {
  const { checks, unchecked } = answer;
  if (checks.length === 0) return basisOfAnswer(reader, answer);
  const line = (check: Check): TemplateResult =>
    html`<p class="verdict ${check.verdict}">
      ${icon(check.verdict)}<span
        ><b>${verdictTitle(reader, check)}</b> ${check.message} ${combinationOf(reader, check)}
        ${authority(reader, check)}</span
      >
    </p>`;
  return html`<div>
    ${checks.map(line)} ${basisOfAnswer(reader, answer)}
    <p class="unchecked">${unchecked}</p>
  </div>`;
}

/** Each once, though several checks may wait for the same input. */
export function remedies(context: Context, checks: Check[]): Markup {
  const suggestions = new Map(
    checks.flatMap(({ suggestions = [] }) => suggestions).map((suggestion) => [suggestion.label, suggestion]),
  );
  const buttons = [...suggestions.values()].flatMap((suggestion) => remedyButton(context, suggestion) ?? []);
  return buttons.length > 0 ? html`<div class="remedies">${buttons}</div>` : nothing;
}

/** A failure comes before an undecided check, and that before a pass, whichever has the least margin. */
export function worstCheck(checks: Check[]): Check | undefined {
  const worst = ["fail", "undecided", "pass"].find((known) => checks.some(({ verdict }) => verdict === known));
  const alike = checks.filter(({ verdict }) => verdict === worst);
  return alike.find(({ row }) => row?.governs) ?? alike[0];
}

export function cautionsOf({ notices }: Preview): Preview["notices"] {
  return notices.filter(({ severity }) => severity === "caution");
}

function noticeList(reader: Reader | Context, answer: Preview): TemplateResult {
  return html`<ul>
    ${answer.notices.map(
      ({ code, severity, message, suggestion }) =>
        html`<li class=${severity} data-notice=${code}>
          ${icon(severity === "caution" ? "caution" : "info")}<span
            ><b>${reader.say(severity)}</b> ${message}
            ${suggestion && "change" in reader ? remedyButton(reader, suggestion) : nothing}</span
          >
        </li>`,
    )}
  </ul>`;
}

/** There from the first, since no number is shown without its caveats. */
export function notices(reader: Reader | Context, answer: Preview): Markup {
  if (answer.notices.length === 0) return nothing;
  return html`<section class="notices" part="notices" tabindex="-1">
    <h2>${reader.say("notices")}</h2>
    ${deferred(() => noticeList(reader, answer), false)}
  </section>`;
}

/** With `solver`, each of the calculator's own values is a button that starts a solve for it. */
export function resultList(
  reader: Reader,
  calculator: CalculatorInfo,
  answer: Preview,
  solver?: { hint: string; start: (result: string) => void },
): TemplateResult {
  const value = (output: OutputInfo, figure: Figure): TemplateResult =>
    solver && !isExtra(output.key)
      ? html`<button type="button" title=${solver.hint} @click=${() => solver.start(output.key)}>
          ${valueWithUnit(output, figure)}
        </button>`
      : valueWithUnit(output, figure);
  return html`<dl class="result-list">
    ${given(calculator, answer)
      .filter(([{ unlisted }]) => !unlisted)
      .map(
        ([output, figure]) =>
          html`<div>
            <dt>
              ${output.label} ${symbol(output.symbol)} ${extraMark(reader, output.key)}
              ${figure.case ? html`<small class="caption">(${figure.case})</small>` : nothing}
            </dt>
            <dd>${value(output, figure)}</dd>
          </div>`,
      )}
  </dl>`;
}

export function columnTitle({ label, displayUnit }: Pick<OutputInfo, "label" | "displayUnit">): string {
  return displayUnit ? `${label} (${displayUnit})` : label;
}

export function rowText({ locale, say }: Reader, columns: Columns, row: ResultRow | undefined): string[] {
  return columns.map((column) => {
    const cell = row?.[column.key];
    if (typeof cell === "boolean") return say(cell ? "pass" : "fail");
    return typeof cell === "number" ? showCell(cell, column, locale) : (cell ?? "");
  });
}

export function fails(row: ResultRow | undefined): boolean {
  return row?.passes === false;
}

export function resultTable(
  context: Context,
  name: string,
  title: string,
  columns: Columns,
  rows: ResultRow[],
): TemplateResult {
  return html`<jiban-text-table
    .context=${context}
    .caption=${title}
    .columns=${columns.map(columnTitle)}
    .count=${rows.length}
    .save=${() => download(`${name}.csv`, new Blob([exportTable(columns, rows, context.locale)], { type: "text/csv" }))}
    .row=${(index: number) => rowText(context, columns, rows[index])}
    .fails=${(index: number) => fails(rows[index])}
  ></jiban-text-table>`;
}

/** The head and the rows of a table, turned so that each of its rows is a column. */
export function sideBySide(reader: Reader, columns: Columns, rows: ResultRow[]): string[][] {
  const texts = rows.map((row) => rowText(reader, columns, row));
  return columns.map((column, index) => [columnTitle(column), ...texts.map((row) => row[index] || "–")]);
}

/** A table that compares its rows stands with the chart of the same name. */
export function comparison(context: Context, calculator: CalculatorInfo, answer: Preview, chart: string): Markup {
  const found = calculator.tables.some(({ key, columns }) => key === chart && columns[0]?.across);
  const filled = found ? filledTables(calculator, answer).find(({ key }) => key === chart) : undefined;
  if (!filled) return nothing;
  const [head = [], ...rows] = sideBySide(context, filled.columns, filled.rows);
  return html`<section class="side-by-side">
    <jiban-fitted-table .caption=${filled.title} .head=${head} .rows=${rows}></jiban-fitted-table>
  </section>`;
}

export type FilledTable = CalculatorInfo["tables"][number] & { rows: NonNullable<Preview["tables"][string]> };

/** With each option's label in place of its value. Other text, such as the name of a combination, stays as it is. */
function inWords(columns: OutputInfo[], rows: FilledTable["rows"]): FilledTable["rows"] {
  return columns.reduce((worded, { key, options }) => {
    const word = (given: string): string | never[] => options?.find(({ value }) => value === given)?.label ?? [];
    const label = (cell: unknown): string =>
      typeof cell === "string" ? cell.split(" ").flatMap(word).join(", ") || cell : "";
    return options ? worded.map((row) => ({ ...row, [key]: label(row[key]) })) : worded;
  }, rows);
}

/** The tables that have rows, less the columns that are blank in all of them. */
export function filledTables(calculator: CalculatorInfo, answer: Preview): FilledTable[] {
  const limits = answer.checks.map(({ limit }) => limit);
  return calculator.tables.flatMap((declared) => {
    const rows = answer.tables[declared.key] ?? [];
    const columns = declared.columns
      .filter(({ key }) => rows.some((row) => (row[key] ?? "") !== ""))
      .map((column) => ({ ...column, limits }));
    return rows.length > 0 ? { ...declared, columns, rows: inWords(columns, rows) } : [];
  });
}

export function resultTables(context: Context, calculator: CalculatorInfo, answer: Preview): Markup[] {
  return filledTables(calculator, answer).map(({ key, title, columns, rows }) =>
    resultTable(context, `${calculator.id}-${key}`, title, columns, rows),
  );
}

export function references({ say }: Reader, answer: Preview): Markup {
  if (!answer.references) return nothing;
  return html`<h3>${say("references")}</h3>
    <ul class="references">
      ${answer.references.map((reference) => html`<li>${reference}</li>`)}
    </ul>`;
}
