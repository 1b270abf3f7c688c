// Parts that are costly to render. Off screen, they wait for a pause in the typing.

import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "./base.js";
import { Pause } from "./pause.js";

const waiting = new Set<CostlyPart>();
const pause = new Pause(300);

/** Each in a task of its own, so that a keystroke need not wait for them all. */
function catchUpAll(): void {
  for (const part of waiting) setTimeout(() => part.catchUp());
}

// Paper shows everything at once.
addEventListener("beforeprint", () => waiting.forEach((part) => part.catchUp()));

export class CostlyPart extends Part {
  /** Whether even its first rendering can wait until it is known to be on screen. */
  startsLate = false;
  #isOnScreen = false;
  #due = false;
  readonly #observer = new IntersectionObserver((entries) => {
    this.#isOnScreen = entries.at(-1)?.isIntersecting ?? false;
    if (this.#isOnScreen) this.catchUp();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    waiting.delete(this);
  }

  /** Renders now whatever was put off. */
  catchUp(): void {
    if (!waiting.delete(this)) return;
    this.#due = true;
    this.requestUpdate();
    this.performUpdate();
  }

  protected override shouldUpdate(): boolean {
    return this.isDue();
  }

  /** Whether to do the costly work now. If not, there will be another update for it. */
  protected isDue(): boolean {
    const due = this.#due || this.#isOnScreen || !(this.hasUpdated || this.startsLate);
    this.#due = false;
    if (due) return true;
    waiting.add(this);
    pause.before(catchUpAll);
    return false;
  }
}

class Deferred extends CostlyPart {
  static override properties: PropertyDeclarations = { content: { attribute: false } };
  declare content: () => unknown;

  protected override render(): unknown {
    return this.content();
  }
}

define("jiban-deferred", Deferred);

/** `content`, which is not even made while it is put off. */
export function deferred(content: () => unknown, startsLate = true): TemplateResult {
  return html`<jiban-deferred .content=${content} .startsLate=${startsLate}></jiban-deferred>`;
}
