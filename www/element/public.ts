// What a program may rely on in <jiban-calc> and <jiban-value>. This becomes the package's jiban-calc.d.ts.

import type { Answer, Basis, Inputs, Refusal, State } from "../core/types/index.js";

/** A number in its base unit, a choice's key, a flag or a name. */
export type Value = number | string | boolean;
/** Shaped like the inputs. An input that has no value, or plays no part, is absent. */
export type Values = Record<string, Value | Record<string, Value | undefined>[] | undefined>;

export interface JibanCalcElement extends HTMLElement {
  /** Reads as the current inputs. What is set, as an object or as JSON, is laid over the example. */
  get inputs(): Inputs;
  set inputs(inputs: Inputs | string | null);
  /** The design basis: a built-in id, a document, or a document's JSON or address. */
  basis: Basis | (string & {}) | null | undefined;
  /** The whole calculation. Setting it restores one exactly, with nothing taken from an example. */
  state: State | undefined;
  /** The latest answer of `calculate`. */
  readonly answer: Answer | Refusal | undefined;
  /** The inputs as they are used, with numbers in base units: entered, from the basis, default or derived. */
  readonly values: Values;
}

/** It takes one of `result`, `input` and `verdict`. */
export interface JibanValueElement extends HTMLElement {
  /** The `id` of a `<jiban-calc>`. */
  for: string | undefined;
  /** A result's key. */
  result: string | undefined;
  /** An input's path. */
  input: string | undefined;
  /** A check's code, or empty for the worst of all the checks. */
  verdict: string | undefined;
}

/** What `embed.html` posts to the page that frames it. */
export type FrameMessage =
  { type: "jiban-height"; height: number } | { type: "jiban-result"; answer: Answer | Refusal; values: Values };

declare global {
  interface HTMLElementTagNameMap {
    "jiban-calc": JibanCalcElement;
    "jiban-value": JibanValueElement;
  }
  interface GlobalEventHandlersEventMap {
    "jiban-result": CustomEvent<Answer | Refusal>;
    "jiban-change": CustomEvent<State>;
  }
}
