// Projects in and out as files.

import { html } from "lit";
import { recordResults } from "../core/workers/dispatch.js";
import { readProject, writeProject } from "../core/engine/project.js";
import type { Project } from "../core/types/project.js";
import { download } from "../element/parts/download.js";
import { hasShareSheet } from "../element/parts/share-sheet.js";
import { refuse, type Shell } from "./shell.js";

const MOST_BYTES = 50_000_000;

export async function saveFile(shell: Shell, project: Project = shell.workspace.project): Promise<void> {
  const recorded = project.calculations.map(async (item) => ({
    ...item,
    recorded: item.recorded ?? (await recordResults(item, project.basis)),
  }));
  const written = writeProject({ ...project, calculations: await Promise.all(recorded) }, shell.locale);
  if (!written.ok) return refuse(shell, written.errors[0]?.message);
  const name = `${fileStem(project.name) || "project"}.jiban.json`;
  handOver(shell, new File([written.contents], name, { type: "application/json" }));
}

/** `name`, made legal on every system. */
export function fileStem(name: string): string {
  return name
    .replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")
    .trim()
    .slice(0, 80);
}

/** The share sheet opens only just after a tap, so work that has outlasted that asks for another. */
export function handOver(shell: Shell, file: File): void {
  const { name } = file;
  if (!hasShareSheet({ files: [file] }) || navigator.userActivation?.isActive !== false) return download(name, file);
  const save = (): void => {
    shell.tell("ready");
    download(name, file);
  };
  const actions = html`<button type="button" class="primary" @click=${save}>${shell.say("saveFile")}</button>`;
  shell.tell("ready", { kind: "note", message: shell.say("fileReady"), actions, lasting: true });
}

/** Opens the system's chooser. The input is in the document meanwhile, since Safari may drop one that is not. */
export function chooseFile(take: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  input.onchange = input.oncancel = () => {
    input.remove();
    if (input.files?.[0]) take(input.files[0]);
  };
  document.body.appendChild(input).click();
}

/** Always as a new project, so that nothing is overwritten. */
export async function openFile(shell: Shell, file: File): Promise<void> {
  // One byte past the limit is enough for the engine to refuse it.
  const start = file.slice(0, MOST_BYTES + 1);
  const read = readProject(await start.text().catch(() => ""), shell.locale);
  if (!read.ok) return refuse(shell, read.errors[0]?.message);
  shell.tell("file");
  await shell.workspace.create(read.contents);
}
