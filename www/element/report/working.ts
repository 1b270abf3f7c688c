// One step of the working: formula, numbers, result and source.

import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Step } from "../../core/types/index.js";

// The MathML is made by the engine from its own formulas and numbers, never from a user's text.
export function step({ heading, title, formula, substituted, result, source, note }: Step): TemplateResult {
  return html`${heading ? html`<h3>${heading}</h3>` : nothing}
    <div class="step">
      <p class="purpose"><span>${title}</span>${source ? html`<cite>${source}</cite>` : nothing}</p>
      <p class="equation">
        <span>${unsafeHTML(formula.mathml)}</span>
        ${substituted ? html`<span><i>=</i>${unsafeHTML(substituted.mathml)}</span>` : nothing}
        ${result ? html`<span><i>=</i><b>${result}</b></span>` : nothing}
      </p>
      ${note ? html`<p class="caption">${note}</p>` : nothing}
    </div>`;
}
