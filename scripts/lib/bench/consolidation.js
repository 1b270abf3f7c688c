import { readFileSync } from "node:fs";
import { loadEngine } from "../engine.js";
import { medianTime } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/** Five layers, drains that stop part way, three stages and 200 output times. */
export const BENCHMARK = JSON.parse(readFileSync("tests/cases/benchmark.json", "utf8"))[0].inputs;

const FOX_AND_PU = {
  layers: [
    {
      thickness: 10,
      compressionIndex: 1,
      swellingIndex: 0.1,
      voidRatio: 2.7,
      referenceStress: 40,
      specificGravity: 2.78,
      permeability: 2e-8,
      permeabilityVoidRatio: 4.3,
      permeabilityIndex: 1.3,
    },
  ],
  bottom: "drained",
  initialStress: 40,
  loads: [{ time: 0, pressure: 400 }],
};

/** @returns {AsyncIterable<Measurement>} */
export async function* consolidation() {
  const { calculate } = await loadEngine();
  const time = (/** @type {typeof BENCHMARK} */ inputs, runs = 10_000) =>
    medianTime(runs, () => calculate({ calculator: "consolidation", inputs, only: "results" }));
  /** @type {(rows: Record<string, number>[], change: (row: Record<string, number>, index: number) => object) => object[]} */
  const tenfold = (rows, change) =>
    rows.flatMap((row) => Array.from({ length: 10 }, (_, index) => ({ ...row, ...change(row, index) })));

  const ours = time(BENCHMARK);
  yield { what: "Linear consolidation benchmark, results only", value: ours, unit: "ms", budget: 1.1 };
  const peer = Number(process.env.GEOTECHA_MS);
  if (peer) yield { what: `  as a share of geotecha's ${peer} ms`, value: (100 * ours) / peer, unit: "%", budget: 1 };
  yield {
    what: "  with ten times the layers",
    value: time(
      {
        ...BENCHMARK,
        layers: tenfold(BENCHMARK.layers, ({ thickness = 0 }) => ({ thickness: thickness / 10 })),
      },
      2000,
    ),
    unit: "ms",
    budget: 10 * ours,
  };
  yield {
    what: "  with ten times the output times",
    value: time(
      { ...BENCHMARK, times: tenfold(BENCHMARK.times, ({ time = 0 }, index) => ({ time: time + index / 2 })) },
      300,
    ),
    unit: "ms",
    budget: 11 * ours,
  };
  yield { what: "Non-linear Fox and Pu case, results only", value: time(FOX_AND_PU, 100), unit: "ms", budget: 8 };
}
