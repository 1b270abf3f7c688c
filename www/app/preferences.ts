import type { Language, Locale } from "../core/types/index.js";
import { UNITS } from "../core/types/units.js";
import { languageOf } from "../element/state/words.js";

export const LANGUAGES: [Language, string][] = [
  ["en", "EN"],
  ["ja", "日本語"],
];

type Key = keyof Locale | "project" | "place" | "paper";

export function remembered(key: Key): string | null {
  try {
    return localStorage.getItem(`jiban.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: Key, value: string): void {
  try {
    localStorage.setItem(`jiban.${key}`, value);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

/** What the user last chose, or else the browser's language and SI. */
export function preferredLocale(): Required<Locale> {
  const units = UNITS.find((known) => known === remembered("units")) ?? "si";
  return { language: languageOf(remembered("language") ?? navigator.language), units };
}

/** The reader's own region, if it goes with the language shown, so that a British reader gets British dates. */
export function dateLocale({ language }: Required<Locale>): string {
  return navigator.languages.find((tag) => tag.split("-")[0] === language) ?? (language === "en" ? "en-GB" : language);
}
