// The calculations that one page is waiting for, as one run with one progress bar.

import type { RunStatus } from "../core/workers/background.js";
import { secondsLeft } from "../element/parts/long-run.js";

/** A batch that has gone on for longer is shown. */
const LONG_MS = 2000;

export class Batch<Job> {
  /** Each with its status, once a worker has reported one. */
  readonly underWay = new Map<Job, RunStatus | undefined>();
  #done = 0;
  #since = 0;

  add(job: Job): void {
    if (this.underWay.size === 0) [this.#done, this.#since] = [0, performance.now()];
    this.underWay.set(job, undefined);
  }

  finish(job: Job): void {
    if (this.underWay.delete(job)) this.#done++;
  }

  /** That of the whole batch, unless one job in it has longer to go than the pace of the others suggests. */
  get status(): RunStatus | undefined {
    const [{ size }, elapsed] = [this.underWay, performance.now() - this.#since];
    if (size === 0 || elapsed < LONG_MS) return undefined;
    const running = [...this.underWay.values()].flatMap((status) => status ?? []);
    const share = running.reduce((sum, { share }) => sum + share, this.#done) / (this.#done + size);
    return running
      .filter((status) => status.elapsed >= LONG_MS)
      .reduce((slowest, status) => (secondsLeft(status) > secondsLeft(slowest) ? status : slowest), { share, elapsed });
  }
}
