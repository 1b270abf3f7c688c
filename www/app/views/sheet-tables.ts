// Tables that fit across the paper without a word being broken.

import { html, nothing, type TemplateResult } from "lit";
import type { OutputInfo } from "../../core/types/index.js";
import { symbol, table } from "../../element/parts/markup.js";
import { columnTitle } from "../../element/report/report.js";
import { laterSpeaker } from "../later-words.js";
import type { Shell } from "../shell.js";

/** In ems of the sheet's type: the text on A4, the narrower paper, and the space between columns. */
const [PAGE_WIDTH, GUTTER] = [54, 1];
/** A longer cell wraps. sheet.css has the same limit. */
const WIDEST_CELL = 16;
/** The type of a compact table, as a share of the sheet's, and its gutter. sheet.css has the same. */
const [COMPACT, COMPACT_GUTTER] = [0.8, 0.5];
/** A table of this many rows may run over a page. */
export const LONG_TABLE = 12;

/** About how many ems the longest word takes. A Japanese character is square, and others are narrower. */
function longestWord(text: string): number {
  const width = (word: string): number => [...word].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 1 : 0.62), 0);
  return text.split(" ").reduce((most, word) => Math.max(most, width(word)), 0);
}

/** The columns after the first, by index, in as few even groups as will each fit beside the first. */
export function columnGroups([head = [], ...rows]: string[][], padding = 0, room = PAGE_WIDTH): number[][] {
  const [first = 0, ...widths] = head.map((title, column) => {
    const cells = rows.map((row) => Math.min(longestWord(row[column] ?? ""), WIDEST_CELL));
    return Math.max(longestWord(title), ...cells) + GUTTER + padding;
  });
  const columns = widths.map((_, index) => index + 1);
  const fits = (group: number[]): boolean =>
    group.reduce((sum, column) => sum + (widths[column - 1] ?? 0), first) <= room;
  for (let count = 1; ; count++) {
    const end = (group: number): number => Math.ceil((group * columns.length) / count);
    const groups = Array.from({ length: count }, (_, group) => columns.slice(end(group), end(group + 1)));
    if (count >= columns.length || groups.every(fits)) return groups;
  }
}

/** One part of a table that may be split by its columns. On a narrow screen it scrolls. */
export function tablePart(
  shell: Shell,
  title: string,
  part: number,
  draw: (caption: string) => unknown,
): TemplateResult {
  const caption = part > 0 ? laterSpeaker(shell)("continued", { title }) : title;
  return html`<div class="wide-table" tabindex="0" role="group" aria-label=${caption}>${draw(caption)}</div>`;
}

export function rowsCut(shell: Shell, shown: number, count: number): TemplateResult | typeof nothing {
  return count > shown ? html`<p class="caption">${laterSpeaker(shell)("rowsCut", { shown, count })}</p>` : nothing;
}

/** `count` is how many rows there are in all, of which `rows` are the first. */
export function textTable(
  shell: Shell,
  title: string,
  head: string[],
  rows: string[][],
  count = rows.length,
  fails?: (index: number) => boolean,
): TemplateResult {
  const parts = columnGroups([head, ...rows]).map((group, part) => {
    const own = (cells: string[]): string[] => [0, ...group].map((column) => cells[column] ?? "");
    return tablePart(shell, title, part, (caption) => table(caption, own(head), rows.map(own), fails));
  });
  return html`${parts}${rowsCut(shell, rows.length, count)}`;
}

/**
 * The parts of a long table would lie pages apart. If it will fit whole in small type, headed by its symbols, it is set
 * so, with a key.
 */
export function resultTable(
  shell: Shell,
  title: string,
  columns: Pick<OutputInfo, "label" | "symbol" | "displayUnit">[],
  rows: string[][],
  count: number,
  fails?: (index: number) => boolean,
): TemplateResult {
  const titles = columns.map(columnTitle);
  const brief = columns.map((column) => `${column.symbol || column.label} ${column.displayUnit}`);
  const isCompact =
    rows.length >= LONG_TABLE &&
    columnGroups([titles, ...rows]).length > 1 &&
    columnGroups([brief, ...rows], COMPACT_GUTTER - GUTTER, PAGE_WIDTH / COMPACT).length === 1;
  if (!isCompact) return textTable(shell, title, titles, rows, count, fails);
  const head = columns.map(
    (column) => html`${column.symbol ? symbol(column.symbol) : column.label}<small>${column.displayUnit}</small>`,
  );
  const key = columns
    .filter((column) => column.symbol && column.symbol !== column.label)
    .map((column) => html`<span>${symbol(column.symbol)} ${column.label}</span> `);
  return html`<div class="compact">
    ${tablePart(shell, title, 0, (caption) => table(caption, head, rows, fails))}
    <p class="caption">${key}</p>
    ${rowsCut(shell, rows.length, count)}
  </div>`;
}
