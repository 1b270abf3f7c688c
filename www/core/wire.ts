// The fast ways across the wasm boundary.

import type { Answer, Refusal, ResultRow } from "./types.js";

export type Sent = (Answer | Refusal) & { numbers: [key: string, columns: string, cells: Float64Array][] };

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return value === undefined || typeof value === "string" || typeof value === "boolean";
  if (value === null) return true;
  if (depth === 0) return false;
  if (Array.isArray(value)) return value.length <= 1e6 && value.every((item) => isPlain(item, depth - 1));
  for (const key in value) if (!isPlain((value as Record<string, unknown>)[key], depth - 1)) return false;
  return Object.getPrototypeOf(value) === Object.prototype;
}

/** `value` as JSON, or nothing if JSON would change it, as it turns NaN into null. */
export function exactJson(value: unknown): string {
  return (isPlain(value, 8) && JSON.stringify(value)) || "";
}

/** Makes rows of the tables that came as bare numbers. */
export function withRows({ numbers, ...answer }: Sent): Answer | Refusal {
  for (const [key, names, cells] of numbers) {
    const [columns, rows] = [names.split(" "), [] as ResultRow[]];
    for (let at = 0; at < cells.length;) {
      const row: ResultRow = {};
      for (const column of columns) row[column] = cells[at++];
      rows.push(row);
    }
    if (answer.ok) answer.tables[key] = rows;
  }
  return answer;
}
