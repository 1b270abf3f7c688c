import { calculate } from "../core/jiban.js";
import type { Answer, Inputs, Locale, Refusal } from "../core/types.js";
import type { Remark, Remarks } from "./context.js";

/** A calculation as it can be saved and restored. */
export interface State {
  calculator: string;
  /** The example that it started from. */
  example?: string;
  inputs: Inputs;
}

/** The latest answer, and the last good one to go on showing while an input is wrong. */
export interface Outcome {
  latest: Answer | Refusal;
  good: { state: State; locale: Locale; answer: Answer } | undefined;
  remarks: Remarks;
}

export function evaluate(state: State, locale: Locale, previous: Outcome | undefined): Outcome {
  const run = ({ calculator, inputs }: State): Answer | Refusal => calculate({ calculator, inputs, ...locale });
  const latest = run(state);
  if (latest.ok) return { latest, good: { state, locale, answer: latest }, remarks: remarksOf(latest) };
  let good = previous?.good?.state.calculator === state.calculator ? previous.good : undefined;
  if (good && good.locale !== locale) {
    const answer = run(good.state);
    good = answer.ok ? { ...good, locale, answer } : undefined;
  }
  return { latest, good, remarks: remarksOf(latest) };
}

function remarksOf(answer: Answer | Refusal): Remarks {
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
