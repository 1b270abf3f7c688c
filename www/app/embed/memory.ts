// The dialog's choices, kept on the device for each calculator.

import type { Typed } from "../../core/types/index.js";
import { systemOf } from "../../core/types/units.js";
import { isRecord } from "../../element/state/inputs.js";
import { LANGUAGES, remember, remembered } from "../preferences.js";
import { KINDS, THEMES, TREATMENTS, type Choices, type Rule } from "./choices.js";

export function keepChoices(calculator: string, chosen: Partial<Choices>): void {
  remember(`embed.${calculator}`, JSON.stringify(chosen));
}

function stored(calculator: string): unknown {
  try {
    return JSON.parse(remembered(`embed.${calculator}`) ?? "{}");
  } catch {
    return undefined;
  }
}

function typed(end: unknown): Typed | undefined {
  return isRecord(end) ? { text: String(end.text), unit: String(end.unit) } : undefined;
}

function rule({ path, treatment, low, high }: Record<string, unknown>): Rule | never[] {
  const known = TREATMENTS.find((name) => name === treatment);
  return known ? { path: String(path), treatment: known, low: typed(low), high: typed(high) } : [];
}

/** Another release may have stored them, so what cannot be read is left unchosen. */
export function keptChoices(calculator: string): Partial<Choices> {
  const kept = stored(calculator);
  if (!isRecord(kept)) return {};
  return {
    language: LANGUAGES.find(([code]) => code === kept.language)?.[0],
    units: typeof kept.units === "string" ? systemOf(kept.units) : undefined,
    theme: THEMES.find((theme) => theme === kept.theme),
    kind: KINDS.find((kind) => kind === kept.kind),
    show: Array.isArray(kept.show) && kept.show.length > 0 ? kept.show.map(String) : undefined,
    rules: Array.isArray(kept.rules) ? kept.rules.filter(isRecord).flatMap(rule) : undefined,
  };
}
