import type { TemplateResult } from "lit";
import type { Settings } from "../core/types/settings.js";
import type { Reader } from "../element/state/context.js";
import type { Say } from "../element/state/words.js";
import type { Flow } from "./flow.js";
import type { Word } from "./words.js";
import type { Workspace } from "./workspace.js";

export interface Banner {
  kind: "note" | "caution";
  message: string;
  actions?: TemplateResult;
  /** Whether it stays when the user moves to another page. */
  lasting?: boolean;
}

/** What the app gives each of its views. */
export interface Shell {
  locale: Settings;
  say: Say<Word>;
  /** For the element's own pieces of markup, where a view reuses them. */
  reader: Reader;
  workspace: Workspace;
  flow: Flow;
  /** Shows a banner in place of any with the same key, or with no banner removes it. */
  tell: (key: string, banner?: Banner) => void;
  /** Moves to a route at once, so that a banner told afterwards belongs to the new page. */
  go(route: string, replace?: boolean): void;
}

/** Says why a file or a link could not be made or opened. */
export function refuse(shell: Shell, message: string | undefined): void {
  shell.tell("file", { kind: "caution", message: message ?? "" });
}

/** With no storage, the open project would be gone for good once another took its place. */
export function mayLeave({ workspace, say }: Shell): boolean {
  return !workspace.unsaved || workspace.project.calculations.length === 0 || confirm(say("leaveUnsaved"));
}
