// What the page says about storage: whether the work is saved, and what cannot be read.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "../../element/parts/base.js";
import { icon, remarkLine } from "../../element/parts/markup.js";
import type { Shell } from "../shell.js";

/** An element of its own, since it changes at every keystroke and the rest of the app does not. */
export class SaveStatus extends Part {
  static override properties: PropertyDeclarations = { shell: { attribute: false } };

  declare shell: Shell;

  protected override render(): TemplateResult {
    const { say, workspace } = this.shell;
    const state = workspace.saveState;
    const isAtRisk = state === "failed" || state === "deleted";
    // It is no live region, or it would speak at every keystroke. A banner announces a failure.
    return html`<p class="readiness ${isAtRisk ? "caution" : state === "saved" ? "ready" : ""}">
      ${isAtRisk ? icon("caution") : state === "saved" ? icon("pass") : nothing}<span>${say(`save-${state}`)}</span>
    </p>`;
  }
}

define("jiban-save-status", SaveStatus);

/** Stands in for stored work that could not be read, which must never look as if there were none. */
export function cannotRead({ reader }: Shell, message: string, retry: () => Promise<void>): TemplateResult {
  return html`<div class="failure" role="alert">
    ${remarkLine({ kind: "caution", message })}
    <button type="button" @click=${() => void retry()}>${reader.say("retry")}</button>
  </div>`;
}
