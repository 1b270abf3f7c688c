// Changes to a set of inputs. Each gives a new object and shares what did not change.

import type { CalculatorInfo, Entry, FieldInfo, Inputs, Refusal, Row } from "../../core/types/index.js";
import { spliced } from "./lists.js";
import type { Change, View } from "./context.js";
import { withRecent } from "./variants.js";

const NO_ROWS: Row[] = [];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function rowsOf(value: Entry | Row[]): Row[] {
  return Array.isArray(value) ? value : NO_ROWS;
}

/** `record` with `key` set, or cleared by `undefined`. Spreading keeps its memo. */
export function withKey<Values extends Inputs>(record: Values, key: string, value: Entry | Row[]): Values {
  const changed = { ...record, [key]: value };
  if (value === undefined) Reflect.deleteProperty(changed, key);
  return changed;
}

/** `path` is a key, or `table.row.column`. `undefined` clears it. */
export function withValue(inputs: Inputs, path: string, value: Entry | Row[]): Inputs {
  const [key = "", row, column] = path.split(".");
  if (row === undefined || column === undefined) return withKey(inputs, key, value);
  const rows = [...rowsOf(inputs[key])];
  rows[Number(row)] = withKey(rows[Number(row)] ?? {}, column, value as Entry);
  return { ...inputs, [key]: rows };
}

/** As `withValue`, for the user's own edit, which also picks that way of giving the quantity. */
export function withEdit(inputs: Inputs, path: string, value: Entry | Row[]): Inputs {
  const [key = "", row, column] = path.split(".");
  const after = withValue(inputs, path, value);
  if (column === undefined) return withRecent(after, [key]);
  const rows = rowsOf(after[key]);
  return { ...after, [key]: spliced(rows, Number(row), 1, withRecent(rows[Number(row)] ?? {}, [column]) as Row) };
}

export function withChange(inputs: Inputs, [path, value]: Change): Inputs {
  const [key = "", row, column] = path.split(".");
  if (value === null) return withValue(inputs, path, undefined);
  if (row === undefined || column !== undefined) return withEdit(inputs, path, value as Entry | Row[]);
  return { ...inputs, [key]: spliced(rowsOf(inputs[key]), Number(row), 0, value as Row) };
}

export function valueAt(inputs: Inputs, path: string): Entry | Row[] {
  const [key = "", row, column] = path.split(".");
  return column === undefined ? inputs[key] : rowsOf(inputs[key])[Number(row)]?.[column];
}

/** Where the input at `path` is after an edit, or `undefined` if its row is gone. A moved row is the same object. */
export function movedPath(path: string, before: Inputs, after: Inputs): string | undefined {
  const [key = "", row, ...column] = path.split(".");
  if (row === undefined) return path;
  const [old, rows] = [rowsOf(before[key]), rowsOf(after[key])];
  const [was, now] = [old[Number(row)], rows[Number(row)]];
  if (now && now === was) return path;
  const index = was ? rows.indexOf(was) : -1;
  if (index >= 0) return [key, index, ...column].join(".");
  // A row that was typed in is a new object in the old place.
  return now && !old.includes(now) ? path : undefined;
}

/** `given` on top of `base`, less whatever in `base` says the same thing another way. */
export function overlay(base: Inputs, given: Inputs, fields: FieldInfo[]): Inputs {
  const isSet = (key: string): boolean => (given[key] ?? "") !== "";
  const replaced = fields.flatMap(({ key, alternatives }) => [
    ...(isSet(key) ? alternatives : []),
    ...(alternatives.some(isSet) ? [key] : []),
  ]);
  const laid: Inputs = { ...base, ...Object.fromEntries(replaced.map((key) => [key, undefined])), ...given };
  return Object.keys(laid).reduce((rest, key) => withKey(rest, key, laid[key] ?? undefined), laid);
}

/** `text` as it is stored when typed or pasted into `field`. */
export function typedInto(field: FieldInfo, text: string): Entry {
  if (text === "") return undefined;
  return field.number ? { text, unit: field.number.displayUnit } : text;
}

/** With the other sign, whichever minus it was typed with. */
export function flipped(text: string): string {
  const unsigned = text.replace(/^\s*[-−ー－]/, "");
  return unsigned === text ? `-${text}` : unsigned;
}

/** `rows` with a pasted block typed into `columns`, from row `first` down. */
export function withBlock(rows: Row[], first: number, columns: FieldInfo[], block: string[][]): Row[] {
  const pasted = block.map((cells, offset): Row => {
    const before = rows[first + offset];
    const typed = columns.map((column, at) => [column.key, typedInto(column, cells[at] ?? "")] as const);
    return { ...(isRecord(before) && before), ...Object.fromEntries(typed) };
  });
  return [...rows.slice(0, first), ...pasted, ...rows.slice(first + block.length)];
}

/** The declaration of the input at `path`: a key, or `table.row.column`, where the row may be `*`. */
export function fieldAt({ fields }: CalculatorInfo, path: string): FieldInfo | undefined {
  const [, key, column] = /^(\w+)(?:\.(?:\d+|\*)\.(\w+))?$/.exec(path) ?? [];
  const field = fields.find((known) => known.key === key);
  return column ? field?.table?.columns.find((known) => known.key === column) : field;
}

/** False for a path into a row that is not there. */
export function hasRow(inputs: Inputs, path: string): boolean {
  const [key = "", row = "*"] = path.split(".");
  return row === "*" || row in rowsOf(inputs[key]);
}

export function hasBox(view: View, calculator: CalculatorInfo, path: string): boolean {
  return (
    view.sliders.some((slider) => slider.path === path) ||
    (view.shows("inputs") && !view.isHidden(path) && fieldAt(calculator, path) !== undefined)
  );
}

/** “Layer 2” for a path into that row, and nothing for a path that is not in a table. */
export function rowName(calculator: CalculatorInfo, path: string): string {
  const [key = "", row] = path.split(".");
  return row ? `${fieldAt(calculator, key)?.table?.rowName ?? ""} ${Number(row) + 1}` : "";
}

/** “Layer 2: Cohesion”, or nothing if the path is not an input's. */
export function inputName(calculator: CalculatorInfo, path: string): string {
  const label = fieldAt(calculator, path)?.label;
  return label ? [rowName(calculator, path), label].filter(Boolean).join(": ") : "";
}

/** An error where there is no box for it to stand at: “Layer 2: Cohesion: Enter a number.” */
export function namedError(calculator: CalculatorInfo, { field, message }: Refusal["errors"][number]): string {
  const name = inputName(calculator, field);
  return message.includes(name) ? message : `${name}: ${message}`;
}
