// A calculation's inputs: every value that was used, marked with where it came from, and the key to the marks.

import { html, nothing, type TemplateResult } from "lit";
import type { Calculation } from "../../core/types/project.js";
import type { CalculatorInfo, FieldInfo } from "../../core/types/index.js";
import { symbol } from "../../element/parts/markup.js";
import { rowsOf } from "../../element/state/inputs.js";
import { specimensIn } from "../../element/state/specimens.js";
import { usedFields } from "../listing.js";
import type { Shell } from "../shell.js";
import { sourceIds, whatFollows } from "../views/sources.js";
import { headed, together, type Markup } from "./blocks.js";
import { answerOf, type Entry } from "./entry.js";
import { columnHeading, MOST_ROWS, plain, rowsCut, tableBlocks, type Cell } from "./tables.js";
import { usedValues, type UsedValue, type UsedValues } from "./used-values.js";
import { reportSpeaker } from "./words.js";

const MARKS = { measured: "§", default: "*", basis: "¶", unconfirmed: "¶", derived: "†", assumed: "‡", unused: "–" };
/** Stands in for a mark when a column's width is judged. */
const MARK_ROOM = "00";
/** A table of more columns, such as a few layers with many properties, reads better with a column for each row. */
const MOST_UPRIGHT = 6;
/** Of a longer table, such as a record of readings, the main text has only `END_ROWS` from each end. */
const [MOST_IN_MAIN_TEXT, END_ROWS] = [30, 3];

type Used = UsedValue | undefined;

interface InputGroup {
  title: string;
  values: UsedValue[];
}

interface InputTable {
  field: FieldInfo;
  columns: FieldInfo[];
  /** The rows that are printed, each with its index. */
  rows: [index: number, cells: Used[]][];
  note: string;
}

export function mainInputs(shell: Shell, entry: Entry): TemplateResult {
  const [say, { calculator, item }] = [reportSpeaker(shell), entry];
  const used = usedValues(shell, calculator, item, answerOf(entry) ?? {});
  const tables = tableFields(entry).map(([field, count]) =>
    count > MOST_IN_MAIN_TEXT
      ? inputTable(field, [...range(0, END_ROWS), ...range(count - END_ROWS, count)], used, say("endRows", { count }))
      : inputTable(field, range(0, count), used, ""),
  );
  return inputList(shell, item, inputGroups(calculator, used, say("otherDefaults")), tables);
}

/** The tables that the main text only summarises. */
export function appendixInputs(shell: Shell, entry: Entry): Markup {
  const used = usedValues(shell, entry.calculator, entry.item, answerOf(entry) ?? {});
  const tables = longInputs(entry).map(([field, count]) =>
    inputTable(field, range(0, Math.min(count, MOST_ROWS)), used, rowsCut(shell, MOST_ROWS, count)),
  );
  return tables.length > 0 ? inputList(shell, entry.item, [], tables) : nothing;
}

export function longInputs(entry: Entry): [field: FieldInfo, rows: number][] {
  return tableFields(entry).filter(([, count]) => count > MOST_IN_MAIN_TEXT);
}

function tableFields({ calculator, item: { inputs } }: Entry): [field: FieldInfo, rows: number][] {
  return usedFields(calculator.fields, calculator, inputs).map((field) => [field, rowsOf(inputs[field.key]).length]);
}

/** By the sections of the form. Those that were left wholly at their defaults come last, as one group. */
function inputGroups({ sections, fields }: CalculatorInfo, used: UsedValues, lastTitle: string): InputGroup[] {
  const groups = sections.map(({ title, fields: keys }): InputGroup => {
    const singles = keys.flatMap((key) => fields.filter((field) => field.key === key && !field.table));
    return { title, values: singles.flatMap((field) => used(field, field.key) ?? []) };
  });
  const isDefault = ({ values }: InputGroup): boolean => values.every(({ origin }) => origin === "default");
  const last = { title: lastTitle, values: groups.filter(isDefault).flatMap(({ values }) => values) };
  return [...groups.filter((group) => !isDefault(group)), last];
}

function range(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, index) => first + index);
}

/** Less the columns that no row uses, and the tick boxes that no row ticks. */
function inputTable(field: FieldInfo, indices: number[], used: UsedValues, note: string): InputTable {
  const filled = (field.table?.columns ?? [])
    .map((column) => ({ column, cells: indices.map((row) => used(column, `${field.key}.${row}.${column.key}`)) }))
    .filter(({ column, cells }) => cells.some((cell) => cell && (column.kind !== "flag" || cell.origin !== "default")));
  const rows: InputTable["rows"] = indices.map((index, row) => [index, filled.map(({ cells }) => cells[row])]);
  return { field, columns: filled.map(({ column }) => column), rows, note };
}

