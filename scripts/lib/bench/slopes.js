import { loadEngine } from "../engine.js";
import { slope, timeDesigns } from "./designs.js";
import { searchBudget } from "./reference.js";

/** @import { Inputs } from "../../../www/core/types/index.js" */
/** @import { Measurement } from "./tools.js" */

const calculator = /** @type {string} */ ("slope-stability");

/** @returns {AsyncIterable<Measurement>} */
export async function* slopes() {
  const { calculate, reliability } = await loadEngine();
  const answer = (/** @type {Inputs} */ more, detail = 1) =>
    timeDesigns(
      5,
      (draw) => ({ ...slope(draw, detail), ...more }),
      (inputs) => () => calculate({ calculator, inputs }),
    );
  yield {
    what: "A zoned slope by default: five layers, two zones",
    value: answer({}),
    unit: "ms",
    ...searchBudget(40),
  };
  yield {
    what: "  with ten times the layers, points and zones",
    value: answer({}, 10),
    unit: "ms",
    ...searchBudget(500),
  };
  yield {
    what: "  with its yield coefficient",
    value: answer({ findYield: true }),
    unit: "ms",
    ...searchBudget(200),
  };

  const soil = /** @type {const} */ ({ field: "layers.1.cohesion", distribution: "lognormal", variation: 30 });
  const failure = { result: "safetyFactor", below: 1.2 };
  const sampled = timeDesigns(
    1,
    slope,
    (inputs) => () => reliability({ calculator, inputs, uncertain: [soil], failure }),
  );
  yield { what: "  its reliability", value: sampled, unit: "ms", ...searchBudget(5000) };
}
