// dist/jiban-calc.js: the <jiban-calc> element.

import {
  html,
  LitElement,
  nothing,
  unsafeCSS,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { keyed } from "lit/directives/keyed.js";
import { catalogue } from "../core/display.js";
import { init, isLoaded } from "../core/runtime.js";
import type { Answer, CalculatorInfo, Inputs, Refusal, State, Units } from "../core/types.js";
import { define } from "./base.js";
import type { Context } from "./context.js";
import { form } from "./form.js";
import { History } from "./history.js";
import "./import/dialog.js";
import { overlay, valueAt, withValue } from "./inputs.js";
import { remarkLine } from "./field.js";
import { Session, type Outcome } from "./session.js";
import { initialState, mistakeInUnits } from "./setup.js";
import styles from "./styles/index.css";
import { toolbar } from "./toolbar.js";
import { output, summary, spokenSummary } from "./output.js";
import { languageOf, speaker, words } from "./words.js";

export type { State };

/** Long enough that a screen reader speaks once a number is typed, not at every digit. */
const ANNOUNCE_AFTER_MS = 900;
const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/**
 * A live calculator.
 *
 * @fires jiban-result - After every calculation, the first included. `detail` is the answer of `calculate`.
 * @fires jiban-change - After the user changes an input. `detail` is the new `state`.
 */
export class JibanCalc extends LitElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override properties: PropertyDeclarations = {
    calculator: {},
    example: {},
    inputs: { noAccessor: true },
    lang: { noAccessor: true },
    units: {},
  };

  /** The calculator's id, such as `earth-pressure`. */
  declare calculator: string | undefined;
  /** The id of the example to start from. The first, if not given. */
  declare example: string | undefined;
  /** The display units: `si`, `metric-gravity` or `us`. */
  declare units: Units | undefined;

  #preset: Inputs | string | null = null;
  #restored: State | undefined;
  #state: State | undefined;
  #history = new History<State>();
  #context: Context | undefined;
  #session = new Session(() => this.requestUpdate());
  #announced: Outcome | undefined;
  #mistake: string | undefined;
  #loadFailed = false;
  #announcement = 0;

  /** Reads as the current inputs. What is set, as an object or as JSON, is laid over the example. */
  get inputs(): Inputs {
    return this.#state?.inputs ?? {};
  }

  set inputs(inputs: Inputs | string | null) {
    this.#preset = inputs;
    this.#restored = undefined;
    this.requestUpdate("preset", true);
  }

  /** The whole calculation. Setting it restores one exactly, with nothing taken from an example. */
  get state(): State | undefined {
    return this.#restored ?? this.#state;
  }

  set state(state: State | undefined) {
    const parts = ["calculator", "example", "inputs", "studies"] as const;
    if (!state || parts.every((part) => state[part] === this.state?.[part])) return;
    const { calculator, example, inputs, studies } = state;
    this.#restored = { calculator, example, inputs, studies };
    this.calculator = state.calculator;
    this.requestUpdate();
  }

  /** The latest answer of `calculate`. */
  get answer(): Answer | Refusal | undefined {
    return this.#session.outcome?.whole();
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    // `lang` is the browser's own property, which already follows its attribute.
    if (name === "lang") this.requestUpdate();
    else super.attributeChangedCallback(name, before, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    darkScheme.addEventListener("change", this.#refresh);
    this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    darkScheme.removeEventListener("change", this.#refresh);
    clearTimeout(this.#announcement);
  }

  readonly #refresh = (): void => this.requestUpdate();

  readonly #load = (): void => {
    this.#loadFailed = false;
    void init()
      .catch(() => (this.#loadFailed = true))
      .then(this.#refresh);
  };

  protected override willUpdate(changed: PropertyValues): void {
    const context = this.#currentContext();
    if (this.#restored) {
      this.#start(this.#restored);
    } else if (["calculator", "example", "preset"].some((name) => changed.has(name))) {
      this.#start(undefined);
    }
    if (!isLoaded()) return;

    const setup = this.#state ?? initialState(context, this.calculator, this.example, this.#preset);
    this.#mistake = typeof setup === "string" ? setup : mistakeInUnits(context, this.units);
    if (typeof setup === "string") return;
    this.#state = setup;
    this.#session.update(setup, context.locale, this.#info()?.heavy ?? false);
  }

  #start(state: State | undefined): void {
    [this.#state, this.#restored] = [state, undefined];
    this.#session = new Session(() => this.requestUpdate());
    this.#history = new History();
  }

  #currentContext(): Context {
    const language = languageOf(this.closest<HTMLElement>("[lang]:not([lang=''])")?.lang ?? navigator.language);
    const units = this.units === "metric-gravity" || this.units === "us" ? this.units : "si";
    if (this.#context?.locale.language !== language || this.#context.locale.units !== units) {
      this.#context = {
        locale: { language, units },
        say: speaker(words, language),
        read: (path) => valueAt(this.inputs, path),
        load: (given) => {
          const fields = this.#info()?.fields ?? [];
          // Points picked on the old data mean nothing on the new.
          const picks = Object.fromEntries(fields.filter(({ pick }) => pick).map(({ key }) => [key, undefined]));
          if (this.#state)
            this.#change({
              ...this.#state,
              example: undefined,
              inputs: overlay(this.inputs, { ...picks, ...given }, fields),
            });
        },
        edit: (path, value, typing) => {
          if (!this.#state) return;
          this.#change(
            { ...this.#state, inputs: withValue(this.#state.inputs, path, value) },
            typing ? path : undefined,
          );
        },
      };
    }
    return this.#context;
  }

  #change(state: State, run?: string): void {
    if (this.#state) this.#history.record(this.#state, run);
    this.#adopt(state);
  }

  #adopt(state: State): void {
    this.#state = state;
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent("jiban-change", { detail: state, bubbles: true, composed: true }));
  }

  #info(): CalculatorInfo | undefined {
    return catalogue(this.#currentContext().locale).find(({ id }) => id === this.#state?.calculator);
  }

  protected override render(): unknown {
    const context = this.#currentContext();
    const [calculator, state, outcome] = [this.#info(), this.#state, this.#session.outcome];
    if (this.#mistake || !calculator || !state || !outcome) return this.#placeholder(context);
    const history = this.#history;
    const actions = {
      choose: (chosen: State): void => this.#change(chosen),
      undo: history.canUndo ? (): void => this.#adopt(history.undo(state)) : undefined,
      redo: history.canRedo ? (): void => this.#adopt(history.redo(state)) : undefined,
    };
    return keyed(
      calculator.id,
      html`<div class="frame" lang=${context.locale.language}>
        <div class="calculator ${outcome.latest.ok ? "" : "stale"}" aria-busy=${this.#session.busy}>
          ${summary(context, calculator, outcome, this.renderRoot)}
          <section class="inputs" part="inputs" aria-label=${context.say("inputs")}>
            ${toolbar(context, calculator, state, actions)} ${form(context, calculator, state.inputs, outcome.remarks)}
          </section>
          <jiban-import .context=${context} .calculator=${calculator}></jiban-import>
          ${outcome.good ? output(context, calculator, outcome.good, darkScheme.matches) : nothing}
        </div>
        <p class="unseen" role="status"></p>
      </div>`,
    );
  }

  #placeholder({ say }: Context): TemplateResult {
    const message = this.#loadFailed
      ? say("loadFailed")
      : (this.#mistake ??
        (this.#session.outcome?.latest.ok === false ? this.#session.outcome.latest.errors[0]?.message : undefined));
    return html`<div class="frame placeholder" role="status">
      ${message ? remarkLine({ kind: "error", message }) : say("loading")}
      ${this.#loadFailed ? html`<button type="button" @click=${this.#load}>${say("retry")}</button>` : nothing}
    </div>`;
  }

  protected override updated(): void {
    const [calculator, outcome] = [this.#info(), this.#session.outcome];
    if (!outcome || outcome === this.#announced || this.#session.busy) return;
    this.#announced = outcome;
    const event = new CustomEvent("jiban-result", { bubbles: true, composed: true });
    this.dispatchEvent(Object.defineProperty(event, "detail", { get: outcome.whole }));
    clearTimeout(this.#announcement);
    if (!calculator || !(this.#history.canUndo || this.#history.canRedo)) return;
    this.#announcement = window.setTimeout(() => {
      const status = this.renderRoot.querySelector(".unseen[role=status]");
      if (status) status.textContent = spokenSummary(this.#currentContext(), calculator, outcome);
    }, ANNOUNCE_AFTER_MS);
  }
}

define("jiban-calc", JibanCalc);

declare global {
  interface HTMLElementTagNameMap {
    "jiban-calc": JibanCalc;
  }
  interface GlobalEventHandlersEventMap {
    "jiban-result": CustomEvent<Answer | Refusal>;
    "jiban-change": CustomEvent<State>;
  }
}
