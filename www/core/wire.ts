// The fast ways across the wasm boundary.

import type { Answer, Refusal, ResultRow } from "./types.js";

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

/** False unless every row has just these columns, each a finite number. */
function copyNumbers(rows: unknown[], columns: string[], cells: number[]): boolean {
  for (const row of rows) {
    if (!isObject(row)) return false;
    let at = 0;
    for (const key in row) {
      const cell = row[key];
      if (key !== columns[at++] || typeof cell !== "number" || !Number.isFinite(cell)) return false;
      cells.push(cell);
    }
    if (at !== columns.length) return false;
  }
  return true;
}

/** A request as `exactJson` gives it, less its long tables of numbers alone: their layout as JSON, and their cells. */
export function withoutRows(request: { inputs: unknown }): [json: string, layout: string, cells: Float64Array] {
  const [layout, cells]: [[key: string, columns: string[], count: number][], number[]] = [[], []];
  const inputs: Record<string, unknown> = {};
  for (const [key, rows] of Object.entries(isObject(request) && isObject(request.inputs) ? request.inputs : {})) {
    const columns =
      Array.isArray(rows) && rows.length > LONG && rows.length <= MOST_ITEMS
        ? Object.keys((rows[0] ?? {}) as object)
        : [];
    const before = cells.length;
    if (columns.length > 0 && copyNumbers(rows as unknown[], columns, cells))
      layout.push([key, columns, (rows as unknown[]).length]);
    else cells.length = before;
  }
  for (const [key] of layout) inputs[key] = null;
  const rest = layout.length > 0 ? { ...request, inputs: { ...(request.inputs as object), ...inputs } } : request;
  return [exactJson(rest), JSON.stringify(layout), new Float64Array(cells)];
}

/** Makes rows of the tables that came as bare numbers. */
export function withRows({ numbers, ...answer }: Sent): Answer | Refusal {
  for (const [key, names, cells] of numbers) {
    // A copy has its columns in place, and is quicker to fill.
    const blank: ResultRow = Object.fromEntries(names.split(" ").map((name) => [name, 0.5]));
    const [columns, rows] = [Object.keys(blank), [] as ResultRow[]];
    for (let at = 0; at < cells.length;) {
      const row = { ...blank };
      for (const column of columns) row[column] = cells[at++];
      rows.push(row);
    }
    if (answer.ok) answer.tables[key] = rows;
  }
  return answer;
}
