// Tells the page's scripts and a screen reader of each new answer.

import type { LitElement } from "lit";
import { Pause } from "./parts/pause.js";
import type { Outcome } from "./state/session.js";

/** Long enough that a screen reader speaks once a number is typed, not at every digit. */
const SPEAK_AFTER_MS = 900;

export class Announcer {
  announced: Outcome | undefined;
  readonly #host: LitElement;
  readonly #pause = new Pause(SPEAK_AFTER_MS);

  constructor(host: LitElement) {
    this.#host = host;
    host.addController({ hostDisconnected: () => this.#pause.cancel() });
  }

  announce(outcome: Outcome): void {
    this.announced = outcome;
    const event = new CustomEvent("jiban-result", { bubbles: true, composed: true });
    this.#host.dispatchEvent(Object.defineProperty(event, "detail", { get: outcome.whole }));
    this.#pause.cancel();
  }

  /** Once the typing has paused, unless another answer comes first. */
  speak(summary: () => string): void {
    this.#pause.before(() => {
      const status = this.#host.renderRoot.querySelector(".unseen[role=status]");
      if (status) status.textContent = summary();
    });
  }
}
