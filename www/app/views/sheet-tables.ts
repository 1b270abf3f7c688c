// Tables that fit across the paper without a word being broken.

import { html, nothing, type TemplateResult } from "lit";
import { table } from "../../element/parts/markup.js";
import { laterSpeaker } from "../later-words.js";
import type { Shell } from "../shell.js";

/** In ems of the sheet's type: the text on A4, the narrower paper, and the space between columns. */
const [PAGE_WIDTH, GUTTER] = [54, 1];
/** A longer cell wraps. sheet.css has the same limit. */
const WIDEST_CELL = 16;

/** About how many ems the longest word takes. A Japanese character is square, and others are narrower. */
function longestWord(text: string): number {
  const width = (word: string): number => [...word].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 1 : 0.62), 0);
  return text.split(" ").reduce((most, word) => Math.max(most, width(word)), 0);
}

/** The columns after the first, by index, in as few even groups as will each fit beside the first. */
export function columnGroups([head = [], ...rows]: string[][], padding = 0): number[][] {
  const [first = 0, ...widths] = head.map((title, column) => {
    const cells = rows.map((row) => Math.min(longestWord(row[column] ?? ""), WIDEST_CELL));
    return Math.max(longestWord(title), ...cells) + GUTTER + padding;
  });
  const columns = widths.map((_, index) => index + 1);
  const fits = (group: number[]): boolean =>
    group.reduce((sum, column) => sum + (widths[column - 1] ?? 0), first) <= PAGE_WIDTH;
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
): TemplateResult {
  const parts = columnGroups([head, ...rows]).map((group, part) => {
    const own = (cells: string[]): string[] => [0, ...group].map((column) => cells[column] ?? "");
    return tablePart(shell, title, part, (caption) => table(caption, own(head), rows.map(own)));
  });
  return html`${parts}${rowsCut(shell, rows.length, count)}`;
}
