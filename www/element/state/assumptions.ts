// The values that an answer assumed for blank inputs.

import type { Preview } from "../../core/display.js";
import type { CalculatorInfo, Refusal } from "../../core/types.js";
import { fieldAt } from "./inputs.js";
import { isUnder } from "./paths.js";

/** Each value as text with its unit, by the path of its input. */
export type Assumptions = ReadonlyMap<string, string>;

export function assumptionsOf(calculator: CalculatorInfo, answer: Preview | Refusal | undefined): Assumptions {
  const derived = Object.entries((answer?.ok && answer.derived) || {});
  return new Map(
    derived.flatMap(([path, figure]) =>
      figure?.text && fieldAt(calculator, path)?.assumed ? [[path, figure.text]] : [],
    ),
  );
}

/** Changes whenever an assumption at or under one of `paths` does. */
export function assumedUnder(assumptions: Assumptions, paths: string[]): string {
  return [...assumptions].filter(([at]) => paths.some((path) => isUnder(at, path))).join();
}
