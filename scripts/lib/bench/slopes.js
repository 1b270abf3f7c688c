import { readFileSync } from "node:fs";
import { loadEngine } from "../engine.js";
import { medianTime } from "./tools.js";

/** @import { Inputs } from "../../../www/core/types/index.js" */
/** @import { Measurement } from "./tools.js" */

/** pySlope's time for ACADS 1(a), unless PYSLOPE_MS gives your own. The search must be 40 times as fast. */
const PEER_MS = 580;

/** @type {{ name: string, inputs: Inputs }[]} */
const CASES = JSON.parse(readFileSync("tests/cases/slope-stability.json", "utf8"));

/** @returns {AsyncIterable<Measurement>} */
export async function* slopes() {
  const { calculate } = await loadEngine();
  const calculator = /** @type {string} */ ("slope-stability");
  const time = (/** @type {Inputs} */ inputs, runs = 30) =>
    medianTime(runs, () => calculate({ calculator, inputs, only: "results" }));
  const named = (/** @type {string} */ start) => CASES.find(({ name }) => name.startsWith(start))?.inputs ?? {};

  const [ours, peer] = [time(named("ACADS 1(a)"), 100), Number(process.env.PYSLOPE_MS)];
  yield { what: "Slope search: ACADS 1(a), results only", value: ours, unit: "ms", budget: (peer || PEER_MS) / 40 };
  if (peer) yield { what: `  times faster than pySlope's ${peer} ms`, value: peer / ours, unit: "×" };
  const improved = CASES.filter(({ inputs }) => (inputs.zones ?? inputs.reinforcements) && inputs.slip === "search");
  for (const { name, inputs } of improved) {
    yield { what: `  treated and untreated: ${name.slice(0, 40)}`, value: time(inputs), unit: "ms", budget: 100 };
  }
  yield { what: "  by Spencer: ACADS 1(c)", value: time(named("ACADS 1(c)")), unit: "ms" };
  const byDefault = { ...named("ACADS 1(c)"), slip: null, method: null, crackDepth: null };
  yield { what: "  with the default search: ACADS 1(c)", value: time(byDefault, 10), unit: "ms" };
  const seam = { ...named("ACADS 3(b)"), slip: "optimised", method: null, slipSurface: null };
  yield { what: "  of any shape: ACADS 3(b)", value: time(seam, 10), unit: "ms" };
}
