// An answer as the page has it, with each chart packed for drawing.

import type { Findings, Solved } from "./studies.js";
import type { Answer } from "./index.js";

export interface PackedChart {
  id: string;
  title: string;
  caption: string;
  /** What a finger can do to it. */
  hint: string;
  /** Whether the report leaves it to the optional appendix. */
  appendix: boolean;
  /** Whether it is a drawing to one scale, and not a graph. */
  section: boolean;
  wide: boolean;
  handles: boolean;
  /** Whether it has numbers or labels to list. */
  tabular: boolean;
  drawing: Uint8Array;
  /** The same at a run of times, if it can be played. */
  frames: [caption: string, drawing: Uint8Array][];
  /** The frame that is `drawing`. */
  still: number;
}

export type Preview = Omit<Answer, "charts"> & { charts: PackedChart[] };

export type StudyPreview = Omit<Findings, "charts"> & Partial<Pick<Solved, "buildable">> & { charts: PackedChart[] };
