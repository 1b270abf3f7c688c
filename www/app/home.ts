import { html, type TemplateResult } from "lit";
import type { CalculatorInfo } from "../core/types.js";

/** Every calculator, by the question that it answers. */
export function questions(calculators: CalculatorInfo[]): TemplateResult {
  return html`<ul class="questions">
    ${calculators.map(
      ({ id, question, title }) =>
        html`<li>
          <a href="#/${id}"><b>${question}</b><span>${title}</span></a>
        </li>`,
    )}
  </ul>`;
}
