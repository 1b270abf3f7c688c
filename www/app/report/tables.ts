// Tables in parts that each fit on the paper, without a word being broken.

import { html, nothing, type TemplateResult } from "lit";
import { symbol } from "../../element/parts/markup.js";
import type { Shell } from "../shell.js";
import { reportSpeaker } from "./words.js";

export interface Cell {
  /** For judging its width. */
  text: string;
  markup: unknown;
}

export interface Table {
  title: string;
  head: Cell[];
  /** The first cell of each names it. */
  rows: Cell[][];
  fails?: (index: number) => boolean;
  /** Printed under it. */
  note?: unknown;
  /** Whether it is set in small type. */
  isSmall?: boolean;
}

/** A logger's whole record would be hundreds of pages. The report says when it cuts a table short. */
export const MOST_ROWS = 1000;
/** Under half a page. WebKit does not repeat a table's head, so each part has its own. */
const MOST_ROWS_IN_PART = 20;
/** A narrow table of more rows is folded into two parts, side by side. */
const MOST_UNFOLDED = 12;
/** In ems of the report's type: the text on A4, the narrower paper, and the space between columns. */
const [PAGE_WIDTH, GUTTER] = [57, 0.7];
/** A table of up to this share of the width is set in half of it, with a few cells wrapped. */
const MOST_FOR_HALF = 0.65;
/** A longer cell wraps, and small type is this share of the report's. tables.css has the same. */
const [WIDEST_CELL, SMALL] = [16, 0.85];

export function plain(text: string): Cell {
  return { text, markup: text };
}

export function columnHeading(label: string, written: string, displayUnit = ""): Cell {
  const unit = displayUnit && `(${displayUnit})`;
  const isInLabel = written.length > 1 && label.includes(written.replace("_", ""));
  return {
    text: `${label} ${unit}`,
    markup: html`${label} ${isInLabel ? nothing : symbol(written)} <span class="unit">${unit}</span>`,
  };
}

/** About how many ems `text` takes. A Japanese character is square, and others are narrower. */
function widthOf(text: string): number {
  return [...text].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 1 : 0.58), 0);
}

function longestWord(text: string): number {
  return Math.max(...text.split(" ").map(widthOf));
}

/** In ems, with the head wrapped and each cell below it as wide as `cellWidth` says. */
function columnWidths({ head, rows }: Table, cellWidth: (text: string) => number): number[] {
  return head.map(({ text }, column) => {
    const cells = rows.map((row) => Math.min(cellWidth(row[column]?.text ?? ""), WIDEST_CELL));
    return cells.reduce((most, width) => Math.max(most, width), longestWord(text)) + GUTTER;
  });
}

/** In as few groups of at most `most` as will hold them, which are as even as they can be. */
function inGroups<Item>(items: Item[], most: number): Item[][] {
  const count = Math.ceil(items.length / most);
  const end = (group: number): number => Math.ceil((group * items.length) / count);
  return Array.from({ length: count }, (_, group) => items.slice(end(group), end(group + 1)));
}

/** The columns after the first, by index, in as few even groups as will each fit beside the first. */
function columnGroups(table: Table): number[][] {
  const [first = 0, ...widths] = columnWidths(table, longestWord);
  const columns = widths.map((_, index) => index + 1);
  const fits = (group: number[]): boolean =>
    group.reduce((sum, column) => sum + (widths[column - 1] ?? 0), first) <= PAGE_WIDTH / (table.isSmall ? SMALL : 1);
  for (let most = columns.length; most > 1; most--) {
    const groups = inGroups(columns, most);
    if (groups.every(fits)) return groups;
  }
  return columns.length > 0 ? inGroups(columns, 1) : [[]];
}

export function fitsAcross(table: Table): boolean {
  return columnGroups(table).length === 1;
}

function fitsInHalf(table: Table): boolean {
  const total = (cellWidth: (text: string) => number): number =>
    columnWidths(table, cellWidth).reduce((sum, width) => sum + width, 0);
  return total(longestWord) <= PAGE_WIDTH / 2 && total(widthOf) <= PAGE_WIDTH * MOST_FOR_HALF;
}

export function rowsCut(shell: Shell, shown: number, count: number): string {
  return count > shown ? reportSpeaker(shell)("rowsCut", { shown, count }) : "";
}

/** Narrow parts stand side by side. On a narrow screen a wide one scrolls. */
export function tableBlocks(shell: Shell, table: Table): TemplateResult[] {
  const { title, head, rows, fails, note, isSmall } = table;
  const size = isSmall ? "small" : fitsInHalf(table) ? "half" : "";
  const isFolded = size === "half" && rows.length > MOST_UNFOLDED;
  const rowGroups = inGroups(
    [...rows.entries()],
    Math.min(MOST_ROWS_IN_PART, isFolded ? Math.ceil(rows.length / 2) : Infinity),
  );
  const parts = columnGroups(table).flatMap((columns) => rowGroups.map((lines) => ({ columns, lines })));
  return parts.map(({ columns, lines }, part) => {
    const caption = part > 0 ? reportSpeaker(shell)("continued", { title }) : title;
    return html`<div class="table-part ${size}" tabindex="0" role="group" aria-label=${caption}>
      <table>
        <caption>
          ${caption}
        </caption>
        <thead>
          <tr>
            ${[0, ...columns].map((column) => html`<th scope="col"><div>${head[column]?.markup}</div></th>`)}
          </tr>
        </thead>
        <tbody>
          ${lines.map(
            ([index, cells]) =>
              html`<tr class=${fails?.(index) ? "fails" : nothing}>
                <th scope="row">${cells[0]?.markup}</th>
                ${columns.map((column) => html`<td>${cells[column]?.markup}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
      ${note && part === parts.length - 1 ? html`<p class="caption">${note}</p>` : nothing}
    </div>`;
  });
}
