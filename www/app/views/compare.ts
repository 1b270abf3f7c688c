import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import { overlayCharts } from "../../core/engine/display.js";
import type { PackedChart, Preview } from "../../core/types/preview.js";
import type { Entry, Refusal, Row } from "../../core/types/index.js";
import { rowsOf } from "../../element/state/inputs.js";
import { define, Part } from "../../element/parts/base.js";
import { failure } from "../../element/parts/on-demand.js";
import { laterSpeaker } from "../later-words.js";
import { matters } from "../../element/state/relevance.js";
import { figure, shownEntry, usedFields } from "../listing.js";
import type { Item } from "../project.js";
import type { Shell } from "../shell.js";
import { Workings } from "../worked.js";
import { glance } from "./glance.js";
import { pageRun } from "./many.js";

const MOST_ROWS = 20;
const CHART_WIDTH = 480;

type Lines = Map<string, string>;

interface Pair {
  label: string;
  values: string[];
  differs: boolean;
}

interface Side {
  item: Item;
  /** Numbered if the two have the same, since a legend tells them apart by it. */
  name: string;
  answer: Preview | Refusal | undefined;
}

/** The first rows, and the first that differ, so that a difference far down a table is still seen. */
function listedRows(rows: Row[], others: Row[]): number[] {
  const all = Array.from({ length: Math.max(rows.length, others.length) }, (_, index) => index);
  const written = (row: Row | undefined): string => JSON.stringify(Object.entries(row ?? {}).sort());
  const differing = all.filter((index) => written(rows[index]) !== written(others[index]));
  return [...new Set([...all.slice(0, MOST_ROWS), ...differing.slice(0, MOST_ROWS)])];
}

function inputLines(shell: Shell, { calculator: id, inputs }: Item, other: Item | undefined): Lines {
  const lines: Lines = new Map();
  const calculator = describe(id, shell.locale);
  if (!calculator) return lines;
  for (const field of calculator.fields.filter((field) => matters(field, calculator, inputs))) {
    const [value, rows] = [inputs[field.key], rowsOf(inputs[field.key])];
    if (!field.table) {
      lines.set(field.label, shownEntry(shell, field, value as Entry)?.text ?? "");
      continue;
    }
    if (rows.length > 0) lines.set(field.label, laterSpeaker(shell)("rowCount", { count: rows.length }));
    for (const index of listedRows(rows, rowsOf(other?.inputs[field.key]))) {
      for (const column of usedFields(field.table.columns, calculator, inputs)) {
        const shown = shownEntry(shell, column, rows[index]?.[column.key]);
        const label = `${field.table.rowName} ${index + 1}${shell.reader.say("colon")}${column.label}`;
        if (shown && !shown.byDefault) lines.set(label, shown.text);
      }
    }
  }
  return lines;
}

function resultLines(shell: Shell, item: Item, answer: Preview | Refusal | undefined): Lines {
  const outputs = describe(item.calculator, shell.locale)?.results ?? [];
  return new Map(outputs.map(({ key, label }) => [label, answer?.ok ? (answer.results[key]?.text ?? "") : ""]));
}

/** Each chart that both have, with the two calculations' curves on it. */
function overlays([first, second]: Side[]): PackedChart[] {
  if (!first?.answer?.ok || !second?.answer?.ok || first.item.calculator !== second.item.calculator) return [];
  const others = second.answer.charts;
  return first.answer.charts.flatMap(({ id, drawing }) => {
    const other = others.find((chart) => chart.id === id);
    return (other && overlayCharts(drawing, other.drawing, first.name, second.name)) ?? [];
  });
}

function paired(lines: Lines[]): Pair[] {
  return [...new Set(lines.flatMap((side) => [...side.keys()]))]
    .filter((label) => lines.some((side) => side.get(label)))
    .map((label) => {
      const values = lines.map((side) => side.get(label) || "–");
      return { label, values, differs: values[0] !== values[1] };
    });
}

function group(title: string, pairs: Pair[]): TemplateResult | typeof nothing {
  if (pairs.length === 0) return nothing;
  const row = ({ label, values, differs }: Pair): TemplateResult =>
    html`<tr class=${differs ? "differs" : ""}>
      <th scope="row">${differs ? "▸ " : ""}${label}</th>
      ${values.map((value) => html`<td>${value}</td>`)}
    </tr>`;
  return html`<tbody>
    <tr>
      <th scope="rowgroup" colspan="3"><h2>${title}</h2></th>
    </tr>
    ${pairs.map(row)}
  </tbody>`;
}

function comparison(shell: Shell, items: Item[], workings: Workings): TemplateResult {
  const { reader } = shell;
  const say = laterSpeaker(shell);
  const sides = items.map((item, index): Side => {
    const name = item.name || say("untitled");
    const answer = workings.of(shell, item, false)?.answer;
    return { item, name: items[0]?.name === items[1]?.name ? `${name} (${index + 1})` : name, answer };
  });
  const shared = overlays(sides);
  const width = Math.min(CHART_WIDTH, innerWidth);
  const own = (charts: PackedChart[]): PackedChart[] =>
    charts.filter(({ id }) => !shared.some((chart) => chart.id === id)).slice(0, 2);
  const results = paired(sides.map(({ item, answer }) => resultLines(shell, item, answer)));
  const inputs = paired(items.map((item, index) => inputLines(shell, item, items[1 - index])));
  const isCut = items.some((item) => Object.values(item.inputs).some((value) => rowsOf(value).length > MOST_ROWS));
  const ownCharts = ({ name, answer }: Side): TemplateResult => {
    const charts = answer?.ok ? own(answer.charts) : [];
    return html`<section>
      ${charts.length > 0 ? html`<h2>${name}</h2>` : nothing} ${charts.map((chart) => figure(chart, width))}
    </section>`;
  };
  const side = ({ name, item, answer }: Side): TemplateResult =>
    html`<section>
      <h2>${name}</h2>
      ${answer && !answer.ok ? failure(reader, answer, () => workings.retry(shell, [item.inputs])) : glance(shell, item, workings)}
    </section>`;
  return html`<div class="title"><h1 tabindex="-1">${say("compare")}</h1></div>
    <div class="page">
      <div class="pictures compared">${sides.map(side)}</div>
      <div class="pictures compared paper overlays">${shared.map((chart) => figure(chart, width))}</div>
      <table class="comparison">
        <thead>
          <tr>
            <td></td>
            ${sides.map(({ item, name }) => html`<th scope="col"><a href="#/calculation/${item.id}">${name}</a></th>`)}
          </tr>
        </thead>
        ${group(
          say("differentInputs"),
          inputs.filter(({ differs }) => differs),
        )}
        ${group(reader.say("results"), results)}
        ${group(
          say("sameInputs"),
          inputs.filter(({ differs }) => !differs),
        )}
      </table>
      ${isCut ? html`<p class="caption">${say("longTables", { count: MOST_ROWS })}</p>` : nothing}
      <div class="pictures compared paper">${sides.map(ownCharts)}</div>
    </div>
    ${pageRun(shell, workings)}`;
}

/** Two calculations side by side, with what differs marked. */
class ComparisonView extends Part {
  static override properties: PropertyDeclarations = { shell: { attribute: false }, items: { attribute: false } };
  declare shell: Shell;
  declare items: Item[];
  readonly #workings = new Workings(this);

  protected override render(): TemplateResult {
    return comparison(this.shell, this.items, this.#workings);
  }
}

define("jiban-comparison", ComparisonView);
