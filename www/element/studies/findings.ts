// What a study found, as markup.

import { html, type TemplateResult } from "lit";
import type { StudyPreview } from "../../core/types/preview.js";
import type { Context } from "../state/context.js";
import "../charts/chart.js";
import { icon } from "../parts/markup.js";
import { resultTable } from "../report/report.js";

export function studySummary({ summary, notices }: StudyPreview): TemplateResult {
  return html`<dl class="result-list found">
      ${summary.map(
        ({ label, text }) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
    ${notices.map(
      ({ code, severity, message }) =>
        html`<p class="remark ${severity}" data-notice=${code}>
          ${icon(severity === "caution" ? "caution" : "info")}${message}
        </p>`,
    )}`;
}

export function studyDetail(context: Context, { charts, tables }: StudyPreview, dark: boolean): TemplateResult {
  return html`<div class="study-charts">
      ${charts.map((chart) => html`<jiban-chart data-chart=${chart.id} .context=${context} .chart=${chart} .dark=${dark}></jiban-chart>`)}
    </div>
    ${Object.entries(tables).map(
      ([key, { title, columns, rows }]) =>
        html`<details ?open=${key === "shares"}>
          <summary>${title}</summary>
          ${resultTable(context, key, title, columns, rows)}
        </details>`,
    )}`;
}
