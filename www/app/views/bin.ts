// The bin, on the project page.

import { html, nothing, type TemplateResult } from "lit";
import { singleTap } from "../../element/parts/single-tap.js";
import { isSameBasis, moved } from "../basis.js";
import { contentsOf, refreshBin, takeFromBin } from "../bin.js";
import type { Binned } from "../workspace.js";
import { laterSpeaker } from "../later-words.js";
import { dateLocale } from "../preferences.js";
import { withItem } from "../project.js";
import { restoredCalculation, restoredTables } from "../restoring.js";
import { mayLeave, refuse, type Shell } from "../shell.js";
import { cannotRead } from "./save-status.js";

export function binList(shell: Shell): TemplateResult | typeof nothing {
  const [say, { bin }] = [laterSpeaker(shell), shell.workspace];
  if (!bin) return nothing;
  if (bin === "unreadable") return cannotRead(shell, say("binUnreadable"), () => refreshBin(shell.workspace));
  const row = ([key, binned]: [string, Binned]): TemplateResult => {
    const { name, deleted, whole, tables } = binned;
    const date = new Date(deleted).toLocaleString(dateLocale(shell.locale), {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const kind = tables ? say("tableOfRows", { count: tables.rows }) : say(whole ? "project" : "oneCalculation");
    return html`<li>
      <button type="button" @click=${singleTap(() => restore(shell, key, binned))}>
        <b>${name}</b><span>${kind} · ${date}</span>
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
  const [{ workspace }, say] = [shell, laterSpeaker(shell)];
  const contents = contentsOf(binned);
  const kept = contents?.calculations[0];
  if (!contents) return refuse(shell, say("unreadable"));
  if (binned.whole) {
    if (!mayLeave(shell)) return;
    await workspace.restore(contents, binned.version);
  } else if (kept) {
    const [from, to] = [contents.basis, workspace.project.basis];
    const calculation = isSameBasis(from, to) ? kept : moved(kept, shell.locale, from, to);
    const keys = binned.tables?.keys;
    const item = keys ? restoredTables(shell, calculation, keys) : restoredCalculation(workspace.project, calculation);
    workspace.change(withItem(workspace.project, item));
    if (calculation !== kept && !keys)
      shell.tell("restored", { kind: "caution", message: say("restoredUnderBasis", { name: item.name }) });
    const actions = html`<a class="quiet" href="#/calculation/${item.id}">${say("openSource")}</a>`;
    if (keys) shell.tell("restored", { kind: "note", message: say("restored", { name: item.name }), actions });
  }
  shell.tell("deleted");
  await takeFromBin(workspace, key);
}
