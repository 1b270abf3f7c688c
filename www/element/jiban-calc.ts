import { LitElement, unsafeCSS, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from "lit";
import { describe } from "../core/engine/catalogue.js";
import { background } from "../core/workers/background.js";
import { mayRetry } from "../core/workers/dispatch.js";
import type {
  Answer,
  CalculatorInfo,
  Inputs,
  Language,
  SuggestedEdit,
  Refusal,
  State,
  Units,
} from "../core/types/index.js";
import { choicesIn, systemOf, withChoices } from "../core/types/units.js";
import { Announcer } from "./announcer.js";
import { BasisSource } from "./basis-source.js";
import { reveal } from "./form/form.js";
import { layout, newHeadline, placeholder } from "./layout.js";
import { light } from "../core/engine/light.js";
import { dated } from "../core/engine/today.js";
import { Beacon, type Reading } from "./live/reading.js";
import { Loader } from "./loader.js";
import { define } from "./parts/base.js";
import { awaitsFirstPaint } from "./parts/first-paint.js";
import { NumbersFirst } from "./parts/numbers-first.js";
import { Pause } from "./parts/pause.js";
import { languageAround, speaker, words } from "./state/words.js";
import type { JibanCalcElement, Values } from "./public.js";
import { appAddress } from "./report/open-link.js";
import { Navigation } from "./screen/navigation.js";
import { ScrollAnchor } from "./screen/scroll-anchor.js";
import { spokenSummary } from "./screen/summary.js";
import { assumptionsOf } from "./state/assumptions.js";
import { rebased } from "./state/basis-values.js";
import type { Context, Reader, Ties } from "./state/context.js";
import { Editor, stateOf } from "./state/editor.js";
import { exampleValuesInUse, isUntouched } from "./state/example-values.js";
import type { Timeline } from "./state/history.js";
import { triage, type Triage } from "./state/needs.js";
import type { Actions, Scene } from "./state/scene.js";
import { Session, type Outcome } from "./state/session.js";
import { initialState, mistakeInDisplay, presetKeys } from "./state/setup.js";
import { valuesOf } from "./state/values.js";
import { mistakeInRows } from "./state/view.js";
import styles from "./styles/index.css";
import { Wiring } from "./wiring.js";

/** So that yesterday's verdict does not stand on a page that was left open. */
const CHECK_DATE_MS = 30_000;
const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/**
 * A live calculator. docs/embedding.md explains how to use it.
 *
 * @tag jiban-calc
 * @attr lang - `en` or `ja`. The page's, if not given.
 * @slot - Shown under the charts and the other results.
 * @csspart headline - The leading results and the verdict.
 * @csspart basis - The line that names the design basis.
 * @csspart inputs - The form and the sliders.
 * @csspart sliders - The sliders.
 * @csspart tabs - The tab bar.
 * @csspart checks - The table of checks.
 * @csspart charts - The first chart, and the group of the others.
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
    basis: {},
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
  /** The display units: `si`, `metric-gravity` or `us`, and then any exceptions, as in `si settlement:cm`. */
  declare units: Units | undefined;
  /** Studies to start with, as JSON. */
  declare studies: string | undefined;
  /** The design basis: a built-in id, a document as JSON, or its address on the page's or the script's origin. */
  declare basis: JibanCalcElement["basis"];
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

  /** @internal Set by the Embed dialog, where the edits are the author's. */
  isPreview = false;

  /** @internal Set by the app, whose project has one history for all its calculations. */
  timeline: Timeline<State> | undefined;

  /** @internal Set by the app, which can keep a variant as a calculation of its own. */
  keepVariant: ((name: string, state: State) => void) | undefined;

  /** @internal Set by the app, which can change the calculation that a linked input follows. */
  takeAtSource: ((suggestion: SuggestedEdit) => void) | undefined;

  #preset: Inputs | string | null = null;
  #restored: State | undefined;
  #mistake: string | undefined;
  /** What the headline shows in a keystroke's frame, while the session is still a keystroke behind. */
  #glimpse: Outcome | undefined;
  #navigation = new Navigation(this);
  readonly #refresh = (): void => this.requestUpdate();
  #session = this.#newSession();
  readonly #loader = new Loader(this.#refresh);
  readonly #source = new BasisSource(this.#refresh);
  readonly #announcer = new Announcer(this);
  readonly #numbersFirst = new NumbersFirst(this);
  readonly #dateCheck = new Pause(CHECK_DATE_MS);
  readonly #editor: Editor = new Editor({
    describe: (id) => describe(id, this.#context.locale),
    changed: (state) => {
      this.requestUpdate();
      this.dispatchEvent(new CustomEvent("jiban-change", { detail: state, bubbles: true, composed: true }));
    },
    startedAfresh: () => this.#session.startAfresh(),
    timeline: () => this.timeline,
  });
  readonly #wiring: Wiring = new Wiring(this, this.#editor, this.#reader("en"), {
    typed: () => this.#numbersFirst.begin(),
    left: (row) => {
      // Until there has been a result the whole form is unfinished, and the list of needs speaks for the row.
      if (this.#session.outcome?.good) this.#editor.touch(row);
      this.requestUpdate();
    },
  });

  constructor() {
    super();
    this.addController(new ScrollAnchor(this));
    this.addController(new Beacon(() => !this.#glimpse));
  }

  /** Reads as the current inputs. What is set, as an object or as JSON, is laid over the example. */
  get inputs(): Inputs {
    return this.#editor.inputs;
  }

  set inputs(inputs: Inputs | string | null) {
    this.#preset = inputs;
    this.#restored = undefined;
    this.requestUpdate("preset", true);
  }

  /** The whole calculation. Setting it restores one exactly, with nothing taken from an example. */
  get state(): State | undefined {
    return this.#restored ?? this.#editor.state;
  }

  set state(state: State | undefined) {
    const parts = ["calculator", "example", "fromExample", "inputs", "studies"] as const;
    if (!state || parts.every((part) => state[part] === this.state?.[part])) return;
    this.#restored = stateOf(state);
    this.calculator = state.calculator;
    this.requestUpdate();
  }

  /** The latest answer of `calculate`. */
  get answer(): Answer | Refusal | undefined {
    this.#numbersFirst.end();
    if (this.#glimpse) this.performUpdate();
    return this.#session.outcome?.whole();
  }

  /** The inputs as they are used, with numbers in base units: entered, from the basis, default or derived. */
  get values(): Values {
    this.#numbersFirst.end();
    if (this.hasUpdated) this.performUpdate();
    const { calculation } = this.reading;
    return calculation ? valuesOf(calculation) : {};
  }

  /** @internal What a `<jiban-value>` shows a part of. */
  get reading(): Reading {
    const [reader, calculator, { state }] = [this.#context, this.#info(), this.#editor];
    const { outcome, busy } = this.#session;
    if (this.#source.isLoading) return { reader, isPending: true };
    if (this.#mistake || this.#loader.hasFailed) return { reader, isPending: false };
    if (!calculator || !state) return { reader, isPending: outcome === undefined };
    // Under a basis that is refused, not even a blank's value is known.
    if (outcome?.latest.ok === false && outcome.latest.errors.some(({ code }) => code === "invalid-basis"))
      return { reader, isPending: false };
    const isPending = busy || !outcome || this.#glimpse !== undefined;
    const { inputs } = dated(state, reader.locale);
    return { reader, isPending, calculation: { calculator, inputs, answer: isPending ? undefined : outcome.latest } };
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
    this.#dateCheck.cancel();
    this.#dropIfUnseen(this.#session);
  }

  #newSession(): Session {
    const session: Session = new Session(() => {
      this.#dropIfUnseen(session);
      this.requestUpdate();
    });
    return session;
  }

  /** A long run that nobody can see, or cancel, would hold up every other calculator. */
  #dropIfUnseen(session: Session): void {
    if (!session.progress || (this.isConnected && session === this.#session)) return;
    session.stop();
    session.forget();
  }

  get #context(): Context {
    return this.#wiring.context;
  }

  readonly #retry = (): void => {
    this.#loader.forget();
    this.#source.forget();
    if (mayRetry(this.#session.outcome?.latest)) this.#session.forget();
    this.requestUpdate();
  };

  protected override willUpdate(changed: PropertyValues): void {
    const [editor, { locale }] = [this.#editor, this.#context];
    const isKeystroke = this.#numbersFirst.isOn && changed.size === 0 && !this.#restored;
    this.#glimpse = isKeystroke && editor.state ? this.#session.glimpse(editor.state, locale) : undefined;
    if (this.#glimpse) return;
    this.#followBasis();
    if (this.#restored || ["calculator", "example", "preset", "studies"].some((name) => changed.has(name))) {
      this.#start(this.#restored);
      this.#restored = undefined;
    }
    if (changed.has("calculator")) this.#navigation = new Navigation(this);
    this.#loader.ask();
    const reader = this.#reader(languageAround(this));
    const isReady = light.isLoaded;
    const setup = isReady
      ? (editor.state ?? initialState(reader, this.calculator, this.example, this.#preset, this.studies))
      : undefined;
    if (typeof setup === "object" && !editor.state) editor.open(setup);
    this.#wiring.renew(reader, this.#info(reader));
    this.#mistake = typeof setup === "string" ? setup : this.#mistakeInAttributes(reader);
    const refusal = this.#source.refusal(reader) ?? this.ties?.refusal;
    if (editor.state && isReady && !this.#source.isLoading)
      this.#session.update(editor.state, this.#context.locale, refusal);
  }

  #mistakeInAttributes(reader: Reader): string | undefined {
    const { opened, inputs } = this.#editor;
    // A reader who removes a slider's row has not made the author's mistake.
    return (
      mistakeInDisplay(reader, this) ??
      this.#wiring.mistake ??
      (opened && mistakeInRows(reader, this, opened.inputs, inputs))
    );
  }

  /** No answer outlasts its basis. In the app, the project takes its calculations from one basis to the next. */
  #followBasis(): void {
    const [source, { state }, before] = [this.#source, this.#editor, this.#info()];
    source.follow(this.basis, this.inApp);
    if (!source.takeChange()) return;
    const after = this.#info(this.#reader(this.#context.locale.language));
    const isOwn = state && before && after && !this.inApp;
    this.#start(isOwn ? rebased(before, after, state, presetKeys(this.#preset)) : state);
  }

  /** On `state`, or else on what the attributes give. */
  #start(state: State | undefined): void {
    this.#editor.open(state);
    const before = this.#session;
    this.#session = this.#newSession();
    this.#dropIfUnseen(before);
  }

  #reader(language: Language): Reader {
    const units = withChoices(systemOf(this.units) ?? "si", choicesIn(this.units ?? ""));
    return { locale: { language, units, basis: this.#source.basis }, say: speaker(words, language) };
  }

  #info({ locale }: Reader = this.#context): CalculatorInfo | undefined {
    return describe(this.#editor.state?.calculator, locale);
  }

  #triage(calculator: CalculatorInfo): Triage {
    return triage(calculator, this.#context.view, this.inputs, this.#session, this.#editor.touched);
  }

  protected override render(): unknown {
    const [context, calculator, { state }] = [this.#context, this.#info(), this.#editor];
    const latest = this.#session.outcome?.latest;
    if (this.#loader.hasFailed) return placeholder(context, context.say("loadFailed"), this.#retry);
    const unloaded = this.#source.refusal(context)?.errors[0]?.message;
    if (unloaded || this.#source.isLoading)
      return placeholder(context, unloaded, this.#source.mayRetry ? this.#retry : undefined);
    if (this.#mistake || !calculator || !state) {
      return placeholder(context, this.#mistake ?? (latest?.ok === false ? latest.errors[0]?.message : undefined));
    }
    return (this.#glimpse ? newHeadline : layout)(this.#scene(calculator, state));
  }

  #scene(calculator: CalculatorInfo, state: State): Scene {
    const [context, glimpse, { outcome, busy, progress }] = [this.#context, this.#glimpse, this.#session];
    const isMarked = this.inApp && !glimpse && !isUntouched(calculator, state);
    return {
      ...this.#triage(calculator),
      marks: isMarked ? exampleValuesInUse(calculator, state) : [],
      assumptions: assumptionsOf(calculator, outcome?.latest),
      context,
      calculator,
      state,
      authored: this.isPreview ? state : (this.#editor.opened ?? state),
      outcome: glimpse ?? outcome,
      busy,
      progress,
      headlineOnly: context.view.shows("headline") && awaitsFirstPaint(this.#refresh),
      navigation: this.#navigation,
      dark: this.theme === "dark" || (this.theme !== "light" && darkScheme.matches),
      actions: this.#actions(),
      app: appAddress(this.app),
      retry: () => {
        background.resume(state.inputs);
        this.#retry();
      },
      session: this.#session,
      root: this.renderRoot,
    };
  }

  #actions(): Actions {
    const [editor, answered] = [this.#editor, this.#session.outcome?.good?.state];
    return {
      choose: (chosen, run) => editor.choose(chosen, run),
      begin: (chosen) => editor.begin(chosen),
      cancel: () => {
        const { inputs } = editor;
        if (answered && answered.inputs !== inputs) editor.goBack(answered);
        background.cancel([inputs]);
      },
      undo: editor.canUndo ? (): void => editor.undo() : undefined,
      redo: editor.canRedo ? (): void => editor.redo() : undefined,
    };
  }

  protected override updated(): void {
    const [editor, calculator, { outcome, busy, day }] = [this.#editor, this.#info(), this.#session];
    if (day && this.isConnected) this.#dateCheck.before(this.#refresh);
    if (!outcome || outcome === this.#announcer.announced || busy) return;
    this.#announcer.announce(outcome);
    if (!calculator) return;
    // If a suggested edit's inputs lack a value, the cursor goes to its box.
    const [need] = editor.offered === editor.inputs ? this.#triage(calculator).needs : [];
    if (need) void reveal(this.renderRoot, need[0].field);
    editor.offered = undefined;
    if (editor.isEdited) {
      this.#announcer.speak(() => spokenSummary(this.#context, calculator, outcome, this.#triage(calculator)));
    }
  }
}

define("jiban-calc", JibanCalc);
