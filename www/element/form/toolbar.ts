import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { CalculatorInfo, Inputs, State } from "../../core/types.js";
import type { Context } from "../state/context.js";
import { iconButton } from "../parts/markup.js";

export interface Actions {
  /** Changes with the same `run`, one after another, undo together. */
  choose: (state: State, run?: string) => void;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

function isSame(a: Inputs, b: Inputs): boolean {
  const lengths = (inputs: Inputs): string =>
    Object.values(inputs)
      .map((value) => (Array.isArray(value) ? value.length : 0))
      .join();
  // The lengths settle it first, so that a long table is not written out at every keystroke.
  return a === b || (lengths(a) === lengths(b) && JSON.stringify(a) === JSON.stringify(b));
}

/** The example picker, with undo and redo. */
export function toolbar(
  { say, view }: Context,
  calculator: CalculatorInfo,
  state: State,
  { choose, undo, redo }: Actions,
): TemplateResult {
  const origin = calculator.examples.find(({ id }) => id === state.example);
  const edited = !origin || !isSame(origin.inputs, state.inputs);
  const chosen = (event: Event): void => {
    const example = calculator.examples.find(({ id }) => id === (event.target as HTMLSelectElement).value);
    if (example) choose({ ...state, example: example.id, inputs: example.inputs });
  };
  return html`<div class="toolbar">
      <div class="box choice" ?hidden=${view.fixesAnything}>
        <select name="example" aria-label=${say("example")} @change=${chosen}>
          <option value="" ?hidden=${!edited} ?disabled=${!edited} .selected=${live(edited)}>
            ${origin ? say("edited", { name: origin.name }) : say("ownInputs")}
          </option>
          ${calculator.examples.map(({ id, name }) => html`<option value=${id} .selected=${live(!edited && id === state.example)}>${name}</option>`)}
        </select>
      </div>
      ${iconButton("undo", say("undo"), () => undo?.(), !undo)}
      ${iconButton("redo", say("redo"), () => redo?.(), !redo)}
    </div>
    <p class="caption">${origin?.note ?? say("checkTheRest")}</p>`;
}
