// A calculation as lines of text and pictures, for the report and for comparing.

import { html, type TemplateResult } from "lit";
import { chartSvg, readFlag, showEntry, withItsUnit } from "../core/engine/display.js";
import type { PackedChart } from "../core/types/preview.js";
import type { CalculatorInfo, Entry, FieldInfo, Inputs } from "../core/types/index.js";
import { isUsed } from "../element/state/context.js";
import { isBlank } from "../element/state/relevance.js";
import type { Shell } from "./shell.js";

export interface Shown {
  text: string;
  /** Whether nothing was entered, and this is what stands in. */
  byDefault: boolean;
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

/** As an image, which keeps it vector on paper and keeps any name in it from being markup. */
export function figure({ title, caption, drawing }: PackedChart, width: number): TemplateResult {
  const source = `data:image/svg+xml,${encodeURIComponent(chartSvg(drawing, width))}`;
  return html`<figure>
    <figcaption>${title}</figcaption>
    <img src=${source} alt=${title} />
    <p class="caption">${caption}</p>
  </figure>`;
}
