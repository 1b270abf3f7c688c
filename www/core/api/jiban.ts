// dist/jiban.js: the public functions, for browsers, workers and Node.

import * as wasm from "#whole";
import type { CalculatorInputs, CalculatorResults } from "../../generated/calculators.js";
import { init } from "./init.js";
import type { Odds, Reliability, Solve, Solved, Sweep, Swept, Unsolved } from "../types/studies.js";
import { studying } from "../engine/tasks.js";
import type {
  Answer,
  Basis,
  BasisDocument,
  BasisId,
  BasisStatement,
  CalculatorInfo,
  Exported,
  Files,
  Imported,
  ImportOptions,
  Inputs,
  Locale,
  Refusal,
  UnderBasis,
} from "../types/index.js";
import { importFile as readFile, whole } from "../engine/whole.js";
import { exactJson, withoutRows, withRows, type Sent } from "../engine/wire.js";

export type * from "../types/studies.js";
export type * from "../types/index.js";
export type { CalculatorInputs, CalculatorResults };
export { exportWorkbook, type WorkbookRequest } from "../engine/whole.js";
export default init;

const study = studying(whole, wasm.study);

type InputsOf<Id> = Id extends keyof CalculatorInputs ? CalculatorInputs[Id] : Inputs;
type ResultOf<Id> = Id extends keyof CalculatorResults ? CalculatorResults[Id] : string;

export interface Request<Id extends string = string> extends Locale, UnderBasis {
  calculator: Id;
  inputs: InputsOf<Id>;
  /** Results, tables and codes alone, which is many times faster. */
  only?: "results";
}

/** Runs one calculator. Never throws. */
export function calculate<Id extends string>(request: Request<Id>): Answer<ResultOf<Id>> | Refusal {
  return whole.guarded(
    () => withRows(wasm.calculate(...withoutRows(request), request) as Sent) as Answer<ResultOf<Id>> | Refusal,
  );
}

/**
 * Reads delimited text, a workbook, AGS, a borehole's or a soil test's XML, or a delivery of them, into inputs for
 * `calculate`, which refuses them if the file left out one that is required. Never throws.
 */
export function importFile<Id extends string>(
  files: Files,
  options: ImportOptions & { calculator: Id },
): Imported<InputsOf<Id>> {
  return readFile(files, options) as Imported<InputsOf<Id>>;
}

export interface ProjectRequest extends Locale, UnderBasis {
  /** A project file: its text, or that parsed. */
  project: object | string;
  only?: "results";
}

/** `ok` says that the project could be read and has no circle of links. Each calculation has an `ok` of its own. */
export type ProjectAnswer =
  { ok: true; calculations: (Answer | Refusal)[] } | (Refusal & { calculations?: (Answer | Refusal)[] });

/** Runs every calculation of a project, with its links followed. The answers are in the file's order. Never throws. */
export function calculateProject(request: ProjectRequest): ProjectAnswer {
  return whole.guarded(() => wasm.calculateProject(exactJson(request), request) as ProjectAnswer);
}

/** A calculation on its own, or one of a project's, by its id or its index from 0. */
export type DxfRequest<Id extends string = string> = Locale &
  UnderBasis & {
    /** The `id` of the section among the answer's charts. The default is the first that is drawn to scale. */
    chart?: string;
  } & ({ calculator: Id; inputs: InputsOf<Id> } | { project: object | string; calculation: string | number });

/** A section as a DXF drawing in metres, on named layers. Never throws. */
export function exportDxf<Id extends string>(request: DxfRequest<Id>): Exported | Refusal {
  return whole.guarded(() => wasm.exportDxf(exactJson(request), request) as Exported | Refusal);
}

/** Every calculator's fields, results and examples. Empty until `init` has finished. */
export function calculators(options?: Locale & UnderBasis): CalculatorInfo[] {
  return whole.sturdy(wasm.calculators, [])(options) as CalculatorInfo[];
}

/** The built-in design bases, by id. Empty until `init` has finished. */
export function bases(): Record<BasisId, BasisDocument> {
  return whole.sturdy(wasm.bases, {})() as Record<BasisId, BasisDocument>;
}

/** The JSON Schema of a design basis, which is also the file basis.schema.json. Empty until `init` has finished. */
export function basisSchema(): object {
  return whole.sturdy(wasm.basisSchema, {})() as object;
}

/** Checks the whole of a design basis, where a request checks only the section that it uses. Never throws. */
export function checkBasis(request: Locale & { basis: Basis }): (BasisStatement & { ok: true }) | Refusal {
  return whole.guarded(() => wasm.checkBasis(exactJson(request), request) as (BasisStatement & { ok: true }) | Refusal);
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
