import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { iconButton } from "../parts/markup.js";
import { exampleOf, exampleValuesInUse, isUntouched } from "../state/example-values.js";
import type { Scene } from "../state/scene.js";
import { marksNote } from "../controls/example-marks.js";

const BLANK = "blank";

/** The example picker, with undo and redo. */
export function toolbar({ context, calculator, state, authored, actions, marks }: Scene): TemplateResult {
  const [{ say, view, inApp }, { begin, undo, redo }] = [context, actions];
  const anyRemain = exampleValuesInUse(calculator, state).length > 0;
  const blank = Object.keys(state.inputs).length === 0;
  const edited = !blank && !isUntouched(calculator, state);
  // What an example says of its values is not true of an author's own.
  const isAuthors = !inApp && edited && state.example === authored.example && !isUntouched(calculator, authored);
  const origin = (inApp ? anyRemain : !isAuthors) ? exampleOf(calculator, state) : undefined;
  const chosen = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    const example = calculator.examples.find(({ id }) => id === value);
    if (example) begin({ ...state, example: example.id, inputs: example.inputs, fromExample: undefined });
    else if (value === BLANK) begin({ calculator: calculator.id, inputs: {} });
  };
  const caption = origin?.note ?? (anyRemain && !inApp && !isAuthors ? say("checkTheRest") : "");
  return html`<div class="toolbar">
      <div class="box choice" ?hidden=${view.fixesAnything}>
        <select name="example" aria-label=${say("example")} @change=${chosen}>
          <option value="" ?hidden=${!edited} ?disabled=${!edited} .selected=${live(edited)}>
            ${origin ? say("edited", { name: origin.name }) : say("ownInputs")}
          </option>
          <option value=${BLANK} .selected=${live(blank)}>${say("blank")}</option>
          ${calculator.examples.map(({ id, name }) => html`<option value=${id} .selected=${live(!edited && !blank && id === state.example)}>${name}</option>`)}
        </select>
      </div>
      ${iconButton("undo", say("undo"), () => undo?.(), !undo)}
      ${iconButton("redo", say("redo"), () => redo?.(), !redo)}
    </div>
    ${caption ? html`<p class="caption">${caption}</p>` : nothing} ${marksNote(context, marks)}`;
}
