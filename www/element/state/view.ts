// Reads the attributes show, lock, hide and sliders.

import type { CalculatorInfo, Inputs } from "../../core/types/index.js";
import { PARTS, type Reader, type Slider, type View } from "./context.js";
import { cellsAt } from "./example-values.js";
import { fieldAt, hasRow, rowsOf } from "./inputs.js";
import { inEveryRow, isUnder, keyOf, overlaps } from "./paths.js";
import { rivalsOf } from "./rivals.js";
import { mistakeIn } from "./setup.js";

export type Attributes = Partial<Record<"show" | "lock" | "hide" | "sliders", string | null>>;

function list(attribute: string | null | undefined): string[] {
  return attribute?.split(/[\s,]+/).filter(Boolean) ?? [];
}

/** `rivals` are the paths that could change what is locked or hidden from elsewhere. */
export function viewOf({ show, lock, hide }: Attributes, sliders: Slider[] = [], rivals: string[] = []): View {
  const parts = show?.trim() ? list(show) : PARTS;
  const hidden = list(hide);
  const fixed = [...new Set([...hidden, ...list(lock), ...rivals])];
  // A column is hidden only if it is in every row.
  const hides = (at: string, path: string): boolean => isUnder(path, at) || isUnder(inEveryRow(path), at);
  return {
    shows: (part) => parts.includes(part),
    charts: parts.filter((part) => part.startsWith("chart:")).map((part) => part.slice("chart:".length)),
    sliders,
    isHidden: (path) => hidden.some((at) => hides(at, path)),
    isFixed: (path) => fixed.some((at) => overlaps(at, path)),
    fixesAnything: fixed.length > 0,
  };
}

/** A message for the author, if a path names a row that none of `inputs` has. */
export function mistakeInRows({ say }: Reader, attributes: Attributes, ...inputs: Inputs[]): string | undefined {
  for (const attribute of ["lock", "hide", "sliders"] as const) {
    for (const [path = ""] of list(attributes[attribute]).map((written) => written.split(":"))) {
      if (inputs.some((known) => hasRow(known, path))) continue;
      return say("noSuchRow", { attribute, path, count: rowsOf(inputs[0]?.[keyOf(path)]).length });
    }
  }
  return undefined;
}

/** The view, or a message for the author. */
export function readView(
  reader: Reader,
  calculator: CalculatorInfo,
  attributes: Attributes,
  inputs: Inputs,
): View | string {
  const paths = calculator.fields.flatMap(({ key, table }) => [
    key,
    ...(table?.columns.map((column) => `${key}.0.${column.key}`) ?? []),
  ]);
  for (const part of list(attributes.show)) {
    const mistake = !part.startsWith("chart:") && mistakeIn(reader, "show", part, [...PARTS, "chart:ID"]);
    if (mistake) return mistake;
  }
  for (const name of ["lock", "hide"] as const) {
    const unknown = list(attributes[name]).find((path) => !fieldAt(calculator, path));
    if (unknown) return mistakeIn(reader, name, unknown, paths) ?? "";
  }
  const sliders: Slider[] = [];
  for (const written of list(attributes.sliders)) {
    const [path = "", ends] = written.split(":");
    const field = path.includes("*") ? undefined : fieldAt(calculator, path);
    const numeric = paths.filter((known) => fieldAt(calculator, known)?.number);
    if (!field?.number) return mistakeIn(reader, "sliders", path, numeric) ?? "";
    const [low = NaN, high = NaN] = ends?.split("..").map((end) => Number(end || NaN)) ?? field.number.usual ?? [];
    if (!(low < high && Number.isFinite(high - low))) return reader.say("sliderRange", { path });
    sliders.push({ path, field, range: [low, high] });
  }
  // To hide a blank is to tidy the form, which leaves the reader the other ways to give the quantity.
  const hasValue = (path: string): boolean =>
    fieldAt(calculator, path)?.fromBasis !== undefined ||
    cellsAt(inputs, keyOf(path)).some((cell) => overlaps(cell, path));
  const held = [...list(attributes.lock), ...list(attributes.hide).filter(hasValue)];
  return viewOf(
    attributes,
    sliders,
    held.flatMap((path) => rivalsOf(calculator, path)),
  );
}
