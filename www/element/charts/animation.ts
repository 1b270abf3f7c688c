// Plays a drawing through time. Every frame came with the answer, so moving costs one redraw and no calculation.

import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { PackedChart } from "../../core/types/preview.js";
import type { Reader } from "../state/context.js";

const FRAME_MS = 300;

export class Animation implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  /** Until the user picks a frame, it is the chart's own. */
  #picked: number | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#pause();
  }

  /** `chart` as it is at the frame on show. */
  frameOf(chart: PackedChart): PackedChart {
    const frame = chart.frames[this.#index(chart)];
    return frame ? { ...chart, caption: frame[0], drawing: frame[1] } : chart;
  }

  controls({ say }: Reader, chart: PackedChart): TemplateResult {
    const slide = ({ target }: Event): void => {
      this.#pause();
      this.#show((target as HTMLInputElement).valueAsNumber);
    };
    const toggle = (): void => (this.#timer === undefined ? this.#play(chart) : this.#pause());
    return html`<div class="animation">
      <button type="button" @click=${toggle}>${say(this.#timer === undefined ? "play" : "pause")}</button>
      <input
        type="range"
        min="0"
        max=${chart.frames.length - 1}
        .value=${String(this.#index(chart))}
        aria-label=${say("timeShown")}
        aria-valuetext=${this.frameOf(chart).caption}
        @input=${slide}
      />
    </div>`;
  }

  #index({ frames, still }: PackedChart): number {
    return Math.min(this.#picked ?? still, frames.length - 1);
  }

  #show(index: number): void {
    this.#picked = index;
    this.#host.requestUpdate();
  }

  #play({ frames }: PackedChart): void {
    const from = this.#picked ?? frames.length;
    let index = from < frames.length - 1 ? from : 0;
    this.#show(index);
    this.#timer = setInterval(() => (++index < frames.length ? this.#show(index) : this.#pause()), FRAME_MS);
  }

  #pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#host.requestUpdate();
  }
}
