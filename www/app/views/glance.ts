// One calculation in a few lines: its headline, its verdicts, its cautions and what it follows.

import { html, nothing, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import type { Calculation } from "../../core/types/project.js";
import { wasNotRun } from "../../core/workers/dispatch.js";
import { failure } from "../../element/parts/on-demand.js";
import { remarkLine } from "../../element/parts/markup.js";
import { cautionsOf, headlineResults, verdicts } from "../../element/report/report.js";
import { namedError } from "../../element/state/inputs.js";
import { findingLine } from "../finding.js";
import { laterSpeaker } from "../later-words.js";
import type { Shell } from "../shell.js";
import type { Workings } from "../worked.js";
import { exampleSources, restsOnExample, sourceIds, sourceLine } from "./sources.js";

export function glance(shell: Shell, item: Calculation, workings: Workings): TemplateResult | typeof nothing {
  const { reader, locale } = shell;
  const say = laterSpeaker(shell);
  const calculator = describe(item.calculator, locale);
  const { answer, changed } = workings.of(shell, item, false) ?? {};
  if (!calculator) return nothing;
  const findings = (): unknown => {
    if (!answer) return html`<p class="caption pending">${reader.say("loadingResults")}</p>`;
    if (!answer.ok && wasNotRun(answer)) return failure(reader, answer, () => workings.retry(shell, [item.inputs]));
    if (!answer.ok)
      return answer.errors
        .slice(0, 1)
        .map((error) => html`<p class="caption"><b>${say("noAnswer")}</b> ${namedError(calculator, error)}</p>`);
    const figures = headlineResults(calculator, answer).map(
      ([{ label }, figure]) =>
        html`<span>${label} <b>${figure.text}</b>${figure.case ? ` (${figure.case})` : nothing}</span>`,
    );
    const cautions = cautionsOf(answer);
    return [
      findingLine(answer),
      html`<p class="leading">${figures}</p>`,
      verdicts(reader, answer),
      changed ? remarkLine({ kind: "caution", message: changed }) : nothing,
      cautions.map(({ message = "" }) => remarkLine({ kind: "caution", message })),
    ];
  };
  const example = restsOnExample(shell, item) ? remarkLine({ kind: "caution", message: say("isExample") }) : nothing;
  const sources = sourceIds(item).map((from) => sourceLine(shell, item, from));
  return html`<div class="glance">${findings()}${example}${sources}${exampleSources(shell, item)}</div>`;
}
