import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import { toFragment } from "../../core/sharing/link.js";
import type { State } from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import type { Context } from "../state/context.js";
import { accepting } from "../state/example-values.js";
import { remarkLine } from "../parts/markup.js";
import { Pause } from "../parts/pause.js";

let ownFolder: URL | undefined;

/** The app is beside `jiban-calc.js`, unless a bundler has moved that script. */
export function findAppBeside(script: string): void {
  if (/\/jiban-calc\.js([?#]|$)/.test(script)) ownFolder = new URL("./", script);
}

/** The folder of the full app: the one named, or else the script's own. */
export function appAddress(named: string | null | undefined): URL | undefined {
  if (!named) return ownFolder;
  const { href, protocol } = Object.assign(document.createElement("a"), { href: named });
  return /^https?:$/.test(protocol) ? new URL(href.replace(/(\/[^/.]+)$/, "$1/")) : undefined;
}

const PAUSE_MS = 400;

/** “Open in Jiban”. Packing the inputs takes a moment, so the address is made once the typing pauses. */
class OpenLink extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    state: { attribute: false },
    app: { attribute: false },
    fragment: { state: true },
  };

  declare context: Context;
  declare state: State;
  declare app: URL;
  /** Empty while it is being made, and `undefined` if the inputs are too many for a link. */
  declare fragment: string | undefined;

  readonly #pause = new Pause(PAUSE_MS);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("state") && !changed.has("context")) return;
    this.fragment = "";
    this.#pause.before(() => void this.#pack());
  }

  async #pack(): Promise<string | undefined> {
    const { state, context } = this;
    const calculator = context.locale.basis && describe(state.calculator, context.locale);
    // Said outright, or the app would take an author's value that equals the example's as giving way to the basis.
    const marked = calculator ? accepting(calculator, state, []) : state;
    const fragment = await toFragment({ ...marked, name: "" }, context.locale);
    if (state === this.state && context === this.context) this.fragment = fragment;
    return fragment;
  }

  #address(fragment: string): string {
    const address = new URL(fragment, this.app);
    address.searchParams.set("lang", this.context.locale.language);
    return address.href;
  }

  readonly #clicked = (event: Event): void => {
    if (this.fragment) return;
    event.preventDefault();
    void this.#pack().then((fragment) => fragment && open(this.#address(fragment), "_blank", "noopener"));
  };

  protected override render(): TemplateResult {
    const { say } = this.context;
    if (this.fragment === undefined) return remarkLine({ kind: "caution", message: say("tooLargeToOpen") });
    return html`<a href=${this.#address(this.fragment)} target="_blank" @click=${this.#clicked}
      >${say("openInJiban")}</a
    >`;
  }
}

define("jiban-open-link", OpenLink);
