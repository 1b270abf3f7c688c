// The value that a calculation used for each input, and where it came from.

import { showNumber, splitAtUnit, withItsUnit } from "../../core/engine/display.js";
import type { Calculation } from "../../core/types/project.js";
import type { Answer, CalculatorInfo, Entry, FieldInfo } from "../../core/types/index.js";
import { rowsOf, valueAt } from "../../element/state/inputs.js";
import { lookUp } from "../../element/state/paths.js";
import { isBlank, matters } from "../../element/state/relevance.js";
import { specimensIn } from "../../element/state/specimens.js";
import { shownEntry } from "../listing.js";
import type { Shell } from "../shell.js";

export interface UsedValue {
  field: FieldInfo;
  /** With its unit, except in a table, whose heading has it. */
  text: string;
  origin: "entered" | "measured" | "default" | "basis" | "unconfirmed" | "derived" | "assumed" | "linked";
  /** How a derived or assumed value was worked out. */
  rule?: string;
  /** The id of the calculation that a linked value follows. */
  source?: string;
}

/** A linked number with more digits is a result that came by way of another calculation's inputs. */
const MOST_MEANT = 6;

/** What an answer used in place of blank inputs. */
export type StandIns = Pick<Answer, "derived" | "assumedByRule"> & Partial<Pick<Answer, "basis">>;

/** `undefined` for an input that played no part. */
export type UsedValues = (field: FieldInfo, path: string) => UsedValue | undefined;

export function usedValues(
  shell: Shell,
  calculator: CalculatorInfo,
  item: Calculation,
  { derived, assumedByRule, basis }: StandIns,
): UsedValues {
  const { inputs } = item;
  const followed = shell.flow.of(item)?.followed ?? {};
  /** A cell that is “as above” takes the rule of the input above, if that is blank too. */
  const ruleOf = (field: FieldInfo): string => {
    const above = calculator.fields.find(({ key }) => key === field.key);
    return (above && above.derived && isBlank(inputs[above.key]) ? above : field).placeholder;
  };
  return (field, path) => {
    const [key = "", index] = path.split(".");
    const row = index === undefined ? undefined : (rowsOf(inputs[key])[Number(index)] ?? {});
    if (assumedByRule?.includes(path))
      return { field, text: field.placeholder, origin: "assumed", rule: field.placeholder };
    const workedOut = derived?.[path]?.text;
    if (workedOut) {
      const origin = field.assumed ? "assumed" : "derived";
      return { field, text: row ? withoutUnit(workedOut, field) : workedOut, origin, rule: ruleOf(field) };
    }
    const entry = valueAt(inputs, path) as Entry;
    const shown = matters(field, calculator, inputs, row) ? shownEntry(shell, field, entry, !row) : undefined;
    if (!shown) return undefined;
    if (shown.byDefault && field.fromBasis !== undefined)
      return { field, text: shown.text, origin: basis?.confirmed === false ? "unconfirmed" : "basis" };
    // A rule, such as “Cc/10”, for which nothing was worked out was never needed. A state, such as “dry”, holds.
    if (shown.byDefault) return field.derived ? undefined : { field, text: shown.text, origin: "default" };
    const source = lookUp(followed, path)?.from;
    if (source === undefined)
      return { field, text: shown.text, origin: specimensIn(row, [field]).length > 0 ? "measured" : "entered" };
    // A result arrives with every digit, where what was typed has only those that were meant.
    const rounded =
      typeof entry === "number" &&
      (!lookUp(followed, path)?.input || Number(entry.toPrecision(MOST_MEANT)) !== entry) &&
      showNumber(entry, field.number?.measure ?? "", shell.locale);
    return {
      field,
      text: rounded ? (row ? rounded : withItsUnit(rounded, field)) : shown.text,
      origin: "linked",
      source,
    };
  };
}

function withoutUnit(text: string, { number }: FieldInfo): string {
  return splitAtUnit(text, number?.displayUnit ?? "")[0].trim();
}
