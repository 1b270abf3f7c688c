// A fixed workload, whose time says how fast the machine is at this moment.

import { median } from "./tools.js";

/** Its time on a machine to which the budgets apply as they stand. */
const USUAL_MS = 10;

/** Arithmetic, allocation, sorting and parsing, as the engine and the page do, with none of their code. */
function workload() {
  const rows = Array.from({ length: 12_000 }, (_, index) => ({ index, value: Math.sin(index) * Math.log(index + 2) }));
  return JSON.parse(JSON.stringify(rows.sort((a, b) => a.value - b.value))).length;
}

/** @returns {number} How many times slower than usual the machine is. A faster machine keeps the usual budgets. */
export function slowness() {
  const time = () => {
    const start = performance.now();
    workload();
    return performance.now() - start;
  };
  return Math.max(1, median(Array.from({ length: 15 }, time)) / USUAL_MS);
}

/** pySlope's time for ACADS 1(a) on the machine of docs/performance.md, unless PYSLOPE_MS gives your own. */
export const PYSLOPE_MS = Number(process.env.PYSLOPE_MS ?? 188);

/** The budgets for slip searches were set on a machine where pySlope takes 180 ms, and are scaled by its time alone. */
export const searchBudget = (/** @type {number} */ ms) => ({ budget: (ms * PYSLOPE_MS) / 180, isScaled: true });
