// The form, made from a calculator's field declarations.

import { html, noChange, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { CalculatorInfo, FieldInfo, Inputs, Row } from "../../core/types.js";
import { hasErrorUnder, isUsed, type Context, type Remarks } from "../state/context.js";
import "./field.js";
import { rowsOf } from "../state/inputs.js";
import type { TableEditor } from "../tables/table-editor.js";
import "../tables/table-editor.js";

/** What a required table shows while it has no rows. It joins the inputs once it is typed in. */
const ROW_TO_TYPE_IN: Row[] = [{}];

export function form(
  context: Context,
  calculator: CalculatorInfo,
  inputs: Inputs,
  remarks: Remarks,
  marks: string[],
): unknown[] {
  const { view } = context;
  const isElsewhere = (path: string): boolean =>
    view.isHidden(path) || view.sliders.some((slider) => slider.path === path);
  const used = (field: FieldInfo): boolean => isUsed(field, calculator.fields, inputs);
  const shown = (field: FieldInfo): boolean => used(field) && !isElsewhere(field.key);
  const methods = JSON.stringify(calculator.fields.map(({ key, options }) => options && inputs[key]));
  const control = (field: FieldInfo): TemplateResult | typeof nothing => {
    const { key, table } = field;
    if (!shown(field)) return nothing;
    const rows = rowsOf(inputs[key]);
    return table
      ? html`<jiban-table
          data-key=${key}
          .context=${context}
          .info=${field}
          .columns=${guard([context, methods], () => table.columns.filter((column) => used(column) && !view.isHidden(`${key}.*.${column.key}`)))}
          .rows=${rows.length === 0 && field.required && !view.isFixed(key) ? ROW_TO_TYPE_IN : rows}
          .marks=${marks}
          .remarks=${remarks}
        ></jiban-table>`
      : html`<jiban-field
          .context=${context}
          .info=${field}
          path=${key}
          .entry=${inputs[key]}
          .remark=${remarks.get(key)}
          .marked=${marks.includes(key)}
        ></jiban-field>`;
  };
  const section = ({ title, folded, fields: keys }: CalculatorInfo["sections"][number]): TemplateResult => {
    const fields = calculator.fields.filter(({ key }) => keys.includes(key));
    // Once open it stays open: closing under the user's finger as the last box is cleared would be worse.
    const wanted = !folded || fields.some(({ key }) => inputs[key] !== undefined || hasErrorUnder(remarks, key));
    return html`<details class="section" ?hidden=${!fields.some(shown)} .open=${wanted || noChange}>
      <summary>${title}</summary>
      <div class="fields">${fields.map(control)}</div>
    </details>`;
  };
  const marksIn = (keys: string[]): string => marks.filter((path) => keys.includes(path.split(".")[0] ?? "")).join();
  // A keystroke renders its own section alone.
  return calculator.sections.map((own) =>
    guard([context, remarks, methods, marksIn(own.fields), ...own.fields.map((key) => inputs[key])], () =>
      section(own),
    ),
  );
}

/** Brings the input at `path` into view and puts the cursor in it. */
export async function reveal(root: ParentNode, path: string): Promise<void> {
  const [key = "", row] = path.split(".");
  const table = root.querySelector<TableEditor>(`jiban-table[data-key="${CSS.escape(key)}"]`);
  if (table && row) table.shownRow = Number(row);
  await new Promise(requestAnimationFrame);
  const control = root.querySelector<HTMLElement>(`[name="${CSS.escape(path)}"]`);
  for (let fold = control?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}
