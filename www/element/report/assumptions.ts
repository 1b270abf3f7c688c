// The assumed values in one list, since their boxes may be folded away.

import { html, nothing, type TemplateResult } from "lit";
import { fieldAt, hasBox } from "../state/inputs.js";
import type { Scene } from "../state/scene.js";

/** Of the different values down one column of a table. */
const MOST_VALUES = 3;

/** One entry for each input or column, which leads to its first box. */
export function assumptionList({ context, calculator, assumptions }: Scene): TemplateResult | typeof nothing {
  if (assumptions.size === 0) return nothing;
  const paths = [...assumptions.keys()];
  const entry = (first: string): TemplateResult | typeof nothing => {
    const field = fieldAt(calculator, first);
    const same = paths.filter((path) => fieldAt(calculator, path) === field);
    if (same[0] !== first) return nothing;
    const values = [...new Set(same.map((path) => assumptions.get(path)))];
    const shown = values.length > MOST_VALUES ? [...values.slice(0, MOST_VALUES), "…"] : values;
    const text = html`${field?.label} <b>${shown.join(", ")}</b>`;
    return html`<li>
      ${hasBox(context.view, calculator, first) ? html`<button type="button" @click=${() => context.reveal(first)}>${text}</button>` : text}
    </li>`;
  };
  return html`<section class="assumptions">
    <h2>${context.say("assumptions")}</h2>
    <p class="caption">${context.say("assumptionsHint")}</p>
    <ul>
      ${paths.map(entry)}
    </ul>
  </section>`;
}
