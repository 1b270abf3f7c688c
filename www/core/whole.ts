// The whole engine, which programs call and the page's worker reads files with.

import instantiate, * as wasm from "#whole";
import { Engine } from "./engine.js";
import type { Imported, ImportOptions } from "./types.js";

export const whole = new Engine(instantiate, wasm.__wbg_reset_state);

/** Reads CSV, TSV, spaced text or AGS4 into a calculator's inputs. Never throws. */
export function importFile(bytes: Uint8Array | ArrayBuffer, options: ImportOptions): Imported {
  return whole.guarded(
    () => wasm.importFile(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes), options) as Imported,
  );
}
