// A result, an input or a verdict, as words for the middle of a sentence.

import { showEntry, withItsUnit } from "../../core/engine/display.js";
import type { BasisStatement, FieldInfo } from "../../core/types/index.js";
import type { Value } from "../public.js";
import { verdictTitle } from "../report/checks.js";
import { cautionsOf, worstCheck } from "../report/report.js";
import type { Reader } from "../state/context.js";
import { fieldAt, hasRow, rowsOf, valueAt } from "../state/inputs.js";
import { isBlank, matters } from "../state/relevance.js";
import { mistakeIn } from "../state/setup.js";
import { valueOf, type Calculated } from "../state/values.js";
import { speaker } from "../state/words.js";
import { liveWords } from "./words.js";

export interface Phrase {
  text: string;
  /** The name of the part, by which an author styles it. */
  kind: "value" | "pass" | "fail" | "undecided" | "pending" | "none" | "mistake";
}

/** `undefined` if there is no current value to show. */
export type Phraser = (reader: Reader, calculated: Calculated, subject: string) => Phrase | undefined;

const value = (text: string | undefined): Phrase | undefined => (text ? { text, kind: "value" } : undefined);
export const mistake = (text = ""): Phrase => ({ text, kind: "mistake" });

const result: Phraser = (reader, { calculator, answer }, key) => {
  const keys = calculator.results.map((output) => output.key);
  if (!keys.includes(key)) return mistake(mistakeIn(reader, "result", key, keys));
  return answer?.ok ? value(answer.results[key]?.text) : undefined;
};

function inWords({ locale }: Reader, field: FieldInfo, used: Value): string | undefined {
  if (typeof used === "boolean") return speaker(liveWords, locale.language)(used ? "yes" : "no");
  if (typeof used === "string") return field.options?.find((option) => option.value === used)?.label ?? used;
  return withItsUnit(showEntry(used, field.number?.measure ?? "ratio", locale)[0], field);
}

const input: Phraser = (reader, calculated, path) => {
  const { calculator, inputs, answer } = calculated;
  const field = path.includes("*") ? undefined : fieldAt(calculator, path);
  if (!field || field.table) {
    const paths = calculator.fields.flatMap(
      ({ key, table }) => table?.columns.map((column) => `${key}.0.${column.key}`) ?? key,
    );
    return mistake(mistakeIn(reader, "input", path, paths));
  }
  // The reader may have removed the row, so this need not be the author's mistake.
  if (!hasRow(inputs, path)) return undefined;
  const derived = answer?.ok ? answer.derived?.[path]?.text : undefined;
  if (derived) return value(derived);
  const [key = "", index] = path.split(".");
  const row = index === undefined ? undefined : (rowsOf(inputs[key])[Number(index)] ?? {});
  const used = valueOf(calculated, field, path, row);
  if (used !== undefined) return value(inWords(reader, field, used));
  // A blank may be a state of affairs, such as “dry”.
  const isState = !field.derived && isBlank(valueAt(inputs, path));
  return answer?.ok && isState && matters(field, calculator, inputs, row) ? value(field.placeholder) : undefined;
};

function basisInWords(
  { say, locale }: Reader,
  { name, revision, builtIn, confirmed, noSection }: BasisStatement,
): string {
  const facts = [
    name,
    say("basisRevision", { revision }),
    say(builtIn ? "builtIn" : "notBuiltIn"),
    !confirmed && say("unconfirmed"),
    noSection && say("noSection"),
  ];
  return facts.filter(Boolean).join(speaker(liveWords, locale.language)("comma"));
}

/** Never without its basis, or the count of the cautions, one of which may be that the basis was overridden. */
const verdict: Phraser = (reader, { answer }, code) => {
  if (!answer?.ok) return undefined;
  const say = speaker(liveWords, reader.locale.language);
  const check = worstCheck(answer.checks.filter((known) => !code || known.code === code));
  if (!check) return { text: say("notChecked"), kind: "undecided" };
  const count = cautionsOf(answer).length;
  const remarks = [basisInWords(reader, answer.basis), count > 0 && reader.say("cautions", { count })];
  const parts = { verdict: verdictTitle(reader, check), remarks: remarks.filter(Boolean).join(say("semicolon")) };
  return { text: say("withRemarks", parts), kind: check.verdict };
};

/** By the attribute that asks for each. */
export const PHRASERS = { result, input, verdict };
