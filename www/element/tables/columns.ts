// Which columns a page of a table shows. The others are in each row's drawer.

import type { CalculatorInfo, FieldInfo, Row } from "../../core/types.js";
import type { Context } from "../state/context.js";
import { isInUse, quantities, settledWay, slotsOf, type Slot } from "../state/picks.js";

/** With this many everyday quantities, a table wants more room than a phone's width. */
const WIDE = 5;
/** With this many, it wants the whole width of a tablet. */
const WIDEST = 9;
/** It gets that only in a form this short, since the results then come below. */
const SHORT_FORM = 10;
/** Enough rows to tell which way a table is given, however long it is. */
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

function isEveryday(ways: FieldInfo[]): boolean {
  return ways.some(({ rare }) => !rare);
}

/** The class that gives a form the room that its required tables, or a day's, want. */
export function formWidth({ fields, daily }: CalculatorInfo): string {
  const counts = fields.map(({ required, table }) =>
    (required || daily) && table ? quantities(table.columns).filter(isEveryday).length : 0,
  );
  const most = Math.max(...counts);
  return most >= WIDEST && fields.length <= SHORT_FORM ? "widest-form" : most >= WIDE ? "wide-form" : "";
}

/** The rows at `indices`. One that has not picked a way follows the first that has. */
export function linesOf(context: Context, table: string, fields: FieldInfo[], rows: Row[], indices: number[]): Line[] {
  const [all, sample] = [quantities(fields), rows.slice(0, SAMPLE)];
  const firstSettled = (ways: FieldInfo[]): Row | undefined => sample.find((row) => settledWay(ways, row));
  const usual = all.flatMap((ways) => (ways.length > 1 && settledWay(ways, firstSettled(ways))) || []);
  return indices.map((index) => ({ index, slots: slotsOf(context, all, rows[index], `${table}.${index}.`, usual) }));
}

/**
 * The ways that `lines` have picked. A rare quantity is among them once one of `rows` uses it, so that no value is
 * shut away, or while it is `held`.
 */
export function columnsOf(table: string, lines: Line[], rows: Row[], held: FieldInfo[]): Column[] {
  const isWanted = (way: FieldInfo): boolean => held.includes(way) || rows.some((row) => isInUse(row, way.key));
  return (lines[0]?.slots ?? []).flatMap(({ ways }, at) => {
    if (!isEveryday(ways) && !ways.some(isWanted)) return [];
    const inAnyRow = (part: "shown" | "offered"): FieldInfo[] =>
      ways.filter((way) => lines.some(({ slots }) => slots[at]?.[part].includes(way)));
    const mayPick = lines.every(({ slots }) => slots[at]?.offered.length);
    const slot = { ways, shown: inAnyRow("shown"), offered: mayPick ? inAnyRow("offered") : [], prefix: `${table}.*.` };
    return slot.shown.map((field) => ({ field, slot }));
  });
}
