// A project's cover. Its contents give no page numbers, since a browser does not tell a page where it breaks.

import { html, nothing, type TemplateResult } from "lit";
import type { Shell } from "../shell.js";
import { basisOnCover } from "./basis.js";
import { headed } from "./blocks.js";
import { overallVerdict } from "./design.js";
import { fullTitle, type Entry } from "./entry.js";
import { titleBlock } from "./title-block.js";
import { reportSpeaker } from "./words.js";

/** `volume` says which part of a very long report this is. */
export function cover(shell: Shell, entries: Entry[], volume: string | undefined, contents: unknown[]): TemplateResult {
  const say = reportSpeaker(shell);
  return html`<article class="report paper cover">
    <p class="kind">${say("reportTitle")}</p>
    <h2 class="project-name">${shell.workspace.project.name || say("untitled")}</h2>
    ${titleBlock(shell)} ${volume ? html`<p class="remark caution">${volume}</p>` : nothing}
    ${basisOnCover(shell, entries)}
    <div class="contents" role="navigation" aria-label=${say("contents")}>
      ${headed(html`<h2>${say("contents")}</h2>`, [contentsLine("summary", say("summary"))])} ${contents}
    </div>
  </article>`;
}

export function calculationLine(shell: Shell, entry: Entry): TemplateResult {
  return contentsLine(`calculation-${entry.number}`, fullTitle(entry), overallVerdict(shell, entry));
}

export function contentsLine(id: string, title: unknown, verdict: unknown = nothing): TemplateResult {
  // The address is for the PDF. On screen it would be taken for another page of the app.
  const follow = (event: Event): void => {
    event.preventDefault();
    const target = document.getElementById(id);
    target?.focus({ preventScroll: true });
    target?.scrollIntoView();
  };
  return html`<a class="together" href="#${id}" @click=${follow}><span>${title}</span>${verdict}</a>`;
}
