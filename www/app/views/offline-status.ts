import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../element/parts/markup.js";
import { readinessText, type Offline } from "../offline.js";
import type { Shell } from "../shell.js";

export function offlineStatus({ say }: Shell, offline: Offline): TemplateResult {
  const { ready, obstacle } = offline;
  return html`<p class="readiness ${obstacle ? "caution" : ready ? "ready" : ""}" role="status">
    ${obstacle ? icon("caution") : ready ? icon("pass") : nothing}<span>${readinessText(say, offline)}</span>
  </p>`;
}
