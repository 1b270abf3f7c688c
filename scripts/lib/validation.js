// Writes docs/validation.md by running the cases through the built engine.

import { readdirSync, readFileSync } from "node:fs";

/** @import { Engine } from "./engine.js" */
/** @import { Inputs, UnderBasis } from "../../www/core/types/index.js" */
/** @typedef {{ name: string, calculator: string, source?: string, inputs: Inputs, options?: UnderBasis, expect?: Record<string, number>, curve?: number[] }} Case */
/** @typedef {{ difference: number, line: string }} Compared */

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

/** For each calculator: what outside answers it has, and what has none. */
// prettier-ignore
const COVERAGE = {
  "earth-pressure": ["Das's examples; Zen's paper", "The thrust of treated sand itself, which the paper only plots"],
  "treated-sand": ["Zen's measured cohesions", "The dose between trial mixes"],
  "aged-k0": ["groundhog; the paper's example", "Any measured K0"],
  "sand-drain": ["FHWA's example; geotecha; Kitazume's tests", "Well resistance, bearing and the assumed smear"],
  consolidation: ["geotecha", "Creep, strength gain and the fit. A test holds finite strain to Fox and Pu's table."],
  "deep-mixing": ["Okuhata's table", "The bearing capacity, which the paper only plots"],
  "compacted-fill": ["", "All of it"],
  "settlement-forecast": ["", "The verdict and its band"],
  "root-time": ["", "The choice of the straight line"],
  oedometer: ["", "The choice of the sharpest bend"],
  proctor: ["", "All of it"],
  "strength-statistics": ["", "All of it"],
  "ground-profile": ["", "All of it"],
  "slope-stability": ["Slide2's and ACADS's problems, and Fredlund and Krahn's, as xslope quotes them; SLOPE/W's Eurocode cutting", "Zones, sheets, the modified Fellenius method and the safe defaults"],
  embankment: ["Closed forms; Duncan and Wright, as xslope quotes them", "Strength gain, vacuum, columns, the programme and the update from readings"],
  liquefaction: ["w-geo; PYLIQ", "Treated layers"],
  "gravity-wall": ["A textbook's problem; slipsurface-wall; a JRC example for Eurocode 7 and an FHWA one for LRFD", "Treated fill, the width needed, and the softened, liquefied and at-rest seismic cases"],
  monitoring: ["", "All of it. Four of its five contours are unverified."],
};

/** A case's source, if it names one, is either an outside answer or this. */
const SECOND_IMPLEMENTATION =
  /independent implementation|reference implementation|^A rule of the method|^Rankine's state|^$/i;

const INTRODUCTION = `# Validation

\`scripts/docs\` writes this page by running each case through the built engine, and a test fails if it is out of date.

An outside answer is published, measured, a closed form or another program's. The other cases, in \`tests/cases/\`, come from
a second implementation of the same text, or from readings made with known values: they catch a slip in the code, but not
one in the method. A difference is that of
the result that differs most. The large ones are [measurements](#where-a-method-and-its-experiment-disagree).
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

/** @type {(difference: number) => string} */
const percent = (difference) =>
  Math.abs(difference) < 0.005 ? "0.00%" : `${difference > 0 ? "+" : "−"}${Math.abs(difference).toFixed(2)}%`;

/** @type {(rows: Compared[]) => string} */
function tally(rows) {
  const [worst] = rows.map(({ difference }) => difference).toSorted((a, b) => Math.abs(b) - Math.abs(a));
  return worst === undefined ? "0 |" : `${rows.length} | ${percent(Math.abs(worst)).replace("+", "")}`;
}

/**
 * @param {Engine} engine
 * @returns {string}
 */
export function validationPage({ calculate, calculators }) {
  /** @type {(calculator: string, inputs: Inputs, options?: UnderBasis) => import("../../www/core/types/index.js").Answer} */
  const run = (calculator, inputs, options) => {
    const answer = calculate({ calculator, inputs, ...options, only: "results" });
    if (!answer.ok) throw new Error(JSON.stringify(answer.errors));
    return answer;
  };
  /** @type {(source: string, what: string, theirs: number, ours: number, unit: string, scale?: number) => Compared} */
  const row = (source, what, theirs, ours, unit, scale = theirs) => {
    const difference = (100 * (ours - theirs)) / scale;
    const [a, b] = [theirs, ours].map((value) => `${Number(value.toPrecision(5))} ${unit}`.trim());
    return { difference, line: `| ${source} | ${what} | ${a} | ${b} | ${percent(difference)} |` };
  };

  const rows = PAPERS.map(([source, path, changes, key, theirs, unit, size]) => {
    const [id = "", name] = path.split("/");
    const example = calculators()
      .find((known) => known.id === id)
      ?.examples.find((known) => known.id === name);
    const ours = (run(id, { ...example?.inputs, ...changes }).results[key]?.value ?? NaN) / size;
    return { id, isOutside: true, ...row(source, `\`${key}\``, theirs, ours, unit) };
  });
  const files = readdirSync("tests/cases").toSorted(
    (a, b) => Number(b === "published.json") - Number(a === "published.json"),
  );
  /** @type {Case[]} */
  const cases = files.flatMap((file) =>
    JSON.parse(readFileSync(`tests/cases/${file}`, "utf8")).map((/** @type {Case} */ known) => ({
      ...(file === "published.json" && { source: "published" }),
      ...known,
    })),
  );
  for (const { name, calculator, source = "", inputs, options, expect, curve } of cases.filter(
    (known) => known.calculator && (known.expect ?? known.curve),
  )) {
    const { results, tables } = run(calculator, inputs, options);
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
    rows.push({
      id: calculator,
      isOutside: !SECOND_IMPLEMENTATION.test(source),
      ...row(`${calculator}: ${name}`, worst.what, worst.theirs, worst.ours, worst.unit, worst.scale),
    });
  }
  const summary = calculators().map(({ id }) => {
    const [against, unchecked] = COVERAGE[/** @type {keyof typeof COVERAGE} */ (id)];
    const [outside, second] = [true, false].map((kind) =>
      tally(rows.filter((known) => known.id === id && known.isOutside === kind)),
    );
    return `| \`${id}\` | ${against} | ${outside} | ${second} | ${unchecked} |`;
  });
  return [
    INTRODUCTION,
    "| calculator | outside answers | cases | worst | other cases | worst | no outside check |\n|---|---|--:|--:|--:|--:|---|",
    ...summary,
    "\n## Outside answers\n",
    "| source | result | its value | ours | difference |\n|---|---|--:|--:|--:|",
    ...rows.filter(({ isOutside }) => isOutside).map(({ line }) => line),
    "",
    DISAGREEMENTS,
  ].join("\n");
}
