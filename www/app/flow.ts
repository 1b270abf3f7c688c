// Keeps the project's linked inputs up to date. The engine does the following; this asks it before anything is shown.

import { background, type RunStatus } from "../core/workers/background.js";
import { belongsInWorker, cancelled, noEngine } from "../core/workers/dispatch.js";
import type { Preview } from "../core/types/preview.js";
import { here } from "../core/engine/light.js";
import type { Calculation, Standing } from "../core/types/project.js";
import { dated } from "../core/engine/today.js";
import type { Inputs, Refusal } from "../core/types/index.js";
import type { Settings } from "../core/types/settings.js";
import { inRowOf, lookUp } from "../element/state/paths.js";
import { underItsBasis } from "./basis.js";
import { withInheritedMarks } from "./inherited-marks.js";
import { isFromOtherRelease, itemWithId, type Item, type OpenProject } from "./project.js";
import type { Workspace } from "./workspace.js";

function followedIds(items: Item[]): Set<string> {
  return new Set(items.flatMap(({ links = [] }) => links.map(({ from }) => from)));
}

/** The calculations that follow or are followed. */
export function linked({ calculations }: OpenProject): Item[] {
  const sources = followedIds(calculations);
  return calculations.filter(({ id, links }) => links?.length || sources.has(id));
}

/** Those that are run for their followers. */
function sourcesAmong(items: Item[]): Item[] {
  const sources = followedIds(items);
  return items.filter(({ id }) => sources.has(id));
}

/** All that the linked values depend on. */
function dependencies(items: Item[], { basis }: Settings): unknown[] {
  return [basis, JSON.stringify(items.map(({ links }) => links)), ...sourcesAmong(items).map(({ inputs }) => inputs)];
}

const isSame = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((part, at) => part === b[at]);

export class Flow {
  /** Settles once the latest update has. */
  finished: Promise<void> | undefined;
  /** That of an update that is long enough to show. */
  progress: RunStatus | undefined;
  /** Whether the latest update was cancelled, along with one of its sources. */
  isCancelled = false;
  #asked: [Item[], Settings] | undefined;
  /** The inputs of the sources that need the worker. */
  #slow: Inputs[] = [];
  #standings = new Map<string, Standing>();
  #earlier = this.#standings;
  #dependencies: unknown[] = [];
  /** Why a follower that has no standing has none. */
  #lack = "";
  readonly #workspace: Workspace;
  readonly #changed: () => void;

