// The whole engine, which programs call and the page's worker reads and writes files with.

import instantiate, * as wasm from "#whole";
import { Engine } from "./engine.js";
import type { Exported, Files, Imported, ImportOptions, Locale, Refusal, UnderBasis } from "../types/index.js";
import { exactJson } from "./wire.js";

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

export interface WorkbookRequest extends Locale, UnderBasis {
  /** A project file: its text, or that parsed. */
  project: object | string;
}

/** A project as an Excel workbook, in which the closed-form steps are live formulas. Never throws. */
export function exportWorkbook(request: WorkbookRequest): Exported | Refusal {
  return whole.guarded(() => wasm.exportWorkbook(exactJson(request), request) as Exported | Refusal);
}

/** A section that the page has already, as DXF. `names` are those of its project and its calculation. */
export function exportDrawing(drawing: Uint8Array, names: string[], locale: Locale): Exported | Refusal {
  return whole.guarded(() => wasm.exportDrawing(drawing, names, locale) as Exported | Refusal);
}
