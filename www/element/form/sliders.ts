import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { readNumber, showNumber } from "../../core/engine/display.js";
import type { CalculatorInfo, Entry } from "../../core/types/index.js";
import type { Context, Remarks, Slider } from "../state/context.js";
import "../controls/field.js";
import { inputName, rowName } from "../state/inputs.js";

/** The author's sliders, each under an ordinary box that takes any value. */
export function sliders(context: Context, remarks: Remarks, calculator: CalculatorInfo): unknown {
  const slider = ({ path, field, range: [low, high] }: Slider): TemplateResult => {
    const entry = context.read(path) as Entry;
    const measure = field.number?.measure ?? "";
    const value = readNumber(entry, measure) ?? field.number?.default ?? low;
    const row = rowName(calculator, path);
    const slide = ({ target }: Event): void => context.edit(path, (target as HTMLInputElement).valueAsNumber, true);
    return html`<div>
      <jiban-field
        .context=${context}
        .info=${row ? { ...field, label: inputName(calculator, path) } : field}
        path=${path}
        .entry=${entry}
        .remark=${remarks.get(path)}
      ></jiban-field>
      <input
        type="range"
        aria-label=${`${row} ${field.label}`.trim()}
        aria-valuetext=${`${showNumber(value, measure, context.locale)} ${field.number?.displayUnit ?? ""}`}
        min=${low}
        max=${high}
        step=${`1e${Math.floor(Math.log10((high - low) / 30))}`}
        ?disabled=${context.view.isFixed(path)}
        .value=${live(String(value))}
        @input=${slide}
      />
    </div>`;
  };
  const { sliders } = context.view;
  return sliders.length > 0 ? html`<div class="fields" part="sliders">${sliders.map(slider)}</div>` : nothing;
}
