// dist/jiban.js: the public functions, for browsers, workers and Node.

import * as wasm from "#wasm";
import type { CalculatorInputs, CalculatorResults } from "../generated/calculators.js";
import { guarded, init, isLoaded, sturdy } from "./runtime.js";
import type { Odds, Reliability, Solve, Solved, Sweep, Swept, Unsolved } from "./study-types.js";
import type { Answer, CalculatorInfo, ImportOptions, Imported, Inputs, Locale, Refusal, StudyKind } from "./types.js";
import { exactJson, withRows, type Sent } from "./wire.js";

export type * from "./study-types.js";
export type * from "./types.js";
export type { CalculatorInputs, CalculatorResults };
export default init;

type InputsOf<Id> = Id extends keyof CalculatorInputs ? CalculatorInputs[Id] : Inputs;
type ResultOf<Id> = Id extends keyof CalculatorResults ? CalculatorResults[Id] : string;

export interface Request<Id extends string = string> extends Locale {
  calculator: Id;
  inputs: InputsOf<Id>;
  /** Results, tables and codes alone, which is many times faster. */
  only?: "results";
}

/** Runs one calculator. Never throws. */
export function calculate<Id extends string>(request: Request<Id>): Answer<ResultOf<Id>> | Refusal {
  return guarded(() => withRows(wasm.calculate(exactJson(request), request) as Sent) as Answer<ResultOf<Id>> | Refusal);
}

/** Every calculator's fields, results and examples. Empty until `init` has finished. */
export function calculators(locale?: Locale): CalculatorInfo[] {
  return isLoaded() ? (sturdy(wasm.calculators, [])(locale) as CalculatorInfo[]) : [];
}

/** Reads CSV, TSV, spaced text or AGS4 into a calculator's inputs. Never throws. */
export function importFile(bytes: Uint8Array | ArrayBuffer, options: ImportOptions): Imported {
  return guarded(() => wasm.importFile(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes), options) as Imported);
}

function study<Found>(kind: StudyKind, request: object): Found | Refusal {
  return guarded(() => wasm.study(kind, exactJson(request), request) as Found | Refusal);
}

/** Finds the value of one input that gives a wanted result. Never throws. */
export function solve<Id extends string>(request: Request<Id> & Solve): Solved | Unsolved {
  return study<Solved>("solve", request);
}

/** Charts a result over the range of one input or two, and ranks the inputs. Never throws. */
export function sweep<Id extends string>(request: Request<Id> & Sweep): Swept | Refusal {
  return study<Swept>("sweep", request);
}

/** Estimates the probability of failure from seeded random inputs. Never throws. */
export function reliability<Id extends string>(request: Request<Id> & Reliability): Odds | Refusal {
  return study<Odds>("reliability", request);
}
