import type { Basis, Locale, UnderBasis } from "./index.js";

/** What every request from the page carries. The basis goes with the language and the units, so that none can lack it. */
export type Settings = Required<Locale> & UnderBasis;

/** `undefined` for the customary default, however that is written. */
export function chosenBasis({ basis }: UnderBasis): Basis | undefined {
  return basis === "customary" ? undefined : basis;
}
