// The values that an answer assumed for blank inputs.

import type { Preview } from "../../core/types/preview.js";
import type { CalculatorInfo, Refusal } from "../../core/types/index.js";
import { fieldAt } from "./inputs.js";
import { isUnder } from "./paths.js";

/** Each value as text with its unit, or its rule if it has no single value, by the path of its input. */
export type Assumptions = ReadonlyMap<string, string>;

export function assumptionsOf(calculator: CalculatorInfo, answer: Preview | Refusal | undefined): Assumptions {
  const { derived = {}, assumedByRule = [] } = answer?.ok ? answer : {};
  return new Map(
    [...Object.keys(derived), ...assumedByRule].flatMap((path) => {
      const field = fieldAt(calculator, path);
      return field?.assumed ? [[path, derived[path]?.text ?? field.placeholder]] : [];
    }),
  );
}

/** Changes whenever an assumption at or under one of `paths` does. */
export function assumedUnder(assumptions: Assumptions, paths: string[]): string {
  return [...assumptions].filter(([at]) => paths.some((path) => isUnder(at, path))).join();
}
