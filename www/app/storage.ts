// Projects in IndexedDB. Each has a revision, so that a tab can never write over what it has not seen.

import { createStore, del, entries, get, update, type UseStore } from "idb-keyval";
import { packed } from "../core/long-tables.js";

export interface Stored {
  revision: number;
  modified: number;
  /** In the format of a project file, with the time that each calculation was last edited, and long tables `packed`. */
  project: { format: "jiban-project"; version: number; name: string; calculations: { touched?: number }[] };
}

/** Safari has been known never to answer. */
const PATIENCE_MS = 4000;

let opened: UseStore | undefined;

async function withStore<T>(use: (store: UseStore) => Promise<T>): Promise<T> {
  try {
    return await use((opened ??= createStore("jiban", "projects")));
  } catch (error) {
    // The next try opens the database afresh, in case it was the connection that broke.
    opened = undefined;
    throw error;
  }
}

export function listStored(): Promise<[string, Stored][]> {
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error("no answer")));
  return Promise.race([withStore((store) => entries<string, Stored>(store)), timeout]);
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
