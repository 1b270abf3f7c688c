import type { Word } from "./words.js";

/** The engine's limit, checked here too so that a huge file is never read into memory. */
const MOST_BYTES = 20_000_000;

/** A file's or a paste's contents, or the reason that they cannot be had. */
export async function bytesOf(source: File | string): Promise<Uint8Array | Word> {
  const file = typeof source === "string" ? new Blob([source]) : source;
  if (file.size > MOST_BYTES) return "tooLarge";
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    return "unopenedFile";
  }
}
