// Whether an input plays a part in a calculation.

import type { CalculatorInfo, Entry, FieldInfo, Inputs, Row } from "../../core/types/index.js";
import { takesBasisValue } from "./basis-values.js";
import { isUsed } from "./context.js";

export function isBlank(entry: Entry | Row[]): boolean {
  if (Array.isArray(entry)) return entry.length === 0;
  return (
    entry === undefined || entry === null || (typeof entry === "object" ? entry.text : String(entry)).trim() === ""
  );
}

/** Whether the method uses `field`, what it belongs to is given, and no alternative has taken its place. */
export function matters(field: FieldInfo, calculator: CalculatorInfo, inputs: Inputs, row?: Row): boolean {
  const { key, alternatives, belongsTo } = field;
  const isEntered = (other: string): boolean => !isBlank((row ?? inputs)[other]);
  const isGiven = (other: string): boolean => isEntered(other) || (!row && takesBasisValue(calculator, inputs, other));
  const siblings = calculator.fields.find(({ table }) => table?.columns.includes(field))?.table?.columns ?? [];
  if (!isUsed(field, calculator.fields, inputs) || !isUsed(field, siblings, row)) return false;
  if (isEntered(key)) return true;
  const isDisplaced = field.fromBasis !== undefined && !isGiven(key);
  return !isDisplaced && !alternatives.some(isGiven) && (belongsTo.length === 0 || belongsTo.some(isGiven));
}
