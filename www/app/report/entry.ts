// A calculation's place in the report.

import { html, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import type { Calculation } from "../../core/types/project.js";
import type { CalculatorInfo } from "../../core/types/index.js";
import { wasNotRun } from "../../core/workers/dispatch.js";
import { failure } from "../../element/parts/on-demand.js";
import { namedError } from "../../element/state/inputs.js";
import type { Shell } from "../shell.js";
import type { Worked } from "../worked.js";
import { reportSpeaker } from "./words.js";

export interface Entry {
  item: Calculation;
  calculator: CalculatorInfo;
  /** Counted from 1 through the project. A report of one calculation has none. */
  number: number | undefined;
  /** `undefined` until it is ready. */
  worked: Worked | undefined;
  retry: () => void;
  /** Whether it is so far down a long report that its steps wait to be seen. */
  isFar: boolean;
}

const MOST_ERRORS = 20;

export function answerOf({ worked }: Entry): Preview | undefined {
  return worked?.answer.ok ? worked.answer : undefined;
}

export function titleOf({ item, calculator, number }: Entry): string {
  const name = item.name || calculator.title;
  return number === undefined ? name : `${number}. ${name}`;
}

/** The title, with the kind of calculation unless the name already says it. */
export function fullTitle(entry: Entry): TemplateResult {
  const [title, kind] = [titleOf(entry), entry.calculator.title];
  return html`${title} <small>${title.includes(kind) ? "" : kind}</small>`;
}

/** What stands in place of the answer of an entry that has none. */
export function whyNoAnswer(shell: Shell, { calculator, worked, retry }: Entry): unknown {
  if (!worked) return html`<p class="caption pending" role="status">${shell.reader.say("loadingResults")}</p>`;
  const { answer } = worked;
  if (answer.ok) return undefined;
  if (wasNotRun(answer)) return failure(shell.reader, answer, retry);
  const errors = answer.errors.slice(0, MOST_ERRORS).map((error) => namedError(calculator, error));
  return [reportSpeaker(shell)("correctInputs"), ...errors].map((line) => html`<p class="remark error">${line}</p>`);
}
