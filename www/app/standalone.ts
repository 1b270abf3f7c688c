// The single file's way to the engine: a page from file:// may fetch nothing, so the wasm lies packed inside it.

import { inflate } from "../core/compression.js";
import { init } from "../core/runtime.js";

async function unpack(): Promise<ArrayBuffer> {
  const text = atob(document.getElementById("engine")?.textContent ?? "");
  const packed = Uint8Array.from(text, (character) => character.charCodeAt(0));
  return (await inflate(packed, "gzip")).buffer;
}

// The app's own call to `init` gets this same promise, and reports a failure.
init({ module_or_path: unpack() }).catch(() => undefined);
