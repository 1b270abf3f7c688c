// Values whose Rust types are too free in shape to generate from.

/** What was typed in a box labelled `unit`. A unit in the text itself wins. */
export interface Typed {
  text: string;
  unit: string;
  /** The specimen that an imported value was measured on. */
  specimen?: string;
}

/** A number in the base unit, or text with any fitting unit. */
export type Quantity = number | string | Typed;
export type Entry = Quantity | boolean | null | undefined;
export type Row = Record<string, Entry>;
export type Inputs = Record<string, Entry | Row[]>;

export interface Chart {
  id: string;
  title: string;
  caption: string;
  /** Whether the report leaves it to the optional appendix. */
  appendix: boolean;
  /** For the screen alone: what a finger can do to it. */
  hint: string;
  /** Drawing instructions, whose shape is not part of the API. */
  columns: number;
  panels: unknown[];
}

export type ResultRow = Record<string, number | string | boolean | undefined>;
