// Tells what a form still needs from what is wrong with it. A blank is a mistake only once the user has been at it.

import type { CalculatorInfo, Entry, Inputs, Refusal, Row } from "../../core/types/index.js";
import { NO_REMARKS, type Remarks, type View } from "./context.js";
import { fieldAt, hasBox, movedPath, rowsOf, valueAt } from "./inputs.js";
import type { Session } from "./session.js";

type Errors = Refusal["errors"];

const NEED_CODES = ["required", "too-few-rows"];

/** The errors that one entry would settle: that of a blank, and those of its alternatives. */
export type Need = [Errors[number], ...Errors];

export interface Triage {
  needs: Need[];
  mistakes: Errors;
  /** The outcome's, less those of the needs. */
  remarks: Remarks;
}

/** The paths that the user has been at, after an edit of `path`. Adding a row touches neither it nor its table. */
export function touchedAfter(touched: string[], path: string, before: Inputs, after: Inputs): string[] {
  const [old, rows] = [rowsOf(before[path]), rowsOf(after[path])];
  const moved = touched.flatMap((at) => movedPath(at, before, after) ?? []);
  return rows.length === 0 || rows.length < old.length ? [...new Set([...moved, path])] : moved;
}

/** A pick brings up boxes that the user has not been at, so it starts its rows, or its own quantity, afresh. */
export function touchedAfterPick(
  calculator: CalculatorInfo,
  touched: string[],
  prefix: string,
  keys: string[],
): string[] {
  const afresh = prefix
    ? [prefix.replace("*.", "")]
    : keys.flatMap((key) => [`${key}.`, ...alternativesTo(calculator, key).map((other) => `${other}.`)]);
  return touched.filter((path) => !afresh.some((start) => `${path}.`.startsWith(start)));
}

function isLacking(value: Entry | Row[], leastRows = 1): boolean {
  return Array.isArray(value) ? value.length < leastRows : (value ?? "") === "";
}

/** The paths of the inputs that say what the one at `path` does, another way. */
export function alternativesTo(calculator: CalculatorInfo, path: string): string[] {
  return fieldAt(calculator, path)?.alternatives.map((key) => path.replace(/\w+$/, key)) ?? [];
}

export function triage(
  calculator: CalculatorInfo,
  view: View,
  inputs: Inputs,
  { outcome, busy }: Session,
  touched: string[],
): Triage {
  if (outcome?.latest.ok !== false) return { needs: [], mistakes: [], remarks: outcome?.remarks ?? NO_REMARKS };
  const [needs, mistakes]: [Need[], Errors] = [[], []];
  const [needAt, remarks] = [new Map<string, Need>(), new Map(outcome.remarks)];
  for (const error of outcome.latest.errors) {
    const { field, code } = error;
    const paths = [field, ...alternativesTo(calculator, field)];
    const isTouched = [...paths, field.replace(/\.\w+$/, "")].some((path) => touched.includes(path));
    const lacks = isLacking(valueAt(inputs, field), fieldAt(calculator, field)?.table?.minRows);
    // While the worker is busy its last answer is older than the inputs, and may ask for what has just been entered.
    const isNeed = NEED_CODES.includes(code) && (lacks ? !isTouched : busy);
    if (!isNeed || !hasBox(view, calculator, field)) {
      // Alternatives that are all blank share one box, and count once.
      if (
        !lacks ||
        !mistakes.some((known) => known.field !== field && known.code === code && paths.includes(known.field))
      )
        mistakes.push(error);
      continue;
    }
    const shared = paths.map((path) => needAt.get(path)).find(Boolean);
    const need: Need = shared ?? [error];
    if (shared) shared.push(error);
    else needs.push(need);
    for (const path of paths) needAt.set(path, need);
    remarks.delete(field);
  }
  return { needs, mistakes, remarks };
}
