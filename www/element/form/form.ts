// The form, made from a calculator's field declarations.

import { html, noChange, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { CalculatorInfo, FieldInfo, Row } from "../../core/types/index.js";
import { assumedUnder } from "../state/assumptions.js";
import { firstRemark, hasErrorUnder, isUsed } from "../state/context.js";
import "../controls/field.js";
import { rowsOf } from "../state/inputs.js";
import { pathsOf, quantities, slotsOf, type Slot } from "../state/variants.js";
import type { Scene } from "../state/scene.js";
import type { TableEditor } from "../tables/table-editor.js";
import "../tables/table-editor.js";

type Section = CalculatorInfo["sections"][number];

/** What a table that is asked for shows while it has no rows. It joins the inputs once it is typed in. */
const ROW_TO_TYPE_IN: Row[] = [{}];

export function form({ context, calculator, state: { inputs }, remarks, marks, needs, assumptions }: Scene): unknown[] {
  const { view } = context;
  // A factor that goes unused must still be valid, so it shows until it is.
  const used = (field: FieldInfo): boolean =>
    isUsed(field, calculator.fields, inputs) || (field.unused === true && hasErrorUnder(remarks, field.key));
  const isHere = ({ key }: FieldInfo): boolean => !view.isHidden(key) && !view.sliders.some(({ path }) => path === key);
  const methods = JSON.stringify(calculator.fields.map(({ key, options }) => options && inputs[key]));
  const control = (slot: Slot, field: FieldInfo): TemplateResult => {
    const { key, table } = field;
    const [rows, paths] = [rowsOf(inputs[key]), pathsOf(slot, field)];
    const variants = slot.offered.length > 0 ? slot : undefined;
    return table
      ? html`<jiban-table
          data-key=${key}
          data-paths=${paths.join(" ")}
          .context=${context}
          .info=${field}
          .variants=${variants}
          .columns=${guard([context, methods], () => table.columns.filter(used))}
          .rows=${rows.length === 0 && (field.required || variants) && !view.isFixed(key) ? ROW_TO_TYPE_IN : rows}
          .marks=${marks}
          .assumptions=${assumptions}
          .remarks=${remarks}
        ></jiban-table>`
      : html`<jiban-field
          .context=${context}
          .info=${field}
          .variants=${variants}
          path=${key}
          data-paths=${paths.join(" ")}
          .entry=${inputs[key]}
          .remark=${firstRemark(remarks, paths)}
          .marked=${marks.includes(key)}
          .assumed=${assumptions.get(key)}
        ></jiban-field>`;
  };
  const slots = slotsOf(context, quantities(calculator.fields.filter(used)), inputs);
  return calculator.sections.map((section) => {
    const own = slotsIn(section, calculator, slots);
    const keys = own.flatMap(({ shown }) => shown.filter(isHere).map(({ key }) => key));
    const ownMarks = marks.filter((path) => keys.includes(path.split(".")[0] ?? ""));
    const isNeeded = needs.some(([{ field }]) => keys.includes(field));
    // A keystroke renders its own section alone.
    return guard(
      [
        context,
        remarks,
        methods,
        isNeeded,
        keys.join(),
        ownMarks.join(),
        assumedUnder(assumptions, keys),
        ...keys.map((key) => inputs[key]),
      ],
      () => {
        // Once open it stays open: closing under the user's finger as the last box is cleared would be worse.
        const wanted =
          !section.folded || isNeeded || keys.some((key) => inputs[key] !== undefined || hasErrorUnder(remarks, key));
        return html`<details class="section" ?hidden=${keys.length === 0} .open=${wanted || noChange}>
          <summary>${section.title}</summary>
          <div class="fields">
            ${own.map((slot) =>
              repeat(
                slot.shown.filter(isHere),
                ({ key }) => key,
                (field) => control(slot, field),
              ),
            )}
          </div>
        </details>`;
      },
    );
  });
}

/** A quantity stands where its first variant is declared. A variant from another section brings along what belongs to it. */
function slotsIn(section: Section, { sections }: CalculatorInfo, slots: Slot[]): Slot[] {
  const home = (key = ""): Section | undefined => sections.find(({ fields }) => fields.includes(key));
  const leaders = slots.map((slot) => {
    const { key, belongsTo } = slot.variants[0] ?? {};
    const owner = belongsTo?.find((known) => home(known) === home(key));
    const leader = owner && slots.find(({ variants }) => variants.some((variant) => variant.key === owner));
    return leader && home(leader.variants[0]?.key) !== home(key) ? leader : slot;
  });
  return slots
    .filter(({ variants }) => section.fields.includes(variants[0]?.key ?? ""))
    .flatMap((leader) => slots.filter((_, at) => leaders[at] === leader));
}

/** Brings the input at `path` into view and puts the cursor in it, or in the variant that was picked in its place. */
export async function reveal(root: ParentNode, path: string): Promise<void> {
  root.querySelector<HTMLDialogElement>(".full-screen")?.close();
  const [key = "", row] = path.split(".");
  const table = root.querySelector<TableEditor>(`jiban-table[data-key="${CSS.escape(key)}"]`);
  const found = async (): Promise<HTMLElement | null> => {
    await new Promise(requestAnimationFrame);
    const quoted = `"${CSS.escape(path)}"`;
    return (
      root.querySelector<HTMLElement>(`[name=${quoted}]`) ??
      root.querySelector<HTMLElement>(`[data-paths~=${quoted}] .box input`)
    );
  };
  if (table && row) table.shownRow = Number(row);
  let control = await found();
  if (!control && table && row) {
    table.openDrawer(Number(row));
    control = await found();
  }
  for (let fold = control?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}
