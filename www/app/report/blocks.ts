// The blocks between which a page may break.
//
// WebKit ignores `break-after: avoid`, and honours `break-inside` only in normal flow. So whatever must stay together is
// one block, and every box around it is a plain block too. A chart or a table is an inline block, which it never splits.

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
  return html`<div class="chart">${figure(chart, FULL_WIDTH)}</div>`;
}

/** The narrow charts come first, so that they share their lines. */
export function chartBlocks(charts: PackedChart[]): TemplateResult[] {
  const narrow = charts.filter(({ wide }) => !wide);
  return [
    ...narrow.map((chart) => html`<div class="chart half">${figure(chart, HALF_WIDTH)}</div>`),
    ...charts.filter(({ wide }) => wide).map(fullWidthChart),
  ];
}
