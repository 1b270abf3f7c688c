import type { Word } from "../parts/words.js";
import type { Sheet } from "./xlsx.js";

/** The engine's limit, checked here too so that a huge file is never read into memory. */
const MOST_BYTES = 20_000_000;

/** A file's or a paste's contents, or the reason that they cannot be had. */
export async function sheetsOf(source: File | string): Promise<Sheet[] | Word> {
  const file = typeof source === "string" ? new Blob([source]) : source;
  if (file.size > MOST_BYTES) return "tooLarge";
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
    if (!isZip) return [{ name: "", bytes }];
    const sheets = await (await import("./xlsx.js")).readSheets(bytes, MOST_BYTES);
    return sheets?.length === 0 ? "badWorkbook" : (sheets ?? "tooLarge");
  } catch {
    return "badWorkbook";
  }
}
