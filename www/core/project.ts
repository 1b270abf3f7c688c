// Saved work, in the engine's format.

import * as wasm from "#light";
import { light } from "./light.js";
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
  return light.guarded(() => wasm.writeProject(JSON.stringify(project), locale) as Outcome<string>);
}

export function readProject(text: string, locale: Locale): Outcome<Project> {
  return light.guarded(() => wasm.readProject(text, locale) as Outcome<Project>);
}
