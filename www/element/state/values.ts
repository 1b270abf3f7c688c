// The inputs as a calculation uses them, whatever was typed and wherever a blank gets its value.

import { readFlag, readNumber } from "../../core/engine/display.js";
import type { CalculatorInfo, Entry, FieldInfo, Inputs, Refusal, Row } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import type { Value, Values } from "../public.js";
import { rowsOf } from "./inputs.js";
import { isBlank, matters } from "./relevance.js";

export interface Calculated {
  calculator: CalculatorInfo;
  inputs: Inputs;
  /** That of these very inputs, once there is one. */
  answer: Preview | Refusal | undefined;
}

function read({ kind, number, options }: FieldInfo, entry: Entry): Value | undefined {
  if (kind === "flag") return readFlag(entry);
  const text = (typeof entry === "object" && entry ? entry.text : String(entry)).trim();
  if (options) return options.find(({ value }) => value.toLowerCase() === text.toLowerCase())?.value;
  if (!number) return text;
  // Where a number is a count of days, a date must not pass for one.
  const isDate = number.takesDate && readNumber(text, "date") !== undefined;
  return readNumber(entry, number.measure) ?? (isDate ? text : undefined);
}

function byDefault({ kind, on = false, number, options, placeholder, required }: FieldInfo): Value | undefined {
  if (options) return placeholder || required ? undefined : options[0]?.value;
  return kind === "flag" ? on : (number?.default ?? undefined);
}

/** The value of `field` at `path`, on the form or in `row`. */
export function valueOf(calculated: Calculated, field: FieldInfo, path: string, row?: Row): Value | undefined {
  const { calculator, inputs, answer } = calculated;
  const derived = answer?.ok ? answer.derived?.[path] : undefined;
  if (derived) return derived.value;
  const isRefused = answer?.ok === false && answer.errors.some((error) => error.field === path);
  if (isRefused || !matters(field, calculator, inputs, row)) return undefined;
  const entry = [(row ?? inputs)[field.key] as Entry, field.fromBasis].find((given) => !isBlank(given));
  if (entry !== undefined) return read(field, entry);
  // The answer lists numbers alone, so a choice that is “as above” is looked up there.
  const above = row && field.options && field.derived && calculator.fields.find(({ key }) => key === field.key);
  return above ? valueOf(calculated, above, above.key) : byDefault(field);
}

export function valuesOf(calculated: Calculated): Values {
  const { calculator, inputs } = calculated;
  const record = <Own>(fields: FieldInfo[], find: (field: FieldInfo) => Own): Record<string, Own> =>
    Object.fromEntries(fields.map((field) => [field.key, find(field)] as const).filter(([, own]) => own !== undefined));
  return record(calculator.fields, (field) => {
    const { key, table } = field;
    if (!table) return valueOf(calculated, field, key);
    if (!matters(field, calculator, inputs)) return undefined;
    return rowsOf(inputs[key]).map((row, at) =>
      record(table.columns, (column) => valueOf(calculated, column, `${key}.${at}.${column.key}`, row ?? {})),
    );
  });
}
