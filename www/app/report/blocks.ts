// The blocks between which a page may break.
//
// WebKit ignores `break-after: avoid`, and honours `break-inside` only in normal flow. So whatever must stay together is
// one block, and every box around it is a plain block too.

import { html, nothing, type TemplateResult } from "lit";
import type { PackedChart } from "../../core/types/preview.js";
import { figure } from "../listing.js";

export type Markup = TemplateResult | typeof nothing;

/** The widths in pixels that charts are drawn at. Scaled to the paper, their lettering is then about 8 pt. */
const [FULL_WIDTH, HALF_WIDTH] = [780, 380];

export function together(...content: unknown[]): TemplateResult {
  return html`<div class="together">${content}</div>`;
}

/** A heading stays with its first block, and is left out if there is none. */
export function headed(heading: unknown, [first, ...rest]: TemplateResult[]): TemplateResult[] {
  return first ? [together(heading, first), ...rest] : [];
}

export function fullWidthChart(chart: PackedChart): TemplateResult {
  return together(figure(chart, FULL_WIDTH));
}

/** The wide charts, and then the others in pairs. */
export function chartBlocks(charts: PackedChart[]): TemplateResult[] {
  const pairs = inGroups(
    charts.filter(({ wide }) => !wide),
    2,
  ).map((pair) => together(html`<div class="pictures">${pair.map((chart) => figure(chart, HALF_WIDTH))}</div>`));
  return [...charts.filter(({ wide }) => wide).map(fullWidthChart), ...pairs];
}

/** In as few groups of at most `most` as will hold them, which are as even as they can be. */
export function inGroups<Item>(items: Item[], most: number): Item[][] {
  const count = Math.ceil(items.length / most);
  const end = (group: number): number => Math.ceil((group * items.length) / count);
  return Array.from({ length: count }, (_, group) => items.slice(end(group), end(group + 1)));
}
