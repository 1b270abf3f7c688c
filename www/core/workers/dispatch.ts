// Sends each calculation to the build that should run it.

import { background, type Watcher } from "./background.js";
import { isHeavy } from "../engine/catalogue.js";
import type { Preview } from "../types/preview.js";
import { runsWholeEngine } from "../engine/download.js";
import { refusal } from "../engine/engine.js";
import { here } from "../engine/light.js";
import type { Calculation, SavedResults } from "../types/project.js";
import type { Detail } from "../engine/tasks.js";
import { dated } from "../engine/today.js";
import type { Basis, Locale, Refusal, State } from "../types/index.js";
import type { Settings } from "../types/settings.js";

/** Rows beyond which merely reading the inputs would be felt in the typing. */
const MANY_ROWS = 300;

/** The codes of the refusals that trying again may mend. */
const [UNAVAILABLE, CANCELLED] = ["engine-unavailable", "cancelled"] as const;

const FAILURES = {
  [UNAVAILABLE]: {
    en: "The part of Jiban that does this could not be loaded. Check the connection and try again.",
    ja: "この計算に必要なプログラムを読み込めませんでした。通信状態を確認して再試行してください。",
  },
  [CANCELLED]: { en: "The calculation was cancelled.", ja: "計算をキャンセルしました。" },
  "browser-too-old": {
    en: "This browser is too old for this part of Jiban. It needs Safari 16.4, Chrome 91, Firefox 89 or later.",
    ja: "このブラウザは古いため、この機能を使えません。Safari 16.4、Chrome 91、Firefox 89 以降が必要です。",
  },
};

/** What to show in place of an answer when the whole engine cannot be had. */
export function noEngine({ language = "en" }: Locale): Refusal {
  const code = runsWholeEngine() ? UNAVAILABLE : "browser-too-old";
  return refusal(code, FAILURES[code][language]);
}

export function cancelled({ language = "en" }: Locale): Refusal {
  return refusal(CANCELLED, FAILURES[CANCELLED][language]);
}

/** Whether the refusal says nothing about the inputs, since the engine never finished with them. */
export function wasNotRun({ errors: [first] }: Refusal): boolean {
  return first !== undefined && first.code in FAILURES;
}

export function mayRetry(answer: { ok: true } | Refusal | undefined): boolean {
  return answer?.ok === false && answer.errors.some(({ code }) => code === UNAVAILABLE || code === CANCELLED);
}

export function belongsInWorker({ calculator, inputs }: State): boolean {
  return isHeavy(calculator) || Object.values(inputs).some((value) => Array.isArray(value) && value.length > MANY_ROWS);
}

/** Without the worker, a long table is merely slow. Only a heavy calculator or a cancelled run gives `failure`. */
async function dispatch<T>(state: State, there: () => Promise<T>, locally: () => T, failure: () => T): Promise<T> {
  if (!belongsInWorker(state)) return locally();
  return there().catch(() => (isHeavy(state.calculator) || background.isCancelled(state.inputs) ? failure : locally)());
}

export function preview(state: State, locale: Settings, detail: Detail, watcher?: Watcher): Promise<Preview | Refusal> {
  return dispatch(
    state,
    () => background.run("preview", [dated(state, locale), locale, detail], { ...watcher, about: [state.inputs] }),
    () => here.preview(state, locale, detail),
    () => (background.isCancelled(state.inputs) ? cancelled : noEngine)(locale),
  );
}

export function recordResults(
  state: State,
  basis: Basis | undefined,
  watcher?: Watcher,
): Promise<SavedResults | undefined> {
  return dispatch(
    state,
    () =>
      background.run("recordResults", [state, basis], { ...watcher, about: [state.inputs], lane: state.calculator }),
    () => here.recordResults(state, basis),
    () => undefined,
  );
}

export async function changedResults(
  calculation: Calculation,
  locale: Settings,
  watcher?: Watcher,
): Promise<string | undefined> {
  if (!calculation.recorded) return undefined;
  return dispatch(
    calculation,
    () => background.run("changedResults", [calculation, locale], { ...watcher, about: [calculation.inputs] }),
    () => here.changedResults(calculation, locale),
    () => undefined,
  );
}
