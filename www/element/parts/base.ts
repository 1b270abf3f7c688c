import { LitElement } from "lit";
import "../../static/old-browser.js";

/** The first definition stays: that of a script loaded twice, or the message that stands in for it in an old browser. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** A part of the calculator. It renders into the calculator's shadow root, and so shares its styles and ids. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
