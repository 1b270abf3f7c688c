// Changes a pick. What is given up is set aside, and comes back when it is picked again.

import type { CalculatorInfo, FieldInfo, Inputs, Row, State } from "../../core/types/index.js";
import type { Context } from "./context.js";
import { afterEdit, exampleValues, marking } from "./example-values.js";
import { fieldAt, rowsOf, withKey } from "./inputs.js";
import { isFree, isGiven, MEMO, quantities, withRecent, type Values } from "./variants.js";
import { isUnder } from "./paths.js";

/** `state` with `keys` as the only variants of their quantity, in the rows that `prefix` names or in the form itself. */
export function afterPick(
  context: Context,
  calculator: CalculatorInfo,
  state: State,
  prefix: string,
  keys: string[],
): State {
  const [table = "", row] = prefix.split(".");
  const fields = fieldAt(calculator, table)?.table?.columns ?? calculator.fields;
  const variants = quantities(fields).find((known) => known.some(({ key }) => keys.includes(key))) ?? [];
  const givenUp = variants.map(({ key }) => key).filter((key) => !keys.includes(key));
  const [marked, remarked]: [string[], string[]] = [exampleValues(calculator, state), []];

  const switched = (before: Values, at: string): Values => {
    if (!variants.every(({ key }) => isFree(context, at + key))) return before;
    let values = before;
    const aside = { ...before[MEMO]?.aside };
    for (const key of givenUp) {
      const taken = goingWith(key, keys, fields, values).filter((own) => isFree(context, at + own));
      if (taken.length === 0) continue;
      aside[key] = {
        values: Object.fromEntries(taken.map((own) => [own, values[own]])),
        marks: marked.filter((path) => isUnderAny(path, at, taken)).map((path) => path.slice(at.length)),
      };
      for (const own of taken) values = withKey(values, own, undefined);
    }
    for (const key of keys) {
      const { values: kept = {}, marks = [] } = aside[key] ?? {};
      const back = Object.keys(kept).filter((own) => !isGiven(values[own]) && isFree(context, at + own));
      for (const own of back) values = withKey(values, own, kept[own]);
      remarked.push(...marks.map((path) => at + path).filter((path) => isUnderAny(path, at, back)));
      aside[key] = undefined;
    }
    const blank = keys.filter((key) => !isGiven(values[key]));
    return withRecent({ ...values, [MEMO]: { ...values[MEMO], aside } }, [...blank, ...keys]);
  };

  const inputs = table
    ? { ...state.inputs, [table]: switchedRows(state.inputs, table, row, switched) }
    : switched(state.inputs, "");
  const after = afterEdit(calculator, state, { ...state, inputs });
  return marking(after, [...exampleValues(calculator, after), ...remarked]);
}

/** The keys that hold a value and mean nothing without `key`: itself, and those that belong to it alone. */
function goingWith(key: string, picked: string[], fields: FieldInfo[], values: Values): string[] {
  const stays = (owner: string): boolean => owner !== key && (picked.includes(owner) || isGiven(values[owner]));
  return fields
    .filter((field) => field.key === key || (field.belongsTo.includes(key) && !field.belongsTo.some(stays)))
    .map((field) => field.key)
    .filter((own) => isGiven(values[own]));
}

function isUnderAny(path: string, prefix: string, keys: string[]): boolean {
  return keys.some((key) => isUnder(path, prefix + key));
}

function switchedRows(
  inputs: Inputs,
  table: string,
  wanted: string | undefined,
  switched: (row: Values, prefix: string) => Values,
): Row[] {
  const rows = rowsOf(inputs[table]);
  // An empty table still shows a row to type in.
  return (rows.length > 0 ? rows : [{}]).map((row, index) =>
    wanted === "*" || wanted === String(index) ? (switched(row ?? {}, `${table}.${index}.`) as Row) : row,
  );
}
