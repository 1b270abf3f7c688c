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
