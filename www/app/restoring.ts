// What a calculation or a table from the bin becomes in the open project.

import { describe } from "../core/engine/catalogue.js";
import type { Row } from "../core/types/index.js";
import type { Calculation } from "../core/types/project.js";
import { exampleValues, hasOwnValues, marking, ownRows } from "../element/state/example-values.js";
import { fieldAt, overlay, rowsOf } from "../element/state/inputs.js";
import { keyOf } from "../element/state/paths.js";
import { itemWithId, newItem, unusedName, type Item, type OpenProject } from "./project.js";
import type { Shell } from "./shell.js";

/** Under its old id, if that is free, so that what followed it follows it again. */
export function restoredCalculation(project: OpenProject, binned: Calculation): Item {
  const item = newItem({ ...binned, name: unusedName(project, binned.name) });
  return { ...item, id: (itemWithId(project, binned.id) ? undefined : binned.id) ?? item.id };
}

/**
 * The calculation that lost the tables at `keys`, with them back. `binned` is that calculation as it was, and comes
 * back as a copy if the tables have no place to go.
 */
export function restoredTables({ workspace, flow, locale }: Shell, binned: Calculation, keys: string[]): Item {
  const { project } = workspace;
  const [item, calculator] = [itemWithId(project, binned.id), describe(binned.calculator, locale)];
  const isLinked = Object.keys((item && flow.of(item)?.followed) ?? {}).some((path) => keys.includes(keyOf(path)));
  if (!calculator || item?.calculator !== calculator.id || isLinked)
    return newItem({ ...binned, name: unusedName(project, binned.name) });
  const fresh = { recorded: undefined, touched: Date.now() };
  // An example or a blank took the place of all the inputs, so all come back.
  if (!hasOwnValues(calculator, item)) return { ...binned, ...fresh, id: item.id, name: item.name };
  const rowsAt = (key: string): Row[] => {
    const rows = rowsOf(binned.inputs[key]);
    return fieldAt(calculator, key)?.accumulates ? withRowsSince(rows, ownRows(calculator, item, key)) : rows;
  };
  const inputs = overlay(item.inputs, Object.fromEntries(keys.map((key) => [key, rowsAt(key)])), calculator.fields);
  const marksOf = (state: Calculation, inTables: boolean): string[] =>
    exampleValues(calculator, state).filter((path) => keys.includes(keyOf(path)) === inTables);
  const next = { ...item, inputs };
  return { ...item, ...marking(next, [...marksOf(next, false), ...marksOf(binned, true)]), ...fresh };
}

/** A record that was begun again keeps what has been read since. One that shares rows is another version of the same. */
function withRowsSince(rows: Row[], since: Row[]): Row[] {
  const held = new Set(rows.map((row) => JSON.stringify(row)));
  return since.some((row) => held.has(JSON.stringify(row))) ? rows : [...rows, ...since];
}
