// A site's record as a CSV file that imports again: its readings, and under them its list of instruments.

import { describe } from "../../core/engine/catalogue.js";
import { exportTable, readFlag, readNumber } from "../../core/engine/display.js";
import type { Entry, FieldInfo, ResultRow, Row } from "../../core/types/index.js";
import { download } from "../parts/download.js";
import type { Context } from "../state/context.js";
import { rowsOf } from "../state/inputs.js";

/** An entry that cannot be read goes as it was typed. */
function cell({ kind, number }: FieldInfo, entry: Entry): ResultRow[string] {
  if (kind === "flag") return readFlag(entry) ? "TRUE" : undefined;
  if (typeof entry === "number" || !entry) return typeof entry === "number" ? entry : undefined;
  return (number && readNumber(entry, number.measure)) ?? (typeof entry === "object" ? entry.text : String(entry));
}

function csv({ locale }: Context, fields: FieldInfo[], rows: Row[]): string {
  const columns = fields.map(({ key, label, originalLabel, number }) => ({
    key,
    // The importer knows no design basis's labels.
    label: originalLabel ?? label,
    measure: number?.measure ?? "ratio",
    unit: "",
    displayUnit: "",
  }));
  const cells = rows.map((row) => Object.fromEntries(fields.map((field) => [field.key, cell(field, row[field.key])])));
  return exportTable(columns, cells, locale);
}

function instrumentList(context: Context): string[] {
  const table = describe("monitoring", context.locale)?.fields.find(({ key }) => key === "instruments")?.table;
  const rows = rowsOf(context.read("instruments"));
  // Only the start of a file has a byte-order mark.
  return table && rows.length > 0 ? ["\r\n", csv(context, table.columns, rows).replace("\ufeff", "")] : [];
}

export function saveRecord(context: Context, { key, table }: FieldInfo, rows: Row[]): void {
  const used = table?.columns.filter((field) => rows.some((row) => cell(field, row[field.key]) !== undefined));
  const parts = [csv(context, used ?? [], rows), ...instrumentList(context)];
  download(`${key}.csv`, new Blob(parts, { type: "text/csv" }));
}
