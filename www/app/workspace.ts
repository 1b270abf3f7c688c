// The open project, kept in storage at every change and in step with other tabs.

import { unpacked } from "../core/workers/long-tables.js";
import { readProject } from "../core/engine/project.js";
import type { Project } from "../core/types/project.js";
import { History, type Direction, type Move } from "../element/state/history.js";
import type { Discards } from "./discards.js";
import { remember, remembered } from "./preferences.js";
import { EMPTY, newId, type OpenProject } from "./project.js";
import { deleteStored, listStored, readStored, writeStored, type Stored } from "./storage.js";

export interface Binned {
  name: string;
  deleted: number;
  /** A project, or else a calculation, which `file` holds alone. */
  whole: boolean;
  /** The text of a project file. */
  file: string;
  /** If the calculation only lost tables: their keys, and how many rows they had. */
  tables?: { keys: string[]; rows: number } | undefined;
}

/** `unreadable`: a stored project is damaged or from a newer release. `forked`: two tabs changed one project at once. */
export type News = "changed" | "first-save" | "forked" | "unreadable";

const VERSION_STORED = 3;

/** One project and its place in storage. A save that is under way finishes even if another project is opened. */
interface Slot {
  id: string;
  revision: number;
  project: OpenProject;
  saved: OpenProject;
  saving?: Promise<void> | undefined;
}

export class Workspace {
  /** The other projects in storage, latest first. */
  others: { id: string; name: string; modified: number }[] = [];
  /** What the bin holds, by key and latest first, once a page has asked. */
  bin: [string, Binned][] | undefined;
  /** Whether the last save failed, so that the work is in this tab alone. */
  unsaved = false;
  history = new History<OpenProject>();
  /** Sees every change, to keep in the bin what it takes out. */
  discards: Discards | undefined;
  #slot = freshSlot();
  readonly #tell: (news: News) => void;
  readonly #forkName: (name: string) => string;
  readonly #tabs = new BroadcastChannel("jiban");

  constructor(tell: (news: News) => void, forkName: (name: string) => string) {
    [this.#tell, this.#forkName] = [tell, forkName];
    this.#tabs.onmessage = ({ data: id }: MessageEvent<string>) => void this.#follow(id);
    addEventListener("pagehide", () => void this.#save(this.#slot));
    addEventListener(
      "beforeunload",
      (event) => this.unsaved && this.#slot.saved !== this.project && event.preventDefault(),
    );
  }

  get project(): OpenProject {
    return this.#slot.project;
  }

  /** Opens the project that was open last. `engine` is awaited beside the reading, since both take a while. */
  async start(engine: Promise<void>): Promise<void> {
    const [stored] = await Promise.all([this.#list(), engine]);
    const [id, record] = stored.find(([known]) => known === remembered("project")) ?? stored[0] ?? [];
    if (id && record) this.#adopt(id, record);
    this.others = this.others.filter((other) => other.id !== this.#slot.id);
  }

  /** Changes in the same `run` undo as one. A `quiet` one, such as a keystroke, needs no redraw of the app. */
  change(project: OpenProject, run?: string, quiet = false): void {
    this.history.record(this.project, project, run);
    if (run === undefined) this.discards?.changed(this.project, project);
    this.amend(project, quiet);
  }

  /** Undoes or redoes a step, if there is one. */
  travel(direction: Direction): Move<OpenProject> | undefined {
    const move = this.history.travel(direction);
    if (!move) return undefined;
    if (move.run === undefined) this.discards?.travelled(move.from, move.to);
    this.amend(move.to);
    return move;
  }

  /** A change that is not the user's, and so is no step to undo. */
  amend(project: OpenProject, quiet = false): void {
    const slot = this.#slot;
    slot.project = project;
    // After the redraw, which it would otherwise delay.
    setTimeout(() => void this.#save(slot));
    if (!quiet) this.#tell("changed");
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
    const record = await readStored(id).catch(() => undefined);
    if (record) this.#adopt(id, record);
    await this.refresh();
  }

  /** Opens `project` as a new one, beside those in storage. */
  async create(project: Project = EMPTY): Promise<void> {
    [this.#slot, this.history] = [freshSlot(), new History()];
    this.#slot.project = opened(project, []);
    await this.#save(this.#slot);
    await this.refresh();
  }

  async remove(): Promise<void> {
    const { id } = this.#slot;
    this.#slot.saved = this.#slot.project;
    [this.#slot, this.history] = [freshSlot(), new History()];
    await deleteStored(id).catch(() => undefined);
    await this.refresh();
  }

  async refresh(): Promise<void> {
    await this.#list();
    this.#tell("changed");
  }

  noteBin(contents: [string, Binned][]): void {
    this.bin = contents;
    this.#tell("changed");
  }

  async #list(): Promise<[string, Stored][]> {
    const stored = await listStored().catch(() => {
      this.unsaved = true;
      return [];
    });
    stored.sort(([, a], [, b]) => b.modified - a.modified);
    this.others = stored
      .filter(([id]) => id !== this.#slot.id)
      .map(([id, { project, modified }]) => ({ id, name: project.name, modified }));
    return stored;
  }

  #adopt(id: string, { revision, project: stored }: Stored): void {
    const read = readProject(JSON.stringify(unpacked(stored)), {});
    if (!read.ok) return this.#tell("unreadable");
    const project = opened(read.contents, stored.calculations);
    [this.#slot, this.history] = [{ id, revision, project, saved: project }, new History()];
    remember("project", id);
  }

  /** Takes up another tab's change, unless this tab has one of its own, which its save will then set apart. */
  async #follow(id: string): Promise<void> {
    const slot = this.#slot;
    const record = id === slot.id ? await readStored(id).catch(() => undefined) : undefined;
    if (!record || slot !== this.#slot || slot.saved !== slot.project || record.revision <= slot.revision) return;
    this.#adopt(id, record);
    this.#tell("changed");
  }

  #save(slot: Slot): Promise<void> {
    return (slot.saving ??= this.#catchUp(slot).finally(() => (slot.saving = undefined)));
  }

  async #catchUp(slot: Slot): Promise<void> {
    const wasUnsaved = this.unsaved;
    try {
      while (slot.saved !== slot.project) await this.#write(slot);
    } catch {
      this.unsaved = true;
    }
    if (this.unsaved !== wasUnsaved) this.#tell("changed");
  }

  async #write(slot: Slot): Promise<void> {
    const { id, revision, project } = slot;
    if (!(await writeStored(id, revision, stamped(project)))) {
      Object.assign(slot, {
        id: newId(),
        revision: 0,
        project: { ...slot.project, name: this.#forkName(slot.project.name) },
      });
      return this.#tell("forked");
    }
    [slot.revision, slot.saved, this.unsaved] = [revision + 1, project, false];
    this.#tabs.postMessage(id);
    if (revision > 0 || slot !== this.#slot) return;
    remember("project", id);
    this.#tell("first-save");
  }
}

function stamped(project: OpenProject): Stored["project"] {
  return { format: "jiban-project", version: VERSION_STORED, ...project };
}

function freshSlot(): Slot {
  return { id: newId(), revision: 0, project: EMPTY, saved: EMPTY };
}

function opened(
  { name, job, engineer, checkedBy = "", revision = "", notes, calculations }: Project,
  known: Stored["project"]["calculations"],
): OpenProject {
  const items = calculations.map((calculation, index) => ({
    ...calculation,
    id: calculation.id ?? newId(),
    touched: known[index]?.touched ?? index,
  }));
  return { name, job, engineer, checkedBy, revision, notes, calculations: items };
}
