// Puts a solve's answer into the inputs.

import { html, nothing, type TemplateResult } from "lit";
import type { StudyPreview } from "../../core/types/preview.js";
import type { CalculatorInfo, Entry, Inputs, State } from "../../core/types/index.js";
import type { Context } from "../state/context.js";
import { fieldAt, overlay, rowsOf, valueAt, withValue } from "../state/inputs.js";
import { spliced } from "../state/lists.js";
import { icon } from "../parts/markup.js";
import type { Actions } from "../state/scene.js";
import { limitIn, limitOf, partOf, textOf } from "../state/study-draft.js";
import type { StudySay } from "./words.js";

interface Host {
  context: Context;
  calculator: CalculatorInfo;
  say: StudySay;
  choose: Actions["choose"];
}

/** In a row as on the form, the value takes the place of any input that says the same thing. */
function withInput(calculator: CalculatorInfo, inputs: Inputs, path: string, entry: Entry): Inputs {
  const [key = "", row, column] = path.split(".");
  if (!column) return overlay(inputs, { [key]: entry }, calculator.fields);
  const [rows, columns] = [rowsOf(inputs[key]), fieldAt(calculator, key)?.table?.columns ?? []];
  const changed = overlay(rows[Number(row)] ?? {}, { [column]: entry }, columns) as (typeof rows)[number];
  return withValue(inputs, key, spliced(rows, Number(row), 1, changed));
}

export function adoption(
  { context, calculator, say, choose }: Host,
  { buildable }: StudyPreview,
  state: State,
): TemplateResult | typeof nothing {
  const draft = state.studies?.solve;
  const [path, target] = [textOf(draft, "vary"), partOf(draft, "target.value") as Entry];
  if (!buildable || context.view.isFixed(path)) return nothing;
  const holds = (at: string, entry: Entry): boolean =>
    JSON.stringify(valueAt(state.inputs, at)) === JSON.stringify(entry);
  const inputs = withInput(calculator, state.inputs, path, buildable.entry);
  // The calculator's own check reads its limit from an input, which a target typed here has not changed.
  const limit = fieldAt(calculator, limitOf(calculator, draft));
  const differs =
    limit &&
    limit.key !== path &&
    ![undefined, JSON.stringify(target)].includes(JSON.stringify(limitIn(calculator, inputs, limit.key))) &&
    !context.view.isFixed(limit.key);
  const both = (): void => limit && choose({ ...state, inputs: { ...inputs, [limit.key]: target } });
  return html`<div class="asks">
    ${
      holds(path, buildable.entry)
        ? html`<p class="verdict pass">${icon("pass")}${say("applied")}</p>`
        : html`<button type="button" class="primary" @click=${() => choose({ ...state, inputs })}>
            ${say("apply")}
          </button>`
    }
    ${differs ? html`<button type="button" @click=${both}>${say("applyBoth", { label: limit.label })}</button>` : nothing}
  </div>`;
}
