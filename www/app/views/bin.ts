// The bin, on the project page.

import { html, nothing, type TemplateResult } from "lit";
import { contentsOf, refreshBin, takeFromBin } from "../bin.js";
import type { Binned } from "../workspace.js";
import { laterSpeaker } from "../later-words.js";
import { dateLocale } from "../preferences.js";
import { newItem, unusedName, withItem } from "../project.js";
import { mayLeave, refuse, type Shell } from "../shell.js";
import { cannotRead } from "./save-status.js";

export function binList(shell: Shell): TemplateResult | typeof nothing {
  const [say, { bin }] = [laterSpeaker(shell), shell.workspace];
  if (!bin) return nothing;
  if (bin === "unreadable") return cannotRead(shell, say("binUnreadable"), () => refreshBin(shell.workspace));
  const row = ([key, binned]: [string, Binned]): TemplateResult => {
    const date = new Date(binned.deleted).toLocaleDateString(dateLocale(shell.locale), { dateStyle: "medium" });
    return html`<li>
      <button type="button" @click=${() => void restore(shell, key, binned)}>
        <b>${binned.name}</b><span>${say(binned.whole ? "project" : "oneCalculation")} · ${date}</span>
      </button>
    </li>`;
  };
  return html`<section class="bin" ?hidden=${bin.length === 0}>
    <h2>${say("bin")}</h2>
    <p class="caption">${say("binHelp")}</p>
    <ul class="projects">
      ${bin.map(row)}
    </ul>
  </section>`;
}

async function restore(shell: Shell, key: string, binned: Binned): Promise<void> {
  const { workspace, say } = shell;
  const contents = contentsOf(binned);
  const calculation = contents?.calculations[0];
  if (!contents) return refuse(shell, say("unreadable"));
  if (binned.whole) {
    if (!mayLeave(shell)) return;
    await workspace.restore(contents, binned.version);
  } else if (calculation) {
    const { project } = workspace;
    const item = newItem({ ...calculation, name: unusedName(project, calculation.name) });
    // Under its old id, what followed it follows it again.
    const isFree = !project.calculations.some(({ id }) => id === calculation.id);
    workspace.change(withItem(project, { ...item, id: (isFree ? calculation.id : undefined) ?? item.id }));
  }
  shell.tell("deleted");
  await takeFromBin(workspace, key);
}
