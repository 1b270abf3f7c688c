// Edits that had not reached IndexedDB when their page was left. Only localStorage can be written at that moment.

import { packedAtOnce } from "../core/workers/long-tables.js";
import type { Save } from "./storage.js";

const PREFIX = "jiban.draft.";

/** False if there is no room for it. */
export function keepDraft(save: Save): boolean {
  try {
    localStorage.setItem(PREFIX + save.writer, JSON.stringify({ ...save, project: packedAtOnce(save.project) }));
    return true;
  } catch {
    return false;
  }
}

/** Those of every tab, open or closed. */
export function drafts(): Save[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => JSON.parse(localStorage.getItem(key) ?? "") as Save);
  } catch {
    return [];
  }
}

/** Drops the writer's draft, unless it is later than `revision`. */
export function dropDraft({ writer, revision }: Pick<Save, "writer" | "revision">): void {
  if (drafts().some((draft) => draft.writer === writer && draft.revision <= revision))
    localStorage.removeItem(PREFIX + writer);
}
