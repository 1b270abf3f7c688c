import { html, nothing, type TemplateResult } from "lit";
import type { Reader } from "../state/context.js";
import { iconButton } from "../parts/markup.js";

export interface Page {
  first: number;
  /** One past the last row. */
  end: number;
  controls: TemplateResult | typeof nothing;
}

/** The page of `size` rows that holds row `wanted`, of `count`. */
export function paginate(
  { say }: Reader,
  count: number,
  size: number,
  wanted: number,
  go: (row: number) => void,
): Page {
  const first = Math.floor(Math.max(0, Math.min(wanted, count - 1)) / size) * size;
  const end = Math.min(first + size, count);
  const controls = html`<div class="pager">
    ${iconButton("left", say("previousRows"), () => go(first - size), first === 0)}
    <span>${say("rowRange", { first: first + 1, last: end, count })}</span>
    ${iconButton("right", say("nextRows"), () => go(end), end === count)}
  </div>`;
  return { first, end, controls: count > size ? controls : nothing };
}
