// A worker with a copy of the light build, which paints a keystroke's charts while the page shows its number.

import { drawChart, initSync, learnWords, preview } from "#light";
import type { Preview } from "./display.js";
import type { Language, Locale, Refusal, State } from "./types.js";
import { exactJson } from "./wire.js";

/** The first message: what the page has already fetched and compiled. */
export interface Kit {
  module: WebAssembly.Module;
  piece: WebAssembly.Module | undefined;
  language: Language;
  words: string;
}

/** How a chart is drawn. */
export interface Look {
  width: number;
  density: number;
  dark: boolean;
}

export interface Commission {
  /** Sent back once every chart is painted. */
  serial: number;
  request: Pick<State, "calculator" | "inputs"> & Required<Locale>;
  /** A chart's canvas comes with the first commission for it. */
  charts: { id: string; look: Look; canvas: OffscreenCanvas | undefined }[];
}

const NOTHING = new Uint8Array();

const easels = new Map<string, { canvas: OffscreenCanvas; shown: Uint8Array }>();

function setUp({ module, piece, language, words }: Kit): void {
  const base = initSync({ module }) as unknown as WebAssembly.ModuleImports;
  if (piece) new WebAssembly.Instance(piece, { base });
  learnWords({ language }, words);
}

function paint({ serial, request, charts }: Commission): void {
  for (const { id, canvas } of charts) if (canvas) easels.set(id, { canvas, shown: NOTHING });
  const answer = preview(exactJson(request), request, "charts") as Preview | Refusal;
  if (!answer.ok) return;
  const painted = charts.filter(({ id, look: { width, density, dark } }) => {
    const [easel, drawing] = [easels.get(id), answer.charts.find((chart) => chart.id === id)?.drawing];
    if (!easel || !drawing) return false;
    drawChart(easel.canvas as unknown as HTMLCanvasElement, drawing, easel.shown, width, density, dark);
    easel.shown = drawing;
    return true;
  });
  if (painted.length === charts.length) postMessage(serial);
}

// plotters-canvas checks its context against the page's class, which a worker lacks.
Object.assign(globalThis, { CanvasRenderingContext2D: OffscreenCanvasRenderingContext2D });

onmessage = ({ data }: MessageEvent<Kit | Commission>): void => ("module" in data ? setUp(data) : paint(data));
