// Keeps track of the values that are still an example's, or that an import assumed, so that none passes for the user's own.

import type { CalculatorInfo, FieldInfo, Inputs, Row, State } from "../../core/types/index.js";
import { isUsed, type View } from "./context.js";
import { fieldAt, movedPath, overlay, rowsOf, valueAt, withValue } from "./inputs.js";
import { inEveryRow } from "./paths.js";

export type Example = CalculatorInfo["examples"][number];

/** A longer table is stored by its key for as long as all of it is the example's. */
const MOST_ROWS_BY_CELL = 10;

const keyOf = (path: string): string => path.split(".")[0] ?? "";

export function exampleOf({ examples }: CalculatorInfo, { example }: State): Example | undefined {
  return examples.find(({ id }) => id === example);
}

/** Whether `state` is an example just as it came. */
export function isUntouched(calculator: CalculatorInfo, state: State): boolean {
  const [a, b] = [exampleOf(calculator, state)?.inputs, state.inputs];
  const lengths = (inputs: Inputs): string =>
    Object.values(inputs)
      .map((value) => rowsOf(value).length)
      .join();
  // The lengths settle it first, so that a long table is not written out at every keystroke.
  return a !== undefined && (a === b || (lengths(a) === lengths(b) && JSON.stringify(a) === JSON.stringify(b)));
}

/** A table's key as the paths of its cells, and any other path as it is. */
export function cellsAt(inputs: Inputs, path: string): string[] {
  const value = valueAt(inputs, path);
  if (!Array.isArray(value)) return value === undefined ? [] : [path];
  return value.flatMap((row, index) => Object.keys(row ?? {}).map((column) => `${path}.${index}.${column}`));
}

/** Whether `example` has the value at `path`: in any row, since rows move. */
function holds(example: Example, inputs: Inputs, path: string): boolean {
  const [key = "", , column] = path.split(".");
  const own = column ? rowsOf(example.inputs[key]).map((row) => row[column]) : [example.inputs[key]];
  const written = JSON.stringify(valueAt(inputs, path));
  return own.some((value) => JSON.stringify(value) === written);
}

/** The path of every value that is still an example's. A state that does not say is compared with its example. */
export function exampleValues(calculator: CalculatorInfo, state: State): string[] {
  const example = exampleOf(calculator, state);
  return (state.fromExample ?? Object.keys(example?.inputs ?? {}))
    .flatMap((path) => cellsAt(state.inputs, path))
    .filter((path) => !example || holds(example, state.inputs, path));
}

/** The paths of the example's values that the chosen method uses. */
export function exampleValuesInUse(calculator: CalculatorInfo, state: State): string[] {
  const used = (field?: FieldInfo): boolean => field !== undefined && isUsed(field, calculator.fields, state.inputs);
  return exampleValues(calculator, state).filter(
    (path) => used(fieldAt(calculator, keyOf(path))) && used(fieldAt(calculator, path)),
  );
}

export function ownRows(calculator: CalculatorInfo, state: State, key: string): Row[] {
  const marked = new Set(exampleValues(calculator, state).map((path) => path.split(".", 2).join(".")));
  return rowsOf(state.inputs[key]).filter((_, index) => !marked.has(`${key}.${index}`));
}

/** `state` with `paths` as the values that are an example's. */
export function marking(state: State, paths: string[]): State {
  const isWhole = (key: string): boolean => {
    const [{ length }, count] = [rowsOf(state.inputs[key]), paths.filter((path) => keyOf(path) === key).length];
    return length > MOST_ROWS_BY_CELL && length <= count && cellsAt(state.inputs, key).length === count;
  };
  const whole = [...new Set(paths.map(keyOf))].filter(isWhole);
  return { ...state, fromExample: [...whole, ...paths.filter((path) => !whole.includes(keyOf(path)))] };
}

/** `after`, in which the example's values of `before` are followed to their new rows, less those that changed. */
export function afterEdit(calculator: CalculatorInfo, before: State, after: State): State {
  const kept = exampleValues(calculator, before).flatMap((path) => {
    const moved = movedPath(path, before.inputs, after.inputs);
    return moved && valueAt(before.inputs, path) === valueAt(after.inputs, moved) ? [moved] : [];
  });
  return marking(after, kept);
}

/** `state` with the values at `paths` taken as the user's own. */
export function accepting(calculator: CalculatorInfo, state: State, paths: string[]): State {
  return marking(
    state,
    exampleValues(calculator, state).filter((path) => !paths.includes(path)),
  );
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

/** `state` with a file's inputs laid over it. If it `clears`, the example's values go. */
export function afterImport(
  calculator: CalculatorInfo,
  state: State,
  imported: Inputs,
  view: View,
  clears: boolean,
): State {
  const { fields } = calculator;
  // Points picked on the old data mean nothing on the new.
  const picks = fields.filter(({ pick }) => pick).map(({ key }) => [key, undefined] as const);
  const given = Object.fromEntries([...picks, ...Object.entries(imported)].filter(([key]) => !view.isFixed(key)));
  // Without the choice of method that it belongs to, the imported table would be out of use.
  const methods = fields.filter(({ key }) => key in imported).map(({ onlyFor }) => onlyFor?.field);
  const others = exampleValues(calculator, state).filter((path) => !(keyOf(path) in given));
  const cleared = others.filter((path) => clears && !view.isFixed(path) && !methods.includes(path));
  const inputs = overlay(without(state.inputs, cleared, view), given, fields);
  const kept = others.filter((path) => !cleared.includes(path) && valueAt(inputs, path) !== undefined);
  return marking({ ...state, example: clears && kept.length > 0 ? state.example : undefined, inputs }, kept);
}

/** `state` with the cells that an import `assumed` marked too. A `*` in those stands for every row. */
export function assuming(state: State, assumed: string[]): State {
  const cells = [...new Set(assumed.map(keyOf))].flatMap((key) => cellsAt(state.inputs, key));
  const marks = cells.filter((path) => assumed.includes(inEveryRow(path)));
  return marks.length > 0
    ? { ...state, example: undefined, fromExample: [...(state.fromExample ?? []), ...marks] }
    : state;
}
