// A run that takes long enough to show: how far it has got, how long is left, and the way to cancel it.

import { html, nothing, type TemplateResult } from "lit";
import type { RunStatus } from "../../core/workers/background.js";
import type { Reader } from "../state/context.js";

/** The pace of a shorter run says little. */
const ESTIMATE_AFTER_MS = 1000;

/** At the pace so far. It is infinite while there is no telling. */
export function secondsLeft({ share, elapsed }: RunStatus): number {
  return elapsed < ESTIMATE_AFTER_MS ? Infinity : (elapsed * (1 - share)) / share / 1000;
}

export function progressBar({ say }: Reader, status: RunStatus): TemplateResult {
  const seconds = Math.max(1, Math.ceil(secondsLeft(status)));
  const left =
    seconds < 90 ? say("secondsLeft", { seconds }) : say("minutesLeft", { minutes: Math.round(seconds / 60) });
  return html`<span class="time-left">${seconds < Infinity ? left : say("calculating")}</span>
    <progress aria-label=${say("calculating")} value=${status.share || nothing}></progress>`;
}

export function longRun(reader: Reader, status: RunStatus | undefined, cancel: () => void): unknown {
  if (!status) return nothing;
  return html`<div class="long-run">
    ${progressBar(reader, status)}<button type="button" @click=${cancel}>${reader.say("cancel")}</button>
  </div>`;
}
