// The engine has no clock, so the page fills in the date.

import { describe } from "./catalogue.js";
import type { Locale, State } from "../types/index.js";

/** Where the device is, as 2026-04-01. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

/** The key of the input that stands for today, if it is blank. */
export function blankDay({ calculator, inputs }: State, { language = "en", units = "si" }: Locale): string | undefined {
  const key = describe(calculator, { language, units })?.fields.find((field) => field.today)?.key;
  return key && (inputs[key] ?? "") === "" ? key : undefined;
}

export function dated<Own extends State>(state: Own, locale: Locale): Own {
  const key = blankDay(state, locale);
  return key ? { ...state, inputs: { ...state.inputs, [key]: today() } } : state;
}
