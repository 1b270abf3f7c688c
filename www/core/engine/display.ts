// The engine's helpers for the page. They are not public.

import * as wasm from "#light";
import { light } from "./light.js";
import type { PackedChart } from "../types/preview.js";
import type { StudyTable } from "../types/studies.js";
import type { Chart, Entry, FieldInfo, Locale, SuggestedEdit, ResultRow } from "../types/index.js";
import { exactJson } from "./wire.js";

/** A result table's column, with the limits that its cells must not be rounded across. */
export type Column = StudyTable["columns"][number] & { digits?: string; limits?: unknown[] };

export interface Reading {
  at: [number, number];
  name: string;
  values: string[];
  /** The input row that the point is, if it is one. */
  row: string | null;
  /** Of the region that was touched, if one was. */
  outline: [number, number][];
  /** The flag of its row that excludes the point alone, if the row holds others. */
  exclusion: string | null;
}

export interface DragHandle {
  label: string;
  at: [number, number];
  text: string;
  /** The inputs that it sets. */
  paths: string[];
  /** Changes that must come before those, as a suggested edit has them. */
  first: string;
  /** It picks a place on the x axis, as a slider does. */
  slides: boolean;
}

export interface HandleGroup {
  name: string;
  handles: DragHandle[];
  buttons: SuggestedEdit[];
}

export interface MovedHandle extends Pick<DragHandle, "at" | "text"> {
  values: [path: string, text: string, unit: string][];
}

export interface TextTable {
  title: string;
  columns: string[];
  rows: string[][];
}

export interface UnitChoice {
  key: string;
  label: string;
  /** The unit that the system gives it. */
  usual: string;
  units: string[];
}

// These three run for every box and cell, so they leave out the design basis that a locale may come with.
export const showEntry = light.sturdy(
  (entry: Entry, measure: string, { language, units }: Locale) =>
    wasm.showEntry(exactJson({ entry, measure, language, units })) as [text: string, inBoxUnit: boolean],
  ["?", false],
);
export const showNumber = light.sturdy(
  (value: number, measure: string, { language, units }: Locale) => wasm.showNumber(value, measure, { language, units }),
  "?",
);
export const showCell = light.sturdy(
  (value: number, column: Column, { language, units }: Locale) =>
    wasm.showCell(value, JSON.stringify({ column, limits: column.limits, language, units })),
  "?",
);
export const readNumber: (entry: Entry, measure: string) => number | undefined = light.sturdy(
  wasm.readNumber,
  undefined,
);
export const unitChoices: (locale: Locale) => UnitChoice[] = light.sturdy(wasm.unitChoices, []);
export const readFlag: (entry: Entry) => boolean | undefined = light.sturdy(wasm.readFlag, undefined);
export const splitBlock: (text: string) => string[][] | null = light.sturdy(wasm.splitBlock, null);
export const exportTable: (columns: StudyTable["columns"], rows: ResultRow[], locale: Locale) => string = light.sturdy(
  wasm.exportTable,
  "",
);
export const chartHeight: (drawing: Uint8Array, width: number) => number = light.sturdy(wasm.chartHeight, 0);
export const placeHandles: (drawing: Uint8Array, width: number) => HandleGroup[] = light.sturdy(wasm.placeHandles, []);
export const moveHandle: (
  drawing: Uint8Array,
  width: number,
  group: number,
  handle: number,
  across: number,
  up: number,
  byKeys: boolean,
) => MovedHandle | null = light.sturdy(wasm.moveHandle, null);
export const unpackChart: (drawing: Uint8Array) => Chart = light.sturdy(wasm.unpackChart, undefined);
export const drawChart: (
  canvas: HTMLCanvasElement,
  drawing: Uint8Array,
  shown: Uint8Array,
  width: number,
  density: number,
  dark: boolean,
) => number = light.sturdy(wasm.drawChart, 0);
export const readChart: (drawing: Uint8Array, width: number, x: number, y: number) => Reading | null = light.sturdy(
  wasm.readChart,
  null,
);
export const tabulateChart: (drawing: Uint8Array) => TextTable[] = light.sturdy(wasm.tabulateChart, []);
export const overlayCharts: (
  first: Uint8Array,
  second: Uint8Array,
  firstName: string,
  secondName: string,
) => PackedChart | null = light.sturdy(wasm.overlayCharts, null);
export const chartSvg: (drawing: Uint8Array, width: number) => string = light.sturdy(wasm.chartSvg, "");

/** A figure's text as its number, with any space, and its unit. That is `displayUnit`, or its singular as in “1 day”. */
export function splitAtUnit(text: string, displayUnit: string): [number: string, unit: string] {
  const unit = [displayUnit, displayUnit.replace(/s$/, "")].find((written) => text.endsWith(written)) ?? "";
  return [text.slice(0, text.length - unit.length), unit];
}

export function withItsUnit(text: string, { number }: FieldInfo): string {
  return `${text} ${number?.displayUnit ?? ""}`.replace(/ (?=[°%]?$)/, "");
}
