// The shapes that cross the wasm boundary. Those that mirror a Rust type are generated, in bindings.ts.

import type { AnswerParts, Figure, InputError, Notice } from "./bindings.js";
import type { Inputs, Row } from "./values.js";

export type * from "./basis.js";
export type * from "./values.js";
export type {
  BasisFactors,
  BasisFormula,
  BasisInput,
  BasisStatement,
  CalculatorInfo,
  Check,
  CheckRow,
  Expression,
  FieldInfo,
  Figure,
  LinkInfo,
  Notice,
  NumberInfo,
  SuggestedEdit,
  OutputInfo,
  Question,
  Step,
  TableInfo,
} from "./bindings.js";

export type Language = "en" | "ja";
export type UnitSystem = "si" | "metric-gravity" | "us";
/** A system, and then any quantities that have a unit of their own: `si settlement:cm cv:cm²/day`. */
export type Units = UnitSystem | `${UnitSystem} ${string}`;

export interface Locale {
  language?: Language;
  units?: Units;
}

/** A calculation as it can be saved and restored. */
export interface State {
  calculator: string;
  /** The example that it started from. */
  example?: string;
  /** The paths of the values that are still the example's, or assumed. If absent, they are found by comparing with it. */
  fromExample?: string[];
  inputs: Inputs;
  studies?: Studies;
}

export type StudyKind = "solve" | "sweep" | "reliability";

/** As saved with a calculation. Any part may be unfinished, so each is checked only when it is run. */
export type Studies = Partial<Record<StudyKind, unknown>> & {
  /** Those that wait for the user to run them again. */
  cancelled?: StudyKind[];
};

export interface Refusal {
  ok: false;
  /** All of them at once. */
  errors: InputError[];
}

export interface Answer<Result extends string = string> extends Omit<AnswerParts, "results"> {
  ok: true;
  /** By key. A result that does not apply is absent. */
  results: Partial<Record<Result | `basis.${string}`, Figure>>;
}

export type DrawingRole = "surface" | "boundary" | "water" | "ignore";

export type Bytes = Uint8Array | ArrayBuffer;

/** One file, or the files of a delivery. A `name` may have folders, which tell one job's holes from another's. */
export type Files = Bytes | (Bytes | { name?: string; bytes: Bytes })[];

export interface ImportOptions extends Locale {
  calculator: string;
  /** The key of the table to fill. The calculator's first, if not given. */
  table?: string;
  /** The rest answer questions: an error's `field` is the path of the option that settles it. */
  encoding?: string;
  /** The name of the one sheet to read. Without it, all of a workbook's are read. */
  sheet?: string;
  /** Each key's column, counted from 0, or null if the file has none. `group` is the column that names the tests. */
  columns?: Record<string, number | null>;
  /** Each key's unit. `"fraction"` reads 0.082 as 8.2%. */
  columnUnits?: Record<string, string>;
  dateOrder?: "day-first" | "month-first" | "year-first";
  decimal?: "point" | "comma";
  skipUnreadable?: boolean;
  /** For a DXF drawing: what each of its layers holds, by name. */
  drawingLayers?: Record<string, DrawingRole>;
  drawingUnit?: "m" | "cm" | "mm" | "ft" | "in";
  /** For a table that accumulates: the rows that the file is added to. */
  existing?: Row[];
  /** For a site's record: the rows of its table of instruments, to which the file's own list is added. */
  existingInstruments?: Row[];
  /** The `layers` and `tests` on which to place laboratory results that come without their log. */
  existingHole?: Inputs;
  /** The instrument, for readings that the file gives no name. */
  name?: string;
  /** What becomes of an existing value that the file has differently. */
  changed?: "keep" | "replace";
}

export interface Dataset<Own = Inputs> {
  name: string;
  inputs: Own;
  /** Whether its table holds the `existing` rows too. Otherwise it takes their place. */
  adds?: boolean;
  /** The keys of inputs that the file should have settled and does not. An earlier value of one must not be kept. */
  clears?: string[];
  /** The paths of inputs that the file does not give, and that hold a usual value. A `*` stands for every row. */
  assumes?: string[];
  /** The specimen that each measured cell came from, by the cell's path. */
  specimens?: Record<string, string>;
}

/** How a file was understood. A table that runs sideways is shown upright. */
export interface Preview {
  header: string[];
  rows: string[][];
  columns: { key: string; column: number | null; unit: string | null; units: string[] }[];
  /** The key that each column of `header` was read as, or null for one that was left. */
  uses: (string | null)[];
  /** For a table that runs sideways, the line of the file that each column came from. */
  sideways?: number[];
  /** The file's lines that were read and that were not, or its columns if it runs sideways: `"2–13, 15"`. */
  used?: { count: number; spans: string };
  left?: { count: number; spans: string };
}

export type Imported<Own = Inputs> = ({ ok: true; datasets: Dataset<Own>[] } | Refusal) & {
  notices?: Notice[];
  workbook?: {
    /** Those that hold anything, the visible ones first, each with its count of `datasets`. */
    sheets: { name: string; hidden: boolean; datasets: number }[];
    /** The one that the preview, the errors and the first datasets are of. */
    sheet?: string;
  };
  preview?: Preview;
  /** What a DXF drawing's layers and unit were taken for. Null stands where the user must say. */
  drawing?: { layers: { name: string; role: DrawingRole | null }[]; unit: string | null; units: string[] };
};

/** A file to hand over. */
export interface Exported {
  ok: true;
  /** After the project and the calculation, and legal on every system. */
  fileName: string;
  bytes: Uint8Array<ArrayBuffer>;
}
