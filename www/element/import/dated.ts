// A table of dated readings may be a record that the file carries on, or may be another instrument's.

import { readNumber } from "../../core/engine/display.js";
import type { FieldInfo, Row } from "../../core/types/index.js";

/** The rows of `read` on dates that the table does not have. None, unless both are dated. */
export function onNewDates({ table, accumulates }: FieldInfo, existing: Row[], read: Row[]): Row[] {
  const column = table?.columns.find(({ number }) => number?.takesDate);
  // The engine has already added the file to a table that accumulates.
  if (!column || accumulates) return [];
  const dateOf = (row: Row): number | undefined => readNumber(row?.[column.key], column.number?.measure ?? "");
  const held = new Set(existing.flatMap((row) => dateOf(row) ?? []));
  if (held.size === 0) return [];
  return read.filter((row) => {
    const date = dateOf(row);
    return date !== undefined && !held.has(date);
  });
}
