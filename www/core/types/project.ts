// Saved work, as the engine reads and writes it.

import type { Inputs, State } from "./index.js";

export interface SavedResults {
  version: string;
  results: Record<string, number>;
}

/** The input at `field` follows a `result`, or an `input`, of the calculation whose id is `from`. */
export interface Link {
  field: string;
  from: string;
  result?: string;
  input?: string;
}

/** A calculation once its links have been followed. */
export interface Standing {
  inputs: Inputs;
  links: Link[];
  /** For each path that follows, the id of its source. A `*` stands for every row. */
  followed: Record<string, string>;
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
  calculations: Item[];
}
