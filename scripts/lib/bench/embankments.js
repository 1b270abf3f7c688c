import { loadEngine } from "../engine.js";
import { medianTime } from "./tools.js";

/** @import { Inputs, Row } from "../../../www/core/types/index.js" */
/** @import { Measurement } from "./tools.js" */

/** Five layers with drains, and three rises with a rest after each. The values are illustrative. */
function road(/** @type {(index: number) => Row} */ compression) {
  const layer = (/** @type {number} */ index) => ({
    thickness: 2.5,
    unitWeight: 15 + 0.3 * index,
    undrainedStrength: 14 + 3 * index,
    strengthGradient: 1.2,
    cv: 0.006 + 0.001 * index,
    ch: 0.015,
    ...compression(index),
  });
  const stages = [
    [0, 0],
    [30, 3],
    [100, 3],
    [120, 4.8],
    [200, 4.8],
    [220, 6.2],
  ];
  return {
    ...{ height: 5, crestWidth: 20, sideSlope: 2, fillUnitWeight: 19, strengthRatio: 0.3, handover: 400 },
    ...{ bermWidth: 8, bermHeight: 2.5, drainLength: 12.5, spacing: 1.4, drainDiameter: 0.05 },
    layers: [0, 1, 2, 3, 4].map(layer),
    stages: stages.map(([time, thickness]) => ({ time, thickness })),
  };
}

const GROUNDS = [
  { name: "linear", budget: 300, inputs: road((index) => ({ mv: 0.0012 - 0.00015 * index })) },
  {
    name: "e–log p",
    budget: 1200,
    inputs: road((index) => ({ compressionIndex: 0.6 - 0.04 * index, voidRatio: 2, ocr: 1.5 })),
  },
];

/** @returns {AsyncIterable<Measurement>} */
export async function* embankments() {
  const { calculate } = await loadEngine();
  const calculator = /** @type {string} */ ("embankment");
  const time = (/** @type {Inputs} */ inputs, /** @type {number} */ runs) =>
    medianTime(runs, () => calculate({ calculator, inputs }));
  for (const { name, budget, inputs } of GROUNDS) {
    const circles = { ...inputs, slip: "search" };
    yield { what: `Embankment on ${name} ground: circles only`, value: time(circles, 5), unit: "ms", budget };
    yield {
      what: "  with the quickest programme",
      value: time({ ...circles, fillRate: 0.1 }, 3),
      unit: "ms",
      budget: 4000,
    };
    yield { what: "  with the default search", value: time(inputs, 3), unit: "ms" };
  }
  const inputs = GROUNDS[0]?.inputs;
  yield { what: "The first, by default, with the programme", value: time({ ...inputs, fillRate: 0.1 }, 1), unit: "ms" };
  yield { what: "  with five methods compared", value: time({ ...inputs, compareMethods: "yes" }, 1), unit: "ms" };
}
