// The button that saves a section for CAD.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Refusal } from "../../core/types/index.js";
import { background } from "../../core/workers/background.js";
import { noEngine } from "../../core/workers/dispatch.js";
import { define, Part } from "../parts/base.js";
import { download } from "../parts/download.js";
import { remarkLine } from "../parts/markup.js";
import type { Context } from "../state/context.js";

class DxfButton extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    drawing: { attribute: false },
    busy: { state: true },
    refusal: { state: true },
  };

  declare context: Context;
  declare drawing: Uint8Array;
  declare busy: boolean | undefined;
  declare refusal: Refusal | undefined;

  protected override render(): TemplateResult {
    const message = this.refusal?.errors[0]?.message;
    return html`<button type="button" class="quiet" aria-busy=${Boolean(this.busy)} @click=${this.#save}>
        ${this.busy ? "DXF…" : "DXF"}
      </button>
      ${message ? html`<div role="alert">${remarkLine({ kind: "error", message })}</div>` : nothing}`;
  }

  readonly #save = async (): Promise<void> => {
    if (this.busy) return;
    const { locale } = this.context;
    [this.busy, this.refusal] = [true, undefined];
    const file = await background
      .run("exportDrawing", [this.drawing, this.context.names(), locale])
      .catch(() => noEngine(locale));
    this.busy = false;
    if (file.ok) download(file.fileName, new Blob([file.bytes], { type: "application/dxf" }));
    else this.refusal = file;
  };
}

define("jiban-dxf-button", DxfButton);

export function dxfButton(context: Context, drawing: Uint8Array): TemplateResult {
  return html`<jiban-dxf-button .context=${context} .drawing=${drawing}></jiban-dxf-button>`;
}
