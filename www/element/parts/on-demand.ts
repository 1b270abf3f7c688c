// Parts whose script is fetched only once they are wanted.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { mayRetry } from "../../core/workers/dispatch.js";
import type { Refusal } from "../../core/types/index.js";
import type { Reader } from "../state/context.js";
import { define, Part } from "./base.js";
import { remarkLine } from "./markup.js";

/** Why the whole engine is not there, with a button if trying again could help. */
export function failure(reader: Reader, refusal: Refusal, retry: () => void): TemplateResult {
  return failureBox(reader, refusal.errors[0]?.message ?? "", mayRetry(refusal) ? retry : undefined);
}

function failureBox({ say }: Reader, message: string, retry: (() => void) | undefined): TemplateResult {
  return html`<div class="failure" role="alert">
    ${remarkLine({ kind: "error", message })}
    ${retry ? html`<button type="button" @click=${retry}>${say("retry")}</button>` : nothing}
  </div>`;
}

/** Shows `content` once `load` has given the script that it needs. */
export class OnDemand extends Part {
  static override properties: PropertyDeclarations = {
    reader: { attribute: false },
    load: { attribute: false },
    content: { attribute: false },
  };

  declare reader: Reader;
  declare load: () => Promise<unknown>;
  declare content: (script: unknown) => unknown;

  #script: unknown;
  #failed = false;
  #loading: Promise<void> | undefined;

  /** Settles when the content is there, or has failed to come. */
  async ready(): Promise<void> {
    this.#loading ??= this.load().then(
      (script) => void ([this.#script, this.#failed] = [script, false]),
      () => void ([this.#loading, this.#failed] = [undefined, true]),
    );
    await this.#loading;
    this.requestUpdate();
    await this.updateComplete;
  }

  protected override firstUpdated(): void {
    void this.ready();
  }

  protected override render(): unknown {
    const { say } = this.reader;
    if (this.#script) return this.content(this.#script);
    if (!this.#failed) return html`<p class="caption pending">${say("loadingPart")}</p>`;
    return failureBox(this.reader, say("partFailed"), () => void this.ready());
  }
}

define("jiban-on-demand", OnDemand);

export function onDemand<Script>(
  reader: Reader,
  load: () => Promise<Script>,
  content: (script: Script) => unknown,
): TemplateResult {
  return html`<jiban-on-demand .reader=${reader} .load=${load} .content=${content}></jiban-on-demand>`;
}
