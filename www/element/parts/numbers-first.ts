// A keystroke's frame shows the new headline and nothing else. The next has the charts, and the rest follows.

import type { LitElement } from "lit";
import { afterPaint } from "./after-paint.js";

export class NumbersFirst {
  isOn = false;
  readonly #host: LitElement;
  readonly #drawCharts: () => boolean;

  /** `drawCharts` says whether there were any to draw. */
  constructor(host: LitElement, drawCharts: () => boolean) {
    [this.#host, this.#drawCharts] = [host, drawCharts];
    // What a tap or a paste acts on must not be a keystroke behind.
    for (const type of ["click", "paste"]) host.addEventListener(type, this.end, { capture: true });
  }

  begin(): void {
    if (!this.isOn) void this.#follow();
    this.isOn = true;
  }

  async #follow(): Promise<void> {
    await afterPaint();
    if (this.isOn && this.#drawCharts()) await afterPaint();
    this.end();
  }

  readonly end = (): void => {
    if (!this.isOn) return;
    this.isOn = false;
    this.#host.requestUpdate();
  };
}
