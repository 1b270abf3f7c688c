// What a calculation's checks come to, in its own words.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../core/types/preview.js";
import { icon } from "../element/parts/markup.js";

export function findingLine({ finding }: Preview): TemplateResult | typeof nothing {
  if (!finding) return nothing;
  const { light, word } = finding;
  return html`<p class="finding verdict ${light === "caution" ? "undecided" : light}">${icon(light)}<b>${word}</b></p>`;
}
