// The way into importing, whose script is fetched at the first file.

import { html, nothing, type PropertyDeclarations } from "lit";
import type { CalculatorInfo } from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import { onDemand } from "../parts/on-demand.js";
import type { Context } from "../state/context.js";
import type { Offer } from "./dialog.js";

class ImportDoor extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    calculator: { attribute: false },
    offer: { state: true },
  };

  declare context: Context;
  declare calculator: CalculatorInfo;
  declare offer: Offer | undefined;

  open(key: string, sources: Offer["sources"], done: Offer["done"]): void {
    this.offer = { key, sources, done };
  }

  protected override render(): unknown {
    const { context, calculator, offer } = this;
    const dialog = (): unknown =>
      html`<jiban-import-dialog .context=${context} .calculator=${calculator} .offer=${offer}></jiban-import-dialog>`;
    return offer ? onDemand(context, () => import("./dialog.js"), dialog) : nothing;
  }
}

define("jiban-import", ImportDoor);

declare global {
  interface HTMLElementTagNameMap {
    "jiban-import": ImportDoor;
  }
}
