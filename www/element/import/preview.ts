// The file as it was understood: which columns, units and rows were used, and which were left.

import { html, nothing, type TemplateResult } from "lit";
import type { CalculatorInfo, Dataset, FieldInfo, Imported, Preview } from "../../core/types/index.js";
import type { Context } from "../state/context.js";
import { importSpeaker } from "./words.js";

const ROWS_SHOWN = 4;

/** What a file's column may be read as, besides a column of the table. */
const AUXILIARY = [
  "group",
  "order",
  "clock",
  "hole",
  "depthFrom",
  "depthTo",
  "penetration",
  "waterLevel",
  "depthToWater",
] as const;

export function isAuxiliary(key: string): key is (typeof AUXILIARY)[number] {
  return AUXILIARY.some((known) => known === key);
}

/** Where a column of the preview is in the file. */
export function placeOf(context: Context, { sideways }: Preview, index: number): string {
  const say = importSpeaker(context);
  return sideways ? say("line", { number: sideways[index] ?? "" }) : say("column", { number: index + 1 });
}

/** What each column was read as, with its unit. Blank for one that was left. */
function uses(context: Context, { fields }: CalculatorInfo, table: string, preview: Preview): string[] {
  const say = importSpeaker(context);
  const columnsOf = (field?: FieldInfo): FieldInfo[] => field?.table?.columns ?? [];
  const known = [...columnsOf(fields.find(({ key }) => key === table)), ...fields, ...fields.flatMap(columnsOf)];
  return preview.uses.map((key, index) => {
    if (!key) return "";
    const label = isAuxiliary(key) ? say(key) : (known.find((field) => field.key === key)?.label ?? key);
    // A borehole's file, which has no columns to choose, gives depths.
    if (key === "thickness" && preview.columns.length === 0) return say("fromDepths", { label });
    // Plates side by side may each have a unit of their own, which their headings show.
    const unit = preview.columns.find(({ column }) => column === index)?.unit;
    return unit ? `${label} (${unit === "fraction" ? say(unit) : unit})` : label;
  });
}

export function leavesNothing({ preview }: Imported): boolean {
  if (!preview) return true;
  const isEmpty = (index: number): boolean => !preview.header[index] && preview.rows.every((row) => !row[index]);
  return !preview.left && !preview.sideways && preview.uses.every((key, index) => key || isEmpty(index));
}

/** One line, for beside the table. */
export function summary(context: Context, calculator: CalculatorInfo, table: string, outcome: Imported): string {
  const used = outcome.preview ? uses(context, calculator, table, outcome.preview).filter(Boolean) : [];
  return used.filter((use) => !used.some((other) => other.startsWith(`${use} (`))).join(", ");
}

/** What `dataset` fills besides `table`, which the preview does not show. */
export function alsoFilled(
  context: Context,
  { fields }: CalculatorInfo,
  table: string,
  dataset: Dataset,
): TemplateResult | typeof nothing {
  const labels = fields.filter(({ key }) => key !== table && key in dataset.inputs).map(({ label }) => label);
  const names = labels.join(context.locale.language === "ja" ? "、" : "; ");
  return names ? html`<p class="caption">${importSpeaker(context)("alsoFills", { names })}</p>` : nothing;
}

export function filePreview(
  context: Context,
  calculator: CalculatorInfo,
  table: string,
  { preview, ok }: Imported,
): TemplateResult | typeof nothing {
  if (!preview) return nothing;
  const say = importSpeaker(context);
  const { header, rows, sideways, used, left } = preview;
  const readAs = uses(context, calculator, table, preview);
  const state = (index: number): string => (readAs[index] ? "used" : "left");
  const head = (name: string, index: number): TemplateResult =>
    html`<th scope="col" class=${state(index)}>
      ${placeOf(context, preview, index)}<br /><b>${name}</b><br />
      <span>${readAs[index] ? `→ ${readAs[index]}` : ok ? say("notUsed") : "–"}</span>
    </th>`;
  const line = (cells: string[]): TemplateResult =>
    html`<tr>
      ${cells.map((cell, index) => html`<td class=${state(index)}>${cell}</td>`)}
    </tr>`;
  const unused = header.flatMap((name, index) => (readAs[index] ? [] : [name || placeOf(context, preview, index)]));
  const account = [
    sideways && say("sideways"),
    used && say(sideways ? "columnsUsed" : "linesUsed", used),
    left && say(sideways ? "columnsLeft" : "linesLeft", left),
    used && unused.length > 0 && say("namesLeft", { names: unused.join(", ") }),
  ].filter(Boolean);
  return html`<div class="scroller" tabindex="0" role="group" aria-labelledby="import-title">
      <table class="preview">
        <thead>
          <tr>
            ${header.map(head)}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, ROWS_SHOWN).map(line)}
        </tbody>
      </table>
    </div>
    ${account.length > 0 ? html`<p class="caption">${account.join(" ")}</p>` : nothing}`;
}
