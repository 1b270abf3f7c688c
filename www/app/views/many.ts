// What the project page and the report need because they show many calculations.

import { html, nothing } from "lit";
import { longRun } from "../../element/parts/long-run.js";
import { paginate, type Page } from "../../element/tables/pager.js";
import { laterSpeaker } from "../later-words.js";
import type { Shell } from "../shell.js";
import type { Workings } from "../worked.js";
import { sourcesRun } from "./sources.js";

/** Well above a real project, and few enough that a tablet can hold their pages. */
const MOST_AT_ONCE = 250;

export function pageOf({ reader }: Shell, count: number, wanted: number, go: (index: number) => void): Page {
  return paginate(reader, count, MOST_AT_ONCE, wanted, go);
}

/** The progress of the page's calculations, or else the way to take up those that were cancelled. */
export function pageRun(shell: Shell, workings: Workings): unknown {
  const { progress, unanswered } = workings;
  const retry = (): void => workings.retry(shell, [...unanswered]);
  const rest = html`<button type="button" @click=${retry}>${laterSpeaker(shell)("calculateRest")}</button>`;
  const run = progress
    ? longRun(shell.reader, progress, workings.cancel)
    : unanswered.size > 1
      ? rest
      : sourcesRun(shell);
  return run === nothing ? nothing : html`<div class="page-run">${run}</div>`;
}
