import { loadEngine } from "../engine.js";
import { embankment, timeDesigns } from "./designs.js";
import { searchBudget } from "./reference.js";

/** @import { Inputs } from "../../../www/core/types/index.js" */
/** @import { Measurement } from "./tools.js" */

const calculator = /** @type {string} */ ("embankment");
const result = "leastFactor";

/** @returns {AsyncIterable<Measurement>} */
export async function* embankments() {
  const { calculate, reliability, solve, sweep } = await loadEngine();
  const answer = (/** @type {Inputs} */ more, detail = 1, count = 5) =>
    timeDesigns(
      count,
      (draw) => ({ ...embankment(draw, detail), ...more }),
      (inputs) => () => calculate({ calculator, inputs }),
    );
  yield {
    what: "An embankment by default: five layers, six stages",
    value: answer({}),
    unit: "ms",
    ...searchBudget(120),
  };
  yield { what: "  with ten times the layers", value: answer({}, 10), unit: "ms", ...searchBudget(800) };
  yield {
    what: "  with the quickest programme",
    value: answer({ fillRate: 0.1 }),
    unit: "ms",
    ...searchBudget(400),
  };
  const compared = answer({ compareMethods: "yes" }, 1, 3);
  yield { what: "  with five methods compared", value: compared, unit: "ms", ...searchBudget(2000) };

  const updated = timeDesigns(3, embankment, (design) => {
    // Four months of weekly readings, 30% over the design's own curve.
    const times = Array.from({ length: 18 }, (_, week) => ({ time: 7 * week }));
    const own = calculate({ calculator, inputs: { ...design, times } });
    const curve = own.ok ? (own.tables.curve ?? []) : [];
    const readings = curve.map(({ time, settlement }) => ({
      time: Number(time),
      settlement: 1.3 * Number(settlement),
    }));
    return () => calculate({ calculator, inputs: { ...design, readings, fit: true, fillRate: 0.1 } });
  });
  yield { what: "  updated from its readings, with the programme", value: updated, unit: "ms", ...searchBudget(3000) };

  const solved = timeDesigns(3, embankment, (inputs) => {
    // Weaker clay can always bring the factor a little below the design's own.
    const own = calculate({ calculator, inputs, only: "results" });
    const target = { result, value: own.ok ? 0.9 * Number(own.results[result]?.value) : NaN };
    return () => solve({ calculator, inputs, vary: "layers.0.undrainedStrength", between: [2, 60], target });
  });
  yield { what: "  a solve for a factor of safety", value: solved, unit: "ms", ...searchBudget(1200) };

  const swept = timeDesigns(
    3,
    embankment,
    (inputs) => () => sweep({ calculator, inputs, fields: [{ field: "bermWidth", between: [2, 16] }], result }),
  );
  yield { what: "  a sweep of 21 points", value: swept, unit: "ms", ...searchBudget(2000) };

  const clay = /** @type {const} */ ({ field: "layers.1.undrainedStrength", distribution: "lognormal", variation: 20 });
  const sampled = timeDesigns(
    1,
    embankment,
    (inputs) => () => reliability({ calculator, inputs, uncertain: [clay], failure: { result, below: 1.2 } }),
  );
  yield { what: "  its reliability", value: sampled, unit: "ms", ...searchBudget(10_000) };
}
