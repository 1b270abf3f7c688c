// One calculation on the sheet.

import { html, nothing, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import { wasNotRun } from "../../core/workers/dispatch.js";
import type { Preview } from "../../core/types/preview.js";
import type { Calculation } from "../../core/types/project.js";
import type { CalculatorInfo } from "../../core/types/index.js";
import { namedError } from "../../element/state/inputs.js";
import {
  fails,
  filledTables,
  type FilledTable,
  headline,
  notices,
  references,
  resultList,
  rowText,
  sideBySide,
  verdicts,
} from "../../element/report/report.js";
import { dashboardLists } from "../../element/dashboard/lists.js";
import { failure } from "../../element/parts/on-demand.js";
import { KINDS } from "../../element/state/study-draft.js";
import { step } from "../../element/report/working.js";
import { laterSpeaker } from "../later-words.js";
import { pictures } from "../listing.js";
import type { Shell } from "../shell.js";
import type { Workings } from "../worked.js";
import { refusalOf } from "../flow.js";
import { exampleNote } from "./sheet-example.js";
import { inputSheet } from "./sheet-inputs.js";
import "./sheet-studies.js";
import { LONG_TABLE, resultTable, textTable } from "./sheet-tables.js";
import { exampleSources } from "./sources.js";
import { whenSeen } from "./when-seen.js";

type Markup = TemplateResult | typeof nothing;

/** A calculation with no day's report is printed in full. */
export type Detail = "daily" | "full" | "brief";

/** A logger's whole record would be hundreds of pages. The sheet says when it cuts one short. */
const MOST_ROWS = { full: 1000, brief: 30 };

/** The steps are most of a sheet's memory, so those of a sheet that `isFar` down a long report wait to be seen. */
export function calculationSheet(
  shell: Shell,
  item: Calculation,
  detail: Detail,
  workings: Workings,
  isFar: boolean,
): Markup {
  const [{ reader }, full] = [shell, detail !== "brief"];
  const say = laterSpeaker(shell);
  const calculator = describe(item.calculator, shell.locale);
  if (!calculator) return nothing;
  const worked = workings.of(shell, item, full);
  if (!worked) return html`<p class="caption pending" role="status">${reader.say("loadingResults")}</p>`;
  const [{ answer, changed }, most] = [worked, MOST_ROWS[full ? "full" : "brief"]];
  if (!answer.ok && wasNotRun(answer)) return failure(reader, answer, () => workings.retry(shell, [item.inputs]));
  const isDaily = detail === "daily" && answer.ok && answer.dashboard !== undefined;
  const drawn = isDaily ? answer.charts.filter(({ id }) => answer.dashboard?.prints.includes(id)) : [];
  const head = html`${drawn.length > 0 ? html`<div class="beside-head">${pictures(drawn, 440)}</div>` : nothing}
    <h2 class="subject">${calculator.title}</h2>
    ${changed ? html`<p class="remark caution">${changed}</p>` : nothing}
    ${
      answer.ok
        ? [headline(calculator, answer), verdicts(reader, answer)]
        : html`<p class="remark error">${say("notCalculated")}</p>
            ${answer.errors.slice(0, 20).map((error) => html`<p class="remark error">${namedError(calculator, error)}</p>`)}`
    }
    ${answer.ok && answer.dashboard ? html`<div class="daily">${dashboardLists(answer.dashboard)}</div>` : nothing}`;
  if (isDaily)
    return html`${head}
      <div class="daily">${dailyFindings(shell, calculator, answer, most)}</div>
      ${exampleSources(shell, item)} ${exampleNote(shell, calculator, item)}`;
  const steps = (): unknown => answer.ok && answer.steps.map(step);
  return html`${head}
    <h2>${reader.say("inputs")}</h2>
    ${inputSheet(shell, calculator, item, answer.ok ? answer : {}, most)} ${exampleSources(shell, item)}
    ${exampleNote(shell, calculator, item)} ${answer.ok ? findings(shell, calculator, answer, full, most) : nothing}
    ${KINDS.filter((kind) => item.studies?.[kind] && !refusalOf(shell.flow.of(item))).map((kind) => html`<jiban-sheet-study .shell=${shell} .calculator=${calculator} .state=${item} .kind=${kind} .mostRows=${most}></jiban-sheet-study>`)}
    ${answer.ok && full ? [html`<h2>${reader.say("working")}</h2>`, isFar ? whenSeen(steps) : steps()] : nothing}
    ${references(reader, calculator)}`;
}

function dailyFindings(shell: Shell, calculator: CalculatorInfo, answer: Preview, most: number): TemplateResult {
  const tables = filledTables(calculator, answer).filter(({ key }) => answer.dashboard?.prints.includes(key));
  return html`${tables.map((table) => printedTable(shell, table, most))} ${notices(shell.reader, answer)}`;
}

function printedTable(shell: Shell, { title, columns, rows }: FilledTable, most: number): TemplateResult {
  if (columns[0]?.across) {
    const [head = [], ...turned] = sideBySide(shell.reader, columns, rows);
    return textTable(shell, title, head, turned);
  }
  const texts = rows.slice(0, most).map((row) => rowText(shell.reader, columns, row));
  return resultTable(shell, title, columns, texts, rows.length, (index) => fails(rows[index]));
}

function findings(
  shell: Shell,
  calculator: CalculatorInfo,
  answer: Preview,
  full: boolean,
  most: number,
): TemplateResult {
  const { reader } = shell;
  const tables = (areLong: boolean): TemplateResult[] =>
    filledTables(calculator, answer)
      .filter(({ rows }) => rows.length >= LONG_TABLE === areLong)
      .map((table) => printedTable(shell, table, most));
  // Long tables come last, or they would put the cautions and the drawings pages away from the results.
  return html`<h2>${reader.say("results")}</h2>
    ${resultList(calculator, answer)} ${tables(false)} ${notices(reader, answer)}
    ${pictures(answer.charts.slice(0, full ? undefined : answer.charts[0]?.wide ? 1 : 2))} ${tables(true)}`;
}
