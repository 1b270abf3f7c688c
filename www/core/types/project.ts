// Saved work, as the engine reads and writes it.

import type { Basis, Inputs, State } from "./index.js";

export interface SavedResults {
  version: string;
  results: Record<string, number>;
}

/** The input at `field` follows a `result`, or an `input`, of the calculation whose id is `from`. */
export interface ValueLink {
  field: string;
  from: string;
  result?: string;
  input?: string;
}

/** A calculation takes a `whole`, such as `"ground"`, from the one whose id is `from`. */
export interface WholeLink {
  whole: string;
  from: string;
  /** For each table that it shares with the follower, how many of the first rows it brought. */
  rows?: Record<string, number>;
  /** The keys of inputs for which the follower keeps a value of its own. */
  except?: string[];
}

export type Link = ValueLink | WholeLink;

/** Where a linked input comes from. */
export interface Origin {
  from: string;
  /** The path of the source's input that it copies. One that the source works out has none. */
  input?: string;
  whole?: string;
}

/** A calculation once its links have been followed. */
export interface Standing {
  inputs: Inputs;
  links: Link[];
  /** By the path that follows. A `*` stands for every row. */
  followed: Record<string, Origin>;
  /** With any, it has no answer. */
  faults: { code: string; message: string }[];
  cautions: { code: string; message: string }[];
}

export interface Calculation extends State {
  id?: string;
  name: string;
  links?: Link[];
  recorded?: SavedResults;
}

export interface Project<Item extends Calculation = Calculation> {
  name: string;
  job: string;
  engineer: string;
  checkedBy?: string;
  revision?: string;
  notes: string;
  /** The units that were chosen for single quantities: `settlement:cm cv:cm²/day`. */
  units?: string;
  basis?: Basis;
  calculations: Item[];
}
