// The design basis, as it is named beside a verdict.

import { html, nothing, type TemplateResult } from "lit";
import type { BasisStatement } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import { chosenBasis } from "../../core/types/settings.js";
import type { Reader } from "../state/context.js";

/** Whether `key` is that of a result or a check that the basis adds. */
export function isExtra(key: string): boolean {
  return key.startsWith("basis.");
}

export function extraMark({ say }: Reader, key: string): TemplateResult | typeof nothing {
  return isExtra(key) ? html`<small class="extra">${say("addedByBasis")}</small>` : nothing;
}

export function basisLine({ say }: Reader, basis: BasisStatement): TemplateResult {
  const { name, revision, builtIn, confirmed, noSection } = basis;
  return html`<p class="basis-line" part="basis">
    <span class="named"><span class="lead-in">${say("basis")}${say("colon")}</span>${name}</span>
    <span>${say("basisRevision", { revision })}</span>
    <span>${say(builtIn ? "builtIn" : "notBuiltIn")}</span>
    ${confirmed ? html`<span>${say("confirmed")}</span>` : html`<b>${say("unconfirmed")}</b>`}
    ${noSection ? html`<b class="no-section">${say("noSection")}</b>` : nothing}
  </p>`;
}

/** The default basis is named only where there is a verdict. */
export function basisOfAnswer(reader: Reader, { basis, checks, dashboard }: Preview): TemplateResult | typeof nothing {
  return checks.length > 0 || dashboard || chosenBasis(reader.locale) !== undefined
    ? basisLine(reader, basis)
    : nothing;
}
