// The design of a whole project, for a reader who goes no further.

import { html, type TemplateResult } from "lit";
import type { Shell } from "../shell.js";
import { together } from "./blocks.js";
import { designAndChecks, subjectHeading } from "./design.js";
import type { Entry } from "./entry.js";
import { commonLimits, type Limits } from "./limits.js";
import { openItems } from "./open-items.js";
import { reportSpeaker } from "./words.js";

export function summary(shell: Shell, entries: unknown[], limits: Limits): TemplateResult {
  return html`<article class="report paper overview" id="summary" tabindex="-1">
    <h2 class="part-title">${reportSpeaker(shell)("summary")}</h2>
    ${entries} ${commonLimits(shell, limits)}
  </article>`;
}

export function summaryEntry(shell: Shell, entry: Entry): TemplateResult {
  return html`<section>
    ${together(subjectHeading(shell, entry), designAndChecks(shell, entry, undefined))} ${openItems(shell, entry)}
  </section>`;
}
