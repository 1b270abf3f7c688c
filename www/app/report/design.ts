// What is built, and whether it passes. The summary and each calculation open with it.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import { icon } from "../../element/parts/markup.js";
import { basisOfAnswer } from "../../element/report/basis.js";
import { checksTable } from "../../element/report/checks.js";
import { headline, worstCheck } from "../../element/report/report.js";
import type { Shell } from "../shell.js";
import type { Markup } from "./blocks.js";
import { answerOf, fullTitle, whyNoAnswer, type Entry } from "./entry.js";
import { reportSpeaker } from "./words.js";

export function overallVerdict(shell: Shell, entry: Entry): Markup {
  if (!entry.worked) return nothing;
  const [say, checks] = [reportSpeaker(shell), answerOf(entry)?.checks];
  if (!checks) return html`<span class="overall fail">${icon("caution")}${say("notCalculated")}</span>`;
  const worst = worstCheck(checks)?.verdict;
  return worst
    ? html`<span class="overall ${worst}">${icon(worst)}${shell.reader.say(worst)}</span>`
    : html`<span class="overall">${say("noChecks")}</span>`;
}

export function subjectHeading(shell: Shell, entry: Entry): TemplateResult {
  return html`<div class="subject-line">
    <h2 class=${entry.worked ? "subject" : nothing}>${fullTitle(entry)}</h2>
    ${overallVerdict(shell, entry)}
  </div>`;
}

/** The design in words, the main results and the checks, under which `unchecked` says what they leave out. */
export function designAndChecks(shell: Shell, entry: Entry, unchecked: Preview["unchecked"]): unknown {
  const answer = answerOf(entry);
  if (!answer) return whyNoAnswer(shell, entry);
  return html`<p>${answer.design?.map((sentence) => html`<span class="design">${sentence}</span> `)}</p>
    ${headline(entry.calculator, answer)}
    ${answer.checks.length > 0 ? scrollingChecks(shell, { ...answer, unchecked }) : basisOfAnswer(shell.reader, answer)}`;
}

/** The table is wider than a phone. */
function scrollingChecks({ reader }: Shell, answer: Preview): TemplateResult {
  return html`<div class="checks-frame" tabindex="0" role="group" aria-label=${reader.say("checks")}>
    ${checksTable(reader, answer)}
  </div>`;
}
