import { html, type TemplateResult } from "lit";
import type { Locale } from "../core/types.js";
import type { Say } from "../element/words.js";
import { UNITS } from "./preferences.js";
import type { Word } from "./words.js";

export function header(
  say: Say<Word>,
  locale: Required<Locale>,
  choose: (key: keyof Locale, value: string) => void,
): TemplateResult {
  const picker = (key: keyof Locale, options: [value: string, label: string][]): TemplateResult =>
    html`<select
      name=${key}
      aria-label=${say(key)}
      @change=${(event: Event) => choose(key, (event.target as HTMLSelectElement).value)}
    >
      ${options.map(([value, label]) => html`<option value=${value} .selected=${value === locale[key]}>${label}</option>`)}
    </select>`;
  return html`<header>
    <a class="brand" href="#/" aria-label=${say("home")}><img src="icon.svg" alt="" width="28" height="28" />Jiban</a>
    ${picker(
      "units",
      UNITS.map((units) => [units, say(units)]),
    )}
    ${picker("language", [
      ["en", "English"],
      ["ja", "日本語"],
    ])}
  </header>`;
}
