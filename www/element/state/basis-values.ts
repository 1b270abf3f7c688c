// The values that a design basis gives. What was entered or linked comes before them, and an example's value after.

import type { CalculatorInfo, FieldInfo, Inputs, State } from "../../core/types/index.js";
import { cellsAt, exampleOf, exampleValues, marking } from "./example-values.js";
import { withKey } from "./inputs.js";
import { keyOf } from "./paths.js";
import { isGiven, quantities } from "./variants.js";

/** The fields that give the same quantity as `key`, itself included. */
function variantsOf({ fields }: CalculatorInfo, key: string): FieldInfo[] {
  return quantities(fields).find((variants) => variants.some((variant) => variant.key === key)) ?? [];
}

function isBlankQuantity(calculator: CalculatorInfo, inputs: Inputs, key: string): boolean {
  return !variantsOf(calculator, key).some((variant) => isGiven(inputs[variant.key]));
}

/** Whether the basis's value stands in the input `key`. */
export function takesBasisValue(calculator: CalculatorInfo, inputs: Inputs, key: string): boolean {
  const isOffered = calculator.fields.some((field) => field.key === key && field.fromBasis !== undefined);
  return isOffered && isBlankQuantity(calculator, inputs, key);
}

/** `state` less the values that it marks as an example's, wherever the basis has one. With none, it is the same object. */
export function givingWay<Own extends State>(calculator: CalculatorInfo, state: Own): Own {
  const marks = state.fromExample ?? [];
  const displaced = [...new Set(marks.map(keyOf))].filter(
    (key) =>
      variantsOf(calculator, key).some(({ fromBasis }) => fromBasis !== undefined) &&
      // A table that the user has typed in is theirs.
      (marks.includes(key) || cellsAt(state.inputs, key).every((path) => marks.includes(path))),
  );
  if (displaced.length === 0) return state;
  return {
    ...state,
    inputs: displaced.reduce((inputs, key) => withKey(inputs, key, undefined), state.inputs),
    fromExample: marks.filter((path) => !displaced.includes(keyOf(path))),
  };
}

/**
 * `state`, taken from one basis to another. `before` and `after` describe its calculator under each. The example's
 * values give way to the new basis, and come back where only the old one had displaced them. Those at `fixed` keys stay.
 */
export function rebased(before: CalculatorInfo, after: CalculatorInfo, state: State, fixed: string[] = []): State {
  const [was = {}, now = {}] = [before, after].map((calculator) => exampleOf(calculator, state)?.inputs);
  const back = Object.keys(now).filter(
    (key) => !(key in was) && !fixed.includes(key) && isBlankQuantity(after, state.inputs, key),
  );
  // In the example's order, by which an untouched one is known.
  const inputs = Object.keys(now).reduce(
    (laid, key) => withKey(laid, key, (back.includes(key) ? now : state.inputs)[key]),
    { ...now, ...state.inputs },
  );
  const marks = exampleValues(before, state).filter((path) => !fixed.includes(keyOf(path)));
  return givingWay(after, marking({ ...state, inputs }, [...marks, ...back.flatMap((key) => cellsAt(inputs, key))]));
}
