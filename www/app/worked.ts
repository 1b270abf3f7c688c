// Calculations worked out for a page that only shows them.

import type { ReactiveControllerHost } from "lit";
import { changedResults, mayRetry, preview } from "../core/dispatch.js";
import type { Preview } from "../core/display.js";
import type { Calculation } from "../core/project.js";
import type { Refusal } from "../core/types.js";
import { withStanding } from "./flow.js";
import type { Shell } from "./shell.js";

export interface Worked {
  answer: Preview | Refusal;
  /** What this release computes differently from the one that saved it. */
  changed: string | undefined;
}

interface Entry {
  finished: Promise<void>;
  worked?: Worked;
}

/** Works each calculation out once, and has its host render again when the answer comes. */
export class Workings {
  readonly #host: ReactiveControllerHost;
  /** By everything that the answer depends on. */
  readonly #entries = new Map<string, Entry>();

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** `undefined` until it is ready. */
  of({ locale, flow }: Shell, item: Calculation, withSteps: boolean): Worked | undefined {
    const key = JSON.stringify([item.calculator, item.inputs, item.recorded, locale, withSteps]);
    const known = this.#entries.get(key);
    if (known) return known.worked && { ...known.worked, answer: withStanding(known.worked.answer, flow.of(item)) };
    const work = async (): Promise<void> => {
      const [answer, changed] = await Promise.all([preview(item, locale, withSteps), changedResults(item, locale)]);
      entry.worked = { answer, changed };
      this.#host.requestUpdate();
    };
    const entry: Entry = { finished: work() };
    this.#entries.set(key, entry);
    return undefined;
  }

  async finished(): Promise<void> {
    for (const { finished } of this.#entries.values()) await finished;
    await this.#host.updateComplete;
  }

  readonly retry = (): void => {
    for (const [key, { worked }] of this.#entries) if (mayRetry(worked?.answer)) this.#entries.delete(key);
    this.#host.requestUpdate();
  };
}
