// A drawing as an editor. Its handles and buttons set ordinary inputs, so that a drag saves, undoes and shows in the tables.

import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import {
  moveHandle,
  placeHandles,
  type DragHandle,
  type HandleGroup,
  type MovedHandle,
} from "../../core/engine/display.js";
import { suggestionButton, mayChange, changesIn } from "../controls/suggestions.js";
import { iconButton, placedAt, keepFocus } from "../parts/markup.js";
import type { Change, Context } from "../state/context.js";
import type { Actions } from "../state/scene.js";

const STEPS_BY_KEY: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
/** Keys pressed within this time add up, since the drawing may not have caught up with the last. */
const KEY_RUN_MS = 700;
/** A finger that moves less than this has only touched. */
const SLACK = 4;

export interface Drawing {
  context: Context;
  drawing: Uint8Array;
  width: number;
}

/** A move is measured on the drawing that it began on, whose scale holds still. */
interface Hold extends Drawing {
  group: number;
  index: number;
  handle: DragHandle;
  /** Where a finger came down, or else the steps that keys have made. */
  from?: [number, number];
  steps?: [number, number];
  /** When it began. It names the run that undoes as one. */
  since: number;
  latest: number;
  moved?: MovedHandle;
}

export interface Editor {
  tabs: unknown;
  handles: unknown;
  buttons: unknown;
}

export class DragHandles {
  readonly #host: ReactiveControllerHost;
  #chosen: string | undefined;
  #hold: Hold | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** The form has `undo` too, but is often scrolled far from the drawing. */
  render(on: Drawing, undo: Actions["undo"]): Editor {
    const { context } = on;
    // One that slides shows all that it changes, so it needs no form beside it.
    const isFree = ({ paths, first, slides }: DragHandle): boolean =>
      slides
        ? paths.every((path) => !context.view.isFixed(path) && context.sourceOf(path) === undefined)
        : mayChange(context, [...paths, ...changesIn(first).map(([path]) => path)]);
    const all = placeHandles(on.drawing, on.width);
    const offered = (group: HandleGroup): unknown[] =>
      group.buttons.flatMap((button) => suggestionButton(context, button) ?? []);
    const groups = all.filter((group) => group.handles.some(isFree) || offered(group).length > 0);
    const shown = groups.find(({ name }) => name === this.#chosen) ?? groups[0];
    if (!shown) return { tabs: nothing, handles: nothing, buttons: nothing };
    const tab = ({ name }: HandleGroup): TemplateResult => {
      const choose = (): void => {
        this.#chosen = name;
        this.#release();
      };
      return html`<button type="button" class="quiet" aria-pressed=${name === shown.name} @click=${choose}>
        ${name}
      </button>`;
    };
    const holds = shown.handles.flatMap((handle, index) =>
      isFree(handle) ? { ...on, group: all.indexOf(shown), index, handle, since: 0, latest: 0 } : [],
    );
    const onlySlides = shown.buttons.length === 0 && shown.handles.every(({ slides }) => slides);
    return {
      tabs:
        all.length > 1
          ? html`<div class="handle-groups" role="group" aria-label=${context.say("whatToDrag")}>
              ${groups.map(tab)}
            </div>`
          : nothing,
      handles: holds.map((hold) => this.#handle(hold, holds)),
      buttons: onlySlides
        ? nothing
        : html`<div class="suggestions">
            ${offered(shown)}${iconButton("undo", context.say("undo"), () => undo?.(), !undo)}
          </div>`,
    };
  }

  #handle(fresh: Hold, all: Hold[]): TemplateResult {
    const held = this.#hold?.index === fresh.index ? this.#hold : undefined;
    const { at, text } = (held?.from && held.moved) ?? fresh.handle;
    // One that slides keeps to its curve, which only the answer knows.
    const [, y] = fresh.handle.slides ? fresh.handle.at : at;
    const grab = ({ currentTarget, pointerId, clientX, clientY, timeStamp }: PointerEvent): void => {
      // Close handles overlap, and the one on top need not be the one that was meant.
      const plot = (currentTarget as HTMLElement).parentElement as HTMLElement;
      const { left, top } = plot.getBoundingClientRect();
      const distance = ({ handle: { at } }: Hold): number => Math.hypot(left + at[0] - clientX, top + at[1] - clientY);
      const nearest = all.reduce((best, hold) => (distance(hold) < distance(best) ? hold : best), fresh);
      const handle = plot.querySelectorAll<HTMLElement>(".handle")[all.indexOf(nearest)];
      handle?.setPointerCapture(pointerId);
      handle?.focus({ preventScroll: true });
      this.#hold = { ...nearest, from: [clientX, clientY], since: timeStamp };
    };
    const drag = ({ clientX, clientY }: PointerEvent): void => {
      const hold = this.#hold;
      if (!hold?.from) return;
      const [across, up] = [clientX - hold.from[0], hold.from[1] - clientY];
      if (hold.moved || Math.hypot(across, up) > SLACK) this.#move(hold, across, up);
    };
    const nudge = (event: KeyboardEvent): void => {
      const step = STEPS_BY_KEY[event.key];
      if (!step) return;
      event.preventDefault();
      const last = this.#hold;
      const goesOn = last?.steps && last.index === fresh.index && event.timeStamp - last.latest < KEY_RUN_MS;
      const hold = goesOn ? last : { ...fresh, since: event.timeStamp };
      const [across, up] = hold.steps ?? [0, 0];
      this.#hold = { ...hold, steps: [across + step[0], up + step[1]], latest: event.timeStamp };
      this.#move(this.#hold, across + step[0], up + step[1]);
    };
    return html`<div
      class="handle ${fresh.handle.slides ? "slides" : ""} ${at[0] > fresh.width / 2 ? "left" : "right"} ${y < 60 ? "high" : ""}"
      role="application"
      tabindex="0"
      data-handle=${fresh.handle.paths.join(" ")}
      aria-label=${fresh.handle.label}
      .style=${placedAt(at[0], y)}
      @pointerdown=${grab}
      @mousedown=${keepFocus}
      @pointermove=${drag}
      @lostpointercapture=${this.#release}
      @keydown=${nudge}
    >
      <output>${text}</output>
    </div>`;
  }

  readonly #release = (): void => {
    this.#hold = undefined;
    this.#host.requestUpdate();
  };

  #move(hold: Hold, across: number, up: number): void {
    const moved = moveHandle(hold.drawing, hold.width, hold.group, hold.index, across, up, !hold.from);
    if (!moved || moved.text === (hold.moved ?? hold.handle).text) return;
    hold.moved = moved;
    const typed = moved.values.map(([path, text, unit]): Change => [path, { text, unit }]);
    const first = changesIn(hold.handle.first);
    // A drawing that lags still asks for changes that were made. Making them again would undo the moves since.
    const isMade = first.every(([path, value]) => (value === null) === (hold.context.read(path) === undefined));
    hold.context.change([...(isMade ? [] : first), ...typed], `drag ${hold.since}`);
    this.#host.requestUpdate();
  }
}
