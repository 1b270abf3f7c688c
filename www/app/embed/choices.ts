// What an author can choose for an embed, and the element's attributes that say it.

import { describe } from "../../core/engine/catalogue.js";
import { readNumber } from "../../core/engine/display.js";
import type { CalculatorInfo, Locale, State, Typed } from "../../core/types/index.js";
import type { Settings } from "../../core/types/settings.js";
import { PARTS } from "../../element/state/context.js";
import { fieldAt } from "../../element/state/inputs.js";

export const TREATMENTS = ["lock", "hide", "slider"] as const;
export const THEMES = ["auto", "light", "dark"] as const;
export const KINDS = ["script", "iframe"] as const;

/** What becomes of one input, column or table. */
export interface Rule {
  path: string;
  treatment: (typeof TREATMENTS)[number];
  /** A slider's ends. A blank one is that end of the input's usual range. */
  low?: Typed;
  high?: Typed;
}

export interface Choices extends Required<Locale> {
  theme: (typeof THEMES)[number];
  kind: (typeof KINDS)[number];
  /** Parts, and single charts as `chart:ID`. Never empty, which the element would take for all of them. */
  show: string[];
  rules: Rule[];
}

export type Attributes = Record<string, string>;

/** In the base unit, or `undefined` while the ends make no range. */
export function sliderRange(calculator: CalculatorInfo, { path, low, high }: Rule): [number, number] | undefined {
  const number = fieldAt(calculator, path)?.number;
  const end = (typed: Typed | undefined, usual = NaN): number =>
    typed ? Number(readNumber(typed, number?.measure ?? "")?.toPrecision(12)) : usual;
  const [from, to] = [end(low, number?.usual?.[0]), end(high, number?.usual?.[1])];
  return from < to ? [from, to] : undefined;
}

export function choiceAttributes(
  calculator: CalculatorInfo,
  { language, units, theme, show, rules }: Choices,
): Attributes {
  const treated = (wanted: Rule["treatment"]): Rule[] => rules.filter(({ treatment }) => treatment === wanted);
  const slider = (rule: Rule): string | never[] => {
    const range = sliderRange(calculator, rule);
    return range ? `${rule.path}:${range.join("..")}` : [];
  };
  const lists = {
    theme: theme === "auto" ? [] : [theme],
    show: PARTS.every((part) => show.includes(part)) ? [] : show,
    lock: treated("lock").map(({ path }) => path),
    hide: treated("hide").map(({ path }) => path),
    sliders: treated("slider").flatMap(slider),
  };
  const given = Object.entries(lists).filter(([, list]) => list.length > 0);
  return { lang: language, units, ...Object.fromEntries(given.map(([name, list]) => [name, list.join(" ")])) };
}

export function stateAttributes({ calculator, example, inputs, studies }: State, locale: Settings): Attributes {
  const examples = describe(calculator, locale)?.examples ?? [];
  const { basis } = locale;
  const named = examples.find(({ id }) => id === example);
  // The attribute is laid over an example, so whatever that has and this lacks is cleared.
  const cleared = Object.fromEntries(Object.keys((named ?? examples[0])?.inputs ?? {}).map((key) => [key, null]));
  return {
    calculator,
    ...(named && { example: named.id }),
    inputs: JSON.stringify({ ...cleared, ...inputs }),
    ...(studies && { studies: JSON.stringify(studies) }),
    ...(basis && { basis: typeof basis === "string" ? basis : JSON.stringify(basis) }),
  };
}
