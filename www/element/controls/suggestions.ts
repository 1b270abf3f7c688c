// Changes of inputs that the engine offers, each as a button.

import { html, type TemplateResult } from "lit";
import type { SuggestedEdit } from "../../core/types/index.js";
import type { Change, Context } from "../state/context.js";
import { changedBy } from "../state/paths.js";
import { isFree } from "../state/variants.js";

export function changesIn(json: string): Change[] {
  return JSON.parse(json) as Change[];
}

/** Not where the form is left out, since what was changed could not be seen or undone. */
export function mayChange(context: Context, paths: string[]): boolean {
  return context.view.shows("inputs") && paths.every((path) => isFree(context, changedBy(path)));
}

export function pathsIn({ changes, asks }: SuggestedEdit): string[] {
  const paths = changesIn(changes).map(([path]) => path);
  return asks ? [...paths, asks] : paths;
}

export function mayTake(context: Context, suggestion: SuggestedEdit): boolean {
  return mayChange(context, pathsIn(suggestion));
}

/** A button that settles a check or a notice. If its inputs all follow one calculation, it changes them there. */
export function remedyButton(context: Context, suggestion: SuggestedEdit): TemplateResult | undefined {
  const [source, ...others] = new Set(pathsIn(suggestion).map((path) => context.sourceOf(changedBy(path))));
  if (source === undefined || others.length > 0 || suggestion.copies) return suggestionButton(context, suggestion);
  return html`<button type="button" class="suggestion" @click=${() => context.takeAtSource(suggestion)}>
    ${context.say("atSource", { what: suggestion.label, source })}
  </button>`;
}

/** None, if it would change what is locked or linked. A copy of the user's own is free to differ. */
export function suggestionButton(context: Context, suggestion: SuggestedEdit): TemplateResult | undefined {
  const { label, changes, copies, asks } = suggestion;
  const take = (): void => {
    if (copies) context.branch(label, changesIn(changes));
    else context.change(changesIn(changes));
    if (asks) context.reveal(asks);
  };
  return (copies && context.inApp) || mayTake(context, suggestion)
    ? html`<button type="button" class="suggestion" @click=${take}>${label}</button>`
    : undefined;
}

/** Leads from a linked input, which cannot be edited here, to the box that can. */
export function editAtSourceButton(context: Context, path: string): TemplateResult | undefined {
  const source = context.sourceOf(path);
  if (source === undefined) return undefined;
  return html`<button type="button" class="quiet" @click=${() => context.visitSource(path)}>
    ${context.say("editAtSource", { source })}
  </button>`;
}
