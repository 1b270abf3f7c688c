// dist/jiban.js, as a program in Node uses it.

import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { loadEngine } from "../../scripts/lib/engine.js";

const layers = [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }];
const faults = (answer) => answer.errors.map(({ field, code }) => `${field} ${code}`);

test("answers are plain data in base units", async () => {
  const { calculate } = await loadEngine();
  const answer = calculate({ calculator: "earth-pressure", inputs: { layers }, units: "us", language: "ja" });
  expect(answer.results.thrust).toEqual({ value: expect.closeTo(108), unit: "kN/m", text: "7.40 kip/ft" });
  expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
});

test("nothing that JavaScript can send makes it throw", async () => {
  const { calculate } = await loadEngine();
  const wall = (inputs, options) =>
    calculate({ calculator: "earth-pressure", inputs: { layers, ...inputs }, ...options });
  const cycle = {};
  cycle.layers = [cycle];
  expect(faults(wall({ surcharge: NaN, waterDepth: Infinity }))).toEqual([
    "surcharge not-a-number",
    "waterDepth not-a-number",
  ]);
  expect(faults(wall({}, { lang: "ja", units: "imperial" }))).toEqual(["lang unknown-key", "units unknown-choice"]);
  expect(faults(wall(cycle))).toEqual(["request wrong-type"]);
  expect(faults(wall({ layers: new Array(1e9) }))).toEqual(["request wrong-type"]);
  const hostile = {
    get calculator() {
      throw new Error("no");
    },
  };
  for (const request of [undefined, null, 7, "text", [], () => 0, Symbol("s"), hostile])
    expect(calculate(request).ok).toBe(false);
  expect(wall({ surcharge: undefined }).results.thrust.value).toBeCloseTo(108);
});

test("the published types describe the real answers and reject a misspelt input", async () => {
  const { calculate, calculators } = await loadEngine();
  const lines = calculators().flatMap(({ id, examples }) =>
    examples.flatMap(({ inputs }) => [
      `(${JSON.stringify(calculate({ calculator: id, inputs }))}) satisfies Answer;`,
      `calculate(${JSON.stringify({ calculator: id, inputs })});`,
    ]),
  );
  mkdirSync(test.info().outputDir, { recursive: true });
  const file = test.info().outputPath("use.ts");
  writeFileSync(
    file,
    [
      `import { calculate, type Answer, type CalculatorInfo } from ${JSON.stringify(resolve("dist/jiban.js"))};`,
      `(${JSON.stringify(calculators())}) satisfies CalculatorInfo[];`,
      ...lines,
      "// @ts-expect-error",
      'calculate({ calculator: "earth-pressure", inputs: { layers: [], surchage: 1 } });',
    ].join("\n"),
  );
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node"];
  expect(
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, file], { encoding: "utf8" }),
  ).toBe("");
});

test("a hot loop survives its optimised code being thrown away in the middle of a call", () => {
  const program = `
    import init, { calculate } from ${JSON.stringify(pathToFileURL("dist/jiban.js"))};
    await init();
    const inputs = { layers: [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }] };
    const ask = () => calculate({ calculator: "earth-pressure", inputs, only: "results" });
    let armed = false;
    const { parse } = JSON;
    JSON.parse = (text) => {
      if (armed) {
        Array.prototype[7] = 1;
        delete Array.prototype[7];
        String.prototype.charCodeAt = new Proxy(String.prototype.charCodeAt, {});
        const buffer = new ArrayBuffer(1);
        structuredClone(buffer, { transfer: [buffer] });
      }
      return parse(text);
    };
    for (let run = 0; run < 30000; run++) ask();
    armed = true;
    process.stdout.write(ask().results.thrust.value.toFixed(3));`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" })).toBe("108.000");
});

test("init says why the engine cannot be loaded, and can be called again", async () => {
  const { default: init, calculate } = await import(`${pathToFileURL("dist/jiban.js")}?unloaded`);
  const wall = { calculator: "earth-pressure", inputs: { layers } };
  const missing = pathToFileURL("dist/missing.wasm");
  await expect(init({ module_or_path: missing })).rejects.toThrow(
    /could not be loaded from .*missing.wasm.*module_or_path/,
  );
  await expect(init({ module_or_path: new Uint8Array(8) })).rejects.toThrow(/could not be loaded/);
  expect(faults(calculate(wall))).toEqual([" not-loaded"]);
  await init();
  expect(calculate(wall).ok).toBe(true);
});

test("the light build has no SIMD, which older tablets lack", () => {
  const flags = ["node_modules/binaryen/bin/wasm-opt", "--all-features", "--disable-simd", "--disable-relaxed-simd"];
  // A module that uses SIMD either declares it, or fails to validate with it turned off.
  const features = (name) =>
    String(execFileSync(process.execPath, [...flags, "--print-features", `dist/${name}`], { stdio: "pipe" }));
  expect(features(readdirSync("dist").find((name) => name.startsWith("jiban-light")))).not.toContain("simd");
  expect(features("jiban_bg.wasm")).toContain("--enable-simd");
});

test("a long table is read alike whether or not it is all plain numbers", async () => {
  const { calculate } = await loadEngine();
  const rows = Array.from({ length: 60 }, (_, day) => ({ time: 5 * day, settlement: 1 - Math.exp(-day / 20) }));
  const ask = (readings) => calculate({ calculator: "settlement-forecast", inputs: { readings }, only: "results" });
  const { time, settlement } = rows[50];
  expect(ask(rows).results.asaokaSettlement.value).toBeCloseTo(1, 3);
  for (const row of [
    { settlement, time },
    { time: `${time} day`, settlement },
    { time, settlement, omit: false },
  ])
    expect(ask(rows.with(50, row))).toEqual(ask(rows));
  for (const row of [{ time, settlement: NaN }, { time }])
    expect(ask(rows.with(50, row)).errors.map(({ field }) => field)).toEqual(["readings.50.settlement"]);
});
