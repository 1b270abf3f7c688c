// What must hold for any inputs. Set SEED to draw others.

import { expect, test } from "@playwright/test";
import { loadEngine } from "../../scripts/lib/engine.js";
import { natively } from "./native.js";
import { anyInputs, places, seeded } from "./random-inputs.js";

const { calculate, calculators } = await loadEngine();
const SEED = Number(process.env.SEED ?? 1);

/** For a base unit: another, and how many of it make one. */
const OTHER_UNITS = {
  m: ["ft", 1 / 0.3048],
  kPa: ["kgf/cm2", 1 / 98.0665],
  "kN/m³": ["tf/m3", 1 / 9.80665],
  day: ["h", 24],
  "m²/day": ["cm2/s", 1e4 / 86400],
  "m/s": ["cm/s", 100],
  "g/cm³": ["kg/m3", 1000],
};

/** The non-circular search is local: a last digit can end it at another slip, with nearly the same factor of safety. */
const bends = ({ calculator, inputs }) =>
  calculator === "slope-stability" && ["all", "optimised"].includes(inputs.slip ?? "all");

function differences(request, a, b, tolerance) {
  const keys = [...new Set([...Object.keys(a.results ?? {}), ...Object.keys(b.results ?? {})])];
  const [compared, share] = bends(request)
    ? [keys.filter((key) => /safetyFactor/i.test(key)), 0.02]
    : [keys, tolerance];
  return compared.filter((key) => {
    const [x, y] = [a.results?.[key]?.value, b.results?.[key]?.value];
    return !(Math.abs(x - y) <= share * Math.abs(x) + 1e-9);
  });
}

test.describe.configure({ timeout: 300_000 });

for (const calculator of calculators()) {
  const { id, heavy, fields } = calculator;
  // The stepped solver chooses its own mesh, so a last digit can move it by its tolerance.
  const tolerance = heavy ? 2e-3 : 1e-6;

  test(`${id}: a finite answer or a named error, the same natively`, () => {
    const random = seeded(SEED);
    const requests = Array.from({ length: heavy ? 100 : 400 }, () => ({
      calculator: id,
      inputs: anyInputs(calculator, random),
    }));
    const native = natively(requests);
    const faults = requests.flatMap((request, index) => {
      const answer = calculate({ ...request, language: index % 2 ? "ja" : "en" });
      const found = [
        ...(answer.errors ?? []).filter(({ field, message, code }) => !field || !message || code === "internal"),
        ...Object.values(answer.results ?? {}).filter(({ value }) => !Number.isFinite(value)),
        ...(JSON.stringify(answer).match(/.{0,60}\b(NaN|inf|undefined)\b/) ?? []),
        ...differences(request, answer, native[index], tolerance),
      ];
      return found.length > 0 ? [JSON.stringify({ found, request })] : [];
    });
    expect(faults.slice(0, 3)).toEqual([]);
    expect(native.filter(({ results }) => results).length).toBeGreaterThan(requests.length / 5);
  });

  test(`${id}: the same answer in other units`, () => {
    const random = seeded(SEED);
    for (let run = 0; run < (heavy ? 8 : 60); run++) {
      const inputs = structuredClone(random.pick(calculator.examples).inputs);
      const { holder, field } = random.pick(
        places(calculator, inputs).filter(({ holder, field }) => typeof holder[field.key] === "number"),
      );
      holder[field.key] *= random.between(0.9, 1.1);
      const plain = calculate({ calculator: id, inputs, only: "results" });
      for (const { holder, field } of places(calculator, inputs)) {
        const [unit, count] = OTHER_UNITS[field.number?.unit] ?? [];
        if (unit && typeof holder[field.key] === "number") holder[field.key] = `${holder[field.key] * count} ${unit}`;
      }
      expect(
        differences({ calculator: id, inputs }, plain, calculate({ calculator: id, inputs, units: "us" }), tolerance),
        JSON.stringify(inputs),
      ).toEqual([]);
    }
  });

  test(`${id}: every limit holds just inside and far past`, () => {
    const trials = [];
    for (const { key, table } of fields) {
      const example = calculator.examples.find(({ inputs }) => inputs[key] !== undefined) ?? calculator.examples[0];
      const rows = example.inputs[key];
      for (const count of table && rows ? [table.maxRows, table.maxRows + 1] : []) {
        const inputs = {
          ...example.inputs,
          [key]: Array.from({ length: count }, (_, row) => rows[Math.floor((row * rows.length) / count)]),
        };
        trials.push({ inputs, path: key, code: "too-many-rows", refused: count > table.maxRows });
      }
      for (const { field, path } of places(calculator, example.inputs).filter(
        ({ path }) => path === key || path.startsWith(`${key}.0.`),
      )) {
        if (!field.number || field.onlyFor) continue;
        const { min, max, excludesMin, excludesMax } = field.number;
        const inside = [excludesMin ? min + 1e-9 * (Math.abs(min) || 1) : min, excludesMax ? max * (1 - 1e-9) : max];
        for (const value of [...inside, -1e300, 1e300]) {
          const inputs = structuredClone(example.inputs);
          places(calculator, inputs).find((place) => place.path === path).holder[field.key] = value;
          trials.push({ inputs, path, code: "out-of-range", refused: !inside.includes(value) });
        }
      }
    }
    const answers = natively(trials.map(({ inputs }) => ({ calculator: id, inputs })));
    const wrong = trials.filter(
      ({ path, code, refused }, index) =>
        refused !== (answers[index].errors ?? []).some((error) => error.field === path && error.code === code),
    );
    expect(wrong.map(({ path, refused }) => `${path} ${refused}`)).toEqual([]);
  });
}

