// Small pieces of markup that several parts use.

import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { FieldInfo } from "../../core/types/index.js";
import type { Remark } from "../state/context.js";
import { singleTap } from "./single-tap.js";

const ICONS = {
  up: "M6 14l6-6 6 6",
  down: "M6 10l6 6 6-6",
  left: "M14 6l-6 6 6 6",
  right: "M10 6l6 6-6 6",
  add: "M12 5v14M5 12h14",
  remove: "M5 7h14M10 4h4M7 7l1 13h8l1-13",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
  open: "M12 15V4M7 9l5-5 5 5M5 15v5h14v-5",
  expand: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  copy: "M9 9h11v11H9zM15 5H4v11",
  save: "M12 4v11M7 10l5 5 5-5M5 20h14",
  info: "M12 11v6M12 7.5v.1M12 2a10 10 0 100 20 10 10 0 000-20",
  caution: "M12 3L2 20h20zM12 10v4M12 17v.1",
  target: "M12 5a7 7 0 100 14 7 7 0 000-14M12 2v6M12 16v6M2 12h6M16 12h6",
  link: "M10 14l4-4M8 11l-2.5 2.5a3.5 3.5 0 005 5L13 16M16 13l2.5-2.5a3.5 3.5 0 00-5-5L11 8",
  pass: "M4 12l5 5L20 6",
  undecided: "M8 8.5a4 4 0 116 3.5c-1.3.7-2 1.5-2 3M12 19.5v.1",
  fail: "M6 6l12 12M18 6L6 18",
} as const;

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">${svg`<path d=${ICONS[name]}></path>`}</svg>`;
}

export function iconButton(name: Icon, label: string, act: () => void, disabled = false): TemplateResult {
  return html`<button
    type="button"
    class="square"
    data-action=${name}
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${name === "remove" ? singleTap(act) : act}
  >
    ${icon(name)}
  </button>`;
}

/** `q_u` as q with a subscript u. */
export function symbol(written: string): TemplateResult | typeof nothing {
  const [name, subscript] = written.split("_");
  return name ? html`<var>${name}<sub>${subscript}</sub></var>` : nothing;
}

export function picker(
  label: string,
  options: [value: string, text: string][],
  value: string,
  choose: (value: string) => void,
  invalid = false,
): TemplateResult {
  return html`<div class="box choice ${invalid ? "error" : ""}">
    <select
      aria-label=${label}
      aria-invalid=${invalid}
      @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
    >
      ${options.map(([option, text]) => html`<option value=${option} .selected=${live(option === value)}>${text}</option>`)}
    </select>
  </div>`;
}

/** For the `style` property, which a strict Content-Security-Policy allows where it forbids the attribute. */
export function placedAt(x: number, y: number): string {
  return `left: ${x}px; top: ${y}px`;
}

export function table(
  caption: string,
  head: (string | TemplateResult)[],
  rows: string[][],
  fails?: (index: number) => boolean | undefined,
): TemplateResult {
  return html`<table>
    ${
      caption
        ? html`<caption>
            ${caption}
          </caption>`
        : nothing
    }
    <thead>
      <tr>
        ${head.map((text) => html`<th scope="col">${text}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells, index) =>
          html`<tr class=${fails?.(index) ? "fails" : nothing}>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function labelWithHelp(info: FieldInfo, open: boolean, toggle: () => void): TemplateResult {
  if (!info.help) return html`<span class="label">${info.label}</span>`;
  return html`<button type="button" class="label" aria-expanded=${open} @click=${toggle}>
    <span>${info.label} ${symbol(info.symbol)}</span>${icon("info")}
  </button>`;
}

export function remarkLine({ kind, message }: Remark, id?: string): TemplateResult {
  return html`<p class="remark ${kind}" id=${id ?? nothing}>
    ${icon(kind === "error" ? "fail" : "caution")}${message}
  </p>`;
}

/** `text`, unseen, in the page's faces and sizes. Finding fonts is slow, and is best done while the engine downloads. */
export function warmFonts(text: string): TemplateResult {
  const sample = (size: number): TemplateResult =>
    html`<span .style=${`font-size: ${size}px`}>${text} 0.9 m³ <b>${text} 0.9</b> ${symbol("φ_u")}</span>`;
  return html`<div class="warming" aria-hidden="true">${[13, 14, 15, 16, 20].map(sample)}</div>`;
}

/** For a button's `mousedown`, where what follows a change of focus would move it from under the finger. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
