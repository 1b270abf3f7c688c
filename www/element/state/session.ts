// Keeps a calculation's outcome in step with its inputs, off the main thread when it is slow.

import { background, type RunStatus, type Watcher } from "../../core/workers/background.js";
import { belongsInWorker, preview } from "../../core/workers/dispatch.js";
import { unpackChart } from "../../core/engine/display.js";
import type { PackedChart, Preview } from "../../core/types/preview.js";
import { here } from "../../core/engine/light.js";
import { blankDay, today } from "../../core/engine/today.js";
import type { Answer, Refusal, State } from "../../core/types/index.js";
import type { Settings } from "../../core/types/settings.js";
import { NO_REMARKS, type Remark, type Remarks } from "./context.js";

export interface Success {
  state: State;
  locale: Settings;
  answer: Preview;
  /** The same with its calculation steps, and the references that they cite. */
  worked: () => Preview;
}

/** The latest answer, and the last good one to go on showing while an input is wrong. */
export interface Outcome {
  latest: Preview | Refusal;
  good: Success | undefined;
  remarks: Remarks;
  /** The public answer, made only if a program asks for it. */
  whole: () => Answer | Refusal;
}

/** A run that has gone on for longer is shown, and is given up once its inputs change. */
const LONG_RUN_MS = 500;

export class Session {
  outcome: Outcome | undefined;
  /** Whether the outcome is older than the inputs. */
  busy = false;
  /** That of a long run. */
  progress: RunStatus | undefined;
  /** The date that a blank stands for, if one does. */
  day: string | undefined;
  #run: AbortController | undefined;
  #wanted: [State, Settings] | undefined;
  #refusal: Refusal | undefined;
  #afresh = false;
  readonly #changed: () => void;

  /** `changed` is called when a run in the background has moved on, or has given a new outcome. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** `refusal` stands in for the answer, whatever the inputs. */
  update(state: State, locale: Settings, refusal?: Refusal): void {
    const day = blankDay(state, locale) && today();
    if (this.#wanted?.[0].inputs === state.inputs && this.#wanted[1] === locale && this.day === day) return;
    this.day = day;
    // To come back to inputs whose run was cancelled, as by a redo, is to ask for it again.
    if (this.#wanted && this.#wanted[0].inputs !== state.inputs) background.resume(state.inputs);
    [this.#wanted, this.#refusal] = [[state, locale], refusal];
    const wasLong = this.progress !== undefined;
    if (wasLong) this.stop();
    if (refusal) this.#settle(state, locale, refusal);
    if (refusal || this.busy) return;
    const good = wasLong ? this.outcome?.good : undefined;
    if (good?.state.inputs === state.inputs && good.locale === locale) this.#settle(state, locale, good.answer);
    else if (belongsInWorker(state)) void this.#runInBackground();
    else this.#settle(state, locale, here.preview(state, locale, "charts"));
  }

  /** The numbers alone, sooner than `update` has the rest, if one good answer is simply followed by another. */
  glimpse(state: State, locale: Settings): Outcome | undefined {
    if (!this.outcome?.latest.ok || this.busy || belongsInWorker(state)) return undefined;
    const latest = here.preview(state, locale, "numbers");
    return latest.ok ? { ...this.outcome, latest, good: success(state, locale, latest) } : undefined;
  }

  /** Gives up any run in the background. */
  stop(): void {
    this.#run?.abort();
    [this.busy, this.progress] = [false, undefined];
  }

  /** Makes the next update run again, as after the engine failed to load. */
  forget(): void {
    [this.#wanted, this.outcome] = [undefined, undefined];
  }

  /** The next inputs are another calculation, beside whose errors the last good answer does not belong. */
  startAfresh(): void {
    this.#afresh = true;
  }

  /** One run at a time. Inputs that come and go meanwhile are never run. */
  async #runInBackground(): Promise<void> {
    this.busy = true;
    for (let started = this.#wanted; started && this.busy; started = this.#wanted) {
      const watcher = this.#watch(started);
      const answer = await preview(...started, belongsInWorker(started[0]) ? "steps" : "charts", watcher);
      if (watcher.signal?.aborted) return;
      this.progress = undefined;
      this.busy = started !== this.#wanted;
      // An answer that is already out of date still lets the charts follow a drag, but its errors would mislead.
      if (answer.ok || !this.busy) this.#settle(...started, this.#refusal ?? answer);
      this.#changed();
    }
  }

  #watch(started: [State, Settings]): Watcher {
    this.#run = new AbortController();
    const progress = (status: RunStatus): void => {
      if (status.elapsed < LONG_RUN_MS) return;
      if (started === this.#wanted) {
        this.progress = status;
      } else {
        this.stop();
        if (!this.#refusal) void this.#runInBackground();
      }
      this.#changed();
    };
    return { progress, signal: this.#run.signal };
  }

  #settle(state: State, locale: Settings, latest: Preview | Refusal): void {
    if (latest.ok)
      latest.charts = latest.charts.map(
        (chart) => this.outcome?.good?.answer.charts.find((old) => isSameChart(old, chart)) ?? chart,
      );
    let good = success(state, locale, latest) ?? (this.#afresh ? undefined : this.outcome?.good);
    this.#afresh &&= this.busy;
    if (good && good.locale !== locale) good = success(good.state, locale, here.preview(good.state, locale, "charts"));
    const whole = once((): Answer | Refusal =>
      latest.ok
        ? { ...(good?.worked() ?? latest), charts: latest.charts.map(({ drawing }) => unpackChart(drawing)) }
        : latest,
    );
    this.outcome = { latest, good, remarks: remarksOf(latest), whole };
  }
}

function success(state: State, locale: Settings, answer: Preview | Refusal): Success | undefined {
  if (!answer.ok) return undefined;
  const worked = once(() => {
    const whole = answer.steps.length > 0 ? answer : here.preview(state, locale, "steps");
    return whole.ok ? whole : answer;
  });
  return { state, locale, answer, worked };
}

/** An unchanged chart keeps its object, and so is not rendered again. */
function isSameChart({ id, drawing, frames }: PackedChart, other: PackedChart): boolean {
  return (
    id === other.id &&
    frames.length === 0 &&
    drawing.length === other.drawing.length &&
    drawing.every((byte, at) => byte === other.drawing[at])
  );
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function remarksOf(answer: Preview | Refusal): Remarks {
  const remarks = new Map<string, Remark>();
  if (answer.ok) {
    for (const { at, figures, reasons } of answer.dashboard?.lists.flatMap(({ cards }) => cards) ?? []) {
      if (at) remarks.set(at, { kind: "caution", message: [figures, ...reasons].join(" · ") });
    }
    for (const { field, message, severity } of answer.notices) {
      if (field && message && severity === "caution") remarks.set(field, { kind: "caution", message });
    }
  } else {
    for (const { field, message } of [...answer.errors].reverse()) remarks.set(field, { kind: "error", message });
  }
  return remarks.size > 0 ? remarks : NO_REMARKS;
}
