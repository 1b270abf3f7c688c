// How the project page and the report grow with the number of calculations. Each is a ratio of two times in one run.

import { loadEngine } from "../engine.js";
import { openTablet } from "./tools.js";

/** @import { Page } from "@playwright/test" */
/** @import { Measurement } from "./tools.js" */

/** Ten times the calculations may take ten times as long, with room for a shared machine's noise. */
const IN_PROPORTION = 15;

/**
 * A project file of `count` calculations, in which every second follows the one before.
 * @param {number} count
 */
async function projectFile(count) {
  const calculator = "earth-pressure";
  const example = (await loadEngine()).calculators().find(({ id }) => id === calculator)?.examples[0]?.inputs;
  const calculations = Array.from({ length: count }, (_, index) => ({
    ...{ id: `wall-${index}`, name: `Wall ${index + 1}`, calculator },
    inputs: { ...example, surcharge: index % 50 },
    links: index % 2 === 1 ? [{ field: "surcharge", from: `wall-${index - 1}`, input: "surcharge" }] : [],
  }));
  const buffer = Buffer.from(JSON.stringify({ format: "jiban-project", version: 2, calculations }));
  return { name: "project.json", mimeType: "application/json", buffer };
}

/**
 * From `action` until `count` elements match `selector` and have been painted, in ms.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 * @param {string} selector
 * @param {number} count
 */
async function timeUntil(page, action, selector, count) {
  const start = performance.now();
  await action();
  const isShown = `document.querySelectorAll("${selector}").length >= ${count}`;
  await page.waitForFunction(isShown, undefined, { polling: 50, timeout: 120_000 });
  await page.evaluate("new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))");
  return performance.now() - start;
}

/**
 * @param {number} count
 * @param {"project" | "report"} timed
 */
async function time(count, timed) {
  const [{ site, page, close }, file] = await Promise.all([openTablet(), projectFile(count)]);
  await page.goto(`${site.url}#/project`);
  const picker = page.locator("input[type=file]");
  await picker.waitFor({ state: "attached" });
  const opening = await timeUntil(page, () => picker.setInputFiles(file), ".calculations .leading", 1);
  const openReport = () => page.goto(`${site.url}#/sheet`);
  const taken =
    timed === "project" ? opening : await timeUntil(page, openReport, ".report.calculation .subject", count);
  await close();
  return taken;
}

/** @returns {AsyncIterable<Measurement>} */
export async function* projects() {
  for (const [what, timed, few] of /** @type {const} */ ([
    ["Opening a project", "project", 1000],
    ["The whole report", "report", 20],
  ])) {
    const [short, long] = [await time(few, timed), await time(10 * few, timed)];
    yield { what: `${what} of ${10 * few} calculations`, value: long, unit: "ms" };
    yield { what: `  over the time for ${few}`, value: long / short, unit: "×", budget: IN_PROPORTION };
  }
}
