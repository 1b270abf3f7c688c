// What a form still needs, each item leading to its box.

import { html, nothing, type TemplateResult } from "lit";
import { isUsed } from "../state/context.js";
import { fieldAt, rowName, rowsOf } from "../state/inputs.js";
import { alternativesTo, type Need } from "../state/needs.js";
import type { Scene } from "../state/scene.js";
import { reveal } from "./form.js";

/** A long table can lack a value in every row. The headline gives the whole count. */
const MOST_LISTED = 20;

/** Puts the cursor in the box that `need` asks for. That of an empty table is the first of its empty row. */
export function goTo({ context, calculator, state: { inputs }, root }: Scene, [{ field }]: Need): void {
  if (context.sourceOf(field) !== undefined) return context.visitSource(field);
  const { required, table } = fieldAt(calculator, field) ?? {};
  const first = table?.columns.find((column) => isUsed(column, calculator.fields, inputs));
  void reveal(root, required && first && rowsOf(inputs[field]).length === 0 ? `${field}.0.${first.key}` : field);
}

function name({ calculator, context, state }: Scene, need: Need): string {
  const { say, view } = context;
  const [{ field, code, message }] = need;
  const paths = new Set(need.flatMap((error) => [error.field, ...alternativesTo(calculator, error.field)]));
  const labels = [...paths].flatMap((path) => {
    const info = fieldAt(calculator, path);
    return info && !view.isHidden(path) && isUsed(info, calculator.fields, state.inputs) ? [info.label] : [];
  });
  // Where the name alone would not say why, the engine's own words do.
  const isPlain = code === "required" && (paths.size > 1 || fieldAt(calculator, field)?.required);
  const place = rowName(calculator, field);
  const parts = isPlain ? [place, labels.join(say("or"))] : [place || (code !== "required" && labels[0]), message];
  const [what, source] = [parts.filter(Boolean).join(say("colon")), context.sourceOf(field)];
  return source === undefined ? what : say("needAtSource", { what, source });
}

export function needsList(scene: Scene): TemplateResult | typeof nothing {
  const { needs, context } = scene;
  if (needs.length === 0) return nothing;
  const item = (need: Need): TemplateResult =>
    html`<li><button type="button" @click=${() => goTo(scene, need)}>${name(scene, need)}</button></li>`;
  return html`<div class="needs">
    <p id="needs">${context.say("needs")}</p>
    <ul aria-labelledby="needs">
      ${needs.slice(0, MOST_LISTED).map(item)}
    </ul>
  </div>`;
}
