// Saved work, in the engine's format.

import * as wasm from "#light";
import { light } from "./light.js";
import type { Project } from "../types/project.js";
import type { Locale, Refusal } from "../types/index.js";

export type Outcome<Contents> = { ok: true; contents: Contents } | Refusal;

export function writeProject(project: Partial<Project>, locale: Locale): Outcome<string> {
  return light.guarded(() => wasm.writeProject(JSON.stringify(project), locale) as Outcome<string>);
}

export function readProject(text: string, locale: Locale): Outcome<Project> {
  return light.guarded(() => wasm.readProject(text, locale) as Outcome<Project>);
}
