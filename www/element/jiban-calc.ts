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
import { describe } from "../core/catalogue.js";
import { mayRetry } from "../core/dispatch.js";
import { load, speaks } from "../core/light.js";
import { withPiece } from "../core/pieces.js";
import type { Answer, CalculatorInfo, Inputs, Language, Offer, Refusal, State, Units } from "../core/types.js";
import { UNITS } from "../core/units.js";
import { PaintingAhead } from "./charts/painting-ahead.js";
import { reveal } from "./form/form.js";
import { define } from "./parts/base.js";
import { assumptionsOf } from "./state/assumptions.js";
import type { Context, Reader, Ties, View } from "./state/context.js";
import { remarkLine, warmFonts } from "./parts/markup.js";
import { History } from "./state/history.js";
import {
  accepting,
  afterEdit,
  afterImport,
  assuming,
  exampleValuesInUse,
  isUntouched,
  ownRows,
} from "./state/example-values.js";
import { movedPath, valueAt, withChange, withEdit } from "./state/inputs.js";
import { touchedAfter, touchedAfterPick, triage, type Triage } from "./state/needs.js";
import { lookUp } from "./state/paths.js";
import { layout, newHeadline } from "./layout.js";
import { appAddress } from "./report/open-link.js";
import { spokenSummary } from "./report/output.js";
import { awaitsFirstPaint } from "./parts/first-paint.js";
import { holdInPlace } from "./parts/hold-in-place.js";
import { NumbersFirst } from "./parts/numbers-first.js";
import { Pause } from "./parts/pause.js";
import type { JibanCalcElement } from "./public.js";
import type { Scene } from "./state/scene.js";
import { Session, type Outcome } from "./state/session.js";
import { initialState, mistakeInDisplay } from "./state/setup.js";
import { afterPick } from "./state/switching.js";
import { keepingAim } from "./studies/draft.js";
import styles from "./styles/index.css";
import { readView, viewOf } from "./state/view.js";
import { languageOf, speaker, words } from "./parts/words.js";

/** Long enough that a screen reader speaks once a number is typed, not at every digit. */
const ANNOUNCE_AFTER_MS = 900;
/** So that yesterday's verdict does not stand on a page that was left open. */
const CHECK_DATE_MS = 30_000;
const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/**
 * A live calculator. docs/embedding.md explains how to use it.
 *
 * @tag jiban-calc
 * @attr lang - `en` or `ja`. The page's, if not given.
 * @slot - Shown under the charts.
 * @csspart headline - The leading results and the verdict.
 * @csspart inputs - The form and the sliders.
 * @csspart sliders - The sliders.
 * @csspart charts - All the charts.
 * @csspart chart - Each chart.
 * @csspart studies - Solve, sweep and reliability.
 * @csspart notices - Cautions and notes.
 * @csspart results - All the results.
 * @csspart working - The steps and references.
 * @csspart links - The links to the manual and the app.
 * @cssprop --jiban-accent - The colour of the leading result, links and buttons.
 * @cssprop --jiban-text - The colour of text.
 * @cssprop --jiban-background - The colour behind the results.
 * @cssprop --jiban-surface - The colour behind the form.
 * @cssprop --jiban-font - The font family.
 * @cssprop --jiban-radius - The radius of corners.
 * @cssprop --jiban-sticky-top - The height of the page's own fixed header, which the headline stays under.
 * @fires jiban-result - After every calculation, the first included. `detail` is the answer of `calculate`.
 * @fires jiban-change - After the user changes an input. `detail` is the new `state`.
 */
