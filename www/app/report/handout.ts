// The one page that a calculation declares for someone who acts on it, such as a contractor.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import { filledTables, verdicts } from "../../element/report/report.js";
import { findingLine } from "../finding.js";
import type { Shell } from "../shell.js";
import { fullWidthChart } from "./blocks.js";
import { overallVerdict } from "./design.js";
import { titleOf, type Entry } from "./entry.js";
import { warnings } from "./open-items.js";
import { wholeTable } from "./result-tables.js";

export function handout(shell: Shell, entry: Entry, answer: Preview): TemplateResult | typeof nothing {
  if (!answer.handout) return nothing;
  const { title, prints, note } = answer.handout;
  const filled = filledTables(entry.calculator, answer);
  const tables = prints.flatMap((printed) => filled.filter(({ key }) => key === printed));
  return html`<div class="handout">
    <div class="subject-line">
      <h2 class="subject">${title} <small>${titleOf(entry)}</small></h2>
      ${overallVerdict(shell, entry)}
    </div>
    ${findingLine(answer)}
    <div class="handout-tables">${tables.map((table) => html`<div>${wholeTable(shell, table)}</div>`)}</div>
    <p class="statement">${note}</p>
    ${answer.charts.filter(({ id }) => prints.includes(id)).map(fullWidthChart)}
    <div class="handout-checks">${verdicts(shell.reader, answer)} ${warnings(shell, entry)}</div>
  </div>`;
}
