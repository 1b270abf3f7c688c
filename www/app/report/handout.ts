// The one page that a calculation declares for someone who acts on it, such as a contractor.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import { filledTables, verdicts } from "../../element/report/report.js";
import { findingLine } from "../finding.js";
import { figure } from "../listing.js";
import type { Shell } from "../shell.js";
import { titleOf, type Entry } from "./entry.js";
import { warnings } from "./open-items.js";
import { wholeTable } from "./result-tables.js";

/** In pixels, so that the lettering suits the wider of the two columns. */
const CHART_WIDTH = 500;

export function handout(shell: Shell, entry: Entry, answer: Preview): TemplateResult | typeof nothing {
  if (!answer.handout) return nothing;
  const { title, prints, beside, note } = answer.handout;
  const filled = filledTables(entry.calculator, answer);
  const tables = (keys: string[]): TemplateResult[] =>
    filled.filter(({ key }) => keys.includes(key)).flatMap((table) => wholeTable(shell, table));
  const charts = answer.charts.filter(({ id }) => prints.includes(id));
  return html`<div class="handout">
    <div class="subject-line">
      <h2 class="subject">${title} <small>${titleOf(entry)}</small></h2>
    </div>
    ${findingLine(answer)}
    <div class="handout-columns">
      <div>
        ${tables(prints)} ${charts.map((chart) => html`<div class="chart">${figure(chart, CHART_WIDTH)}</div>`)}
      </div>
      <div>
        ${tables(beside)}
        <p class="statement">${note}</p>
        <div class="handout-checks">${warnings(shell, entry)}</div>
      </div>
    </div>
    <div class="handout-checks">${verdicts(shell.reader, answer)}</div>
  </div>`;
}
