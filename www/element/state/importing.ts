// Lays a file's inputs over a calculation. Whatever the user entered and the file does not give stays as it is.

import type { CalculatorInfo, FieldInfo, Inputs, State } from "../../core/types/index.js";
import type { Context, View } from "./context.js";
import { cellsAt, exampleValues, marking, ownRows } from "./example-values.js";
import { isRecord, overlay, rowsOf, valueAt, withValue } from "./inputs.js";
import { inEveryRow, keyOf } from "./paths.js";

export type Importer = Pick<Context, "view" | "inApp" | "sourceOf">;

/**
 * `state` with a file's inputs. One that is `undefined` is an input that the file should have settled and does not.
 * In the app the example's values go, and the cells that the file `assumed` are marked.
 */
export function afterImport(
  { view, inApp, sourceOf }: Importer,
  calculator: CalculatorInfo,
  state: State,
  imported: Inputs,
  assumed: string[],
): State {
  const { fields } = calculator;
  const isOpen = (path: string): boolean => !view.isFixed(path) && sourceOf(path) === undefined;
  // An unsettled value goes if an earlier file brought it, but not if it was typed.
  const isTaken = ([key, value]: [string, unknown]): boolean =>
    value === undefined ? isOpen(key) && !isRecord(state.inputs[key]) : !view.isFixed(key);
  const given = Object.fromEntries(Object.entries(imported).filter(isTaken));
  const ofOldData = fields
    .filter(({ key, pick }) => (pick || key in imported) && !(key in given))
    .map(({ key }) => key);
  // Without the choice of method that it belongs to, the imported table would be out of use.
  const methods = fields.filter(({ key }) => key in imported).map(({ onlyFor }) => onlyFor?.field);
  const marks = exampleValues(calculator, state).filter((path) => !(keyOf(path) in given));
  // With no example, the marks are on assumed values, which the user may be relying on.
  const cleared = (state.example ? marks : []).filter(
    (path) => (inApp || ofOldData.includes(path)) && isOpen(path) && !methods.includes(path),
  );
  const inputs = overlay(without(state.inputs, cleared, view), given, fields);
  const kept = marks.filter((path) => !cleared.includes(path) && valueAt(inputs, path) !== undefined);
  const next = marking({ ...state, example: inApp && kept.length > 0 ? state.example : undefined, inputs }, kept);
  const isReplaced = ({ key, accumulates }: FieldInfo): boolean => {
    const [first] = key in given && !accumulates ? ownRows(calculator, state, key) : [];
    return first !== undefined && !rowsOf(given[key]).includes(first);
  };
  // What was entered for other data may not hold for these, so it is marked until the user accepts it.
  return inApp ? assuming(next, [...assumed, ...(fields.some(isReplaced) ? ofOldData.filter(isOpen) : [])]) : next;
}

/** `inputs` less the values at `paths`, and less the rows and tables that this leaves empty. */
function without(inputs: Inputs, paths: string[], view: View): Inputs {
  let rest = paths.reduce((left, path) => withValue(left, path, undefined), inputs);
  for (const key of new Set(paths.map(keyOf))) {
    if (view.isFixed(key)) continue;
    const rows = rowsOf(rest[key]).filter((row) => Object.keys(row ?? {}).length > 0);
    rest = withValue(rest, key, rows.length > 0 ? rows : undefined);
  }
  return rest;
}

/** `state` with the `assumed` values marked too. A `*` in those stands for every row. */
export function assuming(state: State, assumed: string[]): State {
  const cells = [...new Set(assumed.map(keyOf))].flatMap((key) => cellsAt(state.inputs, key));
  const marks = cells.filter((path) => assumed.includes(path) || assumed.includes(inEveryRow(path)));
  return marks.length > 0
    ? { ...state, example: undefined, fromExample: [...new Set([...(state.fromExample ?? []), ...marks])] }
    : state;
}
