// The open project as an Excel workbook.

import { html } from "lit";
import { dated } from "../core/engine/today.js";
import { background } from "../core/workers/background.js";
import { noEngine } from "../core/workers/dispatch.js";
import { writeProject } from "../core/engine/project.js";
import { handOver } from "./files.js";
import { laterSpeaker } from "./later-words.js";
import { refuse, type Shell } from "./shell.js";

const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

let running: AbortController | undefined;

/** A second tap starts afresh, on the project as it is by then. */
export async function saveWorkbook(shell: Shell): Promise<void> {
  const { locale, workspace } = shell;
  const say = laterSpeaker(shell);
  const calculations = workspace.project.calculations.map((item) => dated(item, locale));
  const written = writeProject({ ...workspace.project, calculations }, locale);
  if (!written.ok) return refuse(shell, written.errors[0]?.message);
  const stop = (): void => {
    running?.abort();
    shell.tell("workbook");
  };
  stop();
  shell.tell("file");
  const { signal } = (running = new AbortController());
  const actions = html`<button type="button" @click=${stop}>${shell.reader.say("cancel")}</button>`;
  shell.tell("workbook", { kind: "note", message: say("writingWorkbook"), actions, lasting: true });
  const file = await background
    .run("exportWorkbook", [{ project: written.contents, ...locale }], { signal })
    .catch(() => noEngine(locale));
  shell.tell("workbook");
  if (file.ok) handOver(shell, new File([file.bytes], file.fileName, { type: TYPE }));
  else refuse(shell, file.errors[0]?.message);
}
