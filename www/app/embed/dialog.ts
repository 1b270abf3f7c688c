// The Embed dialog: the choices, the element as they make it, and the HTML that makes the same elsewhere.

import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import type { Answer, CalculatorInfo, Chart, Inputs, Refusal, State } from "../../core/types/index.js";
import { define, Part } from "../../element/parts/base.js";
import { picker, remarkLine } from "../../element/parts/markup.js";
import type { JibanCalcElement } from "../../element/public.js";
import { fieldAt, hasRow } from "../../element/state/inputs.js";
import { speaker } from "../../element/state/words.js";
import { PARTS } from "../../element/state/context.js";
import { choicesIn, systemOf, UNIT_SYSTEMS, withChoices } from "../../core/types/units.js";
import { LANGUAGES } from "../preferences.js";
import { copy } from "../clipboard.js";
import type { Shell } from "../shell.js";
import { addStyles } from "../styles.js";
import { choiceAttributes, KINDS, stateAttributes, THEMES, type Attributes, type Choices } from "./choices.js";
import styles from "./dialog.css";
import { keepChoices, keptChoices } from "./memory.js";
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
    answered: { state: true },
    copying: { state: true },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare original: State;
  /** The calculation as it stands in the preview, once it has been changed there. */
  declare edited: State | undefined;
  declare chosen: Partial<Choices>;
  declare charts: Chart[] | undefined;
  /** The inputs that the preview last answered, and whether it took them. */
  declare answered: { inputs: Inputs; ok: boolean } | undefined;
  /** The snippet that was last to be copied, and whether the clipboard took it. */
  declare copying: { snippet: string; done: boolean } | undefined;

  get #choices(): Choices {
    const { calculator, shell, charts, chosen } = this;
    const { language = shell.locale.language, theme = "auto", kind = "script", show = [...PARTS], rules = [] } = chosen;
    const { inputs } = this.edited ?? this.original;
    // They may have been chosen for another calculation, with other rows and charts.
    const parts = show.filter(
      (part) => !part.startsWith("chart:") || (charts?.some(({ id }) => part === `chart:${id}`) ?? true),
    );
    return {
      language,
      units: withChoices(systemOf(chosen.units ?? shell.locale.units) ?? "si", choicesIn(shell.locale.units)),
      theme,
      kind,
      show: parts.length > 0 ? parts : [...PARTS],
      rules: rules.filter(({ path }) => fieldAt(calculator, path) && hasRow(inputs, path)),
    };
  }

  #choose(chosen: Partial<Choices>): void {
    this.chosen = { ...this.chosen, ...chosen };
    keepChoices(this.calculator.id, this.chosen);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("calculator")) this.chosen = keptChoices(this.calculator.id);
  }

  protected override render(): TemplateResult {
    const [choices, state] = [this.#choices, this.edited ?? this.original];
    const locale = { ...this.shell.locale, units: choices.units };
    const calculator = describe(this.calculator.id, locale) ?? this.calculator;
    const say = speaker(embedWords, locale.language);
    const chosen = choiceAttributes(calculator, choices);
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
      ${this.#footer(say, state)}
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
    const themes = THEMES.map((theme): [string, string] => [theme, say(theme)]);
    return html`<fieldset>
      <legend>${say("display")}</legend>
      ${question("language", shell.say("language"), LANGUAGES)} ${question("units", shell.say("units"), units)}
      ${question("theme", say("theme"), themes)}
    </fieldset>`;
  }

  #preview(say: EmbedSay, attributes: Attributes): TemplateResult {
    const answered = ({ detail, target }: CustomEvent<Answer | Refusal>): void => {
      this.answered = { inputs: (target as JibanCalcElement).inputs, ok: detail.ok };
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
        .isPreview=${true}
        @jiban-result=${answered}
        @jiban-change=${({ detail }: CustomEvent<State>) => (this.edited = detail)}
      ></jiban-calc>
    </section>`;
  }

  #snippet(state: State): string {
    const { calculator, shell } = this;
    const choices = this.#choices;
    const { language, kind } = choices;
    const attributes = {
      calculator: calculator.id,
      ...choiceAttributes(calculator, choices),
      ...stateAttributes(state, shell.locale),
    };
    const { title } = describe(calculator.id, { ...shell.locale, language }) ?? calculator;
    return kind === "iframe"
      ? iframeSnippet(attributes, title)
      : scriptSnippet(speaker(embedWords, language), attributes, title);
  }

  #footer(say: EmbedSay, state: State): TemplateResult {
    const [{ kind }, { copying, answered, edited }] = [this.#choices, this];
    const isAwaited = !answered || (edited !== undefined && edited.inputs !== answered.inputs);
    // A form that is wholly blank is not wrong: it is for the reader to fill in.
    const isRefused = answered?.ok === false && Object.keys(state.inputs).length > 0;
    const snippet = isRefused ? "" : this.#snippet(state);
    const kinds = KINDS.map((known): [string, string] => [known, say(known)]);
    const copied = copying?.snippet === snippet ? say(copying.done ? "copied" : "copyByHand") : nothing;
    return html`<footer>
      <div class="box snippet">
        <textarea readonly rows="2" aria-label=${say("snippet")} .value=${snippet}></textarea>
      </div>
      ${kind === "script" ? html`<p class="caption">${say("cors", { origin: location.origin })}</p>` : nothing}
      ${picker(say("kind"), kinds, kind, (chosen) => this.#choose({ kind: chosen as Choices["kind"] }))}
      <div role="status">${isRefused ? remarkLine({ kind: "error", message: say("invalid") }) : copied}</div>
      <button type="button" @click=${() => this.querySelector("dialog")?.close()}>${say("close")}</button>
      <button
        type="button"
        class="primary"
        ?disabled=${isRefused || isAwaited}
        @click=${() => void this.#copy(snippet)}
      >
        ${say("copy")}
      </button>
    </footer>`;
  }

  async #copy(snippet: string): Promise<void> {
    this.copying = { snippet, done: await copy(snippet) };
    if (!this.copying.done) this.querySelector("textarea")?.select();
  }

  readonly #closed = (): void => void this.dispatchEvent(new Event("close"));
}

define("jiban-embed-dialog", EmbedDialog);
