// Writes docs/validation.md by running the cases through the built engine.

import { readdirSync, readFileSync } from "node:fs";

/** @import { Engine } from "./engine.js" */
/** @import { Inputs } from "../../www/core/types.js" */
/** @typedef {{ name: string, calculator: string, inputs: Inputs, expect?: Record<string, number>, curve?: number[] }} Case */

const KGF_CM2 = 98.0665;

/**
 * What a paper prints or measured: source, calculator/example, changes to it, result, value in the unit, unit and its size.
 * @type {[string, string, Inputs, string, number, string, number][]}
 */
// prettier-ignore
const PAPERS = [
  ["Zen 2.2, printed", "earth-pressure/model-0", { surcharge: 0, layers: [{ thickness: 20, unitWeight: "2 tf/m3", frictionAngle: 30, cohesion: "5 tf/m2" }] }, "freeStandingHeight", 17.3, "m", 1],
  ["Zen 5.3.3, measured at 1% cement", "earth-pressure/model-1", {}, "slipAngle", 63, "°", 1],
  ["Zen 5.3.3, measured at 5% cement ¹", "earth-pressure/model-5", {}, "slipAngle", 79, "°", 1],
  ["Zen table 5, measured at 1% cement", "treated-sand/niigata", { cementRatio: 1 }, "cohesion", 0.04, "kgf/cm²", KGF_CM2],
  ["Zen table 5, measured at 3% cement", "treated-sand/niigata", { cementRatio: 3 }, "cohesion", 0.08, "kgf/cm²", KGF_CM2],
  ["Zen table 5, measured at 5% cement ²", "treated-sand/niigata", { cementRatio: 5, frictionAngle: 36.8 }, "cohesion", 0.18, "kgf/cm²", KGF_CM2],
  ["Kitazume 6.3, measured t90, against Barron ³", "sand-drain/centrifuge", {}, "radialTime", 1140, "min", 1 / 1440],
  ["Kitazume table 7, printed", "sand-drain/haneda", {}, "spacingRatio", 5.65, "", 1],
  ["Kitazume eq. 1, printed for a ratio of 1.5", "sand-drain/centrifuge", { stressRatio: 1.5 }, "settlementFactor", 0.98, "", 1],
  ["Kitazume eq. 1, printed for a ratio of 3", "sand-drain/centrifuge", { stressRatio: 3 }, "settlementFactor", 0.94, "", 1],
  ["Kitazume 7.3, measured with no bag ⁴", "sand-drain/centrifuge", { bagStiffness: 0 }, "stressRatio", 1.6, "", 1],
  ["Kitazume 7.3, measured in series 3, case 1", "sand-drain/centrifuge", { bagStiffness: "0.06 kgf/5cm/%" }, "stressRatio", 2, "", 1],
  ["K0 paper eq. 9, printed ⁵", "aged-k0/marine-clay", {}, "k0", 0.615, "", 1],
  ["K0 paper eq. 9, with an ageing ratio of 1.5", "aged-k0/marine-clay", { agingRatio: 1.5 }, "k0", 0.615, "", 1],
  ["Okuhata table 2, printed", "deep-mixing/model-13", {}, "weibullModulus", 8.59, "", 1],
  ["Okuhata table 2, printed", "deep-mixing/model-13", {}, "bundleFactor", 0.703, "", 1],
];

const INTRODUCTION = `# Validation

\`scripts/docs\` writes this page by running each case through the built engine, and a test fails if it is out of date.
For a case with several results, the row shows the one that differs most. Cases that name a paper but print no value
of their own were computed by an independent implementation of the same equations.
`;

const DISAGREEMENTS = `## Where a method and its experiment disagree

1. At 5% cement the fill broke away in a narrow, steep block, and Rankine's thrust was about 2.5 times the measured
   one. The paper gives the thrusts themselves only in a figure.
2. Eq. 4 overestimates the cohesion of the richest mix, which is on the unsafe side.
3. This is a check of consistency and no more: the paper gives cv no unit, and cm²/min is inferred from this time.
4. With the middle sand modulus, 50 kgf/cm². The measured ratio rose from 1.4 to about 2.5 with the bag's stiffness; the
   elastic model rises by about 2%.
5. The paper uses 1.125 for an ageing ratio of 1.33, where its own eq. 4 gives 1.0825.

The K0 paper reports no measurements to compare with. The deep-mixing and compacted-fill papers give theirs only in figures.
`;

/**
 * @param {Engine} engine
 * @returns {string}
 */
export function validationPage({ calculate, calculators }) {
  /** @type {(calculator: string, inputs: Inputs) => import("../../www/core/types.js").Answer} */
  const run = (calculator, inputs) => {
    const answer = calculate({ calculator, inputs, only: "results" });
    if (!answer.ok) throw new Error(JSON.stringify(answer.errors));
    return answer;
  };
  /** @type {(source: string, what: string, theirs: number, ours: number, unit: string, scale?: number) => string} */
  const row = (source, what, theirs, ours, unit, scale = theirs) => {
    const difference = (100 * (ours - theirs)) / scale;
    const shown =
      Math.abs(difference) < 0.005 ? "0.00" : `${difference > 0 ? "+" : "−"}${Math.abs(difference).toFixed(2)}`;
    const [a, b] = [theirs, ours].map((value) => `${Number(value.toPrecision(5))} ${unit}`.trim());
    return `| ${source} | ${what} | ${a} | ${b} | ${shown}% |`;
  };

  const rows = PAPERS.map(([source, path, changes, key, theirs, unit, size]) => {
    const [id = "", name] = path.split("/");
    const example = calculators()
      .find((known) => known.id === id)
      ?.examples.find((known) => known.id === name);
    return row(
      source,
      `\`${key}\``,
      theirs,
      (run(id, { ...example?.inputs, ...changes }).results[key]?.value ?? NaN) / size,
      unit,
    );
  });
  const files = readdirSync("tests/cases").toSorted(
    (a, b) => Number(b === "published.json") - Number(a === "published.json"),
  );
  /** @type {Case[]} */
  const cases = files.flatMap((file) => JSON.parse(readFileSync(`tests/cases/${file}`, "utf8")));
  for (const { name, calculator, inputs, expect, curve } of cases.filter((known) => known.expect ?? known.curve)) {
    const { results, tables } = run(calculator, inputs);
    const compared = [
      ...Object.entries(expect ?? {}).map(([key, theirs]) => ({
        what: `\`${key}\``,
        theirs,
        ours: results[key]?.value ?? NaN,
        unit: results[key]?.unit ?? "",
        scale: theirs,
      })),
      ...(curve ?? []).map((theirs, index) => ({
        what: "settlement (of the greatest)",
        theirs,
        ours: Number(tables.curve?.[index]?.settlement),
        unit: "m",
        scale: Math.max(...(curve ?? [])),
      })),
    ].filter(({ scale }) => scale !== 0);
    if (compared.length === 0) continue;
    // Differences below the printed digits tie, so that rounding on another machine picks the same row.
    const gap = (/** @type {(typeof compared)[number]} */ { theirs, ours, scale }) =>
      Math.round(1e5 * Math.abs((ours - theirs) / scale));
    const worst = compared.reduce((a, b) => (gap(b) > gap(a) ? b : a));
    rows.push(row(`${calculator}: ${name}`, worst.what, worst.theirs, worst.ours, worst.unit, worst.scale));
  }
  return [
    INTRODUCTION,
    "| source | result | its value | ours | difference |\n|---|---|--:|--:|--:|",
    ...rows,
    "",
    DISAGREEMENTS,
  ].join("\n");
}
