// Changes of inputs that the engine offers, each as a button.

import { html, type TemplateResult } from "lit";
import type { Offer } from "../../core/types.js";
import type { Change, Context } from "../state/context.js";
import { isFree } from "../state/picks.js";

export function changesIn(json: string): Change[] {
  return JSON.parse(json) as Change[];
}

/** Not where the form is left out, since what was changed could not be seen or undone. A new row's path is its table's. */
export function mayChange(context: Context, paths: string[]): boolean {
  return context.view.shows("inputs") && paths.every((path) => isFree(context, path.replace(/\.\d+$/, "")));
}

/** None, if it would change what is locked or linked. A copy of the user's own is free to differ. */
export function offerButton(context: Context, { label, changes, copies }: Offer): TemplateResult | undefined {
  const wanted = changesIn(changes);
  const paths = wanted.map(([path]) => path);
  const take = (): void => (copies ? context.branch(label, wanted) : context.change(wanted));
  return (copies && context.inApp) || mayChange(context, paths)
    ? html`<button type="button" class="offer" @click=${take}>${label}</button>`
    : undefined;
}
