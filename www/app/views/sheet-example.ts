// What a calculation on the sheet still owes to an example.

import { html, nothing, type TemplateResult } from "lit";
import type { CalculatorInfo, FieldInfo, State } from "../../core/types/index.js";
import { cellsAt, exampleOf, exampleValuesInUse, isUntouched } from "../../element/state/example-values.js";
import { fieldAt, rowName, rowsOf } from "../../element/state/inputs.js";
import { laterSpeaker } from "../later-words.js";
import type { Shell } from "../shell.js";

export function exampleNote(shell: Shell, calculator: CalculatorInfo, state: State): TemplateResult | typeof nothing {
  const { reader } = shell;
  const say = laterSpeaker(shell);
  const [example, paths] = [exampleOf(calculator, state), exampleValuesInUse(calculator, state)];
  if (paths.length === 0) return nothing;
  const under = (place: string): string[] => paths.filter((path) => path.startsWith(`${place}.`));
  const names = ({ key, label }: FieldInfo): string[] => {
    const count = under(key).length;
    if (paths.includes(key) || (count > 0 && count === cellsAt(state.inputs, key).length)) return [label];
    return (count > 0 ? rowsOf(state.inputs[key]) : []).flatMap((row, index) => {
      const columns = under(`${key}.${index}`).map((path) => fieldAt(calculator, path)?.label);
      const name = rowName(calculator, `${key}.${index}`);
      if (columns.length === 0) return [];
      return columns.length === Object.keys(row).length
        ? name
        : name + reader.say("colon") + columns.join(say("comma"));
    });
  };
  return html`${
    isUntouched(calculator, state)
      ? nothing
      : html`<p class="remark caution example-values">
          ${say("stillExample", { names: calculator.fields.flatMap(names).join(say("semicolon")) })}
        </p>`
  }
  ${example ? html`<p class="caption">${say("fromExample", { name: example.name, note: example.note })}</p>` : nothing}`;
}
