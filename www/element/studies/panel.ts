import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { CalculatorInfo, Refusal, State, StudyKind } from "../../core/types/index.js";
import { mayRetry } from "../../core/workers/dispatch.js";
import { define } from "../parts/base.js";
import { CostlyPart } from "../parts/costly.js";
import type { Context, Remark } from "../state/context.js";
import { namedError } from "../state/inputs.js";
import { progressBar } from "../parts/long-run.js";
import { remarkLine } from "../parts/markup.js";
import { Pause } from "../parts/pause.js";
import type { Actions } from "../state/scene.js";
import { speaker } from "../state/words.js";
import { adoption } from "./adoption.js";
import { isCancelled, withCancelled } from "./cancelling.js";
import { firstDraft, fromQuestion, KINDS, openQuestions } from "../state/study-draft.js";
import { studyDetail, studySummary } from "./findings.js";
import { StudyForm } from "./forms.js";
import { Runner, type Question } from "./runner.js";
import { studyWords, type StudySay } from "./words.js";

const PAUSE_MS = 200;

/** Solve, sweep and reliability. The first two follow the typing; reliability, which can be long, waits to be run. */
export class StudyPanel extends CostlyPart {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    calculator: { attribute: false },
    state: { attribute: false },
    leading: { attribute: false },
    choose: { attribute: false },
    dark: { type: Boolean },
    kind: { state: true },
  };

  declare context: Context;
  declare calculator: CalculatorInfo;
  declare state: State;
  /** The key of the first headline result. */
  declare leading: string;
  declare choose: Actions["choose"];
  declare dark: boolean;
  declare kind: StudyKind | undefined;

  #runner = new Runner(() => this.requestUpdate());
  /** What the open study starts from. It is saved with the calculation only once it has been edited or used. */
  #suggested: unknown;
  readonly #pause = new Pause(PAUSE_MS);

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pause.cancel();
    this.#runner.stop();
  }

  /** Opens a solve, for `result` if one is named, and brings it into view. */
  async solveFor(result?: string): Promise<void> {
    this.#open("solve");
    if (result) this.#write(firstDraft("solve", this.calculator, this.state.inputs, result));
    await this.updateComplete;
    this.catchUp();
    this.querySelector<HTMLElement>("[aria-expanded=true]")?.focus({ preventScroll: true });
    this.scrollIntoView({ block: "start" });
  }

  #open(kind: StudyKind | undefined): void {
    const { calculator, state } = this;
    const [usual] = openQuestions(calculator, state.inputs);
    this.#runner.stop();
    this.#runner = new Runner(() => this.requestUpdate());
    this.#suggested =
      kind === "solve" && usual
        ? fromQuestion(usual, calculator, state.inputs)
        : kind && firstDraft(kind, calculator, state.inputs, this.leading);
    this.kind = kind;
    this.requestUpdate();
  }

  #question(kind: StudyKind): Question {
    const { state } = this;
    return [
      kind,
      { ...state, studies: { ...state.studies, [kind]: state.studies?.[kind] ?? this.#suggested } },
      this.context.locale,
    ];
  }

  readonly #write = (draft: unknown, run?: string): void => {
    if (!this.kind) return;
    // A solve or a sweep follows the typing, so a new request starts it again.
    const state = draft && this.kind === "reliability" ? this.state : withCancelled(this.state, this.kind, false);
    this.choose({ ...state, studies: { ...state.studies, [this.kind]: draft } }, run && `study ${run}`);
  };

  #setCancelled(kind: StudyKind, cancelled: boolean): void {
    const state = withCancelled(this.state, kind, cancelled);
    if (state !== this.state && state.studies?.[kind]) this.choose(state);
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const saved = KINDS.find((kind) => this.state.studies?.[kind]);
    this.#open(saved);
    if (saved && !isCancelled(this.state, saved)) void this.#runner.run(this.#question(saved));
  }

  protected override updated(): void {
    const question = this.kind && this.kind !== "reliability" ? this.#question(this.kind) : undefined;
    this.#pause.cancel();
    if (!question || isCancelled(this.state, question[0]) || this.#runner.hasAsked(question)) return;
    const run = (): void => void this.#runner.run(question);
    if (this.#runner.answer) this.#pause.before(run);
    else queueMicrotask(run);
  }

  protected override render(): TemplateResult {
    const say = speaker(studyWords, this.context.locale.language);
    const tab = (kind: StudyKind): TemplateResult =>
      html`<button
        type="button"
        aria-expanded=${kind === this.kind}
        @click=${() => this.#open(kind === this.kind ? undefined : kind)}
      >
        ${say(kind)}
      </button>`;
    return html`<div class="tabs">
        <h2>${say("heading")}</h2>
        ${KINDS.map(tab)}
      </div>
      ${this.kind ? this.#study(this.kind, say) : nothing}`;
  }

  #study(kind: StudyKind, say: StudySay): TemplateResult {
    const { context, calculator, state } = this;
    const question = this.#question(kind);
    const [{ answer }, current] = [this.#runner, this.#runner.hasAnswered(question)];
    const errors: Refusal["errors"] = answer?.ok === false && current ? answer.errors : [];
    const remarks = new Map(errors.map(({ field, message }): [string, Remark] => [field, { kind: "error", message }]));
    const draft = question[1].studies?.[kind];
    const form = new StudyForm({ context, say, calculator, inputs: state.inputs, draft, remarks, write: this.#write });
    const discard = (): void => {
      this.#write(undefined);
      this.#open(undefined);
    };
    return html`${form.render(kind)}
      <div class="run">
        ${this.#controls(question, say)}
        ${state.studies?.[kind] ? html`<button type="button" class="quiet" @click=${discard}>${say("discard")}</button>` : nothing}
      </div>
      ${errors.filter(({ field }) => !form.boxes.has(field)).map((error) => remarkLine({ kind: "error", message: namedError(calculator, error) }))}
      <div class=${current ? "" : "outdated"} ?inert=${!current}>
        <div role="status">${answer?.ok ? studySummary(answer) : nothing}</div>
        ${answer?.ok ? [adoption({ context, calculator, say, choose: this.choose }, answer, question[1]), studyDetail(context, answer, this.dark)] : nothing}
      </div>`;
  }

  #controls(question: Question, say: StudySay): TemplateResult | typeof nothing {
    const [runner, [kind]] = [this.#runner, question];
    const running = runner.progress !== undefined;
    const stopped = runner.hasAsked(question) && !runner.hasAnswered(question);
    const cancelled = !running && (stopped || isCancelled(this.state, kind));
    if (kind !== "reliability" && !cancelled && !runner.progress?.elapsed && !mayRetry(runner.answer)) return nothing;
    const toggle = (): void => {
      if (running) runner.stop();
      else void runner.run(question);
      this.#setCancelled(kind, running);
    };
    const outdated = runner.answer?.ok && !runner.hasAnswered(question);
    return html`<button type="button" class=${running ? "" : "primary"} @click=${toggle}>
        ${say(running ? "cancel" : "run")}
      </button>
      ${runner.progress ? progressBar(this.context, runner.progress) : html`<span>${cancelled ? say("cancelled") : outdated ? say("outdated") : ""}</span>`}`;
  }
}

define("jiban-studies", StudyPanel);
