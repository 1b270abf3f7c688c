// Calculations worked out for a page that only shows them.

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { guard } from "lit/directives/guard.js";
import { background, type RunStatus, type Watcher } from "../core/workers/background.js";
import { belongsInWorker, cancelled, changedResults, mayRetry, preview } from "../core/workers/dispatch.js";
import type { Preview } from "../core/types/preview.js";
import type { Calculation } from "../core/types/project.js";
import { today } from "../core/engine/today.js";
import type { Inputs, Refusal } from "../core/types/index.js";
import { Batch } from "./batch.js";
import { withStanding } from "./flow.js";
import { isFromOtherRelease } from "./project.js";
import type { Shell } from "./shell.js";

export interface Worked {
  answer: Preview | Refusal;
  /** What this release computes differently from the one that saved it. */
  changed: string | undefined;
}

interface Job {
  item: Calculation;
  /** Settles once it has been answered or cancelled. */
  finished: Promise<void>;
  cancel: () => void;
}

/** The page's own thread works for this long at a stretch, and then attends to the user. */
const STRETCH_MS = 100;

/** Works each calculation out once, and has its host render again when the answer comes. */
export class Workings implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #findsChanges: boolean;
  /** By the inputs, so that an answer is dropped with them, and then by whatever else it depends on. */
  #entries = new WeakMap<Inputs, ReadonlyMap<string, Worked | undefined>>();
  #batch = new Batch<Job>();
  #shown = new AbortController();
  /** The inputs that trying again may answer. */
  readonly unanswered = new Set<Inputs>();
  #lastTurn = Promise.resolve();
  #restedAt = 0;

  /** `changed` costs a second run. Without `findsChanges`, it is filled in only for work from another release. */
  constructor(host: ReactiveControllerHost, { findsChanges = false } = {}) {
    [this.#host, this.#findsChanges] = [host, findsChanges];
    host.addController(this);
  }

  /** Answers that nobody will see give up their workers. */
  hostDisconnected(): void {
    this.#shown.abort();
    [this.#shown, this.#entries, this.#batch] = [new AbortController(), new WeakMap(), new Batch()];
  }

  /** That of all the calculations under way, if they are taking long. */
  get progress(): RunStatus | undefined {
    return this.#batch.status;
  }

  /** `undefined` until it is ready. */
  of({ locale, flow }: Shell, item: Calculation, withSteps: boolean): Worked | undefined {
    const compares = this.#findsChanges || isFromOtherRelease(item);
    const key = JSON.stringify([item.calculator, compares && item.recorded, locale, withSteps, today()]);
    if (!this.#entries.get(item.inputs)?.has(key))
      this.#start(item, key, { answer: cancelled(locale), changed: undefined }, async (watcher) => {
        const changes = compares ? changedResults(item, locale, watcher) : undefined;
        const answer = await preview(item, locale, withSteps ? "steps" : "charts", watcher);
        return { answer, changed: await changes };
      });
    const worked = this.#entries.get(item.inputs)?.get(key);
    return worked && { ...worked, answer: withStanding(worked.answer, flow.of(item)) };
  }

  /** The `content` that shows `item`. It is not made again when another calculation's answer comes. */
  shown({ locale, flow, workspace }: Shell, item: Calculation, settings: unknown[], content: () => unknown): unknown {
    const standing = flow.of(item);
    const remarks = JSON.stringify([standing?.faults, standing?.cautions]);
    const dependencies = [item, this.#entries.get(item.inputs), workspace.project, locale, today(), remarks];
    return guard([...dependencies, ...settings], content);
  }

  async finished(): Promise<void> {
    for (const { finished } of this.#batch.underWay.keys()) await finished;
    await this.#host.updateComplete;
  }

  /** What was answered stays. A slow calculation stays cancelled on every page, until it is asked for or edited. */
  readonly cancel = (): void => {
    const jobs = [...this.#batch.underWay.keys()];
    background.cancel(jobs.map(({ item }) => item.inputs));
    for (const job of jobs) job.cancel();
  };

  retry({ flow }: Shell, wanted: Inputs[]): void {
    for (const inputs of wanted) {
      background.resume(inputs);
      this.#entries.delete(inputs);
      this.unanswered.delete(inputs);
    }
    flow.wake();
    this.#host.requestUpdate();
  }

  #start(item: Calculation, key: string, ifCancelled: Worked, work: (watcher: Watcher) => Promise<Worked>): void {
    const [batch, { signal }] = [this.#batch, this.#shown];
    const isWanted = (): boolean => batch.underWay.has(job) && !signal.aborted;
    const progress = (status: RunStatus): void => {
      batch.underWay.set(job, status);
      this.#host.requestUpdate();
    };
    let cancel = (): void => undefined;
    const finished = new Promise<Worked>((resolve) => {
      cancel = () => resolve(ifCancelled);
      const run = (): void => void work({ signal, progress }).then(resolve);
      if (belongsInWorker(item)) run();
      else this.#inTurn(() => isWanted() && run());
    }).then((worked) => {
      if (!isWanted()) return;
      batch.finish(job);
      if (mayRetry(worked.answer)) this.unanswered.add(item.inputs);
      this.#enter(item, key, worked);
      this.#host.requestUpdate();
    });
    const job: Job = { item, finished, cancel };
    batch.add(job);
    this.#enter(item, key, undefined);
  }

  /** As a new map, by which `shown` can tell that something has come. */
  #enter({ inputs }: Calculation, key: string, worked: Worked | undefined): void {
    this.#entries.set(inputs, new Map(this.#entries.get(inputs)).set(key, worked));
  }

  /** Quick calculations run on the page's thread, where hundreds at once would freeze it. */
  #inTurn(action: () => unknown): void {
    this.#lastTurn = this.#lastTurn.then(async () => {
      if (performance.now() - this.#restedAt > STRETCH_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        this.#restedAt = performance.now();
      }
      action();
    });
  }
}
