import type { Locale, Units } from "../core/types.js";
import { languageOf } from "../element/words.js";

export const UNITS: Units[] = ["si", "metric-gravity", "us"];

function stored(key: string): string | null {
  try {
    return localStorage.getItem(`jiban.${key}`);
  } catch {
    return null;
  }
}

/** What the user last chose, or else the browser's language and SI. */
export function preferredLocale(): Required<Locale> {
  const units = UNITS.find((known) => known === stored("units")) ?? "si";
  return { language: languageOf(stored("language") ?? navigator.language), units };
}

export function rememberChoice(key: keyof Locale, value: string): void {
  try {
    localStorage.setItem(`jiban.${key}`, value);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}
