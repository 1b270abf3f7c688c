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

export function pathsIn({ changes, asks }: Offer): string[] {
  const paths = changesIn(changes).map(([path]) => path);
  return asks ? [...paths, asks] : paths;
}

export function mayTake(context: Context, offer: Offer): boolean {
  return mayChange(context, pathsIn(offer));
}

/** A button that settles a check. If its inputs all follow one calculation, it changes them there. */
export function remedyButton(context: Context, offer: Offer): TemplateResult | undefined {
  const [source, ...others] = new Set(pathsIn(offer).map((path) => context.sourceOf(path)));
  if (source === undefined || others.length > 0) return offerButton(context, offer);
  return html`<button type="button" class="offer" @click=${() => context.takeAtSource(offer)}>
    ${context.say("atSource", { what: offer.label, source })}
  </button>`;
}

/** None, if it would change what is locked or linked. A copy of the user's own is free to differ. */
export function offerButton(context: Context, offer: Offer): TemplateResult | undefined {
  const { label, changes, copies, asks } = offer;
  const take = (): void => {
    if (copies) context.branch(label, changesIn(changes));
    else context.change(changesIn(changes));
    if (asks) context.reveal(asks);
  };
  return (copies && context.inApp) || mayTake(context, offer)
    ? html`<button type="button" class="offer" @click=${take}>${label}</button>`
    : undefined;
}