function inputList(shell: Shell, item: Calculation, groups: InputGroup[], allTables: InputTable[]): TemplateResult {
  // The tables that are turned are the tall ones, and waste the least paper beside one another.
  const tables = allTables
    .filter(({ columns }) => columns.length > 0)
    .sort((a, b) => Number(isTurned(b)) - Number(isTurned(a)));
  const singles = groups.flatMap(({ values }) => values);
  const cells = tables.flatMap(({ rows }) => rows.flatMap(([, values]) => values));
  const line = (value: UsedValue): TemplateResult =>
    html`<div>
      <dt>${value.field.label} ${symbol(value.field.symbol)}</dt>
      <dd>${marked(item, value).markup}</dd>
    </div>`;
  const list = ({ title, values }: InputGroup): TemplateResult =>
    together(
      html`<h3>${title}</h3>
        <dl class="result-list">${values.map(line)}</dl>`,
    );
  const blocks = [
    ...groups.filter(({ values }) => values.length > 0).map(list),
    ...tables.flatMap((table) => [...printedTable(shell, item, table), ...specimens(shell, item, table)]),
  ];
  const heading = html`<h2>${shell.reader.say("inputs")}</h2>
    ${key(shell, item, [...singles, ...cells])}`;
  return html`<section class="used">${headed(heading, blocks)}</section>`;
}

/** A letter, since a digit beside a number would read as part of it. */
function sourceMark(index: number): string {
  return (index < 26 ? "" : sourceMark(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** A letter is boxed, so as not to read as a unit. */
function mark(sign: string): TemplateResult {
  return html`<b class="mark ${/\w/.test(sign) ? "boxed" : ""}">${sign}</b>`;
}

function marked(item: Calculation, value: Used): Cell {
  const { text = MARKS.unused, origin = "entered", source = "" } = value ?? {};
  const sign =
    origin === "linked" ? sourceMark(sourceIds(item).indexOf(source)) : origin === "entered" ? "" : MARKS[origin];
  return { text: text + MARK_ROOM, markup: html`${text}${mark(sign)}` };
}

function inputHeading({ label, symbol: written, number }: FieldInfo): Cell {
  const { text, markup } = columnHeading(label, written, number?.displayUnit);
  return { text: text.replace(/\S+/g, `$&${MARK_ROOM}`), markup };
}

function isTurned({ columns }: InputTable): boolean {
  return columns.length > MOST_UPRIGHT;
}

function printedTable(shell: Shell, item: Calculation, table: InputTable): TemplateResult[] {
  const { field, columns, rows, note } = table;
  const names = [plain(field.table?.rowName ?? ""), ...columns.map(inputHeading)];
  const upright = [
    names,
    ...rows.map(([index, values]) => [plain(String(index + 1)), ...values.map((value) => marked(item, value))]),
  ];
  const turned = (): Cell[][] => names.map((_, column) => upright.flatMap((cells) => cells[column] ?? []));
  const [head = [], ...lines] = isTurned(table) ? turned() : upright;
  return tableBlocks(shell, { title: field.label, head, rows: lines, note });
}

/** The specimen that each of a table's measured values came from. */
function specimens(shell: Shell, item: Calculation, { field, columns, rows }: InputTable): TemplateResult[] {
  const say = reportSpeaker(shell);
  return rows.flatMap(([index]) => {
    const row = shell.reader.say("row", { name: field.table?.rowName ?? "", number: index + 1 });
    return specimensIn(rowsOf(item.inputs[field.key])[index], columns).map(
      ([name, fields]) =>
        html`<p class="together caption">
          ${mark(MARKS.measured)}
          ${say("specimenOf", { row, name })}${fields.map((column, at) => html`${at > 0 ? "," : ""} ${symbol(column.symbol)}`)}
        </p>`,
    );
  });
}

/** Only the marks that `values` bear. It comes before them, since the tables may end pages later. */
function key(shell: Shell, item: Calculation, values: Used[]): TemplateResult {
  const say = reportSpeaker(shell);
  const line = (sign: string, meaning: string): TemplateResult => html`<p>${mark(sign)} ${meaning}</p>`;
  const withOrigin = (origin: UsedValue["origin"]): UsedValue[] =>
    values.flatMap((value) => (value?.origin === origin ? value : []));
  const originLine = (origin: Exclude<UsedValue["origin"], "entered" | "linked">): Markup => {
    const ruled = withOrigin(origin).map(({ field: { label }, rule }) =>
      rule ? say("derivedAs", { label, rule }) : label,
    );
    const rules = [...new Set(ruled)].join(say("semicolon"));
    return rules ? line(MARKS[origin], say(`${origin}Key`, { rules })) : nothing;
  };
  return html`<div class="key caption">
    ${(["measured", "default", "basis", "unconfirmed", "derived", "assumed"] as const).map(originLine)}
    ${sourceIds(item).map((from, index) => line(sourceMark(index), whatFollows(shell, item, from)))}
    ${values.includes(undefined) ? line(MARKS.unused, say("unusedKey")) : nothing}
  </div>`;
}
