// A calculation as lines of text and pictures, for the report and for comparing.

import { html, type TemplateResult } from "lit";
import { chartSvg, readFlag, showEntry } from "../core/engine/display.js";
import type { PackedChart } from "../core/types/preview.js";
import type { CalculatorInfo, Entry, FieldInfo, Inputs, Row } from "../core/types/index.js";
import { takesBasisValue } from "../element/state/basis-values.js";
import { isUsed } from "../element/state/context.js";
import type { Shell } from "./shell.js";

export interface Shown {
  text: string;
  /** Whether nothing was entered, and this is what stands in. */
  byDefault: boolean;
}

export function isBlank(entry: Entry | Row[]): boolean {
  if (Array.isArray(entry)) return entry.length === 0;
  return (
    entry === undefined || entry === null || (typeof entry === "object" ? entry.text : String(entry)).trim() === ""
  );
}

export function withItsUnit(text: string, { number }: FieldInfo): string {
  return `${text} ${number?.displayUnit ?? ""}`.replace(/ (?=[°%]?$)/, "");
}

/** `undefined` for a blank that has nothing standing in for it. */
export function shownEntry({ locale, say }: Shell, field: FieldInfo, entry: Entry, withUnit = true): Shown | undefined {
  const { number, options, placeholder } = field;
  const byDefault = isBlank(entry);
  const united = (text: string): string => (withUnit ? withItsUnit(text, field) : text);
  if (byDefault && placeholder) return { text: number?.default == null ? placeholder : united(placeholder), byDefault };
  if (field.kind === "flag") return { text: say((readFlag(entry) ?? field.on) ? "yes" : "no"), byDefault };
  const chosen = byDefault ? options?.[0] : options?.find(({ value }) => value === entry);
  if (chosen || byDefault) return chosen && { text: chosen.label, byDefault };
  const [text, inBoxUnit] =
    number || typeof entry !== "string" ? showEntry(entry, number?.measure ?? "ratio", locale) : [entry, false];
  return { text: inBoxUnit ? united(text) : text, byDefault };
}

export function usedFields(fields: FieldInfo[], calculator: CalculatorInfo, inputs: Inputs): FieldInfo[] {
  return fields.filter((field) => isUsed(field, calculator.fields, inputs));
}

/** Whether the method uses `field`, what it belongs to is given, and no alternative has taken its place. */
export function matters(field: FieldInfo, calculator: CalculatorInfo, inputs: Inputs, row?: Row): boolean {
  const { key, alternatives, belongsTo } = field;
  const isEntered = (other: string): boolean => !isBlank((row ?? inputs)[other]);
  const isGiven = (other: string): boolean => isEntered(other) || (!row && takesBasisValue(calculator, inputs, other));
  const siblings = calculator.fields.find(({ table }) => table?.columns.includes(field))?.table?.columns ?? [];
  if (!isUsed(field, calculator.fields, inputs) || !isUsed(field, siblings, row)) return false;
  if (isEntered(key)) return true;
  const isDisplaced = field.fromBasis !== undefined && !isGiven(key);
  return !isDisplaced && !alternatives.some(isGiven) && (belongsTo.length === 0 || belongsTo.some(isGiven));
}

/** As an image, which keeps it vector on paper and keeps any name in it from being markup. */
export function figure({ title, caption, drawing }: PackedChart, width: number): TemplateResult {
  const source = `data:image/svg+xml,${encodeURIComponent(chartSvg(drawing, width))}`;
  return html`<figure>
    <figcaption>${title}</figcaption>
    <img src=${source} alt=${title} />
    <p class="caption">${caption}</p>
  </figure>`;
}
