// Projects in and out as files, and calculations as links.

import { html } from "lit";
import { background } from "../core/background.js";
import { fromFragment, readProject, toFragment, writeProject, type Calculation } from "../core/project.js";
import { download } from "../element/download.js";
import { newItem, unusedName, withItem } from "./project.js";
import type { Shell } from "./shell.js";

const MOST_BYTES = 20_000_000;

function refuse(shell: Shell, message: string | undefined): void {
  shell.tell("file", { kind: "caution", message: message ?? "" });
}

/** Whether the share sheet took it, or was shown and put away. */
async function shared(data: ShareData): Promise<boolean> {
  if (!matchMedia("(pointer: coarse)").matches || !("canShare" in navigator) || !navigator.canShare(data)) return false;
  return navigator.share(data).then(
    () => true,
    (error: Error) => error.name === "AbortError",
  );
}

export async function saveFile(shell: Shell): Promise<void> {
  const { project } = shell.workspace;
  const recorded = project.calculations.map(async (item) => ({
    ...item,
    recorded: item.recorded ?? (await background.run("recordResults", item)),
  }));
  const written = writeProject({ ...project, calculations: await Promise.all(recorded) }, shell.locale);
  if (!written.ok) return refuse(shell, written.errors[0]?.message);
  const name = `${
    project.name
      .replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")
      .trim()
      .slice(0, 80) || "project"
  }.jiban.json`;
  const file = new File([written.contents], name, { type: "application/json" });
  if (!(await shared({ files: [file] }))) download(name, file);
}

/** Always as a new project, so that nothing is overwritten. */
export async function openFile(shell: Shell, file: File): Promise<void> {
  // One byte past the limit is enough for the engine to refuse it.
  const read = readProject(
    await file
      .slice(0, MOST_BYTES + 1)
      .text()
      .catch(() => ""),
    shell.locale,
  );
  if (!read.ok) return refuse(shell, read.errors[0]?.message);
  shell.tell("file");
  await shell.workspace.create(read.contents);
}

export async function shareLink(shell: Shell, calculation: Calculation): Promise<void> {
  const fragment = await toFragment(calculation);
  if (!fragment) return refuse(shell, shell.say("linkTooLong"));
  const url = new URL(fragment, location.href).href;
  if (await shared({ url })) return;
  const copied = await copy(url);
  const box = html`<div class="box"><input type="text" readonly aria-label=${shell.say("link")} .value=${url} /></div>`;
  shell.tell("file", { kind: "note", message: shell.say(copied ? "linkCopied" : "linkReady"), actions: box });
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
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
  const { workspace, calculators, say } = shell;
  const title = calculators.find(({ id }) => id === calculation.calculator)?.title ?? "";
  const item = newItem({ ...calculation, name: unusedName(workspace.project, calculation.name || title) });
  workspace.change(withItem(workspace.project, item));
  shell.go(`#/calculation/${item.id}`, true);
  shell.tell("file", { kind: "note", message: say("linkOpened", { name: item.name }) });
}
