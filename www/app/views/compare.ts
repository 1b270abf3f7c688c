import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { describe } from "../../core/catalogue.js";
import { overlayCharts, type PackedChart, type Preview } from "../../core/display.js";
import type { Entry, Refusal } from "../../core/types.js";
import { rowsOf } from "../../element/state/inputs.js";
import { verdicts } from "../../element/report/report.js";
import { define, Part } from "../../element/parts/base.js";
import { failure } from "../../element/parts/on-demand.js";
import { figure, shownEntry, usedFields } from "../listing.js";
import type { Item } from "../project.js";
import type { Shell } from "../shell.js";
import { Workings } from "../worked.js";

/** A longer table is compared by its length and its first rows. */
const MOST_ROWS = 20;

type Lines = Map<string, string>;

interface Side {
  item: Item;
  /** Numbered if the two have the same, since a legend tells them apart by it. */
  name: string;
  answer: Preview | Refusal | undefined;
}

function inputLines(shell: Shell, item: Item): Lines {
  const lines: Lines = new Map();
  const calculator = describe(item.calculator, shell.locale);
  if (!calculator) return lines;
  for (const field of usedFields(calculator.fields, calculator, item.inputs)) {
    const [value, rows] = [item.inputs[field.key], rowsOf(item.inputs[field.key])];
    if (!field.table) lines.set(field.label, shownEntry(shell, field, value as Entry)?.text ?? "");
    if (rows.length > 0) lines.set(field.label, shell.say("rowCount", { count: rows.length }));
    for (const [index, row] of rows.slice(0, MOST_ROWS).entries()) {
      for (const column of usedFields(field.table?.columns ?? [], calculator, item.inputs)) {
        const shown = shownEntry(shell, column, row?.[column.key]);
        if (shown && !shown.byDefault) lines.set(`${field.label} ${index + 1}: ${column.label}`, shown.text);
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

function comparison(shell: Shell, items: Item[], workings: Workings): TemplateResult {
  const { say, reader } = shell;
  const sides = items.map((item, index): Side => {
    const name = item.name || say("untitled");
    const answer = workings.of(shell, item, false)?.answer;
    return { item, name: items[0]?.name === items[1]?.name ? `${name} (${index + 1})` : name, answer };
  });
  const shared = overlays(sides);
  const own = (charts: PackedChart[]): PackedChart[] =>
    charts.filter(({ id }) => !shared.some((chart) => chart.id === id)).slice(0, 2);
  const rows = (title: string, lines: Lines[]): TemplateResult => {
    const labels = [...new Set(lines.flatMap((side) => [...side.keys()]))].filter((label) =>
      lines.some((side) => side.get(label)),
    );
    const row = (label: string): TemplateResult => {
      const values = lines.map((side) => side.get(label) || "–");
      const differs = values[0] !== values[1];
      return html`<tr class=${differs ? "differs" : ""}>
        <th scope="row">${differs ? "▸ " : ""}${label}</th>
        ${values.map((value) => html`<td>${value}</td>`)}
      </tr>`;
    };
    return html`<tbody>
      <tr>
        <th scope="rowgroup" colspan="3"><h2>${title}</h2></th>
      </tr>
      ${labels.map(row)}
    </tbody>`;
  };
  const side = ({ name, answer }: Side): TemplateResult =>
    html`<section>
      <h2>${name}</h2>
      ${answer?.ok ? verdicts(reader, answer) : answer ? failure(reader, answer, workings.retry) : reader.say("loadingResults")}
      ${answer?.ok ? own(answer.charts).map((chart) => figure(chart, 480)) : nothing}
    </section>`;
  return html`<div class="title"><h1 tabindex="-1">${say("compare")}</h1></div>
    <div class="page report">
      <div class="pictures paper overlays">${shared.map((chart) => figure(chart, 480))}</div>
      <table class="comparison">
        <thead>
          <tr>
            <td></td>
            ${sides.map(({ item, name }) => html`<th scope="col"><a href="#/calculation/${item.id}">${name}</a></th>`)}
          </tr>
        </thead>
        ${rows(
          reader.say("results"),
          sides.map(({ item, answer }) => resultLines(shell, item, answer)),
        )}
        ${rows(
          reader.say("inputs"),
          items.map((item) => inputLines(shell, item)),
        )}
      </table>
      <div class="pictures paper">${sides.map(side)}</div>
    </div>`;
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
