// The calculators' declarations, each fetched from the engine when the page first needs it.

import * as wasm from "#light";
import { light } from "./light.js";
import type { Basis, CalculatorInfo, Locale, State } from "../types/index.js";
import type { Settings } from "../types/settings.js";

export type Heading = Pick<CalculatorInfo, "id" | "title" | "question">;

export function headings(locale: Locale): Heading[] {
  return light.sturdy(wasm.headings, [])(locale) as Heading[];
}

export const isHeavy: (id: string) => boolean = light.sturdy(wasm.isHeavy, false);

type Descriptions = Map<string, CalculatorInfo>;

const underIds: Descriptions = new Map();
const underDocuments = new WeakMap<object, Descriptions>();

function describedUnder(basis: Basis | undefined): Descriptions {
  if (typeof basis !== "object") return underIds;
  const described = underDocuments.get(basis) ?? new Map<string, CalculatorInfo>();
  underDocuments.set(basis, described);
  return described;
}

/** The same object on every call, so that Lit can tell that nothing changed. */
export function describe(id: string | undefined, locale: Settings): CalculatorInfo | undefined {
  if (typeof id !== "string") return undefined;
  const { language, units, basis } = locale;
  const [described, key] = [describedUnder(basis), [language, units, id, typeof basis === "string" && basis].join()];
  const calculator = described.get(key) ?? (light.sturdy(wasm.describe, null)(id, locale) as CalculatorInfo | null);
  if (calculator) described.set(key, calculator);
  return calculator ?? undefined;
}

export function firstExample({ id, examples: [example] }: CalculatorInfo): State {
  return { calculator: id, example: example?.id, inputs: example?.inputs ?? {} };
}
