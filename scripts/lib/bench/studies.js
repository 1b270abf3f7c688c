import { loadEngine } from "../engine.js";
import { BENCHMARK } from "./consolidation.js";
import { medianTime } from "./tools.js";

/** For each calculator: the uncertain inputs, and the result that is watched. */
const SAMPLED = {
  "sand-drain": { fields: ["cv", "spacing"], result: "targetTime" },
  "deep-mixing": { fields: ["strength", "variation"], result: "allowablePressure" },
  "earth-pressure": { fields: ["surcharge", "layers.1.frictionAngle"], result: "thrust" },
  consolidation: { fields: ["layers.0.cv", "layers.1.mv"], result: "finalSettlement" },
};

/** Each of their runs is a search for a slip, which has a benchmark of its own. */
const SEARCHING = ["slope-stability", "embankment"];

/** @returns {AsyncIterable<import("./tools.js").Measurement>} */
export async function* studies() {
  const { calculators, reliability, solve } = await loadEngine();
  for (const { id, questions, examples } of calculators()) {
    const [question, inputs = {}] = [questions[0], examples[0]?.inputs];
    if (!question || SEARCHING.includes(id)) continue;
    const target = { result: question.result, value: Number(inputs[question.targetInput] ?? question.target) };
    const vary = question.vary.replace("*", "1");
    /** @param {typeof inputs} given */
    const time = (given) => medianTime(50, () => solve({ calculator: id, inputs: given, vary, target }));
    const what = `A solve, with its chart: ${id}`;
    if (id === "consolidation" && Array.isArray(inputs.layers)) {
      const layers = inputs.layers.map((layer) => ({ ...layer, secondaryIndex: 0 }));
      yield { what: `${what}, with no creep`, value: time({ ...inputs, layers }), unit: "ms", budget: 5 };
      yield { what: "  with creep, which must find when each layer's begins", value: time(inputs), unit: "ms" };
    } else yield { what, value: time(inputs), unit: "ms", budget: 5 };
  }
  for (const [id, { fields, result }] of Object.entries(SAMPLED)) {
    const [inputs, samples, budget] =
      id === "consolidation"
        ? [BENCHMARK, 1000, 1000]
        : [calculators().find((known) => known.id === id)?.examples[0]?.inputs, 100_000, 150];
    const uncertain = fields.map((field) => /** @type {const} */ ({ field, distribution: "lognormal", variation: 10 }));
    const value = medianTime(5, () =>
      reliability({ calculator: id, inputs, uncertain, failure: { result, above: 1 }, samples }),
    );
    yield { what: `${samples} samples, with charts: ${id}`, value, unit: "ms", budget };
  }
}
