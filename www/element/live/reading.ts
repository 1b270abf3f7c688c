// How the live values on a page learn what its calculators show.

import type { ReactiveController } from "lit";
import type { Reader } from "../state/context.js";
import type { Calculated } from "../state/values.js";

export interface Reading {
  reader: Reader;
  /** Whether an answer is on its way. */
  isPending: boolean;
  /** None while the calculator is loading, or cannot be shown. */
  calculation?: Calculated;
}

/** Each is called when any calculator has come, gone or changed, so it does not matter which element was there first. */
export const watchers = new Set<() => void>();

function tellWatchers(): void {
  for (const watcher of watchers) watcher();
}

export class Beacon implements ReactiveController {
  readonly hostConnected = tellWatchers;
  readonly hostDisconnected = tellWatchers;
  readonly #isWhole: () => boolean;

  /** `isWhole` is false in a keystroke's frame, which belongs to the headline alone. */
  constructor(isWhole: () => boolean) {
    this.#isWhole = isWhole;
  }

  hostUpdated(): void {
    if (this.#isWhole()) tellWatchers();
  }
}
