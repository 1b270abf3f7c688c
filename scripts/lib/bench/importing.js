import { loadEngine } from "../engine.js";
import { xlsx } from "../xlsx.js";
import { median, openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/**
 * A logger's record of one load step.
 * @param {number} rows
 * @returns {(string | number)[][]}
 */
function loggerRows(rows) {
  const settlement = (/** @type {number} */ second) => -Math.tanh(Math.sqrt((12 * second) / rows)).toFixed(5);
  return [
    ["Time [s]", "Settlement [mm]", "Temperature", "Status"],
    ...Array.from({ length: rows }, (_, second) => [second, settlement(second), 20.1, "ok"]),
  ];
}

const loggerFile = (/** @type {number} */ rows) => Buffer.from(loggerRows(rows).join("\n"));

/**
 * @param {Buffer} buffer
 * @returns {Promise<{ whole: number, longest: number }>} The import's time and the page's longest pause, in ms.
 */
async function importOnce(buffer) {
  const { site, page, close } = await openTablet();
  await page.goto(`${site.url}#/root-time`);
  await page.locator("[data-result]").first().waitFor();
  // An import clears the example's drainage path, but not one that was typed.
  await page.locator("[name=drainagePath]").fill("10 mm");
  await page.locator("[aria-busy=false]").first().waitFor();
  // The page finishes with that edit while a user is choosing a file.
  await page.waitForTimeout(1000);
  const watch = await page.evaluateHandle(() => {
    const seen = { start: 0, end: 0, longest: 0 };
    const root = document.querySelector("jiban-calc")?.shadowRoot;
    const input = root?.querySelector("input[type=file]");
    let last = 0;
    input?.addEventListener("change", () => (seen.start = last = performance.now()), { capture: true });
    addEventListener("jiban-result", () => requestAnimationFrame(() => (seen.end = performance.now())));
    setInterval(() => {
      if (seen.start && !seen.end) seen.longest = Math.max(seen.longest, performance.now() - last);
      last = performance.now();
      // The logger's other columns are left out, which the user is asked to confirm.
      /** @type {HTMLElement | null | undefined} */ (root?.querySelector("dialog[open] .primary"))?.click();
    }, 4);
    return seen;
  });
  await page
    .locator("jiban-calc input[type=file]")
    .setInputFiles({ name: "logger", mimeType: "application/octet-stream", buffer });
  await page.waitForFunction((seen) => seen.end, watch);
  const { start, end, longest } = await watch.jsonValue();
  await close();
  return { whole: end - start, longest };
}

/**
 * @param {string} what
 * @param {Buffer} buffer
 * @param {number} budget
 * @returns {AsyncIterable<Measurement>}
 */
async function* throughThePage(what, buffer, budget) {
  const runs = [await importOnce(buffer), await importOnce(buffer), await importOnce(buffer)];
  const [whole, longest] = [median(runs.map((run) => run.whole)), median(runs.map((run) => run.longest))];
  yield { what: `${what}, from the file picker to the answer`, value: whole, unit: "ms", budget };
  yield { what: "  the longest that the page could not respond", value: longest, unit: "ms", budget: 100 };
}

/** @returns {AsyncIterable<Measurement>} */
export async function* importing() {
  yield* throughThePage("10,000 rows", loggerFile(10_000), 1000);
  yield* throughThePage("100,000 rows in a workbook", xlsx({ name: "Logger", rows: loggerRows(100_000) }), 3000);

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
