// The tick boxes for what an embed shows.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Chart } from "../../core/types/index.js";
import { PARTS } from "../../element/state/context.js";
import type { EmbedSay } from "./words.js";

export function partChoices(
  say: EmbedSay,
  charts: Chart[],
  show: string[],
  choose: (show: string[]) => void,
): TemplateResult {
  const tickBox = (part: string, label: string): TemplateResult => {
    const isShown = show.includes(part);
    // All the charts take the place of single ones.
    const others = show.filter((other) => other !== part && !(part === "charts" && other.startsWith("chart:")));
    return html`<label>
      <input
        type="checkbox"
        .checked=${live(isShown)}
        ?disabled=${isShown && others.length === 0}
        @change=${() => choose(isShown ? others : [...others, part])}
      />${label}
    </label>`;
  };
  const group = (legend: string, boxes: TemplateResult[]): TemplateResult =>
    html`<fieldset>
      <legend>${legend}</legend>
      <div class="ticks">${boxes}</div>
    </fieldset>`;
  const parts = PARTS.map((part) => tickBox(part, say(part)));
  const singles = show.includes("charts") ? [] : charts.map(({ id, title }) => tickBox(`chart:${id}`, title));
  return html`${group(say("parts"), parts)} ${singles.length > 0 ? group(say("singleCharts"), singles) : nothing}`;
}
