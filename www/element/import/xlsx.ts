// dist/jiban-xlsx.js: loaded only when a workbook is opened. It turns each sheet into text for the engine to read.

import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";

// For core/compression.ts.
export { decompressSync, gzipSync, zlibSync } from "fflate";

export interface Sheet {
  name: string;
  bytes: Uint8Array;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 19);
  const text = typeof cell === "string" || typeof cell === "number" || typeof cell === "boolean" ? String(cell) : "";
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The sheets that have anything in them, or `undefined` if the workbook unpacks to more than `mostBytes`. */
export async function readSheets(workbook: Uint8Array, mostBytes: number): Promise<Sheet[] | undefined> {
  const isXml = ({ name }: { name: string }): boolean => /\.(xml|rels)$/.test(name);
  let unpacked = 0;
  unzipSync(workbook, {
    filter(file) {
      unpacked += isXml(file) ? file.originalSize : 0;
      return false;
    },
  });
  if (unpacked > mostBytes) return undefined;
  // Unpacking stops at the size that each part declares. Stored afresh, the parts need no worker to be read.
  const stored = zipSync(unzipSync(workbook, { filter: isXml }), { level: 0 });
  const sheets = await readWorkbook(new Blob([stored]));
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      bytes: new TextEncoder().encode(data.map((row) => row.map(cellText).join("\t")).join("\n")),
    }));
}
