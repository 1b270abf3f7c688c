// Calculations worked out for a page that only shows them.

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { changedResults, preview } from "../core/workers/dispatch.js";
import type { Preview } from "../core/types/preview.js";
import type { Calculation } from "../core/types/project.js";
import { today } from "../core/engine/today.js";
import type { Inputs, Refusal } from "../core/types/index.js";
import { withStanding } from "./flow.js";
import { isFromOtherRelease } from "./project.js";
import type { Shell } from "./shell.js";

export interface Worked {
  answer: Preview | Refusal;
  /** What this release computes differently from the one that saved it. */
  changed: string | undefined;
}

/** Works each calculation out once, and has its host render again when the answer comes. */
export class Workings implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #findsChanges: boolean;
  /** By the inputs, so that an answer is dropped with them, and then by whatever else it depends on. */
  #entries = new WeakMap<Inputs, Map<string, Worked | undefined>>();
  readonly #underWay = new Set<Promise<void>>();
  #shown = new AbortController();

  /** `changed` costs a second run. Without `findsChanges`, it is filled in only for work from another release. */
  constructor(host: ReactiveControllerHost, { findsChanges = false } = {}) {
    [this.#host, this.#findsChanges] = [host, findsChanges];
    host.addController(this);
  }

  /** Answers that nobody will see give up their workers. */
  hostDisconnected(): void {
    this.#shown.abort();
    this.#underWay.clear();
    [this.#shown, this.#entries] = [new AbortController(), new WeakMap()];
  }

  /** `undefined` until it is ready. */
  of({ locale, flow }: Shell, item: Calculation, withSteps: boolean): Worked | undefined {
    const compares = this.#findsChanges || isFromOtherRelease(item);
    const key = JSON.stringify([item.calculator, compares && item.recorded, locale, withSteps, today()]);
    const entries = this.#entries.get(item.inputs) ?? new Map<string, Worked | undefined>();
    if (!entries.has(key)) {
      this.#entries.set(item.inputs, entries.set(key, undefined));
      const watcher = { signal: this.#shown.signal };
      const changes = compares ? changedResults(item, locale, watcher) : undefined;
      const work = Promise.all([preview(item, locale, withSteps ? "steps" : "charts", watcher), changes]).then(
        ([answer, changed]) => {
          entries.set(key, { answer, changed });
          this.#underWay.delete(work);
          this.#host.requestUpdate();
        },
      );
      this.#underWay.add(work);
    }
    const worked = entries.get(key);
    return worked && { ...worked, answer: withStanding(worked.answer, flow.of(item)) };
  }

  async finished(): Promise<void> {
    for (const work of this.#underWay) await work;
    await this.#host.updateComplete;
  }

  readonly retry = (): void => {
    this.#entries = new WeakMap();
    this.#host.requestUpdate();
  };
}
