// The Embed dialog: the choices, the element as they make it, and the HTML that makes the same elsewhere.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Answer, CalculatorInfo, Chart, Refusal, State } from "../../core/types/index.js";
import { define, Part } from "../../element/parts/base.js";
import { picker } from "../../element/parts/markup.js";
import { speaker } from "../../element/state/words.js";
import { PARTS } from "../../element/state/context.js";
import { choicesIn, UNIT_SYSTEMS, withChoices } from "../../core/types/units.js";
import { LANGUAGES } from "../preferences.js";
import { copy } from "../clipboard.js";
import type { Shell } from "../shell.js";
import { addStyles } from "../styles.js";
import { choiceAttributes, stateAttributes, type Attributes, type Choices } from "./choices.js";
import styles from "./dialog.css";
import { partChoices } from "./parts.js";
import { ruleChoices } from "./rules.js";
import { iframeSnippet, scriptSnippet } from "./snippet.js";
import { embedWords, type EmbedSay } from "./words.js";

addStyles(styles);

/** Fires `close` once it has been put away. */
class EmbedDialog extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    calculator: { attribute: false },
    original: { attribute: false },
    edited: { state: true },
    chosen: { state: true },
    charts: { state: true },
    kind: { state: true },
    copying: { state: true },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare original: State;
  /** The calculation as it stands in the preview, once it has been changed there. */
  declare edited: State | undefined;
  declare chosen: Partial<Choices> | undefined;
  declare charts: Chart[] | undefined;
  declare kind: string | undefined;
  /** The snippet that was last to be copied, and whether the clipboard took it. */
  declare copying: { snippet: string; done: boolean } | undefined;

  get #choices(): Choices {
    return { ...this.shell.locale, theme: "auto", show: [...PARTS], rules: [], ...this.chosen };
  }

  #choose(chosen: Partial<Choices>): void {
    this.chosen = { ...this.chosen, ...chosen };
  }

  protected override render(): TemplateResult {
    const { calculator, shell } = this;
    const { locale } = shell;
    const say = speaker(embedWords, locale.language);
    const [choices, state] = [this.#choices, this.edited ?? this.original];
    const chosen = choiceAttributes(choices);
    return html`<dialog class="embed" aria-labelledby="embed-title" @close=${this.#closed}>
      <h2 id="embed-title" tabindex="-1" autofocus>${say("title")}</h2>
      <div class="panes">
        <div class="choices">
          ${partChoices(say, this.charts ?? [], choices.show, (show) => this.#choose({ show }))}
          ${ruleChoices({ say, locale, calculator, inputs: state.inputs }, choices.rules, (rules) => this.#choose({ rules }))}
          ${this.#display(say)}
        </div>
        ${this.#preview(say, { ...chosen, ...stateAttributes(this.original, locale) })}
      </div>
      ${this.#footer(say, { calculator: calculator.id, ...chosen, ...stateAttributes(state, locale) })}
    </dialog>`;
  }

  protected override firstUpdated(): void {
    this.querySelector("dialog")?.showModal();
  }

  #display(say: EmbedSay): TemplateResult {
    const { shell } = this;
    const question = (key: "language" | "units" | "theme", label: string, options: [string, string][]): unknown =>
      html`<div class="question">
        <span>${label}</span>${picker(label, options, this.#choices[key], (value) => this.#choose({ [key]: value }))}
      </div>`;
    const units = UNIT_SYSTEMS.map((system): [string, string] => [
      withChoices(system, choicesIn(shell.locale.units)),
      shell.say(system),
    ]);
    const themes = (["auto", "light", "dark"] as const).map((theme): [string, string] => [theme, say(theme)]);
    return html`<fieldset>
      <legend>${say("display")}</legend>
      ${question("language", shell.say("language"), LANGUAGES)} ${question("units", shell.say("units"), units)}
      ${question("theme", say("theme"), themes)}
    </fieldset>`;
  }

  #preview(say: EmbedSay, attributes: Attributes): TemplateResult {
    const answered = ({ detail }: CustomEvent<Answer | Refusal>): void => {
      if (detail.ok) this.charts = detail.charts;
    };
    return html`<section class="trial" aria-label=${say("preview")} tabindex="0">
      <p class="caption"><b>${say("preview")}</b> ${say("previewHelp")}</p>
      <jiban-calc
        calculator=${attributes.calculator}
        example=${attributes.example ?? nothing}
        inputs=${attributes.inputs}
        studies=${attributes.studies ?? nothing}
        basis=${attributes.basis ?? nothing}
        lang=${attributes.lang}
        units=${attributes.units}
        theme=${attributes.theme ?? nothing}
        show=${attributes.show ?? nothing}
        lock=${attributes.lock ?? nothing}
        hide=${attributes.hide ?? nothing}
        sliders=${attributes.sliders ?? nothing}
        app=${new URL(".", location.href).href}
        @jiban-result=${answered}
        @jiban-change=${({ detail }: CustomEvent<State>) => (this.edited = detail)}
      ></jiban-calc>
    </section>`;
  }

  #footer(say: EmbedSay, attributes: Attributes): TemplateResult {
    const { kind = "script", copying } = this;
    const snippet = kind === "iframe" ? iframeSnippet(attributes, this.calculator.title) : scriptSnippet(attributes);
    const kinds = (["script", "iframe"] as const).map((known): [string, string] => [known, say(known)]);
    return html`<footer>
      <div class="box snippet">
        <textarea readonly rows="2" aria-label=${say("snippet")} .value=${snippet}></textarea>
      </div>
      ${picker(say("kind"), kinds, kind, (chosen) => (this.kind = chosen))}
      <p role="status">${copying?.snippet === snippet ? say(copying.done ? "copied" : "copyByHand") : nothing}</p>
      <button type="button" @click=${() => this.querySelector("dialog")?.close()}>${say("close")}</button>
      <button type="button" class="primary" @click=${() => void this.#copy(snippet)}>${say("copy")}</button>
    </footer>`;
  }

  async #copy(snippet: string): Promise<void> {
    this.copying = { snippet, done: await copy(snippet) };
    if (!this.copying.done) this.querySelector("textarea")?.select();
  }

  readonly #closed = (): void => void this.dispatchEvent(new Event("close"));
}

define("jiban-embed-dialog", EmbedDialog);
