// The value that a calculation used for each input, and where it came from.

import { showNumber } from "../core/display.js";
import type { Calculation } from "../core/project.js";
import type { Answer, CalculatorInfo, Entry, FieldInfo, NumberInfo, Typed } from "../core/types.js";
import { rowsOf, valueAt } from "../element/state/inputs.js";
import { isBlank, matters, shownEntry } from "./listing.js";
import type { Shell } from "./shell.js";

export interface UsedValue {
  field: FieldInfo;
  /** With its unit, except in a table, whose heading has it. */
  text: string;
  origin: "entered" | "default" | "derived" | "linked";
  /** The id of the calculation that a linked value follows. */
  source?: string;
}

/** `undefined` for an input that played no part. */
export type UsedValues = (field: FieldInfo, path: string) => UsedValue | undefined;

export function usedValues(
  shell: Shell,
  calculator: CalculatorInfo,
  item: Calculation,
  derived: Answer["derived"],
): UsedValues {
  const followed = shell.flow.of(item)?.followed ?? {};
  return (field, path) => {
    const [key = "", row] = path.split(".");
    const inTable = row !== undefined;
    const workedOut = derived?.[path]?.text;
    if (workedOut) return { field, text: inTable ? withoutUnit(workedOut, field) : workedOut, origin: "derived" };
    if (!matters(field, calculator, item.inputs, inTable ? (rowsOf(item.inputs[key])[Number(row)] ?? {}) : undefined))
      return undefined;
    const entry = valueAt(item.inputs, path) as Entry;
    // A result arrives with every digit, where what was typed has only those that were meant.
    const isResult = item.links?.some((link) => link.field === path && link.result);
    const rounded =
      isResult && field.number && typeof entry === "number" ? asResult(entry, field.number, shell) : entry;
    const text = shownEntry(shell, field, rounded, !inTable)?.text;
    if (text === undefined) return undefined;
    if (!isBlank(entry)) {
      const source = followed[path] ?? followed[path.replace(/\.\d+\./, ".*.")];
      return { field, text, origin: source === undefined ? "entered" : "linked", source };
    }
    // A rule, such as “Cc/10”, for which nothing was worked out was never needed. A state, such as “dry”, holds.
    const isRule = (field as FieldInfo & { derived?: boolean }).derived;
    return isRule ? undefined : { field, text, origin: "default" };
  };
}

function asResult(value: number, { measure, displayUnit }: NumberInfo, { locale }: Shell): Typed {
  return { text: showNumber(value, measure, locale), unit: displayUnit };
}

function withoutUnit(text: string, { number }: FieldInfo): string {
  const unit = number?.displayUnit;
  return unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
}
