// Projects in IndexedDB. Each has a revision, so that a tab can never write over what it has not seen.

import { entries, get, promisifyRequest, update } from "idb-keyval";
import { packed } from "../core/workers/long-tables.js";
import { database } from "./database.js";

export interface Stored {
  revision: number;
  modified: number;
  /** Who wrote this revision. */
  writer?: string;
  /** The revision from which the project came back after it was deleted, or else 0. */
  revived?: number;
  /** In the format of a project file, with the time that each calculation was last edited, and long tables `packed`. */
  project: { format: "jiban-project"; version: number; name: string; calculations: { touched?: number }[] };
}

/** One revision of one project. */
export interface Version {
  id: string;
  revision: number;
}

/** A revision to be written. Writing it twice, or after a later one by the same `writer`, does no harm. */
export interface Save extends Version {
  /** The stored revision that it builds on, or 0 for a new project. */
  seen: number;
  writer: string;
  project: Stored["project"];
}

type Author = Pick<Save, "id" | "seen" | "writer">;

const withStore = database("jiban", "projects");

function isKnownTo({ seen, writer }: Author, stored: Stored): boolean {
  return stored.revision === seen || stored.writer === writer;
}

/** Latest first. */
export async function listStored(): Promise<[string, Stored][]> {
  const stored = await withStore((store) => entries<string, Stored>(store));
  return stored.sort(([, a], [, b]) => b.modified - a.modified);
}

export function readStored(id: string): Promise<Stored | undefined> {
  return withStore((store) => get<Stored>(id, store));
}

/** False, with nothing written, if another tab has changed the project since the revision `seen`. */
export async function writeStored(save: Save): Promise<boolean> {
  const { id, revision, seen, writer, project } = save;
  const own = { revision, modified: Date.now(), writer, project: await packed(project) };
  let isOwn = false;
  const next = (stored: Stored | undefined): Stored => {
    isOwn = !stored || isKnownTo(save, stored);
    if (!stored) return { ...own, revived: seen };
    return isOwn && stored.revision < revision ? { ...stored, ...own } : stored;
  };
  await withStore((store) => update(id, next, store));
  return isOwn;
}

/** Replaces the contents of one revision, unless the project has since been changed or deleted. */
export async function annotateStored({ id, revision }: Version, annotated: Stored["project"]): Promise<void> {
  const project = await packed(annotated);
  await withRecord(id, (stored, store) => stored.revision === revision && store.put({ ...stored, project }, id));
}

/**
 * Puts a deleted project back as the version that it was, so that tabs which still show it carry on with it.
 * False if one of them has already brought back an older version, which lacks some of this one.
 */
export async function restoreStored({ id, revision }: Version, project: Stored["project"]): Promise<boolean> {
  const restored = { revision, modified: Date.now(), revived: revision, project: await packed(project) };
  let isBack = false;
  const next = (stored: Stored = restored): Stored => {
    isBack = stored.revision === revision || (stored.revived ?? 0) >= revision;
    return stored;
  };
  await withStore((store) => update(id, next, store));
  return isBack;
}

/** A project that another tab has changed meanwhile stays, since the bin lacks that change. */
export function deleteStored(author: Author): Promise<void> {
  return withRecord(author.id, (stored, store) => isKnownTo(author, stored) && store.delete(author.id));
}

/** Reads a project and acts on it in one transaction, if it is in storage. */
function withRecord(id: string, act: (stored: Stored, store: IDBObjectStore) => unknown): Promise<void> {
  return withStore((open) =>
    open("readwrite", (store) => {
      const reading = store.get(id) as IDBRequest<Stored | undefined>;
      reading.onsuccess = () => reading.result && act(reading.result, store);
      return promisifyRequest(store.transaction);
    }),
  );
}