  /** `changed` is called when an update that needed the worker has moved on or finished. */
  constructor(workspace: Workspace, changed: () => void) {
    [this.#workspace, this.#changed] = [workspace, changed];
  }

  /** `waiting` is what followers say until a slow source has been worked out. */
  update(locale: Settings, waiting: string): void {
    const isResumed = this.isCancelled && !this.#slow.some(background.isCancelled);
    if (this.#asked?.[0] === this.#workspace.project.calculations && this.#asked[1] === locale && !isResumed) return;
    const project = underItsBasis(this.#workspace.project, locale);
    if (project !== this.#workspace.project) this.#workspace.derive(project);
    const asked = (this.#asked = [project.calculations, locale]);
    const items = linked(project);
    this.#slow = sourcesAmong(items)
      .filter(belongsInWorker)
      .map(({ inputs }) => inputs);
    if (isResumed) this.#dependencies = [];
    [this.progress, this.isCancelled] = [undefined, false];
    const finish = (standings: Standing[]): void => {
      this.isCancelled = standings.length === 0 && this.#slow.some(background.isCancelled);
      this.#lack = (this.isCancelled ? cancelled : noEngine)(locale).errors[0]?.message ?? "";
      this.#adopt(items, standings, locale);
    };
    if (this.#slow.length === 0) return finish(items.length > 0 ? here.followLinks(items, locale) : []);
    // A follower's own edit leaves what it was given as it was.
    if (!isSame(dependencies(items, locale), this.#dependencies))
      [this.#standings, this.#lack] = [new Map<string, Standing>(), waiting];
    const run = new AbortController();
    const progress = (status: RunStatus): void => {
      // The update that has overtaken this one is waiting in the same lane.
      if (asked !== this.#asked) return run.abort();
      this.progress = status;
      this.#changed();
    };
    const watcher = { lane: "links", about: this.#slow, signal: run.signal, progress };
    this.finished = background
      .run("followLinks", [items.map((item) => dated(item, locale)), locale], watcher)
      .catch(() => [])
      .then((standings) => {
        if (asked !== this.#asked) return;
        this.progress = undefined;
        if (asked[0] === this.#workspace.project.calculations) finish(standings);
        this.#changed();
      });
  }

  readonly cancel = (): void => background.cancel(this.#slow);

  readonly resume = (): void => {
    for (const inputs of this.#slow) background.resume(inputs);
    this.wake();
  };

  /** Takes a cancelled update up again, if all of its sources have been resumed. */
  wake(): void {
    if (this.isCancelled) this.#changed();
  }

  #adopt(items: Item[], standings: Standing[], locale: Settings): void {
    this.#standings = new Map(standings.map((standing, index) => [items[index]?.id ?? "", standing]));
    this.#earlier = this.#standings;
    const refreshed = (item: Item): Item => {
      const { inputs, links } = (item.links?.length ? this.#standings.get(item.id) : undefined) ?? item;
      if (inputs === item.inputs || JSON.stringify([inputs, links]) === JSON.stringify([item.inputs, item.links]))
        return item;
      // Until the user edits something, a linked value has moved because the release has, and they must be told.
      const isAsSaved = isFromOtherRelease(item) && !this.#workspace.history.canUndo;
      return { ...item, inputs, links, recorded: isAsSaved ? item.recorded : undefined };
    };
    const { project } = this.#workspace;
    const calculations = withInheritedMarks(project.calculations.map(refreshed), this.#standings, locale);
    if (calculations.some((item, index) => item !== project.calculations[index]))
      this.#workspace.derive({ ...project, calculations });
    this.#asked = [this.#workspace.project.calculations, locale];
    this.#dependencies = dependencies(linked(this.#workspace.project), locale);
  }

  /** The calculation in which the input at `path` can be edited. It has no `path` there if it is worked out there. */
  editableAt(item: Item, path: string): { item: Item; path?: string } {
    const { followed, faults } = this.of(item) ?? {};
    // A new row goes where its table is.
    const row = /\.\d+$/.exec(path)?.[0] ?? "";
    const origin = lookUp(followed, path.slice(0, path.length - row.length));
    if (!origin) return { item, path };
    const source = itemWithId(this.#workspace.project, origin.from);
    const isCircle = faults?.some(({ code }) => code === "link-cycle");
    if (!source || !origin.input || isCircle) return { item: source ?? item };
    return this.editableAt(source, inRowOf(origin.input, path) + row);
  }

  /** `undefined` for a calculation that follows nothing. */
  of({ id = "", inputs, links }: Calculation): Standing | undefined {
    if (!links?.length) return undefined;
    const faults = [{ code: "source-unknown", message: this.#lack }];
    // The same inputs go on following while their values are worked out afresh.
    const followed = this.#earlier.get(id)?.followed ?? {};
    return this.#standings.get(id) ?? { inputs, links, followed, faults, cautions: [] };
  }
}

/** What stands in place of a follower's answer, if anything does. */
export function refusalOf(standing: Standing | undefined): Refusal | undefined {
  const distinct = new Map(standing?.faults.map(({ code, message }) => [message, { field: "", code, message }]));
  return distinct.size > 0 ? { ok: false, errors: [...distinct.values()] } : undefined;
}

export function withStanding(answer: Preview | Refusal, standing: Standing | undefined): Preview | Refusal {
  const cautions = (standing?.cautions ?? []).map((caution) => ({ ...caution, severity: "caution" as const }));
  return refusalOf(standing) ?? (answer.ok ? { ...answer, notices: [...cautions, ...answer.notices] } : answer);
}