export class JibanCalc extends LitElement implements JibanCalcElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override properties: PropertyDeclarations = {
    calculator: {},
    example: {},
    inputs: { noAccessor: true },
    lang: { noAccessor: true },
    units: {},
    studies: {},
    theme: { reflect: true },
    show: {},
    lock: {},
    hide: {},
    sliders: {},
    app: {},
    ties: { state: true },
  };

  /** The calculator's id, such as `earth-pressure`. */
  declare calculator: string | undefined;
  /** The id of the example to start from. The first, if not given. */
  declare example: string | undefined;
  /** The display units: `si`, `metric-gravity` or `us`. */
  declare units: Units | undefined;
  /** Studies to start with, as JSON. */
  declare studies: string | undefined;
  /** `auto`, `light` or `dark`. */
  declare theme: string | undefined;
  /** The parts to show, such as `headline chart:pressure`. All, if not given. */
  declare show: string | undefined;
  /** Paths of inputs that are shown but cannot be changed. */
  declare lock: string | undefined;
  /** Paths of inputs that are used but not shown. */
  declare hide: string | undefined;
  /** Inputs to give a slider, each with its range in base units: `spacing:1..4`. */
  declare sliders: string | undefined;
  /** The address of the full app. The script's own folder, if not given. */
  declare app: string | undefined;

  /** @internal */
  declare ties: Ties | undefined;

  /** @internal Set by the app, where an example's values are marked and an import clears them. */
  inApp = false;

  /** @internal Set by the app, which can keep a variant as a calculation of its own. */
  keepVariant: ((name: string, state: State) => void) | undefined;

  /** @internal Set by the app, which can change the calculation that a linked input follows. */
  takeAtSource: ((offer: Offer) => void) | undefined;

  #touched: string[] = [];
  #preset: Inputs | string | null = null;
  #restored: State | undefined;
  #state: State | undefined;
  #history = new History<State>();
  #context: Context = this.#newContext(this.#reader("en"), viewOf({}));
  #viewMistake: string | undefined;
  #viewKey = "";
  #session = new Session(() => this.requestUpdate());
  #announced: Outcome | undefined;
  #mistake: string | undefined;
  /** The language that the engine was last asked to load. */
  #asked: Language | undefined;
  #loadFailed = false;
  /** The inputs that an offer made. If they lack a value, the cursor goes to its box. */
  #offered: Inputs | undefined;
  /** What the headline shows in a keystroke's frame, while the session is still a keystroke behind. */
  #glimpse: Outcome | undefined;
  readonly #numbersFirst = new NumbersFirst(this);
  readonly #paintingAhead = new PaintingAhead(this, () => {
    const state = this.#state;
    if (!state || !this.#session.followsAtOnce(state)) return undefined;
    return { calculator: state.calculator, inputs: state.inputs, ...this.#context.locale };
  });
  readonly #announcement = new Pause(ANNOUNCE_AFTER_MS);
  readonly #dateCheck = new Pause(CHECK_DATE_MS);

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
    const parts = ["calculator", "example", "fromExample", "inputs", "studies"] as const;
    if (!state || parts.every((part) => state[part] === this.state?.[part])) return;
    const { calculator, example, fromExample, inputs, studies } = state;
    this.#restored = { calculator, example, fromExample, inputs, studies };
    this.calculator = state.calculator;
    this.requestUpdate();
  }

  /** The latest answer of `calculate`. */
  get answer(): Answer | Refusal | undefined {
    this.#numbersFirst.end();
    if (this.#glimpse) this.performUpdate();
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
    document.addEventListener("visibilitychange", this.#refresh);
    this.#retry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    darkScheme.removeEventListener("change", this.#refresh);
    document.removeEventListener("visibilitychange", this.#refresh);
    this.#announcement.cancel();
    this.#dateCheck.cancel();
    // A long run would hold up every other calculator.
    if (this.#session.progress === undefined) return;
    this.#session.stop();
    this.#session.forget();
  }

  readonly #refresh = (): void => this.requestUpdate();

  #load(language: Language): void {
    if (language === this.#asked) return;
    [this.#asked, this.#loadFailed] = [language, false];
    void withPiece(load[language](), this.calculator)
      .catch(() => (this.#loadFailed = language === this.#asked))
      .then(this.#refresh);
  }

  readonly #retry = (): void => {
    this.#asked = undefined;
    if (mayRetry(this.#session.outcome?.latest)) this.#session.forget();
    this.requestUpdate();
  };

  protected override willUpdate(changed: PropertyValues): void {
    const isKeystroke = this.#numbersFirst.isOn && changed.size === 0 && !this.#restored;
    this.#glimpse = isKeystroke && this.#state ? this.#session.glimpse(this.#state, this.#context.locale) : undefined;
    if (this.#glimpse) return;
    if (this.#restored) {
      this.#start(this.#restored);
    } else if (["calculator", "example", "preset", "studies"].some((name) => changed.has(name))) {
      this.#start(undefined);
    }
    const wanted = languageOf(this.closest<HTMLElement>("[lang]:not([lang=''])")?.lang ?? navigator.language);
    this.#load(wanted);
    // The calculator stays in its present language until the new one has come.
    const present = this.#context.locale.language;
    const reader = this.#reader(speaks(wanted) || !this.#session.outcome ? wanted : present);
    const isReady = speaks(reader.locale.language);
    const setup = isReady
      ? (this.#state ?? initialState(reader, this.calculator, this.example, this.#preset, this.studies))
      : undefined;
    if (typeof setup === "object") this.#state = setup;
    this.#renewContext(reader);
    this.#mistake = typeof setup === "string" ? setup : (mistakeInDisplay(reader, this) ?? this.#viewMistake);
    if (this.#state && isReady) this.#session.update(this.#state, this.#context.locale, this.ties?.refusal);
    this.#keepFormStill();
  }

  /** On an upright tablet a first answer puts its charts above the form, which must not move from under the finger. */
  #keepFormStill(): void {
    const isFirst = this.inApp && this.#session.outcome?.good && !this.renderRoot.querySelector(".output");
    const form = isFirst && this.renderRoot.querySelector(".inputs input:focus")?.closest(".inputs");
    if (form) holdInPlace(form);
  }

  #start(state: State | undefined): void {
    [this.#state, this.#restored] = [state, undefined];
    if (this.#session.progress !== undefined) this.#session.stop();
    this.#session = new Session(() => this.requestUpdate());
    this.#history = new History();
    this.#touched = [];
  }

  #reader(language: Language): Reader {
    const units = UNITS.find((known) => known === this.units) ?? "si";
    return { locale: { language, units }, say: speaker(words, language) };
  }

  /** Only if something in it has changed, since every part renders again when it does. */
  #renewContext(reader: Reader): void {
    const calculator = this.#info(reader);
    const key = JSON.stringify([
      reader.locale,
      calculator?.id,
      this.show,
      this.lock,
      this.hide,
      this.sliders,
      this.ties,
    ]);
    if (key === this.#viewKey) return;
    const view = calculator ? readView(reader, calculator, this) : viewOf({});
    [this.#viewKey, this.#viewMistake] = [key, typeof view === "string" ? view : undefined];
    this.#context = this.#newContext(reader, typeof view === "string" ? viewOf({}) : view);
  }

  #newContext(reader: Reader, view: View): Context {
    return {
      ...reader,
      view,
      sourceOf: (path) => lookUp(this.ties?.followed, path)?.name,
      visitSource: (path) => (location.hash = lookUp(this.ties?.followed, path)?.route ?? location.hash),
      takeAtSource: (offer) => this.takeAtSource?.(offer),
      read: (path) => valueAt(this.inputs, path),
      reveal: (path) => void reveal(this.renderRoot, path),
      ownRows: (key) => {
        const calculator = this.#info();
        return calculator && this.#state ? ownRows(calculator, this.#state, key) : [];
      },
      inApp: this.inApp,
      accept: (paths) => this.#revise((calculator, state) => accepting(calculator, state, paths)),
      load: (given, assumed) => {
        this.#startAfresh();
        this.#revise((calculator, state) =>
          assuming(afterImport(calculator, state, given, view, this.inApp), this.inApp ? assumed : []),
        );
      },
      edit: (path, value, typing) => {
        const calculator = this.#info();
        if (!this.#state || !calculator || view.isFixed(path)) return;
        if (typing) this.#numbersFirst.begin();
        const inputs = withEdit(this.inputs, path, value);
        this.#touched = touchedAfter(this.#touched, path, this.inputs, inputs);
        this.#change(keepingAim(calculator, this.#state, inputs), typing ? path : undefined);
      },
      change: (changes, run) => {
        const calculator = this.#info();
        if (!this.#state || !calculator) return;
        const inputs = changes.reduce(withChange, this.inputs);
        this.#touched = this.#touched.flatMap((path) => movedPath(path, this.inputs, inputs) ?? []);
        this.#offered = run ? undefined : inputs;
        this.#change(keepingAim(calculator, this.#state, inputs), run);
      },
      branch: (name, changes) => {
        const [calculator, state] = [this.#info(), this.#state];
        if (!this.keepVariant || !calculator || !state) return this.#context.change(changes);
        const variant = { ...state, inputs: changes.reduce(withChange, state.inputs), studies: undefined };
        this.keepVariant(name, afterEdit(calculator, state, variant));
      },
      pick: (prefix, keys) =>
        this.#revise((calculator, state) => {
          this.#touched = touchedAfterPick(calculator, this.#touched, prefix, keys);
          return afterPick(this.#context, calculator, state, prefix, keys);
        }),
      leave: (row) => {
        // Until there has been a result the whole form is unfinished, and the list of needs speaks for the row.
        if (this.#session.outcome?.good) this.#touched = [...this.#touched, row];
        this.requestUpdate();
      },
    };
  }

  #change(state: State, run?: string): void {
    this.#revise((calculator, before) => afterEdit(calculator, before, state), run);
  }

  #revise(revised: (calculator: CalculatorInfo, state: State) => State, run?: string): void {
    const [calculator, state] = [this.#info(), this.#state];
    if (!calculator || !state) return;
    this.#history.record(state, run);
    this.#adopt(revised(calculator, state));
  }

  /** To the inputs that were last answered. Studies written since then stay. */
  #goBack(answered: State): void {
    this.#revise((calculator, state) => ({
      ...answered,
      studies: keepingAim(calculator, state, answered.inputs).studies,
    }));
  }

  #startAfresh(): void {
    this.#touched = [];
    this.#session.startAfresh();
  }

  /** Goes to `state` by undo or redo. */
  #revisit(state: State): void {
    if (state.example !== this.#state?.example || Object.keys(state.inputs).length === 0) this.#startAfresh();
    this.#touched = this.#touched.flatMap((path) => movedPath(path, this.inputs, state.inputs) ?? []);
    this.#adopt(state);
  }

  #adopt(state: State): void {
    this.#state = state;
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent("jiban-change", { detail: state, bubbles: true, composed: true }));
  }

  #info({ locale }: Reader = this.#context): CalculatorInfo | undefined {
    return describe(this.#state?.calculator, locale);
  }

  protected override render(): unknown {
    const [context, calculator, state] = [this.#context, this.#info(), this.#state];
    const { outcome, busy, progress } = this.#session;
    if (this.#mistake || this.#loadFailed || !calculator || !state) return this.#placeholder(context);
    const history = this.#history;
    const answered = outcome?.good?.state;
    const actions = {
      cancel: answered && answered.inputs !== state.inputs ? (): void => this.#goBack(answered) : undefined,
      choose: (chosen: State, run?: string): void => this.#change(chosen, run),
      begin: (chosen: State): void => {
        this.#startAfresh();
        this.#revise(() => chosen);
      },
      undo: history.canUndo ? (): void => this.#revisit(history.undo(state)) : undefined,
      redo: history.canRedo ? (): void => this.#revisit(history.redo(state)) : undefined,
    };
    const dark = this.theme === "dark" || (this.theme !== "light" && darkScheme.matches);
    const headlineOnly = context.view.shows("headline") && awaitsFirstPaint(this.#refresh);
    const glimpse = this.#glimpse;
    const isMarked = this.inApp && !glimpse && !isUntouched(calculator, state);
    const scene: Scene = {
      ...this.#triage(calculator),
      marks: isMarked ? exampleValuesInUse(calculator, state) : [],
      assumptions: assumptionsOf(calculator, outcome?.latest),
      context,
      calculator,
      state,
      outcome: glimpse ?? outcome,
      busy,
      progress,
      headlineOnly,
      dark,
      actions,
      app: appAddress(this.app),
      retry: this.#retry,
      session: this.#session,
      root: this.renderRoot,
    };
    return keyed(
      calculator.id,
      html`<div class="frame" lang=${context.locale.language}>
        ${glimpse ? newHeadline(scene) : layout(scene)}
        <p class="unseen" role="status"></p>
      </div>`,
    );
  }

  #triage(calculator: CalculatorInfo): Triage {
    return triage(calculator, this.#context.view, this.inputs, this.#session, this.#touched);
  }

  #placeholder({ say }: Context): TemplateResult {
    const message = this.#loadFailed
      ? say("loadFailed")
      : (this.#mistake ??
        (this.#session.outcome?.latest.ok === false ? this.#session.outcome.latest.errors[0]?.message : undefined));
    return html`<div class="frame placeholder" role="status">
      ${message ? remarkLine({ kind: "error", message }) : [say("loading"), warmFonts(say("inputs"))]}
      ${this.#loadFailed ? html`<button type="button" @click=${this.#retry}>${say("retry")}</button>` : nothing}
    </div>`;
  }

  protected override updated(): void {
    const [calculator, outcome] = [this.#info(), this.#session.outcome];
    if (this.#glimpse) this.#paintingAhead.paint();
    else this.#paintingAhead.stepAside();
    if (this.#session.day && this.isConnected) this.#dateCheck.before(this.#refresh);
    if (!outcome || outcome === this.#announced || this.#session.busy) return;
    this.#announced = outcome;
    const event = new CustomEvent("jiban-result", { bubbles: true, composed: true });
    this.dispatchEvent(Object.defineProperty(event, "detail", { get: outcome.whole }));
    this.#announcement.cancel();
    if (calculator && this.#offered === this.inputs) {
      const [need] = this.#triage(calculator).needs;
      if (need) void reveal(this.renderRoot, need[0].field);
    }
    this.#offered = undefined;
    if (!calculator || !(this.#history.canUndo || this.#history.canRedo)) return;
    this.#announcement.before(() => {
      const status = this.renderRoot.querySelector(".unseen[role=status]");
      if (status) status.textContent = spokenSummary(this.#context, calculator, outcome, this.#triage(calculator));
    });
  }
}

define("jiban-calc", JibanCalc);
