import { LitElement } from "lit";

/** Safe when the script is loaded twice: the first definition stays. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** A part of the calculator. It renders into the calculator's shadow root, and so shares its styles and ids. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

const QUIET_MS = 150;

/** A part that is costly to render. Off screen it waits for a pause in the typing; on screen it never waits. */
export class CostlyPart extends Part {
  /** Whether even its first rendering can wait until it is known to be on screen. */
  protected readonly startsLate: boolean = false;
  #onScreen = false;
  #timer = 0;
  #waiting = false;
  #due = false;
  readonly #observer = new IntersectionObserver((entries) => {
    this.#onScreen = entries.at(-1)?.isIntersecting ?? false;
    if (this.#onScreen) this.catchUp();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    clearTimeout(this.#timer);
  }

  /** Renders now whatever was put off. */
  catchUp(): void {
    if (!this.#waiting) return;
    this.#due = true;
    this.requestUpdate();
    this.performUpdate();
  }

  protected override shouldUpdate(): boolean {
    clearTimeout(this.#timer);
    this.#waiting = (this.hasUpdated || this.startsLate) && !this.#onScreen && !this.#due;
    this.#due = false;
    if (this.#waiting) this.#timer = window.setTimeout(() => this.catchUp(), QUIET_MS);
    return !this.#waiting;
  }
}
