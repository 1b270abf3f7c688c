// The head of the summary and of each calculation's sheet, with the lines to sign.

import { html, nothing, type TemplateResult } from "lit";
import { laterSpeaker } from "../later-words.js";
import { dateLocale } from "../preferences.js";
import type { Shell } from "../shell.js";

export function titleBlock(shell: Shell, subject: string, withNotes: boolean): TemplateResult {
  const [say, { project }] = [laterSpeaker(shell), shell.workspace];
  const cell = (label: string, value = "", kind = ""): TemplateResult =>
    html`<div class=${kind}>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  const toSign = (role: "engineer" | "checkedBy"): TemplateResult[] => [
    cell(say(role), project[role], "signed"),
    cell(say("signature")),
    cell(say("date")),
  ];
  const today = new Date().toLocaleDateString(dateLocale(shell.locale), { dateStyle: "long" });
  return html`<dl class="title-block">
      ${(["name", "job", "revision"] as const).map((key) => cell(say(key), project[key]))}
      ${cell(say("calculation"), subject, "double")} ${cell(say("printed"), `${today} · Jiban ${VERSION}`)}
      ${toSign("engineer")} ${toSign("checkedBy")}
    </dl>
    ${withNotes && project.notes ? html`<p class="notes">${project.notes}</p>` : nothing}`;
}
