// A chart's draggable points. Each is a slider that sets an ordinary input, so a drag saves, undoes and replays.

import { html, type TemplateResult } from "lit";
import { dropHandle, placeHandles, type Handle } from "../../core/display.js";
import type { Context } from "../state/context.js";
import { placedAt } from "../parts/markup.js";

const PIXELS_BY_KEY: Record<string, number> = {
  ArrowLeft: -6,
  ArrowDown: -6,
  ArrowRight: 6,
  ArrowUp: 6,
  PageDown: -40,
  PageUp: 40,
};

export function handles(context: Context, drawing: Uint8Array, width: number): TemplateResult[] {
  const drop = (field: string, x: number): void => context.edit(field, dropHandle(drawing, width, field, x), true);
  const slider = ({ field, label, at: [x, y], text, along }: Handle): TemplateResult => {
    const grab = (event: PointerEvent): void => (event.target as Element).setPointerCapture(event.pointerId);
    const drag = ({ target, pointerId, clientX }: PointerEvent): void => {
      const handle = target as HTMLElement;
      if (handle.hasPointerCapture(pointerId))
        drop(field, clientX - (handle.offsetParent?.getBoundingClientRect().left ?? 0));
    };
    const nudge = (event: KeyboardEvent): void => {
      const pixels = PIXELS_BY_KEY[event.key];
      if (pixels === undefined) return;
      event.preventDefault();
      drop(field, x + pixels);
    };
    return html`<div
      class="handle"
      role="slider"
      tabindex="0"
      data-handle=${field}
      title=${label}
      aria-label=${label}
      aria-valuenow=${along}
      aria-valuetext=${text}
      .style=${placedAt(x, y)}
      @pointerdown=${grab}
      @pointermove=${drag}
      @keydown=${nudge}
    ></div>`;
  };

  return placeHandles(drawing, width)
    .filter(({ field }) => !context.view.isFixed(field))
    .map(slider);
}
