// Of inputs that say the same thing another way, the user picks one, and the form shows that one alone.

import type { Entry, FieldInfo, Inputs, Row } from "../../core/types/index.js";
import { isUsed, type Context } from "./context.js";

/** Under a symbol, a memo moves with its row and is undone with it, yet never reaches the engine or a file. */
export const MEMO = Symbol();

interface Memo {
  /** The keys that the user has picked or typed in, latest first. They settle what a blank pick shows. */
  recent?: string[];
  /** What was taken out with each key that was given up, and which paths in that were an example's. */
  aside?: Record<string, { values: Inputs; marks: string[] } | undefined>;
}

/** A calculation's inputs, or one row of a table. */
export type Values = Inputs & { [MEMO]?: Memo };

/** The place of one quantity in a form or a row. */
export interface Slot {
  /** The fields that can give it. Most quantities have just one. */
  variants: FieldInfo[];
  /** The variant picked, or all that hold a value. None, if the quantity belongs to a variant that is not picked. */
  shown: FieldInfo[];
  /** The variants to pick from. None, if there is no choice to make or it is not the user's. */
  offered: FieldInfo[];
  /** What comes before a key in a path: nothing, `layers.2.`, or `layers.*.` for every row. */
  prefix: string;
}

export function isGiven(value: Entry | Row[]): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? "") !== "";
}

function names({ alternatives, pairsWith }: FieldInfo, { key }: FieldInfo): boolean {
  return alternatives.includes(key) || pairsWith.includes(key);
}

/** `fields`, gathered by the quantity that they give. */
export function quantities(fields: FieldInfo[]): FieldInfo[][] {
  const gathered: FieldInfo[][] = [];
  for (const field of fields) {
    const variants = gathered.find((known) => known.some((variant) => names(variant, field) || names(field, variant)));
    if (variants) variants.push(field);
    else gathered.push([field]);
  }
  return gathered;
}

export function withRecent(values: Values, keys: string[]): Values {
  const memo = values[MEMO];
  return { ...values, [MEMO]: { ...memo, recent: [...new Set([...keys, ...(memo?.recent ?? [])])] } };
}

/** Whether `key` holds a value, or has just been picked or emptied: a box must not go from under the cursor. */
export function isInUse(values: Values | undefined, key: string): boolean {
  return isGiven(values?.[key]) || values?.[MEMO]?.recent?.[0] === key;
}

/** Whether the input at `path` is the user's to clear. */
export function isFree(context: Context, path: string): boolean {
  const { view } = context;
  const slides = view.sliders.some((slider) => slider.path === path);
  return !view.isFixed(path) && context.sourceOf(path) === undefined && !slides;
}

/** The one of `variants` that `values` holds or has picked, if it has settled on one. */
export function settledVariant(variants: FieldInfo[], values: Values | undefined): FieldInfo | undefined {
  const picked = values?.[MEMO]?.recent?.find((recent) => variants.some(({ key }) => key === recent));
  return variants.find(({ key }) => isGiven(values?.[key])) ?? variants.find(({ key }) => key === picked);
}

/** A slot for each quantity of `all`. One that is not settled takes the variant of the basis or of `usual`, or else its first. */
export function slotsOf(
  context: Context,
  all: FieldInfo[][],
  values: Values | undefined,
  prefix = "",
  usual: FieldInfo[] = [],
): Slot[] {
  const isPicked = (key: string): boolean => {
    const variants = all.find((known) => known.length > 1 && known.some((variant) => variant.key === key));
    if (variants) return shownOf(variants).some((variant) => variant.key === key);
    return isInUse(values, key) || all.some(([field]) => field?.key === key && field.fromBasis !== undefined);
  };
  const applies = (field: FieldInfo): boolean =>
    (field.belongsTo.length === 0 || field.belongsTo.some(isPicked)) &&
    (!field.onlyFor || isUsed(field, all.flat(), values));
  const isUsual = (field: FieldInfo): boolean => field.fromBasis !== undefined || usual.includes(field);
  const shownOf = (variants: FieldInfo[]): FieldInfo[] => {
    const inUse = variants.filter(({ key }) => isInUse(values, key));
    if (inUse.length > 0) return inUse;
    const open = variants.filter((variant) => applies(variant) && !context.view.isHidden(prefix + variant.key));
    const variant = settledVariant(open, values) ?? open.find(isUsual) ?? open[0];
    return variant ? [variant] : [];
  };
  return all.map((variants) => {
    const shown = shownOf(variants);
    const open = variants.filter((variant) => shown.includes(variant) || applies(variant));
    const mayPick = open.length > 1 && variants.every(({ key }) => isFree(context, prefix + key));
    return { variants, shown, offered: mayPick ? open : [], prefix };
  });
}

/** The paths that the box of `field` answers for: its own, and those of the variants that are out of sight. */
export function pathsOf({ variants, shown, prefix }: Slot, field: FieldInfo): string[] {
  return [field, ...variants.filter((variant) => !shown.includes(variant))].map(({ key }) => prefix + key);
}

export function keysOf(fields: FieldInfo[]): string {
  return fields.map(({ key }) => key).join();
}
