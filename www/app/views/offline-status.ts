import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../element/parts/markup.js";
import type { Offline } from "../offline.js";
import type { Shell } from "../shell.js";

/** Whether the app will open without a connection, and if it will not, why. */
export function offlineStatus({ say }: Shell, { ready, obstacle }: Offline): TemplateResult {
  const text = obstacle
    ? say("notOffline", { why: say(`offline-${obstacle.why}`, { path: obstacle.path ?? "" }) })
    : say(ready ? "offlineReady" : "offlineNotReady");
  return html`<p class="readiness ${obstacle ? "caution" : ready ? "ready" : ""}" role="status">
    ${obstacle ? icon("caution") : ready ? icon("pass") : nothing}<span>${text}</span>
  </p>`;
}
