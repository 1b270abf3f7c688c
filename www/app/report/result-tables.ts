// An answer's tables, and which of their rows go where.

import { html, type TemplateResult } from "lit";
import { symbol } from "../../element/parts/markup.js";
import { fails, rowText, sideBySide, type FilledTable } from "../../element/report/report.js";
import type { Shell } from "../shell.js";
import { columnHeading, fitsAcross, MOST_ROWS, plain, rowsCut, tableBlocks, type Cell, type Table } from "./tables.js";
import { reportSpeaker } from "./words.js";

/** About a page. A longer table goes to the appendix even if the calculator does not send it there. */
const MOST_IN_MAIN_TEXT = 50;

export function isInAppendix({ appendix, rows }: FilledTable): boolean {
  return appendix || rows.length > MOST_IN_MAIN_TEXT;
}

/** Of a table that is left to the appendix, the rows that fail are printed all the same. */
export function mainTable(shell: Shell, table: FilledTable): TemplateResult[] {
  if (!isInAppendix(table)) return wholeTable(shell, table);
  const rows = table.rows.filter(fails);
  const note = reportSpeaker(shell)("failingRows", { shown: rows.length, count: table.rows.length });
  return rows.length > 0 ? resultTable(shell, { ...table, rows }, note) : [];
}

/** A table that has to be cut short keeps every row that fails. */
export function wholeTable(shell: Shell, table: FilledTable): TemplateResult[] {
  const rows = table.rows.filter((row, index) => index < MOST_ROWS || fails(row));
  return resultTable(shell, { ...table, rows }, rowsCut(shell, rows.length, table.rows.length));
}

/** A table that is too wide under its labels is headed by its symbols, with a key, if that keeps it in one piece. */
function resultTable(shell: Shell, { title, columns, rows }: FilledTable, note: string): TemplateResult[] {
  if (columns[0]?.across) {
    const [head = [], ...turned] = sideBySide(shell.reader, columns, rows).map((texts) => texts.map(plain));
    return tableBlocks(shell, { title, head, rows: turned, note });
  }
  const labelled: Table = {
    title,
    head: columns.map((column) => columnHeading(column.label, column.symbol, column.displayUnit)),
    rows: rows.map((row) => rowText(shell.reader, columns, row).map(plain)),
    fails: (index) => fails(rows[index]),
    note,
  };
  const head = columns.map(({ symbol: written, label, displayUnit }): Cell => ({
    text: `${written || label} ${displayUnit}`,
    markup: html`${written ? symbol(written) : label}<small>${displayUnit}</small>`,
  }));
  const key = columns
    .filter((column) => column.symbol && column.symbol !== column.label)
    .map((column) => html`<span class="term">${symbol(column.symbol)} ${column.label}</span> `);
  const bySymbol: Table = { ...labelled, head, note: [key, note] };
  return tableBlocks(shell, [labelled, bySymbol, { ...bySymbol, isSmall: true }].find(fitsAcross) ?? labelled);
}
