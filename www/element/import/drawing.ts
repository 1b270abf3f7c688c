// The controls that say what each layer of a DXF drawing holds, and its unit.

import { html, nothing, type TemplateResult } from "lit";
import type { DrawingRole, Imported } from "../../core/types/index.js";
import { picker } from "../parts/markup.js";
import type { Context } from "../state/context.js";
import type { Answers } from "./questions.js";
import { importSpeaker } from "./words.js";

const ROLES: DrawingRole[] = ["surface", "boundary", "water", "ignore"];

export function drawingQuestions(
  context: Context,
  { drawing }: Imported,
  answers: Answers,
  answer: (more: Answers) => void,
): TemplateResult | typeof nothing {
  if (!drawing) return nothing;
  const say = importSpeaker(context);
  const question = (
    label: string,
    options: [string, string][],
    value: string | null,
    choose: (value: string) => void,
  ): TemplateResult =>
    html`<div class="question">
      <span>${label}</span>
      ${picker(label, value ? options : [["", say("choose")], ...options], value ?? "", choose, !value)}
    </div>`;
  const assign = (names: string[], role: DrawingRole): void =>
    answer({ drawingLayers: { ...answers.drawingLayers, ...Object.fromEntries(names.map((name) => [name, role])) } });
  const roles = ROLES.map((role): [string, string] => [role, say(role)]);
  const units = drawing.units.map((unit): [string, string] => [unit, unit]);
  const unsettled = drawing.layers.filter(({ role }) => !role).map(({ name }) => name);
  return html`${question(say("drawingUnit"), units, drawing.unit, (unit) => answer({ drawingUnit: unit as Answers["drawingUnit"] }))}
  ${drawing.layers.map(({ name, role }) => question(say("drawingLayer", { name }), roles, role, (chosen) => assign([name], chosen as DrawingRole)))}
  ${unsettled.length > 1 ? html`<button type="button" @click=${() => assign(unsettled, "ignore")}>${say("ignoreTheRest")}</button>` : nothing}`;
}
