// Reads the element's attributes. A mistake comes back as a message for the author.

import { describe, headings } from "../../core/engine/catalogue.js";
import type { Inputs, State } from "../../core/types/index.js";
import { systemOf, UNIT_SYSTEMS } from "../../core/types/units.js";
import type { Reader } from "./context.js";
import { isRecord, overlay } from "./inputs.js";

export function mistakeIn(
  { say }: Reader,
  attribute: string,
  value: string,
  known: readonly string[],
): string | undefined {
  return known.includes(value) ? undefined : say("unknownValue", { attribute, value, known: known.join(", ") });
}

export function mistakeInDisplay(
  reader: Reader,
  { units, theme }: { units?: string; theme?: string },
): string | undefined {
  return (
    mistakeIn(reader, "units", systemOf(units) ?? units ?? "si", UNIT_SYSTEMS) ??
    mistakeIn(reader, "theme", theme ?? "auto", ["auto", "light", "dark"])
  );
}

export function initialState(
  reader: Reader,
  id: string | undefined,
  exampleId: string | undefined,
  preset: Inputs | string | null,
  studiesJson: string | undefined,
): State | string {
  const ids = (items: { id: string }[]): string[] => items.map((item) => item.id);
  const calculator = describe(id, reader.locale);
  if (!calculator) return mistakeIn(reader, "calculator", id ?? "", ids(headings(reader.locale))) ?? "";
  const example = exampleId ? calculator.examples.find((known) => known.id === exampleId) : calculator.examples[0];
  if (!example) return mistakeIn(reader, "example", exampleId ?? "", ids(calculator.examples)) ?? "";
  const given = typeof preset === "string" ? parsed(preset) : (preset ?? {});
  if (!isRecord(given)) return reader.say("inputsNotJson");
  const inputs =
    Object.keys(given).length > 0 ? overlay(example.inputs, given as Inputs, calculator.fields) : example.inputs;
  const studies = studiesJson ? parsed(studiesJson) : {};
  if (!isRecord(studies)) return reader.say("studiesNotJson");
  return { calculator: calculator.id, example: example.id, inputs, ...(studiesJson && { studies }) };
}

/** The inputs that the author has set or cleared. */
export function presetKeys(preset: Inputs | string | null): string[] {
  return Object.keys((typeof preset === "string" ? parsed(preset) : preset) ?? {});
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json.trim() || "{}");
  } catch {
    return undefined;
  }
}
