// The daily report of a site's instruments or tests, which is meant to fit on one page.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import { dashboardLists } from "../../element/dashboard/lists.js";
import { filledTables, headline, verdicts } from "../../element/report/report.js";
import { figure } from "../listing.js";
import type { Shell } from "../shell.js";
import { basisOfCalculation } from "./basis.js";
import type { Markup } from "./blocks.js";
import { fullTitle, type Entry } from "./entry.js";
import { statementLine, type Statement } from "./limits.js";
import { warnings } from "./open-items.js";
import { wholeTable } from "./result-tables.js";

/** In pixels, so that the lettering suits the room beside the verdict. */
const CHART_WIDTH = 440;

export function dashboard(answer: Preview): Markup {
  return answer.dashboard ? html`<div class="daily">${dashboardLists(answer.dashboard)}</div>` : nothing;
}

export function dailyReport(shell: Shell, entry: Entry, answer: Preview, statements: Statement[]): TemplateResult {
  const prints = answer.dashboard?.prints ?? [];
  const charts = answer.charts.filter(({ id }) => prints.includes(id));
  const tables = filledTables(entry.calculator, answer).filter(({ key }) => prints.includes(key));
  const unchecked = statements.find(({ kind }) => kind === "unchecked")?.text;
  return html`${charts.map((chart) => html`<div class="beside-head">${figure(chart, CHART_WIDTH)}</div>`)}
    <h2 class="subject">${fullTitle(entry)}</h2>
    ${headline(entry.calculator, answer)} ${verdicts(shell.reader, { ...answer, unchecked })} ${dashboard(answer)}
    <div class="daily daily-findings">
      ${tables.map((table) => wholeTable(shell, table))} ${warnings(shell, entry)}
      ${statements.filter(({ kind }) => kind === "note").map(statementLine)}
    </div>
    ${basisOfCalculation(shell, entry)}`;
}
