// Tells a table that was replaced or removed from one that was edited or added to.

import type { CalculatorInfo, Row, State } from "../../core/types/index.js";
import { exampleValues } from "./example-values.js";
import { rowsOf } from "./inputs.js";
import { isGiven } from "./variants.js";

/** A file may hold anything in the place of a row. */
const givenIn = (row: Row): string[] => Object.keys(row ?? {}).filter((column) => isGiven(row[column]));

/** The keys of the tables in which `before` has readings of the user's own that `after` has not. */
export function lostTables(calculator: CalculatorInfo, before: State, after: State): string[] {
  return Object.keys(before.inputs).filter((key) => {
    const [old, rows] = [rowsOf(before.inputs[key]), rowsOf(after.inputs[key])];
    if (old === rows || old.length === 0 || isEditOfOneRow(old, rows)) return false;
    const marks = new Set(exampleValues(calculator, before));
    const own = old.filter((row, index) => givenIn(row).some((column) => !marks.has(`${key}.${index}.${column}`)));
    return !holdsAll(rows, own);
  });
}

/** Rows that an edit leaves alone are the same objects. */
function isEditOfOneRow(old: Row[], rows: Row[]): boolean {
  if (rows.length === 0 || rows.length > old.length) return false;
  const [only = {}] = old;
  if (old.length === 1) return givenIn(only).filter((column) => only[column] !== rows[0]?.[column]).length <= 1;
  const kept = new Set(rows);
  return old.filter((row) => !kept.has(row)).length <= 1;
}

/** Whether each of `wanted` has a row of its own among `rows`, which may have gained cells. */
function holdsAll(rows: Row[], wanted: Row[]): boolean {
  const countsByShape = new Map<string, Map<string, number>>();
  return wanted.every((row) => {
    const columns = givenIn(row);
    const written = (cells: Row): string => JSON.stringify(columns.map((column) => cells?.[column]));
    let counts = countsByShape.get(columns.join());
    if (!counts) {
      countsByShape.set(columns.join(), (counts = new Map<string, number>()));
      for (const text of rows.map(written)) counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    const text = written(row);
    const count = counts.get(text) ?? 0;
    counts.set(text, count - 1);
    return count > 0;
  });
}
