// A calculation's inputs on the sheet: every value that was used, marked with where it came from, and the key.

import { html, nothing, type TemplateResult } from "lit";
import type { Calculation } from "../../core/types/project.js";
import type { CalculatorInfo, FieldInfo } from "../../core/types/index.js";
import { symbol } from "../../element/parts/markup.js";
import { rowsOf } from "../../element/state/inputs.js";
import { specimensIn } from "../../element/state/specimens.js";
import { laterSpeaker } from "../later-words.js";
import { usedFields } from "../listing.js";
import type { Shell } from "../shell.js";
import { usedValues, type StandIns, type UsedValue, type UsedValues } from "../used-values.js";
import { columnGroups, rowsCut, tablePart } from "./sheet-tables.js";
import { sourceIds, whatFollows } from "./sources.js";

const MARKS = { measured: "§", default: "*", derived: "†", assumed: "‡", unused: "–" };
/** The ems that a mark takes beside its value, as in sheet.css. */
const MARK_WIDTH = 1.4;
/** A table of more columns, such as a few layers with many properties, reads better with a column for each row. */
const MOST_UPRIGHT = 6;

type Cell = UsedValue | undefined;
type ShowCell = (cell: Cell) => TemplateResult;

interface Heading {
  /** For judging its width. */
  text: string;
  markup: unknown;
}

interface InputTable {
  field: FieldInfo;
  columns: FieldInfo[];
  rows: Cell[][];
  /** How many rows there are in all, of which `rows` are the first. */
  count: number;
}

