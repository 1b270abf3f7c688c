// The slip search against other programs', on published sections.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { loadEngine } from "../engine.js";
import { PYSLOPE_MS } from "./reference.js";
import { medianTime } from "./tools.js";

/** @import { Inputs } from "../../../www/core/types/index.js" */
/** @import { Measurement } from "./tools.js" */

/** @type {{ name: string, inputs: Inputs }[]} */
const CASES = JSON.parse(readFileSync("tests/cases/slope-stability.json", "utf8"));

const named = (/** @type {string} */ start) => CASES.find(({ name }) => name.startsWith(start))?.inputs ?? {};

/** @returns {AsyncIterable<Measurement>} */
export async function* slopePeers() {
  const { calculate } = await loadEngine();
  const calculator = /** @type {string} */ ("slope-stability");
  const search = (/** @type {Inputs} */ inputs) => calculate({ calculator, inputs, only: "results" });

  const circles = medianTime(100, () => search(named("ACADS 1(a)")));
  yield { what: "Circles: ACADS 1(a), results only", value: circles, unit: "ms", budget: PYSLOPE_MS / 40 };
  // Another machine's timing gives a budget, but no true ratio.
  if (process.env.PYSLOPE_MS) {
    yield { what: `  times faster than pySlope's ${PYSLOPE_MS} ms`, value: PYSLOPE_MS / circles, unit: "×" };
  }

  const seam = { ...named("ACADS 3(b)"), slip: "optimised", method: "spencer", slipSurface: null, crackDepth: 0 };
  const [milliseconds, answer] = [medianTime(20, () => search(seam)), search(seam)];
  const factor = answer.ok ? Number(answer.results.safetyFactor?.value) : NaN;
  yield { what: "Any shape, by Spencer: the weak seam of ACADS 3(b), results only", value: milliseconds, unit: "ms" };
  yield { what: "  its factor of safety", value: factor, unit: "", digits: 4 };

  const python = process.env.XSLOPE_PYTHON;
  if (!python) return;
  const options = /** @type {const} */ ({ input: JSON.stringify(seam), encoding: "utf8" });
  /** @type {{ version: string, milliseconds: number, factor: number }} */
  const peer = JSON.parse(execFileSync(python, ["-B", "scripts/lib/bench/time_xslope.py"], options));
  yield { what: `  xslope ${peer.version}'s time`, value: peer.milliseconds, unit: "ms" };
  yield { what: "  xslope's factor of safety", value: peer.factor, unit: "", digits: 4 };
  yield { what: "  Jiban's factor over xslope's", value: factor / peer.factor, unit: "×", budget: 1.005, digits: 4 };
  const share = (100 * milliseconds) / peer.milliseconds;
  yield { what: "  Jiban's time as a share of xslope's", value: share, unit: "%", budget: 2 };
}
