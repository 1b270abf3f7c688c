// The checks as one table, for the screen and the report.

import { html, nothing, type TemplateResult } from "lit";
import type { Check } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import { icon } from "../parts/markup.js";
import type { Reader } from "../state/context.js";
import { basisLine, extraMark } from "./basis.js";

const COLUMNS = ["check", "case", "value", "limit", "utilisation", "verdict"] as const;

export function verdictTitle({ say }: Reader, { title, verdict }: Check): string {
  return title ?? say(verdict);
}

/** The combination of partial factors that governs it, if it was factored. */
export function combinationOf({ say }: Reader, { combination }: Check): TemplateResult | typeof nothing {
  return combination ? html`<span class="combination">${say("combination", { name: combination })}</span>` : nothing;
}

/** Where the requirement comes from. */
export function authority(reader: Reader, { code, clause }: Check): TemplateResult {
  return html`${extraMark(reader, code)}
  ${clause ? html`<small class="clause">${reader.say("clause", { clause })}</small>` : nothing}`;
}

/** A check and its note are one row group, so that a page never breaks between them. */
function checkRows(reader: Reader, check: Check): TemplateResult | typeof nothing {
  const { row, verdict, code } = check;
  if (!row) return nothing;
  return html`<tbody class=${row.governs ? "governing" : nothing} data-check=${code}>
    <tr>
      <th scope="row">
        ${row.label} ${row.governs ? html`<mark>${reader.say("governing")}</mark>` : nothing}
        ${authority(reader, check)}
      </th>
      <td>${row.case} ${combinationOf(reader, check)}</td>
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

/** The table never comes without its design basis, or the line on what the checks leave out. */
export function checksTable(reader: Reader, { checks, basis, unchecked }: Preview): TemplateResult | typeof nothing {
  if (checks.length === 0) return nothing;
  return html`<table class="checks" aria-label=${reader.say("checks")}>
      <thead>
        <tr>
          ${COLUMNS.map((column) => html`<th scope="col">${reader.say(column)}</th>`)}
        </tr>
      </thead>
      ${checks.map((check) => checkRows(reader, check))}
    </table>
    ${basisLine(reader, basis)}
    <p class="unchecked">${unchecked}</p>`;
}
