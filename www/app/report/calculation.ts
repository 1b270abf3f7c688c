// One calculation in a few pages, and the appendix that has the rest of it.

import { html, type TemplateResult } from "lit";
import type { PackedChart, Preview } from "../../core/types/preview.js";
import { filledTables, resultList } from "../../element/report/report.js";
import { KINDS } from "../../element/state/study-draft.js";
import { refusalOf } from "../flow.js";
import type { Shell } from "../shell.js";
import { basisOfCalculation } from "./basis.js";
import { chartBlocks, fullWidthChart, headed, together } from "./blocks.js";
import { dashboard } from "./daily.js";
import { designAndChecks, subjectHeading } from "./design.js";
import { answerOf, titleOf, type Entry } from "./entry.js";
import { appendixInputs, longInputs, mainInputs } from "./inputs.js";
import { notesAndReferences, type Statement } from "./limits.js";
import { openItems, warnings } from "./open-items.js";
import { isInAppendix, mainTable, wholeTable } from "./result-tables.js";
import { mainSteps, stepBlocks } from "./steps.js";
import "./study.js";
import { reportSpeaker } from "./words.js";

/** `statements` are the limits, notes and references that the summary does not make for it. */
export function calculationPages(shell: Shell, entry: Entry, statements: Statement[]): unknown {
  const [answer, isAlone] = [answerOf(entry), entry.number === undefined];
  const unchecked = isAlone ? answer?.unchecked : reportSpeaker(shell)("seeLimits");
  const opening = together(subjectHeading(shell, entry), designAndChecks(shell, entry, unchecked));
  if (!entry.worked) return opening;
  const charts = answer?.charts.filter(({ appendix }) => !appendix) ?? [];
  const section = mainDrawing(charts);
  return [
    opening,
    isAlone ? openItems(shell, entry) : warnings(shell, entry),
    answer && dashboard(answer),
    section && fullWidthChart(section),
    mainInputs(shell, entry),
    basisOfCalculation(shell, entry),
    answer && results(shell, entry, answer),
    stepBlocks(shell, entry, mainSteps(answer?.steps ?? [])),
    notesAndReferences(shell, statements),
    // A chart that does not fit leaves the rest of its page blank, so the charts come after all of the text.
    chartBlocks(charts.filter((chart) => chart !== section)),
    studies(shell, entry),
  ];
}

/** The section, or else a wide chart that leads, such as a borehole log. */
function mainDrawing(charts: PackedChart[]): PackedChart | undefined {
  return charts.find(({ section, wide }, index) => section || (wide && index === 0));
}

function results(shell: Shell, { calculator }: Entry, answer: Preview): TemplateResult[] {
  return headed(html`<h2>${shell.reader.say("results")}</h2>`, [
    resultList(shell.reader, calculator, answer),
    ...filledTables(calculator, answer).flatMap((table) => mainTable(shell, table)),
  ]);
}

function studies(shell: Shell, { calculator, item }: Entry): TemplateResult[] {
  return KINDS.filter((kind) => item.studies?.[kind] && !refusalOf(shell.flow.of(item))).map(
    (kind) =>
      html`<jiban-report-study
        .shell=${shell}
        .calculator=${calculator}
        .state=${item}
        .kind=${kind}
      ></jiban-report-study>`,
  );
}

export function hasAppendix(entry: Entry): boolean {
  return answerOf(entry) !== undefined || longInputs(entry).length > 0;
}

export function appendixTitle(shell: Shell, entry: Entry): string {
  return reportSpeaker(shell)("appendixTo", { title: titleOf(entry) });
}

/** It has every step, so that they read through, and the charts and the tables that the main text leaves out. */
export function appendix(shell: Shell, entry: Entry): TemplateResult {
  const answer = answerOf(entry);
  const tables = answer ? filledTables(entry.calculator, answer).filter(isInAppendix) : [];
  return html`<h2 class="part-title">${appendixTitle(shell, entry)}</h2>
    ${stepBlocks(shell, entry, answer?.steps ?? [])}
    ${chartBlocks(answer?.charts.filter((chart) => chart.appendix) ?? [])}
    ${tables.map((table) => wholeTable(shell, table))} ${appendixInputs(shell, entry)}`;
}
