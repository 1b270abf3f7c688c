// Deleted projects, calculations and tables. They have a database of their own, where no release mistakes them for live work.

import { del, delMany, entries, set } from "idb-keyval";
import { readProject, writeProject } from "../core/engine/project.js";
import type { Project } from "../core/types/project.js";
import { database } from "./database.js";
import { newId } from "./project.js";
import type { Binned, Workspace } from "./workspace.js";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

const withStore = database("jiban-bin", "deleted");

/** Its key in the bin, or `undefined` if it could not be kept. */
export async function putInBin(
  workspace: Workspace,
  label: Pick<Binned, "name" | "whole" | "tables">,
  project: Partial<Project>,
): Promise<string | undefined> {
  const [key, written] = [newId(), writeProject(project, {})];
  if (!written.ok) return undefined;
  const version = label.whole ? workspace.version : undefined;
  try {
    const binned: Binned = { ...label, deleted: Date.now(), file: written.contents, version };
    await withStore((store) => set(key, binned, store));
    await refreshBin(workspace);
    return key;
  } catch {
    return undefined;
  }
}

/** Latest first. Whatever is past its time goes for good. */
async function listBin(): Promise<[string, Binned][] | "unreadable"> {
  try {
    const all = await withStore((store) => entries<string, Binned>(store));
    const isKept = ([, { deleted }]: [string, Binned]): boolean => Date.now() - deleted < KEPT_MS;
    const past = all.filter((entry) => !isKept(entry)).map(([key]) => key);
    if (past.length > 0) await withStore((store) => delMany(past, store));
    return all.filter(isKept).sort(([, a], [, b]) => b.deleted - a.deleted);
  } catch {
    return "unreadable";
  }
}

export async function refreshBin(workspace: Workspace): Promise<void> {
  workspace.noteBin(await listBin());
}

export function contentsOf({ file }: Binned): Project | undefined {
  const read = readProject(file, {});
  return read.ok ? read.contents : undefined;
}

/** Only once the open project, into which it was restored, is safely stored. */
export async function takeFromBin(workspace: Workspace, key: string | undefined): Promise<void> {
  if (key && (await workspace.isStored())) await withStore((store) => del(key, store)).catch(() => undefined);
  if (workspace.bin) await refreshBin(workspace);
}
