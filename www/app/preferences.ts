import type { Language, Locale } from "../core/types/index.js";
import { systemOf } from "../core/types/units.js";
import { languageOf } from "../element/state/words.js";

export const LANGUAGES: [Language, string][] = [
  ["en", "EN"],
  ["ja", "日本語"],
];

/** Each tab has its own, and a new tab starts from the last that any tab chose. */
type TabKey = "project" | "place" | "language";
type Key = keyof Locale | "paper" | `embed.${string}` | TabKey;
type Area = "localStorage" | "sessionStorage";

export function remembered(key: Key, area: Area = "localStorage"): string | null {
  try {
    return window[area].getItem(`jiban.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: Key, value: string, area: Area = "localStorage"): void {
  try {
    window[area].setItem(`jiban.${key}`, value);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

export function rememberedInTab(key: TabKey): string | null {
  return remembered(key, "sessionStorage");
}

export function rememberInTab(key: TabKey, value: string): void {
  remember(key, value);
  remember(key, value, "sessionStorage");
}

/** A link from an embed or the manual names its reader's language, which holds for this tab and is not passed on. */
function takeLinkedLanguage(): string | null {
  const address = new URL(location.href);
  const language = address.searchParams.get("lang");
  if (!language) return null;
  remember("language", language, "sessionStorage");
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
  return language;
}

/** What the address asks for or the user last chose, or else the browser's language and SI. */
export function preferredLocale(): Required<Locale> {
  const language = takeLinkedLanguage() ?? rememberedInTab("language") ?? remembered("language");
  const units = systemOf(remembered("units")) ?? "si";
  return { language: languageOf(language ?? navigator.language), units };
}

/** The reader's own region, if it goes with the language shown, so that a British reader gets British dates. */
export function dateLocale({ language }: Required<Locale>): string {
  return navigator.languages.find((tag) => tag.split("-")[0] === language) ?? (language === "en" ? "en-GB" : language);
}
