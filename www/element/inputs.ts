// Changes to a set of inputs. Each gives a new object and shares what did not change.

import type { Entry, FieldInfo, Inputs, Row } from "../core/types.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function rowsOf(value: Entry | Row[]): Row[] {
  return Array.isArray(value) ? value : [];
}

function withKey<Value>(record: Record<string, Value>, key: string, value: Value): Record<string, Value> {
  if (value !== undefined) return { ...record, [key]: value };
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key));
}

/** `path` is a key, or `table.row.column`. `undefined` clears it. */
export function withValue(inputs: Inputs, path: string, value: Entry | Row[]): Inputs {
  const [key = "", row, column] = path.split(".");
  if (row === undefined || column === undefined) return withKey(inputs, key, value);
  const rows = [...rowsOf(inputs[key])];
  rows[Number(row)] = withKey(rows[Number(row)] ?? {}, column, value as Entry);
  return { ...inputs, [key]: rows };
}

/** `given` on top of `base`, less whatever in `base` says the same thing another way. */
export function overlay(base: Inputs, given: Inputs, fields: FieldInfo[]): Inputs {
  const isGiven = (key: string): boolean => (given[key] ?? "") !== "";
  const replaced = fields.flatMap(({ key, alternatives }) => [
    ...(isGiven(key) ? alternatives : []),
    ...(alternatives.some(isGiven) ? [key] : []),
  ]);
  return { ...Object.fromEntries(Object.entries(base).filter(([key]) => !replaced.includes(key))), ...given };
}

/** `text` as it is stored when typed or pasted into `field`. */
export function typedInto(field: FieldInfo, text: string): Entry {
  if (text === "") return undefined;
  return field.number ? { text, unit: field.number.displayUnit } : text;
}
