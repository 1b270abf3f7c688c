// The control that picks the variant in which a quantity is given.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { icon } from "../parts/markup.js";
import type { Context } from "../state/context.js";
import { keysOf, isGiven, type Slot } from "../state/variants.js";

/** A native list lies unseen over `face`, which can then wrap and carry a symbol. `place` names the row or rows. */
export function variantPicker(
  context: Context,
  slot: Slot | undefined,
  place?: string,
  face: unknown = context.say("otherVariant"),
): TemplateResult | typeof nothing {
  if (!slot?.offered.length) return nothing;
  const { offered, shown, prefix } = slot;
  const options = offered.map(({ key, label, symbol }) => [key, `${label} ${symbol.replace("_", "")}`.trim()]);
  // The engine takes both of a pair. The second is offered once there is a first.
  const isPair = offered.every(({ alternatives }) => alternatives.length === 0);
  if (isPair && offered.some(({ key }) => isGiven(context.read(prefix + key))))
    options.push([keysOf(offered), context.say("bothVariants")]);
  const chosen = options.find(([keys]) => keys === keysOf(shown))?.[0] ?? "";
  const name = offered.map(({ label }) => label).join(context.say("or"));
  const id = prefix + keysOf(slot.variants);
  const pick = ({ target }: Event): void => {
    const list = target as HTMLSelectElement;
    const root = list.getRootNode() as ParentNode;
    context.pick(prefix, list.value.split(","));
    // The list may go with the box that it stood beside. The one in its place takes the focus.
    requestAnimationFrame(() => list.isConnected || root.querySelector<HTMLElement>(`[name="${id}"]`)?.focus());
  };
  return html`<span class="variant">
    <span aria-hidden="true">${face}</span>${icon("down")}
    <select name=${id} aria-label=${place ? `${name}, ${place}` : name} @change=${pick}>
      <option value="" hidden disabled .selected=${live(!chosen)}></option>
      ${options.map(([keys, text]) => html`<option value=${keys ?? ""} .selected=${live(keys === chosen)}>${text}</option>`)}
    </select>
  </span>`;
}