/** A letter, since a digit beside a number would read as part of it. */
function sourceMark(index: number): string {
  return (index < 26 ? "" : sourceMark(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** A letter is boxed, so as not to read as a unit. */
function mark(sign: string): TemplateResult {
  return html`<b class="mark ${/\w/.test(sign) ? "boxed" : ""}">${sign}</b>`;
}

export function inputSheet(
  shell: Shell,
  calculator: CalculatorInfo,
  item: Calculation,
  standIns: StandIns,
  mostRows: number,
): TemplateResult {
  const used = usedValues(shell, calculator, item, standIns);
  const singles = calculator.fields.flatMap((field) => (field.table ? [] : (used(field, field.key) ?? [])));
  const tables = usedFields(calculator.fields, calculator, item.inputs)
    .map((field) => inputTable(field, rowsOf(item.inputs[field.key]).length, mostRows, used))
    .filter(({ columns }) => columns.length > 0);
  const sources = sourceIds(item);
  const markOf = ({ origin, source = "" }: UsedValue): string =>
    origin === "linked" ? sourceMark(sources.indexOf(source)) : origin === "entered" ? "" : MARKS[origin];
  const show: ShowCell = (cell) => html`${cell?.text ?? MARKS.unused}${mark(cell ? markOf(cell) : "")}`;
  const line = (value: UsedValue): TemplateResult =>
    html`<div>
      <dt>${value.field.label} ${symbol(value.field.symbol)}</dt>
      <dd>${show(value)}</dd>
    </div>`;
  return html`<section class="used">
    ${key(shell, item, [...singles, ...tables.flatMap(({ rows }) => rows.flat())])}
    <dl class="result-list">${singles.map(line)}</dl>
    ${tables.map((table) => [tableSheet(shell, table, show), specimenSheet(shell, table, item)])}
  </section>`;
}

/** Less the columns that no row uses, and the tick boxes that no row ticks. */
function inputTable(field: FieldInfo, count: number, mostRows: number, used: UsedValues): InputTable {
  const indices = Array.from({ length: Math.min(count, mostRows) }, (_, index) => index);
  const filled = (field.table?.columns ?? [])
    .map((column) => ({ column, cells: indices.map((row) => used(column, `${field.key}.${row}.${column.key}`)) }))
    .filter(({ column, cells }) => cells.some((cell) => cell && (column.kind !== "flag" || cell.origin !== "default")));
  const rows = indices.map((row) => filled.map(({ cells }) => cells[row]));
  return { field, columns: filled.map(({ column }) => column), rows, count };
}

function columnHeading({ label, symbol: written, number }: FieldInfo): Heading {
  const unit = number?.displayUnit ? `(${number.displayUnit})` : "";
  return { text: `${label} ${unit}`, markup: html`${label} ${symbol(written)} <span class="unit">${unit}</span>` };
}

function plainHeading(text: string): Heading {
  return { text, markup: text };
}

function tableSheet(shell: Shell, { field, columns, rows, count }: InputTable, show: ShowCell): TemplateResult {
  const rowName = field.table?.rowName ?? "";
  const sideways = columns.length > MOST_UPRIGHT;
  const names = columns.map(columnHeading);
  const numbers = rows.map((_, row) => plainHeading(sideways ? `${rowName}\u00a0${row + 1}` : String(row + 1)));
  const [head, side] = sideways ? [numbers, names] : [names, numbers];
  const lines = sideways ? columns.map((_, column) => rows.map((row) => row[column])) : rows;
  const texts = [
    [rowName, ...head.map(({ text }) => text)],
    ...lines.map((cells, line) => [side[line]?.text ?? "", ...cells.map((cell) => cell?.text ?? "")]),
  ];
  const draw = (group: number[], caption: string): TemplateResult =>
    html`<table class="input-table ${sideways ? "sideways" : ""}">
      <caption>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${sideways ? html`<td></td>` : html`<th scope="col">${rowName}</th>`}
          ${group.map((column) => html`<th scope="col">${head[column - 1]?.markup}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${lines.map(
          (cells, line) =>
            html`<tr>
              <th scope="row">${side[line]?.markup}</th>
              ${group.map((column) => html`<td>${show(cells[column - 1])}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  const parts = columnGroups(texts, MARK_WIDTH).map((group, part) =>
    tablePart(shell, field.label, part, (caption) => draw(group, caption)),
  );
  return html`${parts}${rowsCut(shell, rows.length, count)}`;
}

/** The specimen that each of a table's measured values came from. */
function specimenSheet(shell: Shell, { field, columns, rows }: InputTable, item: Calculation): TemplateResult[] {
  const say = laterSpeaker(shell);
  return rowsOf(item.inputs[field.key])
    .slice(0, rows.length)
    .flatMap((values, index) => {
      const row = shell.reader.say("row", { name: field.table?.rowName ?? "", number: index + 1 });
      return specimensIn(values, columns).map(
        ([name, fields]) =>
          html`<p class="caption">
            ${mark(MARKS.measured)}
            ${say("specimenOf", { row, name })}${fields.map((column, at) => html`${at > 0 ? "," : ""} ${symbol(column.symbol)}`)}
          </p>`,
      );
    });
}

/** Only the marks that `cells` bear. It comes before them, since a long table may end pages later. */
function key(shell: Shell, item: Calculation, cells: Cell[]): TemplateResult {
  const say = laterSpeaker(shell);
  const line = (sign: string, meaning: string): TemplateResult =>
    html`<p class="caption">${mark(sign)} <span>${meaning}</span></p>`;
  const ruleLine = (origin: "derived" | "assumed"): TemplateResult | typeof nothing => {
    const values = cells.flatMap((cell) => (cell?.origin === origin ? cell : []));
    const rules = new Set(
      values.map(({ field: { label }, rule }) => (rule ? say("derivedAs", { label, rule }) : label)),
    );
    return rules.size > 0
      ? line(MARKS[origin], say(`${origin}Key`, { rules: [...rules].join(say("semicolon")) }))
      : nothing;
  };
  return html`<div class="key">
    ${cells.some((cell) => cell?.origin === "measured") ? line(MARKS.measured, say("measuredKey")) : nothing}
    ${cells.some((cell) => cell?.origin === "default") ? line(MARKS.default, say("defaultKey")) : nothing}
    ${ruleLine("derived")} ${ruleLine("assumed")}
    ${sourceIds(item).map((from, index) => line(sourceMark(index), whatFollows(shell, item, from)))}
    ${cells.includes(undefined) ? line(MARKS.unused, say("unusedKey")) : nothing}
  </div>`;
}
