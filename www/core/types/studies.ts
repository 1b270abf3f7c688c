// The requests and answers of solve, sweep and reliability.

import type { Chart, Notice, OutputInfo, Quantity, Refusal, ResultRow } from "./index.js";

/** An end left blank is chosen around the input's present value. */
export type Between = [Quantity | null, Quantity | null];
export type Side = "at-most" | "at-least";

export interface Solve {
  /** An input's key, or a cell's path such as `layers.0.cohesion`. */
  vary: string;
  between?: Between;
  /** `side` is the safe one, to which the answer is rounded. Left out, it follows from the kind of result. */
  target: { result: string; value: Quantity; side?: Side };
}

export interface Sweep {
  fields: { field: string; between?: Between }[];
  result: string;
  /** Left out, the calculator's own checks decide what fails. */
  failure?: { above?: Quantity; below?: Quantity };
  style?: "contours" | "family";
}

export interface Reliability {
  /** The input's own value is the mean, and `variation` is the coefficient of variation in %. */
  uncertain: { field: string; distribution: "normal" | "lognormal" | "uniform" | "weibull"; variation: Quantity }[];
  correlations?: { fields: [string, string]; value: Quantity }[];
  failure: { result: string; above?: Quantity; below?: Quantity };
  samples?: Quantity;
  seed?: Quantity;
  /** `"auto"` fits a surrogate to a slope or an embankment, and `"monte-carlo"` runs every sample. */
  method?: "auto" | "monte-carlo";
}

export interface StudyTable {
  title: string;
  columns: Pick<OutputInfo, "key" | "label" | "measure" | "unit" | "displayUnit">[];
  rows: ResultRow[];
}

export interface Findings {
  ok: true;
  /** The main figures, as text. */
  summary: { label: string; text: string }[];
  tables: Record<string, StudyTable>;
  notices: Notice[];
  charts: Chart[];
}

export interface Solved extends Findings {
  /** Unrounded, in the base unit, with the `result` that it gives. */
  value: number;
  result: number;
  roots: number[];
  side: Side;
  /** Rounded to the safe side and computed again. `entry` can be put into the inputs as it is. */
  buildable: { value: number; result: number; entry: Quantity };
}

export interface Unsolved extends Refusal {
  /** The nearest that the range comes, if the target cannot be reached. */
  best?: { value: number; result: number };
}

export interface Swept extends Findings {
  /** The paths of the inputs that move the result, the strongest first. */
  ranking?: string[];
}

export interface Odds extends Findings {
  /** From 0 to 1. If no sample failed it is an upper bound, and `isUpperBound` says so. */
  failureProbability: number;
  isUpperBound: boolean;
  interval: [number, number];
  reliabilityIndex: number;
  /** Null where it falls among the `collapses` and `uncomputed`, which rank beyond the failing end. */
  percentiles: Record<"p1" | "p5" | "p10" | "p50" | "p90" | "p95" | "p99", number | null>;
  /** By path, from 0 to 1. */
  shares: Record<string, number>;
  samples: number;
  /** Beyond the limit, with the `collapses` and the `uncomputed`. */
  failures: number;
  /** The ground gives way. */
  collapses: number;
  /** Possible, but the method gives no result. */
  uncomputed: number;
  /** Physically impossible, and left out. */
  invalid: number;
  seed: number;
  method: "monte-carlo" | "surrogate";
  /** The full calculations that a surrogate was fitted to. */
  runs?: number;
}
