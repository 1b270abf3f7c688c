// A keystroke's frame shows the new headline and nothing else. The rest follows once that is painted.

import type { LitElement } from "lit";
import { afterPaint } from "./after-paint.js";

export class NumbersFirst {
  isOn = false;
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
    // What a tap or a paste acts on must not be a keystroke behind.
    for (const type of ["click", "paste"]) host.addEventListener(type, this.end, { capture: true });
  }

  begin(): void {
    if (!this.isOn) void afterPaint().then(this.end);
    this.isOn = true;
  }

  readonly end = (): void => {
    if (!this.isOn) return;
    this.isOn = false;
    this.#host.requestUpdate();
  };
}
