// What a checker must still accept or settle before signing for a calculation.

import { html, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import type { FieldInfo } from "../../core/types/index.js";
import { assumptionsOf } from "../../element/state/assumptions.js";
import { cellsAt, exampleOf, exampleValuesInUse, isUntouched } from "../../element/state/example-values.js";
import { fieldAt, rowName, rowsOf } from "../../element/state/inputs.js";
import { cautionsOf } from "../../element/report/report.js";
import type { Shell } from "../shell.js";
import { exampleSources } from "../views/sources.js";
import { headed } from "./blocks.js";
import { answerOf, type Entry } from "./entry.js";
import { reportSpeaker } from "./words.js";

/** Of the different values that were assumed down one column of a table. */
const MOST_VALUES = 3;

function line(kind: string, label: string, text: string, code?: string): TemplateResult {
  return html`<p class="together statement ${kind}" data-notice=${ifDefined(code)}><b>${label}</b> ${text}</p>`;
}

export function openItems(shell: Shell, entry: Entry): unknown[] {
  const items = [cautions, undecidedChecks, assumedValues, exampleValues].flatMap((lines) => lines(shell, entry));
  return [headed(html`<h3>${reportSpeaker(shell)("openItems")}</h3>`, items), exampleSources(shell, entry.item)];
}

/** The open items without which a calculation's numbers are never printed. */
export function warnings(shell: Shell, entry: Entry): unknown[] {
  return [cautions(shell, entry), exampleValues(shell, entry), exampleSources(shell, entry.item)];
}

/** The engine's own, a stale link's, and that of a result which has changed since the work was saved. */
function cautions(shell: Shell, entry: Entry): TemplateResult[] {
  const caution = (text: string, code?: string): TemplateResult =>
    line("caution", shell.reader.say("caution"), text, code);
  const answer = answerOf(entry);
  const raised = answer ? cautionsOf(answer) : [];
  return [
    ...(entry.worked?.changed ? [caution(entry.worked.changed)] : []),
    ...raised.map(({ code, message = "" }) => caution(message, code)),
  ];
}

/** By name alone, since the table of checks gives the reasons. */
function undecidedChecks(shell: Shell, entry: Entry): TemplateResult[] {
  const say = reportSpeaker(shell);
  const undecided = answerOf(entry)?.checks.filter(({ verdict }) => verdict === "undecided") ?? [];
  const names = [...new Set(undecided.map(({ row }) => row?.label))];
  return names.length > 0 ? [line("caution", say("undecidedChecks"), names.join(say("semicolon")))] : [];
}

function assumedValues(shell: Shell, entry: Entry): TemplateResult[] {
  const say = reportSpeaker(shell);
  const byField = new Map<FieldInfo | undefined, Set<string>>();
  for (const [path, value] of assumptionsOf(entry.calculator, answerOf(entry))) {
    const field = fieldAt(entry.calculator, path);
    byField.set(field, (byField.get(field) ?? new Set<string>()).add(value));
  }
  const named = Array.from(byField, ([field, [...values]]) => {
    const shown = values.length > MOST_VALUES ? [...values.slice(0, MOST_VALUES), "…"] : values;
    return `${field?.label}${shell.reader.say("colon")}${shown.join(say("comma"))}`;
  });
  return named.length > 0 ? [line("assumed-values", say("assumedValues"), named.join(say("semicolon")))] : [];
}

function exampleValues(shell: Shell, { calculator, item }: Entry): TemplateResult[] {
  const say = reportSpeaker(shell);
  const [example, paths] = [exampleOf(calculator, item), exampleValuesInUse(calculator, item)];
  if (paths.length === 0) return [];
  const under = (place: string): string[] => paths.filter((path) => path.startsWith(`${place}.`));
  const names = ({ key, label }: FieldInfo): string[] => {
    const count = under(key).length;
    if (paths.includes(key) || (count > 0 && count === cellsAt(item.inputs, key).length)) return [label];
    return (count > 0 ? rowsOf(item.inputs[key]) : []).flatMap((row, index) => {
      const columns = under(`${key}.${index}`).map((path) => fieldAt(calculator, path)?.label);
      const name = rowName(calculator, `${key}.${index}`);
      if (columns.length === 0) return [];
      return columns.length === Object.keys(row).length
        ? name
        : name + shell.reader.say("colon") + columns.join(say("comma"));
    });
  };
  const remaining = isUntouched(calculator, item)
    ? say("allFromExample")
    : say("stillExample", { names: calculator.fields.flatMap(names).join(say("semicolon")) });
  const origin = example ? say("fromExample", { name: example.name, note: example.note }) : "";
  return [line("caution example-values", say("exampleValues"), remaining + origin)];
}
