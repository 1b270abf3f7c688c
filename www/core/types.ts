// The shapes that cross the wasm boundary. A test checks every example's real answer against them.

export type Language = "en" | "ja";
export type Units = "si" | "metric-gravity" | "us";

export interface Locale {
  language?: Language;
  units?: Units;
}

/** What was typed in a box labelled `unit`. A unit in the text itself wins. */
export interface Typed {
  text: string;
  unit: string;
}

/** A number in the base unit, or text with any fitting unit. */
export type Quantity = number | string | Typed;
export type Entry = Quantity | boolean | null | undefined;
export type Row = Record<string, Entry>;
export type Inputs = Record<string, Entry | Row[]>;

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
export type Studies = Partial<Record<StudyKind, unknown>>;

export interface Refusal {
  ok: false;
  /** All of them at once. `field` is a path such as `layers.0.thickness`. */
  errors: { field: string; code: string; message: string }[];
}

export interface Figure {
  /** Finite, and in the base unit whatever the display units. */
  value: number;
  unit: string;
  /** In display units. Absent with `only: "results"`, as all text is. */
  text?: string;
  /** For the worst of several cases, the one that governs. */
  case?: string;
}

export interface Notice {
  code: string;
  severity: "caution" | "note";
  field?: string;
  message?: string;
  /** For the page: a change of inputs that would answer it. */
  offer?: Offer;
}

/** Its shape is not part of the API. */
export interface Offer {
  label: string;
  /** A list of paths and values, as JSON. */
  changes: string;
  /** Where there is a project, they go into a new calculation. */
  copies: boolean;
  /** The path of the box that the cursor then goes to, if any. */
  asks: string;
}

export interface Check {
  code: string;
  /** True only if the requirement is shown to be met. */
  passes: boolean;
  /** `undecided`: the data cannot settle it, and `message` says what would. */
  verdict: "pass" | "fail" | "undecided";
  /** The verdict in words of its own, such as “Too early to tell”, if it has any. */
  title?: string;
  message?: string;
  /** Unless it passes: the path of the input that would settle it, or that is the first to look at. */
  field?: string;
  /** For the page: the changes of inputs that would settle it. */
  offers?: Offer[];
  /** For the page's rounding. Its shape is not part of the API. */
  limit?: unknown;
}

export interface Expression {
  text: string;
  mathml: string;
}

export interface Step {
  heading?: string;
  title: string;
  formula: Expression;
  substituted?: Expression;
  result?: string;
  source?: string;
  note?: string;
}

export interface Chart {
  id: string;
  title: string;
  caption: string;
  /** For the screen alone: what a finger can do to it. */
  hint: string;
  /** Drawing instructions, whose shape is not part of the API. */
  columns: number;
  panels: unknown[];
}

export type ResultRow = Record<string, number | string | boolean | undefined>;

export interface Answer<Result extends string = string> {
  ok: true;
  results: Partial<Record<Result, Figure>>;
  derived?: Record<string, Figure | undefined>;
  /** For the page: the paths of blank inputs whose assumed value differs from depth to depth. */
  assumedByRule?: string[];
  tables: Record<string, ResultRow[] | undefined>;
  notices: Notice[];
  checks: Check[];
  /** What the checks leave out, as a sentence. */
  unchecked?: string;
  steps: Step[];
  charts: Chart[];
  /** For the page: the day's overview. Its shape is not part of the API. */
  board?: unknown;
}

export interface OutputInfo {
  key: string;
  symbol: string;
  label: string;
  measure: string;
  unit: string;
  displayUnit: string;
  headline: boolean;
  /** How its text is rounded. */
  digits: string;
  /** The key of a result that a headline shows with this one. */
  beside?: [key: string, phrase: string];
  /** What its values stand for. A cell may hold several, with spaces between, and a result is its option's place. */
  options?: { value: string; label: string }[];
  /** As a table's first column, it lays the rows side by side. */
  across?: boolean;
  /** A table shows it, or only a link needs it. */
  unlisted?: boolean;
}

export interface NumberInfo {
  measure: string;
  unit: string;
  displayUnit: string;
  default: number | null;
  min: number | null;
  max: number | null;
  excludesMin: boolean;
  excludesMax: boolean;
  usual: [number, number] | null;
  takesDate: boolean;
}

export interface TableInfo {
  rowName: string;
  minRows: number;
  maxRows: number;
  columns: FieldInfo[];
}

export interface FieldInfo {
  key: string;
  kind: "number" | "choice" | "flag" | "name" | "table";
  symbol: string;
  label: string;
  help: string;
  required: boolean;
  rare: boolean;
  /** For a flag: a blank is true. */
  on?: boolean;
  /** The page puts the day's date in a blank. A program gives it. */
  today?: boolean;
  /** For a table: an import adds to it. */
  accumulates?: boolean;
  /** For a column: a new row starts with the cell of the row above. */
  carried?: boolean;
  /** A choice of points on a table's data. */
  pick: boolean;
  placeholder: string;
  /** Whether a blank is a number that the calculator works out. */
  derived: boolean;
  /** Whether that number is an unfavourable assumption, which stands in for data that were not given. */
  assumed: boolean;
  /** Keys that say the same thing another way. Only one may be given. */
  alternatives: string[];
  /** Keys that a form offers in its place, although both may be given. */
  pairsWith: string[];
  /** It matters only with one of these keys. */
  belongsTo: string[];
  onlyFor?: { field: string; options: string[] };
  number?: NumberInfo;
  options?: { value: string; label: string }[];
  table?: TableInfo;
}

export interface CalculatorInfo {
  id: string;
  title: string;
  question: string;
  summary: string;
  /** Whether a run can take long enough to belong in a worker. */
  heavy: boolean;
  /** Whether it prints as a day's report. */
  daily: boolean;
  fields: FieldInfo[];
  sections: { title: string; folded: boolean; fields: string[] }[];
  results: OutputInfo[];
  tables: { key: string; title: string; columns: OutputInfo[] }[];
  examples: { id: string; name: string; note: string; inputs: Inputs }[];
  references: string[];
  links: LinkInfo[];
  questions: Question[];
}

/** A solve that engineers usually want. A `*` in `vary` stands for the lowest row. */
export interface Question {
  label: string;
  vary: string;
  result: string;
  target: number;
  /** The key of an input that holds the target, to use instead if it is given. */
  targetInput: string;
}

/** Results, or else inputs, that another calculator can follow. A `*` in a path stands for a row. */
export interface LinkInfo {
  to: string;
  label: string;
  sends: [key: string, path: string][];
  sets: [path: string, value: Entry | Row[]][];
  /** Optional inputs without which there is nothing to send. */
  needs: string[];
}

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
  /** For a table that accumulates: the rows that the file is added to. */
  existing?: Row[];
  /** The instrument, for readings that the file gives no name. */
  name?: string;
  /** What becomes of an existing value that the file has differently. */
  changed?: "keep" | "replace";
}

export interface Dataset {
  name: string;
  inputs: Inputs;
  /** The keys of inputs that the file should have settled and does not. An earlier value of one must not be kept. */
  clears?: string[];
  /** The paths of inputs that the file does not give, and that hold a usual value. A `*` stands for every row. */
  assumes?: string[];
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

export type Imported = ({ ok: true; datasets: Dataset[] } | Refusal) & {
  notices?: Notice[];
  workbook?: {
    /** Those that hold anything, the visible ones first, each with its count of `datasets`. */
    sheets: { name: string; hidden: boolean; datasets: number }[];
    /** The one that the preview, the errors and the first datasets are of. */
    sheet?: string;
  };
  preview?: Preview;
};
