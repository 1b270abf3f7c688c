// The engine's helpers for the page. They are not public.

import * as wasm from "#wasm";
import { calculators } from "./jiban.js";
import type { CalculatorInfo, Chart, Entry, Locale } from "./types.js";

export interface Reading {
  at: [number, number];
  name: string;
  values: string[];
}

export interface TextTable {
  title: string;
  columns: string[];
  rows: string[][];
}

const catalogues = new Map<string, CalculatorInfo[]>();

/** The same objects on every call, so that Lit can tell that nothing changed. */
export function catalogue({ language, units }: Required<Locale>): CalculatorInfo[] {
  const key = `${language} ${units}`;
  const known = catalogues.get(key) ?? calculators({ language, units });
  if (known.length > 0) catalogues.set(key, known);
  return known;
}

export const showEntry: (entry: Entry, measure: string, locale: Locale) => [text: string, inBoxUnit: boolean] =
  wasm.showEntry;
export const showNumber: (value: number, measure: string, locale: Locale) => string = wasm.showNumber;
export const readFlag: (entry: Entry) => boolean | undefined = wasm.readFlag;
export const splitBlock: (text: string) => string[][] = wasm.splitBlock;
export const drawChart: (
  canvas: HTMLCanvasElement,
  chart: Chart,
  width: number,
  density: number,
  dark: boolean,
) => number = wasm.drawChart;
export const readChart: (chart: Chart, width: number, x: number, y: number) => Reading | null = wasm.readChart;
export const tabulateChart: (chart: Chart) => TextTable[] = wasm.tabulateChart;
