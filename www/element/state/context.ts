import type { FieldInfo, Inputs, SuggestedEdit, Refusal, Row, Entry } from "../../core/types/index.js";
import type { Settings } from "../../core/types/settings.js";
import type { Say, Word } from "./words.js";
import { isUnder } from "./paths.js";

export const PARTS = [
  "headline",
  "inputs",
  "charts",
  "studies",
  "notices",
  "results",
  "working",
  "manual",
  "open",
] as const;

export interface Slider {
  path: string;
  field: FieldInfo;
  /** In the base unit. */
  range: [number, number];
}

/** What the author lets the reader see and change. */
export interface View {
  shows(part: (typeof PARTS)[number]): boolean;
  /** The charts that were asked for by name. */
  charts: string[];
  sliders: Slider[];
  isHidden(path: string): boolean;
  /** Whether an edit at `path` could change something that is locked or hidden. */
  isFixed(path: string): boolean;
  fixesAnything: boolean;
}

/** How a calculation in a project is tied to others. */
export interface Ties extends Pick<Context, "visitSource" | "visitBasis"> {
  /** For each path that follows, the name of its source. A `*` stands for every row. */
  followed: Record<string, string>;
  /** Those of the project and of the calculation. */
  names: string[];
  /** Stands in for the answer while a source has none. */
  refusal: Refusal | undefined;
}

/** What every part of one calculator shares. It is replaced only when the language, the units, the basis or the view change. */
export interface Context {
  locale: Settings;
  say: Say<Word>;
  view: View;
  /** If the input at `path` is linked, the name of the calculation in which it is entered or worked out. */
  sourceOf(path: string): string | undefined;
  /** Goes to its box there. */
  visitSource(path: string): void;
  /** Makes a suggested edit's changes there, where the inputs can be edited. */
  takeAtSource(suggestion: SuggestedEdit): void;
  /** In the app, goes to where the design basis is chosen. */
  visitBasis(): void;
  /** Whether the design basis's values are still to be confirmed. */
  isUnconfirmed: boolean;
  /** What its files are named after: in the app, the project and the calculation. */
  names(): string[];
  read(path: string): Entry | Row[];
  /** Puts the cursor in the box at `path`. */
  reveal(path: string): void;
  /** A table's rows, less those that still hold an example's values. */
  ownRows(key: string): Row[];
  /** In the app the work is the user's own. In an embed it is the author's. */
  inApp: boolean;
  /** Takes an example's values as the user's own. */
  accept(paths: string[]): void;
  /** Lays imported inputs over the present ones, as one step. Those that the import `assumed` are marked. */
  load(inputs: Inputs, assumed: string[]): void;
  /** Sets the input at a path. Edits that are `typing` in one box undo together. */
  edit(path: string, value: Entry | Row[], typing?: boolean): void;
  /** Makes several changes as one step. Those in the same `run`, one after another, undo together. */
  change(changes: Change[], run?: string): void;
  /** Makes the changes in a new calculation of the project, or else here. */
  branch(name: string, changes: Change[]): void;
  /** Picks `keys` as the way to give their quantity, as one step. `prefix` is that of its slot. */
  pick(prefix: string, keys: string[]): void;
  /** Notes that the user has left a row that they added, whose blanks are mistakes from then on. */
  leave(row: string): void;
}

/** A path and its new value. `null` clears it, and `table.row` with a row puts that row there. */
export type Change = [path: string, value: Entry | Row | Row[]];

/** Enough to show things, though not to change them. */
export type Reader = Pick<Context, "locale" | "say">;

/** Errors and cautions by the path of their field. */
export type Remarks = ReadonlyMap<string, Remark>;

export const NO_REMARKS: Remarks = new Map();

export interface Remark {
  kind: "error" | "caution";
  message: string;
}

/**
 * Whether the design basis, and the choice among `fields` as `values` has it, leave `field` in use. A choice elsewhere
 * is not asked.
 */
export function isUsed({ onlyFor, unused }: FieldInfo, fields: FieldInfo[], values: Inputs | undefined): boolean {
  if (unused) return false;
  const choice = onlyFor && fields.find(({ key }) => key === onlyFor.field);
  if (!onlyFor || !choice) return true;
  const entered = values?.[choice.key];
  const chosen = (entered || choice.fromBasis) ?? entered ?? (choice.required ? "" : choice.options?.[0]?.value);
  return typeof chosen === "string" && onlyFor.options.includes(chosen.trim().toLowerCase());
}

export function firstRemark(remarks: Remarks, paths: string[]): Remark | undefined {
  return paths.map((path) => remarks.get(path)).find(Boolean);
}

export function hasErrorUnder(remarks: Remarks, path: string): boolean {
  for (const [at, { kind }] of remarks) if (kind === "error" && isUnder(at, path)) return true;
  return false;
}
