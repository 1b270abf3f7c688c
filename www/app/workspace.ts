// The open project, kept in storage at every change and in step with other tabs.

import { unpacked } from "../core/workers/long-tables.js";
import { readProject } from "../core/engine/project.js";
import type { Project } from "../core/types/project.js";
import { History, type Direction, type Move } from "../element/state/history.js";
import type { Discards } from "./discards.js";
import { drafts, dropDraft, keepDraft } from "./drafts.js";
import { rememberInTab, remembered, rememberedInTab } from "./preferences.js";
import { EMPTY, newId, type OpenProject } from "./project.js";
import { annotateStored, deleteStored, listStored, readStored, restoreStored, writeStored } from "./storage.js";
import type { Save, Stored, Version } from "./storage.js";

export interface Binned {
  name: string;
  deleted: number;
  /** A project, or else a calculation, which `file` holds alone. */
  whole: boolean;
  /** The text of a project file. */
  file: string;
  /** If the calculation only lost tables: their keys, and how many rows they had. */
  tables?: { keys: string[]; rows: number } | undefined;
  /** Where a whole project was in storage. */
  version?: Version;
}

/**
 * `unreadable`: a stored project is damaged or from a newer release. `forked`: two tabs changed one project at once.
 * `unanswered`: storage did not do what the user asked. `saving`: only `saveState` has changed.
 */
export type News = "changed" | "saving" | "first-save" | "forked" | "unreadable" | "unanswered";

/** `untouched`: there is nothing to save yet. `deleted`: the open project has gone from storage. */
export type SaveState = "untouched" | "saving" | "saved" | "failed" | "deleted";

const VERSION_STORED = 3;
const RETRY_MS = 2000;

/** One project and its place in storage. Its saving goes on even if another project is opened. */
interface Slot extends Omit<Save, "project"> {
  project: OpenProject;
  saved: OpenProject;
  saving?: Promise<void> | undefined;
  retry?: ReturnType<typeof setTimeout>;
  failed?: boolean;
  deleted?: boolean;
}

export class Workspace {
  /** The other projects in storage, latest first, or `unreadable` while storage cannot be read. */
  others: { id: string; name: string; modified: number }[] | "unreadable" = [];
  /** What the bin holds, by key and latest first, once a page has asked. */
  bin: [string, Binned][] | "unreadable" | undefined;
  history = new History<OpenProject>();
  /** Sees every change, to keep in the bin what it takes out. */
  discards: Discards | undefined;
  #slot = freshSlot();
  #nextStart: ReturnType<typeof setTimeout> | undefined;
  readonly #tell: (news: News) => void;
  readonly #forkName: (name: string) => string;
  readonly #tabs = new BroadcastChannel("jiban");

