// Projects in IndexedDB. Each has a revision, so that a tab can never write over what it has not seen.

import { del, entries, get, update } from "idb-keyval";
import { packed } from "../core/workers/long-tables.js";
import { database, inTime } from "./database.js";

export interface Stored {
  revision: number;
  modified: number;
  /** In the format of a project file, with the time that each calculation was last edited, and long tables `packed`. */
  project: { format: "jiban-project"; version: number; name: string; calculations: { touched?: number }[] };
}

const withStore = database("jiban", "projects");

export function listStored(): Promise<[string, Stored][]> {
  return inTime(withStore((store) => entries<string, Stored>(store)));
}

export function readStored(id: string): Promise<Stored | undefined> {
  return withStore((store) => get<Stored>(id, store));
}

/** Writes the revision after `seen`. False, with nothing written, if another tab has done so already. */
export async function writeStored(id: string, seen: number, project: Stored["project"]): Promise<boolean> {
  const kept = await packed(project);
  let written = false;
  const next = (stored: Stored | undefined): Stored => {
    written = !stored || stored.revision === seen;
    return stored && !written ? stored : { revision: seen + 1, modified: Date.now(), project: kept };
  };
  await withStore((store) => update(id, next, store));
  return written;
}

export function deleteStored(id: string): Promise<void> {
  return withStore((store) => del(id, store));
}
