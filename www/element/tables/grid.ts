// The markup of a table being edited: a line a row, with its remarks and its drawer beneath.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { FieldInfo, Row } from "../../core/types/index.js";
import "../controls/field.js";
import { editAtSourceButton } from "../controls/suggestions.js";
import { variantPicker } from "../controls/variant-picker.js";
import { icon, remarkLine, symbol } from "../parts/markup.js";
import type { Assumptions } from "../state/assumptions.js";
import { firstRemark, type Context, type Remark, type Remarks } from "../state/context.js";
import { specimensIn } from "../state/specimens.js";
import { isGiven, pathsOf, type Slot } from "../state/variants.js";
import type { Column, Line } from "./columns.js";

/** What the rows share. */
export interface Grid {
  context: Context;
  columns: Column[];
  remarks: Remarks;
  marks: string[];
  assumptions: Assumptions;
}

export interface GridRow extends Line {
  name: string;
  values: Row | undefined;
  /** Just added, and not yet left. Nothing is said of its blanks. */
  isFresh: boolean;
  /** The buttons in its drawer, if that is open. */
  actions: unknown;
  toggle: () => void;
}

/** Where a Japanese head may wrap. It has no spaces, and browsers know no better than between any two characters. */
const WORD_STARTS = /(?=体積|係数|抵抗|圧縮|処理|密度|せん断|方向)/;

const kindOf = ({ number, kind }: FieldInfo): string => (number?.takesDate ? "dated" : kind);

export function gridHead({ context, columns }: Grid): TemplateResult {
  const head = ({ field, slot }: Column): TemplateResult => {
    const words = field.label.split(WORD_STARTS).map((word) => html`${word}<wbr />`);
    const title = html`${words} ${symbol(field.symbol)}<small>${field.number?.displayUnit}</small>`;
    return html`<td class=${kindOf(field)}>
      ${slot.offered.length > 0 ? variantPicker(context, slot, context.say("everyRow"), title) : html`<span aria-hidden="true">${title}</span>`}
    </td>`;
  };
  return html`<thead>
    <tr>
      <td class="row-number"></td>
      ${columns.map(head)}
    </tr>
  </thead>`;
}

/** Boxes are keyed, so that the cursor keeps to its own when a column comes or goes. */
export function gridRow(grid: Grid, row: GridRow): TemplateResult {
  const { context, columns } = grid;
  const cell = ({ field }: Column): TemplateResult => {
    const slot = row.slots.find(({ shown }) => shown.includes(field));
    return html`<td class=${kindOf(field)} data-label=${field.symbol.replace("_", "") || field.label}>
      ${slot ? box(grid, row, slot, field, true) : html`<span class="unused" aria-hidden="true">–</span>`}
    </td>`;
  };
  const remarks = row.slots.flatMap((slot) =>
    slot.shown.flatMap((field) => {
      const remark = remarkAt(grid, row, slot, field);
      if (!remark || (row.actions && !isInGrid(grid, slot))) return [];
      const message = field.label + context.say("colon") + remark.message;
      const path = slot.prefix + field.key;
      return html`${remarkLine({ ...remark, message }, `${path}-remark`)}
      ${remark.kind === "error" ? editAtSourceButton(grid.context, path) : nothing}`;
    }),
  );
  const specimens = specimensIn(
    row.values,
    row.slots.flatMap(({ shown }) => shown),
  ).map(
    ([name, fields]) =>
      html`<p class="caption specimen">
        ${context.say("specimen", { name })}${fields.map((field, at) => html`${at > 0 ? "," : ""} ${symbol(field.symbol)}`)}
      </p>`,
  );
  const beneath = html`<tr>
    <td colspan=${columns.length + 1}>
      <div class="beneath">${specimens}${remarks}${row.actions ? drawer(grid, row) : nothing}</div>
    </td>
  </tr>`;
  return html`<tbody data-row=${row.index}>
    <tr>
      <td class="row-number">
        <button
          type="button"
          class="square"
          aria-expanded=${!!row.actions}
          aria-label=${context.say("rowDrawer", { row: row.name })}
          @click=${row.toggle}
        >
          ${row.index + 1}${icon(row.actions ? "up" : "down")}
        </button>
      </td>
      ${repeat(columns, ({ field }) => field.key, cell)}
    </tr>
    ${remarks.length + specimens.length > 0 || row.actions ? beneath : nothing}
  </tbody>`;
}

function isInGrid({ columns }: Grid, { variants }: Slot): boolean {
  return columns.some(({ field }) => variants.includes(field));
}

/** The row's own picks for the columns, and the quantities that have no column. */
function drawer(grid: Grid, row: GridRow): TemplateResult {
  const inGrid = row.slots.filter((slot) => isInGrid(grid, slot));
  const rest = row.slots.filter((slot) => !inGrid.includes(slot));
  const boxes = (slot: Slot): unknown =>
    repeat(
      slot.shown,
      ({ key }) => key,
      (field) => box(grid, row, slot, field, false),
    );
  const face = ({ shown }: Slot): unknown => shown.map((variant) => html`${variant.label} ${symbol(variant.symbol)} `);
  return html`<div class="drawer" role="group" aria-label=${row.name}>
    <div class="actions"><b>${row.name}</b>${row.actions}</div>
    <div class="variants">${inGrid.map((slot) => variantPicker(grid.context, slot, row.name, face(slot)))}</div>
    <div class="fields">${rest.map(boxes)}</div>
  </div>`;
}

function remarkAt({ remarks }: Grid, row: GridRow, slot: Slot, field: FieldInfo): Remark | undefined {
  return row.isFresh && !isGiven(row.values?.[field.key]) ? undefined : firstRemark(remarks, pathsOf(slot, field));
}

function box(grid: Grid, row: GridRow, slot: Slot, field: FieldInfo, bare: boolean): TemplateResult | typeof nothing {
  const path = slot.prefix + field.key;
  if (grid.context.view.isHidden(path)) return nothing;
  return html`<jiban-field
    .context=${grid.context}
    .info=${field}
    path=${path}
    data-paths=${pathsOf(slot, field).join(" ")}
    row=${row.name}
    ?bare=${bare}
    .variants=${bare ? undefined : slot}
    .entry=${row.values?.[field.key]}
    .marked=${grid.marks.includes(path)}
    .assumed=${grid.assumptions.get(path)}
    .remark=${remarkAt(grid, row, slot, field)}
  ></jiban-field>`;
}
