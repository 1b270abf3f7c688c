// The calculators' declarations, each fetched from the engine when the page first needs it.

import * as wasm from "#light";
import { light } from "./light.js";
import type { CalculatorInfo, Locale, State } from "../types/index.js";

export type Heading = Pick<CalculatorInfo, "id" | "title" | "question">;

export function headings(locale: Locale): Heading[] {
  return light.sturdy(wasm.headings, [])(locale) as Heading[];
}

export const isHeavy: (id: string) => boolean = light.sturdy(wasm.isHeavy, false);

const described = new Map<string, CalculatorInfo>();

/** The same object on every call, so that Lit can tell that nothing changed. */
export function describe(id: string | undefined, locale: Required<Locale>): CalculatorInfo | undefined {
  if (typeof id !== "string") return undefined;
  const key = `${locale.language} ${locale.units} ${id}`;
  const calculator = described.get(key) ?? (light.sturdy(wasm.describe, null)(id, locale) as CalculatorInfo | null);
  if (calculator) described.set(key, calculator);
  return calculator ?? undefined;
}

export function firstExample({ id, examples: [example] }: CalculatorInfo): State {
  return { calculator: id, example: example?.id, inputs: example?.inputs ?? {} };
}
