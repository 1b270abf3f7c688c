// Calculations out and in as links.

import { html } from "lit";
import { describe } from "../core/engine/catalogue.js";
import { fromFragment, toFragment } from "../core/sharing/link.js";
import { readProject } from "../core/engine/project.js";
import type { Calculation } from "../core/types/project.js";
import { shared } from "../element/parts/share-sheet.js";
import { copy } from "./clipboard.js";
import { saveFile } from "./files.js";
import { EMPTY, receivedItem, unusedName, withItem } from "./project.js";
import { refuse, type Shell } from "./shell.js";

export async function shareLink(shell: Shell, calculation: Calculation): Promise<void> {
  if (!/^https?:$/.test(location.protocol)) return shareAsFile(shell, calculation);
  const fragment = await toFragment(calculation, shell.locale);
  if (!fragment) return refuse(shell, shell.say("linkTooLong"));
  const url = new URL(fragment, location.href).href;
  if (await shared({ url })) return;
  const copied = await copy(url);
  const box = html`<div class="box"><input type="text" readonly aria-label=${shell.say("link")} .value=${url} /></div>`;
  shell.tell("file", { kind: "note", message: shell.say(copied ? "linkCopied" : "linkReady"), actions: box });
}

/** The single file's own address is a path on this device, which nobody else can open. */
async function shareAsFile(shell: Shell, calculation: Calculation): Promise<void> {
  shell.tell("file", { kind: "note", message: shell.say("linkAsFile") });
  const { units } = shell.workspace.project;
  await saveFile(shell, {
    ...EMPTY,
    name: calculation.name,
    units,
    calculations: [{ ...calculation, links: undefined }],
  });
}

/** Adds the calculation in a link to the open project. */
export async function openLink(shell: Shell, fragment: string): Promise<void> {
  const text = await fromFragment(fragment);
  const read = text === undefined ? undefined : readProject(text, shell.locale);
  const calculation = read?.ok ? read.contents.calculations[0] : undefined;
  if (!calculation) {
    shell.go("#/", true);
    return refuse(shell, read?.ok === false ? read.errors[0]?.message : shell.say("linkDamaged"));
  }
  const { workspace, locale, say } = shell;
  const title = describe(calculation.calculator, locale)?.title ?? "";
  const item = receivedItem(workspace.project, {
    ...calculation,
    links: undefined,
    name: unusedName(workspace.project, calculation.name || title),
  });
  // The sender's units are taken only by a project that has nothing in it yet.
  const { project } = workspace;
  const sent = read?.ok && project.calculations.length === 0 ? read.contents.units : undefined;
  workspace.change(withItem({ ...project, units: project.units ?? sent }, item));
  shell.go(`#/calculation/${item.id}`, true);
  shell.tell("file", { kind: "note", message: say("linkOpened", { name: item.name }) });
}
