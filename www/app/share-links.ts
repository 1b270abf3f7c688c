// Calculations out and in as links.

import { html } from "lit";
import { describe } from "../core/engine/catalogue.js";
import { fromFragment, toFragment } from "../core/sharing/link.js";
import { readProject } from "../core/engine/project.js";
import type { Calculation } from "../core/types/project.js";
import { chosenBasis } from "../core/types/settings.js";
import { shared } from "../element/parts/share-sheet.js";
import { detached, isSameBasis } from "./basis.js";
import { copy } from "./clipboard.js";
import { saveFile } from "./files.js";
import { EMPTY, receivedItem, unusedName, withItem } from "./project.js";
import { mayLeave, refuse, type Shell } from "./shell.js";

export async function shareLink(shell: Shell, linked: Calculation): Promise<void> {
  const calculation = detached(linked, shell.locale);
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
  const { units, basis } = shell.workspace.project;
  await saveFile(shell, {
    ...EMPTY,
    name: calculation.name,
    units,
    basis,
    calculations: [calculation],
  });
}

/** Adds the calculation in a link to the open project, or to a new one if it would otherwise change its design basis. */
export async function openLink(shell: Shell, fragment: string): Promise<void> {
  const text = await fromFragment(fragment);
  const read = text === undefined ? undefined : readProject(text, shell.locale);
  const calculation = read?.ok ? read.contents.calculations[0] : undefined;
  if (!read?.ok || !calculation) {
    shell.go("#/", true);
    return refuse(shell, read?.ok === false ? read.errors[0]?.message : shell.say("linkDamaged"));
  }
  const [{ workspace, locale, say }, sent] = [shell, read.contents];
  const isOpenToAny = workspace.project.calculations.length === 0 && workspace.project.basis === undefined;
  const isApart = !isOpenToAny && !isSameBasis(sent.basis, workspace.project.basis);
  if (isApart && !mayLeave(shell)) return shell.go("#/project", true);
  const project = isApart ? EMPTY : workspace.project;
  const title = describe(calculation.calculator, locale)?.title ?? "";
  const item = receivedItem(project, {
    ...calculation,
    links: undefined,
    name: unusedName(project, calculation.name || title),
  });
  // The sender's units are taken only by a project that has nothing in it yet.
  const units = project.units ?? (project.calculations.length === 0 ? sent.units : undefined);
  const joined = withItem({ ...project, units, basis: project.basis ?? chosenBasis(sent) }, item);
  if (isApart) void workspace.create({ ...joined, name: item.name });
  else workspace.change(joined);
  shell.go(`#/calculation/${item.id}`, true);
  shell.tell("file", { kind: "note", message: say(isApart ? "linkOpenedApart" : "linkOpened", { name: item.name }) });
}
