// Which columns a page of a table shows. The others are in each row's drawer.

import type { CalculatorInfo, FieldInfo, Row } from "../../core/types/index.js";
import type { Context } from "../state/context.js";
import { isInUse, quantities, settledVariant, slotsOf, type Slot } from "../state/variants.js";

/** With this many everyday quantities, a table wants more room than a phone's width. */
const WIDE = 5;
/** With this many, it wants most of the width of a tablet. */
const WIDEST = 9;
/** It gets that only in a form this short, since the results are then narrow. */
const SHORT_FORM = 10;
/** Enough rows to tell which variant a table uses, however long it is. */
const SAMPLE = 200;

export interface Line {
  index: number;
  slots: Slot[];
}

export interface Column {
  field: FieldInfo;
  /** Its quantity over all the rows. */
  slot: Slot;
}

function isEveryday(variants: FieldInfo[]): boolean {
  return variants.some(({ rare }) => !rare);
}

/** The class that gives a form the room that its required tables, or a day's, want. */
export function formWidth({ fields, daily }: CalculatorInfo): string {
  const counts = fields.map(({ required, table }) =>
    (required || daily) && table ? quantities(table.columns).filter(isEveryday).length : 0,
  );
  const most = Math.max(...counts);
  return most >= WIDEST && fields.length <= SHORT_FORM ? "widest-form" : most >= WIDE ? "wide-form" : "";
}

/** The rows at `indices`. One that has not picked a variant follows the first that has. */
export function linesOf(context: Context, table: string, fields: FieldInfo[], rows: Row[], indices: number[]): Line[] {
  const [all, sample] = [quantities(fields), rows.slice(0, SAMPLE)];
  const firstSettled = (variants: FieldInfo[]): Row | undefined => sample.find((row) => settledVariant(variants, row));
  const usual = all.flatMap(
    (variants) => (variants.length > 1 && settledVariant(variants, firstSettled(variants))) || [],
  );
  return indices.map((index) => ({ index, slots: slotsOf(context, all, rows[index], `${table}.${index}.`, usual) }));
}

/**
 * The variants that `lines` have picked. A rare quantity is among them once one of `rows` uses it, so that no value is
 * shut away, or while it is `held`.
 */
export function columnsOf(table: string, lines: Line[], rows: Row[], held: FieldInfo[]): Column[] {
  const isWanted = (variant: FieldInfo): boolean =>
    held.includes(variant) || rows.some((row) => isInUse(row, variant.key));
  return (lines[0]?.slots ?? []).flatMap(({ variants }, at) => {
    if (!isEveryday(variants) && !variants.some(isWanted)) return [];
    const inAnyRow = (part: "shown" | "offered"): FieldInfo[] =>
      variants.filter((variant) => lines.some(({ slots }) => slots[at]?.[part].includes(variant)));
    const mayPick = lines.every(({ slots }) => slots[at]?.offered.length);
    const slot = {
      variants,
      shown: inAnyRow("shown"),
      offered: mayPick ? inAnyRow("offered") : [],
      prefix: `${table}.*.`,
    };
    return slot.shown.map((field) => ({ field, slot }));
  });
}
