import type { Word } from "./words.js";

/** The engine's limits, checked here too so that a huge file is never read into memory. */
const MOST_BYTES = 20_000_000;
const MOST_DELIVERED = 200_000_000;

export interface Contents {
  name: string;
  bytes: Uint8Array;
}

/** The contents of files or of a paste, or the reason that they cannot be had. */
export async function contentsOf(sources: (File | string)[]): Promise<Contents[] | Word> {
  const files = sources.map((source) => (typeof source === "string" ? new File([source], "") : source));
  const isDelivery = files.length > 1 || files.some(({ name }) => /\.zip$/i.test(name));
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > (isDelivery ? MOST_DELIVERED : MOST_BYTES)) return isDelivery ? "deliveryTooLarge" : "tooLarge";
  try {
    return await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
  } catch {
    return "unopenedFile";
  }
}
