import { preview, type Preview } from "../core/display.js";
import { calculate } from "../core/jiban.js";
import type { Answer, Inputs, Locale, Refusal, Step } from "../core/types.js";
import type { Remark, Remarks } from "./context.js";

/** A calculation as it can be saved and restored. */
export interface State {
  calculator: string;
  /** The example that it started from. */
  example?: string;
  inputs: Inputs;
}

export interface Success {
  state: State;
  locale: Locale;
  answer: Preview;
  steps: () => Step[];
}

/** The latest answer, and the last good one to go on showing while an input is wrong. */
export interface Outcome {
  latest: Preview | Refusal;
  good: Success | undefined;
  remarks: Remarks;
  /** The public answer, made only if a program asks for it. */
  whole: () => Answer | Refusal;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function evaluate(state: State, locale: Locale, previous?: Outcome): Outcome {
  const request = { calculator: state.calculator, inputs: state.inputs, ...locale };
  const latest = preview(request);
  const steps = once(() => {
    const answer = preview(request, true);
    return answer.ok ? answer.steps : [];
  });
  let good = latest.ok ? { state, locale, answer: latest, steps } : previous?.good;
  if (good && good.locale !== locale) good = evaluate(good.state, locale).good;
  return { latest, good, remarks: remarksOf(latest), whole: once(() => calculate(request)) };
}

function remarksOf(answer: Preview | Refusal): Remarks {
  const remarks = new Map<string, Remark>();
  if (answer.ok) {
    for (const { field, message, severity } of answer.notices) {
      if (field && message && severity === "caution") remarks.set(field, { kind: "caution", message });
    }
  } else {
    for (const { field, message } of answer.errors.toReversed()) remarks.set(field, { kind: "error", message });
  }
  return remarks;
}
