// The fast ways across the wasm boundary.

import type { Answer, Refusal, ResultRow } from "../types/index.js";

export type Sent = (Answer | Refusal) & { numbers: [key: string, columns: string, cells: Float64Array][] };

const MOST_ITEMS = 1e6;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return value === undefined || typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  if (depth === 0) return false;
  if (Array.isArray(value)) return value.length <= MOST_ITEMS && value.every((item) => isPlain(item, depth - 1));
  for (const key in value) if (!isPlain((value as Record<string, unknown>)[key], depth - 1)) return false;
  return isObject(value);
}

/** `value` as JSON, or nothing if JSON would change it, as it turns NaN into null. */
export function exactJson(value: unknown): string {
  return (isPlain(value, 8) && JSON.stringify(value)) || "";
}

/** Fewer rows cross as JSON just as soon. */
const LONG = 40;

/** A long table's columns, and its cells row after row, if every row has just those columns, each a finite number. */
function asNumbers(rows: unknown): [columns: string[], cells: number[]] | undefined {
  if (!Array.isArray(rows) || rows.length <= LONG || rows.length > MOST_ITEMS || !isObject(rows[0])) return undefined;
  const [columns, cells] = [Object.keys(rows[0]), [] as number[]];
  // What is not an object has none of the columns.
  for (const row of rows as Record<string, unknown>[]) {
    let at = 0;
    for (const key in row) {
      const cell = row[key];
      if (key !== columns[at++] || typeof cell !== "number" || !Number.isFinite(cell)) return undefined;
      cells.push(cell);
    }
    if (at !== columns.length) return undefined;
  }
  return columns.length > 0 ? [columns, cells] : undefined;
}

/** A request as `exactJson` gives it, less its long tables of numbers alone: their layout as JSON, and their cells. */
export function withoutRows(request: { inputs: unknown }): [json: string, layout: string, cells: Float64Array] {
  const inputs = isObject(request) && isObject(request.inputs) ? { ...request.inputs } : {};
  const layout: [key: string, columns: string[], count: number][] = [];
  let all: number[] = [];
  for (const key in inputs) {
    const [columns, cells] = asNumbers(inputs[key]) ?? [];
    if (!columns || !cells) continue;
    layout.push([key, columns, cells.length / columns.length]);
    [all, inputs[key]] = [all.concat(cells), null];
  }
  return [
    exactJson(layout.length > 0 ? { ...request, inputs } : request),
    JSON.stringify(layout),
    new Float64Array(all),
  ];
}

/** Makes rows of the tables that came as bare numbers. */
export function withRows({ numbers, ...answer }: Sent): Answer | Refusal {
  for (const [key, names, cells] of numbers) {
    // By way of an object's keys, which are quicker to store under than fresh strings.
    const [first = "", second, ...others] = Object.keys(Object.fromEntries(names.split(" ").map((name) => [name, 0])));
    const rows: ResultRow[] = [];
    for (let at = 0; at < cells.length;) {
      // Most long tables are curves, and a line that always stores under one key is three times as quick as a loop.
      const row: ResultRow = {};
      row[first] = cells[at++];
      if (second) row[second] = cells[at++];
      for (const column of others) row[column] = cells[at++];
      rows.push(row);
    }
    if (answer.ok) answer.tables[key] = rows;
  }
  return answer;
}
