// A part of a long report that is made only once it nears the screen, or is printed.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "../../element/parts/base.js";

class WhenSeen extends Part {
  static override properties: PropertyDeclarations = { content: { attribute: false }, isSeen: { state: true } };

  declare content: () => unknown;
  declare isSeen: boolean | undefined;

  readonly #show = (): void => {
    this.isSeen = true;
    this.performUpdate();
  };
  readonly #observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#show(),
    { rootMargin: "100%" },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
    addEventListener("beforeprint", this.#show);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    removeEventListener("beforeprint", this.#show);
  }

  protected override render(): unknown {
    return this.isSeen ? this.content() : nothing;
  }
}

define("jiban-when-seen", WhenSeen);

/** `content` must hold no image, since the browser's own Print would not wait for it. */
export function whenSeen(content: () => unknown): TemplateResult {
  return html`<jiban-when-seen .content=${content}></jiban-when-seen>`;
}
