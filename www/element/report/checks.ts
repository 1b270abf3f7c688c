// The checks as one table, for the screen and the report.

import { html, nothing, type TemplateResult } from "lit";
import type { Check } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import { icon } from "../parts/markup.js";
import type { Reader } from "../state/context.js";

const COLUMNS = ["check", "case", "value", "limit", "utilisation", "verdict"] as const;

export function verdictTitle({ say }: Reader, { title, verdict }: Check): string {
  return title ?? say(verdict);
}

/** A check and its note are one row group, so that a page never breaks between them. */
function checkRows(reader: Reader, check: Check): TemplateResult | typeof nothing {
  const { row, verdict, code } = check;
  if (!row) return nothing;
  return html`<tbody class=${row.governs ? "governing" : nothing} data-check=${code}>
    <tr>
      <th scope="row">${row.label} ${row.governs ? html`<mark>${reader.say("governing")}</mark>` : nothing}</th>
      <td>${row.case}</td>
      <td>${row.value}</td>
      <td>${row.limit}</td>
      <td>${row.utilisation}</td>
      <td>
        <span class="verdict ${verdict}">${icon(verdict)}<b>${verdictTitle(reader, check)}</b></span>
      </td>
    </tr>
    ${
      row.note
        ? html`<tr class="check-note">
            <td colspan=${COLUMNS.length}>${row.note}</td>
          </tr>`
        : nothing
    }
  </tbody>`;
}

/** The table never comes without the line on what the checks leave out. */
export function checksTable(reader: Reader, { checks, unchecked }: Preview): TemplateResult | typeof nothing {
  if (checks.length === 0) return nothing;
  return html`<table class="checks" aria-label=${reader.say("checks")}>
      <thead>
        <tr>
          ${COLUMNS.map((column) => html`<th scope="col">${reader.say(column)}</th>`)}
        </tr>
      </thead>
      ${checks.map((check) => checkRows(reader, check))}
    </table>
    <p class="unchecked">${unchecked}</p>`;
}
