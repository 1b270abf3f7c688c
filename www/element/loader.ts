// Loads the engine for an element, and remembers whether that failed.

import { loadLight } from "../core/engine/light.js";

export class Loader {
  hasFailed = false;
  #hasAsked = false;
  readonly #settled: () => void;

  /** `settled` is called when a load has ended, either way. */
  constructor(settled: () => void) {
    this.#settled = settled;
  }

  ask(): void {
    if (this.#hasAsked) return;
    [this.#hasAsked, this.hasFailed] = [true, false];
    void loadLight()
      .catch(() => (this.hasFailed = true))
      .then(this.#settled);
  }

  /** Makes the next `ask` try again. */
  forget(): void {
    this.#hasAsked = false;
  }
}
