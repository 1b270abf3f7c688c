// Keeps track of the values that are still an example's, or that an import assumed, so that none passes for the user's own.

import type { CalculatorInfo, FieldInfo, Inputs, Row, State } from "../../core/types/index.js";
import { isUsed } from "./context.js";
import { fieldAt, movedPath, rowsOf, valueAt } from "./inputs.js";
import { keyOf } from "./paths.js";

export type Example = CalculatorInfo["examples"][number];

/** A longer table is stored by its key for as long as all of it is the example's. */
const MOST_ROWS_BY_CELL = 10;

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

/** Whether the user has entered or accepted anything. */
export function hasOwnValues(calculator: CalculatorInfo, state: State): boolean {
  const marks = new Set(exampleValues(calculator, state));
  return Object.keys(state.inputs).some((key) => cellsAt(state.inputs, key).some((path) => !marks.has(path)));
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