  constructor(tell: (news: News) => void, forkName: (name: string) => string) {
    [this.#tell, this.#forkName] = [tell, forkName];
    this.#tabs.onmessage = ({ data: id }: MessageEvent<string>) => id === this.#slot.id && void this.#follow();
    // A hidden page may be ended without warning, and a frozen one misses what other tabs announce.
    document.addEventListener("visibilitychange", () => (document.hidden ? this.#keepDraft() : void this.#wake()));
    addEventListener("pagehide", () => this.#keepDraft());
    addEventListener("beforeunload", (event) => (!this.#keepDraft() || this.unsaved) && event.preventDefault());
  }

  get project(): OpenProject {
    return this.#slot.project;
  }

  get version(): Version {
    const { id, seen, revision, project, saved } = this.#slot;
    return { id, revision: project === saved ? seen : revision };
  }

  get saveState(): SaveState {
    const { project, saved, seen, failed, deleted } = this.#slot;
    if (project !== saved) return failed ? "failed" : "saving";
    return deleted ? "deleted" : seen > 0 ? "saved" : "untouched";
  }

  /** Whether the last save failed, so that the work is in this tab alone. */
  get unsaved(): boolean {
    return this.saveState === "failed";
  }

  /** Opens this tab's project, or in a new tab the latest. `engine` is awaited beside the reading, since both take a while. */
  async start(engine?: Promise<void>): Promise<void> {
    const [stored] = await Promise.all([this.#recoverDrafts().then(() => this.#list()), engine]);
    if (!stored) return this.#resumeLater();
    // Work that was begun while storage could not be read stays open.
    if (this.saveState !== "untouched") return;
    const own = rememberedInTab("project");
    const wanted = stored.find(([known]) => known === (own ?? remembered("project")));
    const [id, record] = wanted ?? (own ? undefined : stored[0]) ?? [];
    if (id && record) this.#adopt(id, record);
    this.#noteOthers(stored);
  }

  /** Tries again after storage could not be read. */
  async resume(): Promise<void> {
    await this.start();
    if (this.others !== "unreadable") this.#tell("changed");
  }

  /** Changes in the same `run` undo as one. A `quiet` one, such as a keystroke, needs no redraw of the app. */
  change(project: OpenProject, run?: string, quiet = false): void {
    this.history.record(this.project, project, run);
    if (run === undefined) this.discards?.changed(this.project, project);
    this.#keep(project, quiet);
  }

  /** Undoes or redoes a step, if there is one. */
  travel(direction: Direction): Move<OpenProject> | undefined {
    const move = this.history.travel(direction);
    if (!move) return undefined;
    if (move.run === undefined) this.discards?.travelled(move.from, move.to);
    this.#keep(move.to);
    return move;
  }

  /**
   * Adds what the engine has found, such as a calculation's recorded results. It is no step to undo and no new revision,
   * so it never competes with an edit in another tab.
   */
  async annotate(annotated: (project: OpenProject) => OpenProject): Promise<void> {
    const slot = this.#slot;
    await slot.saving;
    if (slot !== this.#slot) return;
    const [wasSaved, project] = [slot.saved === slot.project, annotated(slot.project)];
    if (project === slot.project) return;
    slot.project = project;
    if (!wasSaved) return;
    slot.saved = project;
    // If this fails, the next save carries it.
    await annotateStored({ id: slot.id, revision: slot.seen }, stamped(project)).catch(() => undefined);
  }

  /** Values that follow from the rest. They are worked out afresh whenever it is shown, so they can wait for a save. */
  derive(project: OpenProject): void {
    this.discards?.derived(this.project, project);
    const slot = this.#slot;
    if (slot.saved === slot.project) slot.saved = project;
    slot.project = project;
  }

  /** Whether the project, as it is now, has reached storage. */
  async isStored(): Promise<boolean> {
    const slot = this.#slot;
    await this.#save(slot);
    return slot.saved === slot.project;
  }

  async open(id: string): Promise<void> {
    const record = await readStored(id).catch(() => this.#tell("unanswered"));
    if (record) this.#adopt(id, record);
    await this.refresh();
  }

  /** Opens `project` as a new one, beside those in storage. */
  async create(project: Project = EMPTY): Promise<void> {
    this.#switchTo({ ...freshSlot(), project: opened(project, []) });
    await this.#save(this.#slot);
    await this.refresh();
  }

  /** Whether the open project was deleted. */
  async remove(): Promise<boolean> {
    const slot = this.#slot;
    await slot.saving;
    try {
      if (slot.seen > 0) await deleteStored(slot);
    } catch {
      this.#tell("unanswered");
      return false;
    }
    slot.saved = slot.project;
    dropDraft(slot);
    this.#tabs.postMessage(slot.id);
    this.#switchTo(freshSlot());
    await this.refresh();
    return true;
  }

  /** Opens a deleted project again, as itself and not as a copy, since other tabs may still show it. */
  async restore(project: Project, version: Version | undefined): Promise<void> {
    const isBack = version && (await restoreStored(version, stamped(opened(project, []))).catch(() => undefined));
    if (!isBack) return this.create(isBack === false ? { ...project, name: this.#forkName(project.name) } : project);
    this.#tabs.postMessage(version.id);
    await this.open(version.id);
  }

  async refresh(): Promise<void> {
    if (!(await this.#list())) this.#resumeLater();
    this.#tell("changed");
  }

  noteBin(contents: [string, Binned][] | "unreadable"): void {
    this.bin = contents;
    this.#tell("changed");
  }

  #keep(project: OpenProject, quiet = false): void {
    const slot = this.#slot;
    slot.project = project;
    // After the redraw, which it would otherwise delay.
    setTimeout(() => void this.#save(slot));
    if (!quiet) this.#tell("changed");
  }

  #resumeLater(): void {
    clearTimeout(this.#nextStart);
    this.#nextStart = setTimeout(() => void this.resume(), RETRY_MS);
  }

  async #list(): Promise<[string, Stored][] | undefined> {
    const stored = await listStored().catch(() => undefined);
    if (stored) this.#noteOthers(stored);
    else this.others = "unreadable";
    return stored;
  }

  #noteOthers(stored: [string, Stored][]): void {
    this.others = stored
      .filter(([id]) => id !== this.#slot.id)
      .map(([id, { project, modified }]) => ({ id, name: project.name, modified }));
  }

  #adopt(id: string, { revision, project: stored }: Stored): void {
    const read = readProject(JSON.stringify(unpacked(stored)), {});
    if (!read.ok) return this.#tell("unreadable");
    const project = opened(read.contents, stored.calculations);
    this.#switchTo({ id, revision, seen: revision, writer: newId(), project, saved: project });
    rememberInTab("project", id);
  }

  #switchTo(slot: Slot): void {
    this.#keepDraft();
    [this.#slot, this.history] = [slot, new History()];
  }

  /** Takes up another tab's change, unless this tab has one of its own, which its save will then set apart. */
  async #follow(): Promise<void> {
    const [slot, { seen }] = [this.#slot, this.#slot];
    const record = seen > 0 ? await readStored(slot.id).catch(() => null) : null;
    if (record === null || slot !== this.#slot || slot.saved !== slot.project || slot.seen !== seen) return;
    slot.deleted = !record;
    if (record && record.revision !== seen) this.#adopt(slot.id, record);
    this.#tell("changed");
  }

  async #wake(): Promise<void> {
    await this.#save(this.#slot);
    await this.#recoverDrafts();
    await this.#follow();
  }

  /** Whether the work would outlast the page. */
  #keepDraft(): boolean {
    return this.#slot.saved === this.#slot.project || keepDraft(this.#nextSave(this.#slot));
  }

  /** A draft that cannot be stored yet stays for the next time. */
  async #recoverDrafts(): Promise<void> {
    for (const draft of drafts()) await this.#store(draft).catch(() => undefined);
  }

  #save(slot: Slot): Promise<void> {
    return (slot.saving ??= this.#catchUp(slot).finally(() => (slot.saving = undefined)));
  }

  async #catchUp(slot: Slot): Promise<void> {
    const hadFailed = slot.failed ?? false;
    clearTimeout(slot.retry);
    this.#tell("saving");
    try {
      while (slot.saved !== slot.project) await this.#write(slot);
      slot.failed = false;
      dropDraft(slot);
    } catch {
      slot.failed = true;
      slot.retry = setTimeout(() => void this.#save(slot), RETRY_MS);
    }
    this.#tell(slot.failed === hadFailed ? "saving" : "changed");
  }

  async #write(slot: Slot): Promise<void> {
    const { project, seen, deleted } = slot;
    const { id, revision, project: stored } = await this.#store(this.#nextSave(slot));
    const isCopy = id !== slot.id;
    Object.assign(slot, { id, seen: revision, saved: project, deleted: false });
    if (isCopy) slot.project = { ...slot.project, name: stored.name };
    if (isCopy || deleted) this.#tell("changed");
    if (seen === 0) this.#tell("first-save");
  }

  #nextSave(slot: Slot): Save {
    // By the clock, so that two tabs do not give one number to different work.
    slot.revision = Math.max(slot.revision + 1, Date.now());
    const { id, revision, seen, writer, project } = slot;
    if (slot === this.#slot) rememberInTab("project", id);
    return { id, revision, seen, writer, project: stamped(project) };
  }

  /** Gives what was written, which is a copy if another tab has changed the project meanwhile. */
  async #store(save: Save): Promise<Save> {
    if (await writeStored(save)) {
      dropDraft(save);
      this.#tabs.postMessage(save.id);
      return save;
    }
    // The id follows from the writer, so that a tab and whoever recovers its draft make the same copy.
    const project = { ...save.project, name: this.#forkName(save.project.name) };
    const copy = await this.#store({ ...save, id: `${save.id}-${save.writer}`, seen: 0, project });
    this.#tell("forked");
    return copy;
  }
}

function stamped(project: OpenProject): Stored["project"] {
  return { format: "jiban-project", version: VERSION_STORED, ...project };
}

function freshSlot(): Slot {
  return { id: newId(), revision: 0, seen: 0, writer: newId(), project: EMPTY, saved: EMPTY };
}

function opened(
  { name, job, engineer, checkedBy = "", revision = "", notes, units, basis, calculations }: Project,
  known: Stored["project"]["calculations"],
): OpenProject {
  const items = calculations.map((calculation, index) => ({
    ...calculation,
    id: calculation.id ?? newId(),
    touched: known[index]?.touched ?? index,
  }));
  return { name, job, engineer, checkedBy, revision, notes, units, basis, calculations: items };
}
