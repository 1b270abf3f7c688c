// Saved work, in the engine's format.

import * as wasm from "#wasm";
import { guarded, sturdy } from "./runtime.js";
import type { Locale, Refusal, State } from "./types.js";

export interface Recorded {
  version: string;
  results: Record<string, number>;
}

export interface Calculation extends State {
  name: string;
  recorded?: Recorded;
}

export interface Project<Item extends Calculation = Calculation> {
  name: string;
  job: string;
  engineer: string;
  notes: string;
  calculations: Item[];
}

export type Outcome<Contents> = { ok: true; contents: Contents } | Refusal;

export function writeProject(project: Partial<Project>, locale: Locale): Outcome<string> {
  return guarded(() => wasm.writeProject(JSON.stringify(project), locale) as Outcome<string>);
}

export function readProject(text: string, locale: Locale): Outcome<Project> {
  return guarded(() => wasm.readProject(text, locale) as Outcome<Project>);
}

export function recordResults({ calculator, inputs }: State): Recorded | undefined {
  return sturdy(wasm.recordResults, undefined)(JSON.stringify({ calculator, inputs })) as Recorded | undefined;
}

/** A sentence on what this release computes differently from the one that saved the calculation, if anything. */
export function changedResults(calculation: Calculation, locale: Locale): string | undefined {
  return calculation.recorded && sturdy(wasm.changedResults, undefined)(JSON.stringify(calculation), locale);
}
