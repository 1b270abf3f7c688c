// The single file's stand-in for core/engine/files.ts: a page from file:// may fetch nothing, so its files lie packed inside it.

import { gunzipSync } from "fflate";
import type { FileName } from "../core/engine/files.js";

export function addressOf(file: FileName): string {
  const holder = document.getElementById(`file-${file}`);
  const packed = Uint8Array.from(atob(holder?.textContent ?? ""), (character) => character.charCodeAt(0));
  const contents = new Uint8Array(gunzipSync(packed));
  return URL.createObjectURL(new Blob([contents], { type: holder?.dataset.type }));
}
