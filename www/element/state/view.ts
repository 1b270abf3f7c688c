// Reads the attributes show, lock, hide and sliders.

import type { CalculatorInfo } from "../../core/types/index.js";
import { PARTS, type Reader, type Slider, type View } from "./context.js";
import { fieldAt } from "./inputs.js";
import { mistakeIn } from "./setup.js";

export type Attributes = Partial<Record<"show" | "lock" | "hide" | "sliders", string | null>>;

function list(attribute: string | null | undefined): string[] {
  return attribute?.split(/[\s,]+/).filter(Boolean) ?? [];
}

/** Whether the two agree as far as both go. A `*` stands for any row. */
function overlaps(pattern: string[], path: string[]): boolean {
  return pattern.slice(0, path.length).every((part, index) => part === "*" || part === path[index]);
}

export function viewOf({ show, lock, hide }: Attributes, sliders: Slider[] = []): View {
  const parts = show?.trim() ? list(show) : PARTS;
  const [hidden = [], locked = []] = [hide, lock].map((paths) => list(paths).map((path) => path.split(".")));
  const fixed = [...hidden, ...locked];
  return {
    shows: (part) => parts.includes(part),
    charts: parts.filter((part) => part.startsWith("chart:")).map((part) => part.slice("chart:".length)),
    sliders,
    isHidden: (path) => hidden.some((at) => at.length <= path.split(".").length && overlaps(at, path.split("."))),
    isFixed: (path) => fixed.some((at) => overlaps(at, path.split("."))),
    fixesAnything: fixed.length > 0,
  };
}

/** The view, or a message for the author. */
export function readView(reader: Reader, calculator: CalculatorInfo, attributes: Attributes): View | string {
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
  return viewOf(attributes, sliders);
}
