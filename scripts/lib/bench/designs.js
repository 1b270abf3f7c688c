// Slopes and embankments made from a seed, so that the engine cannot be tuned to one section. The values are illustrative.

import { median, medianTime } from "./tools.js";

/** @import { Inputs } from "../../../www/core/types/index.js" */
/** @typedef {(low: number, high: number) => number} Draw */

/** @type {<T>(length: number, make: (index: number) => T) => T[]} */
const list = (length, make) => Array.from({ length }, (_, index) => make(index));

/**
 * Uniform numbers from Park and Miller's generator.
 * @param {number} seed
 * @returns {Draw}
 */
function seeded(seed) {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return (low, high) => {
    state = (state * 16807) % modulus;
    return low + ((high - low) * state) / modulus;
  };
}

/**
 * The median time, in ms, over `count` designs. SEED chooses other designs.
 * @param {number} count
 * @param {(draw: Draw) => Inputs} design
 * @param {(inputs: Inputs) => () => { ok: boolean }} prepare Gives the work to be timed.
 * @returns {number}
 */
export function timeDesigns(count, design, prepare) {
  const draw = seeded(Number(process.env.SEED ?? 1));
  const times = list(count, () => medianTime(1, prepare(design(draw))));
  return times.some(Number.isNaN) ? NaN : median(times);
}

/**
 * A 12 m slope of 1 in 2 with a water table, a surcharge, and columns under its toe. It has five layers, six points and
 * two zones, or `detail` times as many.
 * @param {Draw} draw
 * @returns {Inputs}
 */
export function slope(draw, detail = 1) {
  const [layers, points, zones] = [5 * detail, 6 * detail, 2 * detail];
  const point = (/** @type {number} */ index) => {
    const x = (80 * index) / (points - 1);
    const roughness = detail > 1 ? draw(0, 0.2) : 0;
    return { x, y: Math.max(0, Math.min(12, (49 - x) / 2)) + roughness };
  };
  return {
    surface: list(points, point),
    baseLevel: -12,
    layers: list(layers, (index) => ({
      top: index === 0 ? null : 12 - (23 * index) / layers,
      unitWeight: draw(17, 19),
      cohesion: draw(6, 16),
      frictionAngle: draw(18, 28),
    })),
    waterTable: [
      { x: 0, y: 6 },
      { x: 45, y: -1 },
      { x: 80, y: -1 },
    ],
    zones: list(zones, (index) => {
      const [left, right] = [index, index + 0.8].map((edge) => 30 + (30 * edge) / zones);
      const columns = { kind: "columns", improvementRatio: 30, unconfinedStrength: 300 };
      return { ...columns, left, right, top: 0, bottom: draw(-8, -4) };
    }),
    surcharges: [{ left: 5, right: 20, pressure: 10 }],
  };
}

/**
 * A road with berms, raised in three lifts on 12 m of soft clay with drains. It has five layers, or `detail` times as many.
 * @param {Draw} draw
 * @returns {Inputs}
 */
export function embankment(draw, detail = 1) {
  const layers = 5 * detail;
  const thicknessOnDay = { 0: 0, 30: 2.5, 100: 2.5, 130: 4.5, 220: 4.5, 250: 6 };
  return {
    ...{ height: 4, crestWidth: 20, sideSlope: 2, bermWidth: 8, bermHeight: 2 },
    ...{ fillUnitWeight: 19, fillFrictionAngle: 35, strengthRatio: 0.3, bottom: "drained", waterDepth: 0 },
    ...{ drainLength: 12, spacing: 1.3, drainDiameter: 0.05, handover: 540, allowableResidual: 0.3 },
    layers: list(layers, (index) => ({
      thickness: 12 / layers,
      unitWeight: draw(15, 16),
      undrainedStrength: draw(14, 17) + (15 * index) / layers,
      ...{ cv: draw(0.006, 0.012), ch: 0.016 },
      ...{ compressionIndex: draw(0.5, 0.8), voidRatio: draw(1.6, 2.1), ocr: 1.3 },
    })),
    stages: Object.entries(thicknessOnDay).map(([day, thickness]) => ({ time: Number(day), thickness })),
  };
}
