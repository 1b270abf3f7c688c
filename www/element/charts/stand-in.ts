// A canvas that a worker paints, and that takes a chart's place until the page has drawn the same itself.

import type { Commission, Look } from "../../core/painter-worker.js";

export class StandIn {
  readonly #own: HTMLCanvasElement;
  readonly #id: string;
  readonly #look: Look;
  readonly #canvas = document.createElement("canvas");
  #isHandedOver = false;

  constructor(own: HTMLCanvasElement, id: string, look: Look) {
    [this.#own, this.#id, this.#look] = [own, id, look];
    this.#canvas.className = "stand-in";
    this.#canvas.setAttribute("aria-hidden", "true");
    this.#canvas.style.width = `${look.width}px`;
    own.after(this.#canvas);
  }

  get isInPlace(): boolean {
    return this.#canvas.parentNode !== null;
  }

  /** What the worker needs to paint it. The canvas itself can be handed over only once. */
  describe(): Commission["charts"][number] {
    const canvas = this.#isHandedOver ? undefined : this.#canvas.transferControlToOffscreen();
    this.#isHandedOver = true;
    return { id: this.#id, look: this.#look, canvas };
  }

  show(isShown: boolean): void {
    if (this.isInPlace) this.#own.classList.toggle("replaced", isShown);
  }

  remove(): void {
    this.show(false);
    this.#canvas.remove();
  }
}
