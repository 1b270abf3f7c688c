// The buttons that mark an example's values in the form, and that accept them as the user's own.

import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../parts/markup.js";
import type { Context } from "../state/context.js";
import { isUnder } from "../state/paths.js";

/** Accepts those of `marks` that are at or under `path`, which is called `name`. Nothing, if there are none. */
export function acceptButton(
  context: Context,
  marks: readonly string[],
  path: string,
  name: string,
): TemplateResult | typeof nothing {
  const own = marks.filter((mark) => isUnder(mark, path) && context.sourceOf(mark) === undefined);
  if (own.length === 0) return nothing;
  const label = context.say("accept", { name });
  return html`<button
    type="button"
    class="square mark"
    aria-label=${label}
    title=${label}
    @click=${accept(context, own)}
  >
    ${context.say("acceptShort")}${icon("pass")}
  </button>`;
}

export function marksNote(context: Context, all: string[]): TemplateResult | typeof nothing {
  // A linked value is accepted at its source.
  const marks = all.filter((path) => context.sourceOf(path) === undefined);
  if (marks.length === 0) return nothing;
  return html`<div class="marks">
    <p id="marks">${context.say("exampleValues", { count: marks.length })}</p>
    <button type="button" @click=${accept(context, marks)}>${context.say("acceptAll")}</button>
  </div>`;
}

/** The button goes once it is pressed, so it hands the focus to the one before it. */
function accept(context: Context, paths: string[]): (event: Event) => void {
  return ({ currentTarget }) => {
    const pressed = currentTarget as HTMLElement;
    const stops = [...(pressed.closest(".inputs")?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    stops[stops.indexOf(pressed) - 1]?.focus({ preventScroll: true });
    context.accept(paths);
  };
}
