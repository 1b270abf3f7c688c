// Saved work, in the engine's format.

import * as wasm from "#light";
import { light } from "./light.js";
import type { Inputs, Locale, Refusal, State } from "./types.js";

export interface Recorded {
  version: string;
  results: Record<string, number>;
}

/** The input at `field` follows a `result`, or an `input`, of the calculation whose id is `from`. */
export interface Link {
  field: string;
  from: string;
  result?: string;
  input?: string;
}

/** A calculation once its links have been followed. */
export interface Standing {
  inputs: Inputs;
  links: Link[];
  /** For each path that follows, the id of its source. A `*` stands for every row. */
  followed: Record<string, string>;
  /** With any, it has no answer. */
  faults: { code: string; message: string }[];
  cautions: { code: string; message: string }[];
}

export interface Calculation extends State {
  id?: string;
  name: string;
  links?: Link[];
  recorded?: Recorded;
}

export interface Project<Item extends Calculation = Calculation> {
  name: string;
  job: string;
  engineer: string;
  checkedBy?: string;
  revision?: string;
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
