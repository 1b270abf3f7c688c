// A day's overview, as src/sheet/report/board.rs describes it.

import type { Offer, Row } from "./types.js";

export interface Board {
  caption: string;
  lists: { title: string; status?: Status | null; note: string; cards: Card[] }[];
  round?: Round | null;
  prints: string[];
}

export interface Status {
  word: string;
  light: "pass" | "caution" | "undecided" | "fail";
}

export interface Card {
  name: string;
  status?: Status | null;
  figures: string;
  reasons: string[];
  spark: [number, number][];
  open?: Offer | null;
  /** Whether the charts are of this one. */
  shown: boolean;
  offers: Offer[];
  at?: string | null;
}

export interface Round {
  table: string;
  day: string;
  /** Whether the day is a date, and not a count of days. */
  dated: boolean;
  stops: Stop[];
}

export interface Stop {
  name: string;
  stamp: Row;
  prompts: Prompt[];
}

export interface Prompt {
  column: string;
  row?: number | null;
  last: string;
  expected: [number, number];
  query: string;
}
