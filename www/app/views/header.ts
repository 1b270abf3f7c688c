import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Locale } from "../../core/types/index.js";
import type { Offline } from "../offline.js";
import { systemOf, UNIT_SYSTEMS } from "../../core/types/units.js";
import { LANGUAGES } from "../preferences.js";
import type { Shell } from "../shell.js";
import { offlineStatus } from "./offline-status.js";
import "./save-status.js";
import logo from "../../static/icon.svg";

export function header(
  shell: Shell,
  choose: (key: keyof Locale, value: string) => void,
  offline: Offline,
): TemplateResult {
  const { say, locale } = shell;
  const picker = (key: keyof Locale, chosen: string | undefined, options: [string, string][]): TemplateResult => {
    // The last of the units leads to the project page, where each quantity's is chosen.
    const changed = ({ target }: Event): void => {
      const { value } = target as HTMLSelectElement;
      return value.startsWith("#") ? shell.go(value) : choose(key, value);
    };
    return html`<select name=${key} aria-label=${say(key)} @change=${changed}>
      ${options.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
    </select>`;
  };
  const systems = UNIT_SYSTEMS.map((system): [string, string] => [system, say(system)]);
  return html`<header>
    <a class="brand" href="#/" aria-label=${say("home")}>${unsafeHTML(logo)}<span>Jiban</span></a>
    <nav><a href="#/">${say("calculators")}</a><a href="#/project">${say("project")}</a></nav>
    <div class="statuses">
      <jiban-save-status .shell=${shell}></jiban-save-status>${OFFLINE ? offlineStatus(shell, offline) : nothing}
    </div>
    ${picker("units", systemOf(locale.units), [...systems, ["#/project/units", say("otherUnits")]])}
    ${picker("language", locale.language, LANGUAGES)}
  </header>`;
}
