// The whole engine, which programs call and the page's worker reads files with.

import instantiate, * as wasm from "#whole";
import { Engine } from "./engine.js";
import type { Files, Imported, ImportOptions } from "../types/index.js";

const SIGNATURE_BYTES = 8;

export const whole = new Engine(instantiate, wasm.__wbg_reset_state);

export function importFile(given: Files, options: ImportOptions): Imported {
  const read = (length?: number): Imported =>
    whole.guarded(() => {
      const files = [given].flat().map((file) => ("bytes" in file ? file : { name: "", bytes: file }));
      const contents = files.map(({ bytes }) => (ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes)));
      return wasm.importFiles(
        length ? contents.map((bytes) => bytes.subarray(0, length)) : contents,
        files.map(({ name = "" }) => name),
        options,
      ) as Imported;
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
