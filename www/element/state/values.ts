// The inputs as a calculation uses them, whatever was typed and wherever a blank gets its value.

import { readFlag, readNumber } from "../../core/engine/display.js";
import type { CalculatorInfo, Entry, FieldInfo, Inputs, Refusal, Row } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import type { Value, Values } from "../public.js";
import { takesBasisValue } from "./basis-values.js";
import { rowsOf } from "./inputs.js";
import { isBlank, matters } from "./relevance.js";

export interface Calculated {
  calculator: CalculatorInfo;
  inputs: Inputs;
  /** That of these very inputs, once there is one. */
  answer: Preview | Refusal | undefined;
}

/** `inputs` with the basis's value for each quantity that was not entered in any way. */
export function withBasisValues(calculator: CalculatorInfo, inputs: Inputs): Inputs {
  const given = Object.fromEntries(Object.entries(inputs).filter(([, entry]) => !isBlank(entry)));
  const taken = calculator.fields.filter(({ key }) => takesBasisValue(calculator, given, key));
  return { ...given, ...Object.fromEntries(taken.map(({ key, fromBasis }) => [key, fromBasis])) };
}

function entered({ kind, number, options }: FieldInfo, entry: Entry): Value | undefined {
  if (kind === "flag") return readFlag(entry);
  const text = (typeof entry === "object" && entry ? entry.text : String(entry)).trim();
  if (options) return options.find(({ value }) => value.toLowerCase() === text.toLowerCase())?.value;
  return number ? readNumber(entry, number.measure) : text;
}

function byDefault({ kind, on = false, number, options, placeholder, required }: FieldInfo): Value | undefined {
  if (options) return placeholder || required ? undefined : options[0]?.value;
  return kind === "flag" ? on : (number?.default ?? undefined);
}

/** The value of `field` at `path`, on the form or in `row`. The inputs must hold the basis's values. */
export function valueOf(calculated: Calculated, field: FieldInfo, path: string, row?: Row): Value | undefined {
  const { calculator, inputs, answer } = calculated;
  const derived = answer?.ok ? answer.derived?.[path] : undefined;
  if (derived) return derived.value;
  const isRefused = answer?.ok === false && answer.errors.some((error) => error.field === path);
  if (isRefused || !matters(field, calculator, inputs, row)) return undefined;
  const entry = (row ?? inputs)[field.key] as Entry;
  if (!isBlank(entry)) return entered(field, entry);
  // The answer lists numbers alone, so a choice that is “as above” is looked up there.
  const above = row && field.options && field.derived && calculator.fields.find(({ key }) => key === field.key);
  return above ? valueOf(calculated, above, above.key) : byDefault(field);
}

export function valuesOf(given: Calculated): Values {
  const { calculator } = given;
  const calculated = { ...given, inputs: withBasisValues(calculator, given.inputs) };
  const record = <Own>(fields: FieldInfo[], read: (field: FieldInfo) => Own): Record<string, Own> =>
    Object.fromEntries(fields.map((field) => [field.key, read(field)] as const).filter(([, own]) => own !== undefined));
  return record(calculator.fields, (field) => {
    const { key, table } = field;
    if (!table) return valueOf(calculated, field, key);
    if (!matters(field, calculator, calculated.inputs)) return undefined;
    return rowsOf(given.inputs[key]).map((row, at) =>
      record(table.columns, (column) => valueOf(calculated, column, `${key}.${at}.${column.key}`, row ?? {})),
    );
  });
}
