// In one column the drawing stands above the form. This keeps the box being typed in still when its height changes.

import type { LitElement, ReactiveController } from "lit";

export class ScrollAnchor implements ReactiveController {
  readonly #host: LitElement;
  readonly #resizes = new ResizeObserver(() => this.#compensate());
  #content: HTMLElement | null = null;
  #height = 0;

  constructor(host: LitElement) {
    this.#host = host;
  }

  get #isTyping(): boolean {
    return this.#host.renderRoot.querySelector(".lead ~ .inputs input:focus") !== null;
  }

  /** During typing the drawing's room changes only together with the scroll. */
  #holdRoom(): void {
    this.#content?.parentElement?.style.setProperty("height", this.#isTyping ? `${this.#height}px` : "");
  }

  hostUpdated(): void {
    if (this.#isTyping) this.#holdRoom();
    const content = this.#host.renderRoot.querySelector<HTMLElement>(".lead > div");
    if (content === this.#content) return;
    this.#resizes.disconnect();
    if (content) this.#resizes.observe(content);
    this.#content = content;
  }

  #compensate(): void {
    const lead = this.#content?.parentElement;
    if (!this.#content || !lead) return;
    const form = this.#host.renderRoot.querySelector<HTMLElement>(".lead ~ .inputs");
    const isAnchored = this.#isTyping && form?.offsetLeft === lead.offsetLeft;
    // At the top of the page there is no scrolling back, so a smaller drawing keeps the room of the last one.
    const height = Math.max(this.#content.offsetHeight, isAnchored ? this.#height - scrollY : 0);
    const to = scrollY + height - this.#height;
    this.#height = height;
    this.#holdRoom();
    if (isAnchored) scrollTo({ top: to, behavior: "instant" });
  }
}
