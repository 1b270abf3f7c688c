import { html, type TemplateResult } from "lit";
import { headings } from "../../core/catalogue.js";
import type { Shell } from "../shell.js";

/** Every calculator, by the question that it answers. */
export function questions({ say, locale }: Shell): TemplateResult {
  return html`<div class="title"><h1 tabindex="-1">${say("ask")}</h1></div>
    <ul class="questions">
      ${headings(locale).map(
        ({ id, question, title }) =>
          html`<li>
            <a href="#/${id}"><b>${question}</b><span>${title}</span></a>
          </li>`,
      )}
    </ul>`;
}
