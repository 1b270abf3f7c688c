import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { medianTime, openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

const DAYS = 500;

/** Plates and pegs in pairs, read daily until yesterday. The values are illustrative. */
function site(/** @type {number} */ count) {
  const names = Array.from({ length: count }, (_, at) => `${at % 2 ? "D" : "P"}${at >> 1}`);
  const reading = (/** @type {string} */ instrument, /** @type {number} */ time) => {
    const settlement = Number((1.2 * (1 - Math.exp(-time / 120))).toFixed(3));
    return instrument.startsWith("P")
      ? { instrument, time, settlement, fill: Math.min(5, time / 20) }
      : { instrument, time, displacement: Number((settlement / 10).toFixed(3)) };
  };
  return {
    today: DAYS,
    finalFill: 5,
    instruments: names.map((instrument, at) =>
      at % 2 ? { instrument, plate: `P${at >> 1}` } : { instrument, area: `A${at >> 4}` },
    ),
    readings: Array.from({ length: DAYS }, (_, time) => names.map((name) => reading(name, time))).flat(),
  };
}

/** On an engine of its own, since a wasm's memory never shrinks. */
async function measure(/** @type {number} */ count) {
  const { Instance, instantiate } = WebAssembly;
  /** @type {WebAssembly.Memory | undefined} */
  let memory;
  WebAssembly.instantiate = /** @type {any} */ (
    async (/** @type {WebAssembly.Module} */ module, /** @type {WebAssembly.Imports} */ imports) => {
      const instance = new Instance(module, imports);
      memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
      return instance;
    }
  );
  const { default: init, calculate } = await import(`${pathToFileURL("dist/jiban.js")}?${count}`);
  await init({ module_or_path: await WebAssembly.compile(readFileSync("dist/jiban_bg.wasm")) });
  WebAssembly.instantiate = instantiate;
  const inputs = site(count);
  const time = medianTime(5, () => calculate({ calculator: "monitoring", inputs }));
  return { time, memory: (memory?.buffer.byteLength ?? NaN) / 1e6 };
}

/** @returns {AsyncIterable<Measurement>} */
export async function* monitoring() {
  const calculator = /** @type {string} */ ("monitoring");
  const [tenth, whole] = [await measure(20), await measure(200)];
  yield { what: "Monitoring: 20 instruments of 500 readings", value: tenth.time, unit: "ms" };
  yield { what: "  200 of them", value: whole.time, unit: "ms", budget: Math.min(1000, 15 * tenth.time) };
  yield { what: "  the engine's memory, with 20", value: tenth.memory, unit: "MB" };
  yield { what: "  with 200", value: whole.memory, unit: "MB", budget: 12 * tenth.memory };

  const { site: server, page, close } = await openTablet();
  const project = {
    format: "jiban-project",
    version: 2,
    calculations: [{ name: "Site", calculator, inputs: site(200) }],
  };
  const buffer = Buffer.from(JSON.stringify(project));
  yield { what: "  as a project file", value: buffer.length / 1e6, unit: "MB", budget: 50 };
  await page.goto(`${server.url}#/project`);
  await page.locator("input[type=file]").setInputFiles({ name: "site.json", mimeType: "application/json", buffer });
  await page.locator(".calculations").getByRole("link", { name: "Site" }).click();
  await page.getByRole("button", { name: "Today's readings" }).click();
  await page.waitForTimeout(3000);
  const longest = await page.evaluateHandle(() => {
    const seen = { gap: 0, last: performance.now() };
    setInterval(
      () => ([seen.gap, seen.last] = [Math.max(seen.gap, performance.now() - seen.last), performance.now()]),
      4,
    );
    return seen;
  });
  for (const text of ["1.182", "0.118", "1.181"]) {
    await page.keyboard.type(text, { delay: 250 });
    await page.keyboard.press("Enter");
    await page.waitForTimeout(2500);
  }
  yield {
    what: "  the longest that a round's typing and saving held the page",
    value: (await longest.jsonValue()).gap,
    unit: "ms",
    budget: 100,
  };
  await close();
}
