// One calculation on the sheet.

import { html, nothing, type TemplateResult } from "lit";
import { describe } from "../../core/catalogue.js";
import { lacksEngine } from "../../core/dispatch.js";
import type { Preview } from "../../core/display.js";
import type { Calculation } from "../../core/project.js";
import type { CalculatorInfo, Entry, FieldInfo, Inputs } from "../../core/types.js";
import { namedError, rowsOf } from "../../element/state/inputs.js";
import { symbol } from "../../element/parts/markup.js";
import {
  filledTables,
  columnTitle,
  headline,
  notices,
  references,
  resultList,
  rowText,
  verdicts,
} from "../../element/report/report.js";
import { failure } from "../../element/parts/on-demand.js";
import { KINDS } from "../../element/studies/draft.js";
import { step } from "../../element/report/working.js";
import { isBlank, pictures, shownEntry, textTable, usedFields, type Shown } from "../listing.js";
import type { Shell } from "../shell.js";
import type { Workings } from "../worked.js";
import { refusalOf } from "../flow.js";
import { exampleNote } from "./sheet-example.js";
import "./sheet-studies.js";
import { sources } from "./sources.js";

type Markup = TemplateResult | typeof nothing;

/** A logger's whole record would be hundreds of pages. The sheet says when it cuts one short. */
const MOST_ROWS = { full: 1000, brief: 30 };
/** More columns than fit across the page. */
const MOST_COLUMNS = 8;

export function calculationSheet(shell: Shell, item: Calculation, full: boolean, workings: Workings): Markup {
  const { reader, say } = shell;
  const calculator = describe(item.calculator, shell.locale);
  if (!calculator) return nothing;
  const worked = workings.of(shell, item, full);
  if (!worked) return html`<p class="caption pending" role="status">${reader.say("loadingResults")}</p>`;
  const [{ answer, changed }, most] = [worked, MOST_ROWS[full ? "full" : "brief"]];
  if (!answer.ok && lacksEngine(answer)) return failure(reader, answer, workings.retry);
  return html`<h2 class="subject">${calculator.title}</h2>
    ${changed ? html`<p class="remark caution">${changed}</p>` : nothing}
    ${
      answer.ok
        ? [headline(calculator, answer), verdicts(reader, answer)]
        : html`<p class="remark error">${say("notCalculated")}</p>
            ${answer.errors.slice(0, 20).map((error) => html`<p class="remark error">${namedError(calculator, error)}</p>`)}`
    }
    <h2>${reader.say("inputs")}</h2>
    ${inputList(shell, calculator, item.inputs, most)} ${sources(shell, item)} ${exampleNote(shell, calculator, item)}
    ${answer.ok ? findings(shell, calculator, answer, full, most) : nothing}
    ${KINDS.filter((kind) => item.studies?.[kind] && !refusalOf(shell.flow.of(item))).map((kind) => html`<jiban-sheet-study .shell=${shell} .calculator=${calculator} .state=${item} .kind=${kind} .mostRows=${most}></jiban-sheet-study>`)}
    ${answer.ok && full ? [html`<h2>${reader.say("working")}</h2>`, answer.steps.map(step)] : nothing}
    ${references(reader, calculator)}`;
}

function inputList(shell: Shell, calculator: CalculatorInfo, inputs: Inputs, most: number): TemplateResult {
  const fields = usedFields(calculator.fields, calculator, inputs);
  let anyDefault = false;
  const marked = (shown: Shown | undefined): string => {
    anyDefault ||= shown?.byDefault ?? false;
    return shown ? `${shown.text}${shown.byDefault ? " *" : ""}` : "–";
  };
  const line = (field: FieldInfo): Markup => {
    const shown = field.table ? undefined : shownEntry(shell, field, inputs[field.key] as Entry);
    return shown
      ? html`<div>
          <dt>${field.label} ${symbol(field.symbol)}</dt>
          <dd>${marked(shown)}</dd>
        </div>`
      : nothing;
  };
  const table = ({ key, label, table }: FieldInfo): TemplateResult[] => {
    const all = rowsOf(inputs[key]);
    const rows = all.slice(0, most);
    const isGiven = (column: FieldInfo): boolean => rows.some((row) => !isBlank(row?.[column.key]));
    // A rare column's default matters only in a table that uses the rare columns at all.
    const columns = usedFields(table?.columns ?? [], calculator, inputs);
    const matters = (column: FieldInfo): boolean =>
      column.placeholder !== "" && (!column.rare || columns.some((other) => other.rare && isGiven(other)));
    const shown = columns.filter((column) => isGiven(column) || (rows.length > 0 && matters(column)));
    const parts = Math.ceil(shown.length / MOST_COLUMNS);
    return Array.from({ length: parts }, (_, part) => {
      const own = shown.slice(Math.ceil((part * shown.length) / parts), Math.ceil(((part + 1) * shown.length) / parts));
      const head = own.map((column) =>
        columnTitle({ label: column.label, displayUnit: column.number?.displayUnit ?? "" }),
      );
      const cells = rows.map((row, index) => [
        String(index + 1),
        ...own.map((column) => marked(shownEntry(shell, column, row?.[column.key], false))),
      ]);
      return textTable(shell, label, [table?.rowName ?? "", ...head], cells, all.length);
    });
  };
  return html`<dl class="result-list">${fields.map(line)}</dl>
    ${fields.map(table)} ${anyDefault ? html`<p class="caption">${shell.say("defaultsMarked")}</p>` : nothing}`;
}

function findings(
  shell: Shell,
  calculator: CalculatorInfo,
  answer: Preview,
  full: boolean,
  most: number,
): TemplateResult {
  const { reader } = shell;
  const tables = filledTables(calculator, answer).map(({ title, columns, rows }) =>
    textTable(
      shell,
      title,
      columns.map(columnTitle),
      rows.slice(0, most).map((row) => rowText(reader, columns, row)),
      rows.length,
    ),
  );
  return html`<h2>${reader.say("results")}</h2>
    ${resultList(calculator, answer)} ${tables} ${notices(reader, answer)}
    ${pictures(answer.charts.slice(0, full ? undefined : answer.charts[0]?.wide ? 1 : 2))}`;
}
