// The project's details, and the lines to sign. A report has them once.

import { html, nothing, type TemplateResult } from "lit";
import { dateLocale } from "../preferences.js";
import type { Shell } from "../shell.js";
import { reportSpeaker } from "./words.js";

export function titleBlock(shell: Shell): TemplateResult {
  const [say, { project }] = [reportSpeaker(shell), shell.workspace];
  const cell = (label: string, value = "", kind = ""): TemplateResult =>
    html`<div class=${kind}>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  const toSign = (role: "engineer" | "checkedBy"): TemplateResult[] => [
    cell(say(role), project[role], "signatory"),
    cell(say("signature"), "", "signature"),
    cell(say("date")),
  ];
  const today = new Date().toLocaleDateString(dateLocale(shell.locale), { dateStyle: "long" });
  return html`<dl class="title-block">
      ${(["name", "job", "revision"] as const).map((key) => cell(say(key), project[key]))}
      ${cell(say("printed"), today)} ${toSign("engineer")} ${toSign("checkedBy")}
    </dl>
    <p class="caption software">Jiban ${VERSION}</p>
    ${project.notes ? html`<p class="notes">${project.notes}</p>` : nothing}`;
}
