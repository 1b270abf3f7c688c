// The whole engine, which programs call and the page's worker reads files with.

import instantiate, * as wasm from "#whole";
import { Engine } from "./engine.js";
import type { Imported, ImportOptions } from "../types/index.js";

const SIGNATURE_BYTES = 8;

export const whole = new Engine(instantiate, wasm.__wbg_reset_state);

export function importFile(bytes: Uint8Array | ArrayBuffer, options: ImportOptions): Imported {
  const read = (length?: number): Imported =>
    whole.guarded(() => {
      const file = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
      return wasm.importFile(length ? file.subarray(0, length) : file, options) as Imported;
    });
  const outcome = read();
  if (faultOf(outcome) !== "internal") return outcome;
  // calamine traps on some damaged workbooks. The signature alone gets the refusal that they should have had.
  const refusal = read(SIGNATURE_BYTES);
  return faultOf(refusal) === "workbook" ? refusal : outcome;
}

function faultOf(outcome: Imported): string | undefined {
  return outcome.ok ? undefined : outcome.errors[0]?.code;
}