/** A result of `calculator` that must not rise as `change` goes from one to more. */
function neverRises(name, calculator, key, make) {
  test(name, () => {
    const random = seeded(SEED);
    let compared = 0;
    for (let run = 0; run < 300; run++) {
      const inputsFor = make(random);
      const pair = [1, random.between(1, 2)].map(inputsFor);
      const [before, after] = pair.map(
        (inputs) => calculate({ calculator, inputs, only: "results" }).results?.[key]?.value,
      );
      if (before === undefined || after === undefined) continue;
      expect(after, JSON.stringify(pair)).toBeLessThanOrEqual(before * (1 + 1e-7) + 1e-9);
      compared++;
    }
    expect(compared).toBeGreaterThan(150);
  });
}
const example = (id, index = 0) => calculators().find((known) => known.id === id).examples[index].inputs;

neverRises("more cohesion never raises the active thrust", "earth-pressure", "thrust", ({ between, pick }) => {
  const layer = () => ({
    thickness: between(1, 8),
    unitWeight: between(15, 21),
    frictionAngle: between(20, 42),
    cohesion: between(0, 30),
  });
  const coulomb = { method: "coulomb", wallFriction: between(0, 15), seismicCoefficient: pick([0, 0.15]) };
  const [top, base, rest] = [
    layer(),
    layer(),
    { surcharge: between(0, 50), waterDepth: between(0, 20), ...pick([{}, coulomb]) },
  ];
  return (change) => ({ ...rest, layers: [top, { ...base, cohesion: base.cohesion * change }] });
});

neverRises("closer drains never slow consolidation", "sand-drain", "targetTime", ({ between }) => {
  const [spacing, rest] = [
    between(2, 5),
    {
      drainDiameter: between(0.05, 0.4),
      thickness: between(2, 30),
      cv: between(0.001, 0.1),
      smearRatio: between(1, 2.5),
      permeabilityRatio: between(1, 6),
    },
  ];
  return (change) => ({ ...rest, spacing: spacing / change });
});

neverRises("nor do they in layered ground", "consolidation", "targetTime", ({ between }) => {
  const [spacing, drainLength] = [between(1, 4), between(3, 18)];
  return (change) => ({ ...example("consolidation"), drainLength, spacing: spacing / change });
});

neverRises("a larger column is never stronger", "deep-mixing", "columnStrength", ({ between, pick }) => {
  const [variation, size, key] = [between(1, 69), between(0.5, 10), pick(["columnDiameter", "columnLength"])];
  return (change) => ({ ...example("deep-mixing"), variation, [key]: size * change });
});

neverRises("nor is a larger block", "deep-mixing", "sizeFactor", ({ between, pick }) => {
  const [variation, size, key] = [between(1, 69), between(1, 20), pick(["footingWidth", "columnLength"])];
  return (change) => ({ ...example("deep-mixing"), variation, [key]: size * change });
});

neverRises("at one suction a looser fill never yields later", "compacted-fill", "yieldStress", ({ between }) => {
  const [density, rest] = [
    between(1.4, 1.7),
    { suction: between(0, 500), waterContent: between(10, 20), suctionData: null },
  ];
  return (change) => ({ ...example("compacted-fill"), ...rest, dryDensity: density / change ** 0.2 });
});
