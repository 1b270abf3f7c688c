import { loadEngine } from "../engine.js";
import { openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/**
 * A logger's record of one load step.
 * @param {number} rows
 * @returns {Buffer}
 */
function loggerFile(rows) {
  const line = (/** @type {number} */ second) =>
    `${second},${(-Math.tanh(Math.sqrt((12 * second) / rows))).toFixed(5)},20.1,ok`;
  return Buffer.from(
    ["Time [s],Settlement [mm],Temperature,Status", ...Array.from({ length: rows }, (_, second) => line(second))].join(
      "\n",
    ),
  );
}

/** @returns {AsyncIterable<Measurement>} */
export async function* importing() {
  const { site, page, close } = await openTablet();
  await page.goto(`${site.url}#/root-time`);
  await page.locator("[data-result]").first().waitFor();
  const watch = await page.evaluateHandle(() => {
    const seen = { start: 0, end: 0, longest: 0 };
    const input = document.querySelector("jiban-calc")?.shadowRoot?.querySelector("input[type=file]");
    let last = 0;
    input?.addEventListener("change", () => (seen.start = last = performance.now()), { capture: true });
    addEventListener("jiban-result", () => requestAnimationFrame(() => (seen.end = performance.now())));
    setInterval(() => {
      if (seen.start && !seen.end) seen.longest = Math.max(seen.longest, performance.now() - last);
      last = performance.now();
    }, 4);
    return seen;
  });
  await page
    .locator("jiban-calc input[type=file]")
    .setInputFiles({ name: "logger.csv", mimeType: "text/csv", buffer: loggerFile(10_000) });
  await page.waitForFunction((seen) => seen.end, watch);
  const { start, end, longest } = await watch.jsonValue();
  await close();
  yield { what: "10,000 rows, from the file picker to the answer", value: end - start, unit: "ms", budget: 1000 };
  yield { what: "  the longest that the page could not respond", value: longest, unit: "ms", budget: 100 };

  const { importFile, calculate } = await loadEngine();
  for (const rows of [10_000, 100_000]) {
    const [file, memory, began] = [loggerFile(rows), process.memoryUsage().rss, performance.now()];
    const outcome = importFile(file, { calculator: "root-time" });
    const answer =
      outcome.ok &&
      calculate({
        calculator: "root-time",
        inputs: { drainagePath: 0.01, readings: [], ...outcome.datasets[0]?.inputs },
      });
    const what = `${rows.toLocaleString("en")} rows, imported and computed in Node`;
    yield { what, value: answer && answer.ok ? performance.now() - began : NaN, unit: "ms", budget: rows / 10 };
    yield { what: "  growth of the process's memory", value: (process.memoryUsage().rss - memory) / 1e6, unit: "MB" };
  }
}
