// A chapter's figure. Its labels are the keys of inputs and results, so its symbols and their key are the engine's.

import { readFileSync } from "node:fs";

/** @import { CalculatorInfo } from "../../../www/core/types/index.js" */

const ARROW = `<marker id="arrow" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="8" markerHeight="6" markerUnits="userSpaceOnUse" orient="auto-start-reverse"><path d="M0 0L8 3L0 6z"/></marker>`;

/**
 * @param {CalculatorInfo | undefined} calculator
 * @param {string} path A key, or a table's key and a column's.
 */
function declared(calculator, path) {
  const [key, column] = path.split(".");
  const own = [...(calculator?.fields ?? []), ...(calculator?.results ?? [])].find(
    (known) => known.key === key && known.symbol,
  );
  const found = column
    ? calculator?.fields.find((known) => known.key === key)?.table?.columns.find((known) => known.key === column)
    : own;
  if (!found?.symbol) throw new Error(`The figure of ${calculator?.id} names ${path}, which has no symbol.`);
  return found;
}

/**
 * @param {string} id
 * @param {CalculatorInfo | undefined} calculator
 * @param {string} caption
 * @returns {string} On one line, which Markdown leaves alone.
 */
export function figure(id, calculator, caption) {
  /** @type {string[]} */
  const entries = [];
  const labelled = (/** @type {string} */ _, /** @type {string} */ attributes, /** @type {string} */ text) => {
    const { symbol, label } = attributes.includes("plain") ? { symbol: text, label: "" } : declared(calculator, text);
    if (label) entries.push(`<div><dt>${symbol.replace(/_(\w+)/, "<sub>$1</sub>")}</dt><dd>${label}</dd></div>`);
    return `<text${attributes}>${symbol.replace(/_(\w+)/, '<tspan dy="3">$1</tspan><tspan dy="-3">\u200b</tspan>')}</text>`;
  };
  const drawing = readFileSync(`docs/manual/figures/${id}.svg`, "utf8")
    .replace(/<text([^>]*)>([^<]*)<\/text>/g, labelled)
    .replace(">", ` role="img" aria-labelledby="figure">${ARROW}`)
    .replace(/\n */g, "");
  return `<figure>${drawing}<dl>${entries.join("")}</dl><figcaption id="figure">${caption}</figcaption></figure>`;
}
