// Reads the element's attributes. A mistake comes back as a message for the author.

import { catalogue } from "../core/display.js";
import type { Inputs, State } from "../core/types.js";
import type { Context } from "./context.js";
import { isRecord, overlay } from "./inputs.js";

export function mistakeIn(
  { say }: Context,
  attribute: string,
  value: string,
  known: readonly string[],
): string | undefined {
  return known.includes(value) ? undefined : say("unknownValue", { attribute, value, known: known.join(", ") });
}

export function mistakeInUnits(context: Context, units: string | undefined): string | undefined {
  return mistakeIn(context, "units", units ?? "si", ["si", "metric-gravity", "us"]);
}

export function initialState(
  context: Context,
  id: string | undefined,
  exampleId: string | undefined,
  preset: Inputs | string | null,
): State | string {
  const all = catalogue(context.locale);
  const ids = (items: { id: string }[]): string[] => items.map((item) => item.id);
  const calculator = all.find((known) => known.id === id);
  if (!calculator) return mistakeIn(context, "calculator", id ?? "", ids(all)) ?? "";
  const example = exampleId ? calculator.examples.find((known) => known.id === exampleId) : calculator.examples[0];
  if (!example) return mistakeIn(context, "example", exampleId ?? "", ids(calculator.examples)) ?? "";
  const given = typeof preset === "string" ? parsed(preset) : (preset ?? {});
  if (!isRecord(given)) return context.say("inputsNotJson");
  const inputs =
    Object.keys(given).length > 0 ? overlay(example.inputs, given as Inputs, calculator.fields) : example.inputs;
  return { calculator: calculator.id, example: example.id, inputs };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json.trim() || "{}");
  } catch {
    return undefined;
  }
}
