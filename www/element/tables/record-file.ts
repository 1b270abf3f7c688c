// A table of inputs as a CSV file that imports again.

import { exportTable, readFlag, readNumber } from "../../core/engine/display.js";
import type { Entry, FieldInfo, ResultRow, Row, TableInfo } from "../../core/types/index.js";
import { download } from "../parts/download.js";
import type { Reader } from "../state/context.js";

/** An entry that cannot be read goes as it was typed. */
function cell({ kind, number }: FieldInfo, entry: Entry): ResultRow[string] {
  if (kind === "flag") return readFlag(entry) ? "TRUE" : undefined;
  if (typeof entry === "number" || !entry) return typeof entry === "number" ? entry : undefined;
  return (number && readNumber(entry, number.measure)) ?? (typeof entry === "object" ? entry.text : String(entry));
}

export function saveRecord({ locale }: Reader, { key, table }: FieldInfo & { table: TableInfo }, rows: Row[]): void {
  const fields = table.columns.filter((field) => rows.some((row) => cell(field, row[field.key]) !== undefined));
  const columns = fields.map(({ key, label, number }) => ({
    key,
    label,
    measure: number?.measure ?? "ratio",
    unit: "",
    displayUnit: "",
  }));
  const cells = rows.map((row) => Object.fromEntries(fields.map((field) => [field.key, cell(field, row[field.key])])));
  download(`${key}.csv`, new Blob([exportTable(columns, cells, locale)], { type: "text/csv" }));
}
