// What a program may rely on in <jiban-calc>. This becomes the package's jiban-calc.d.ts.

import type { Answer, Basis, Inputs, Refusal, State } from "../core/types/index.js";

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
}

declare global {
  interface HTMLElementTagNameMap {
    "jiban-calc": JibanCalcElement;
  }
  interface GlobalEventHandlersEventMap {
    "jiban-result": CustomEvent<Answer | Refusal>;
    "jiban-change": CustomEvent<State>;
  }
}
