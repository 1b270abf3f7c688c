import { median, openTablet, timeAnswers } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

const ARTICLE = `<!doctype html><html lang="ja"><meta charset="utf-8"><link rel="icon" href="data:,">
  <script type="module" src="jiban-calc.js"></script><jiban-calc calculator="earth-pressure"></jiban-calc>`;

const PAGES = [
  { what: "the home page", path: "", kilobytes: 550, milliseconds: 2500 },
  { what: "a closed-form embed", path: "article.html", kilobytes: 550, milliseconds: 2500 },
  { what: "a heavy calculator", path: "#/consolidation", kilobytes: undefined, milliseconds: 4000 },
];

/**
 * @param {string} path
 * @param {Parameters<typeof openTablet>[0]} conditions
 * @returns {Promise<{ milliseconds: number, bytes: number }>} Up to the first answer, on a first visit in Japanese.
 */
async function visit(path, conditions) {
  const { site, page, close } = await openTablet({ ...conditions, locale: "ja" });
  site.pages.set("article.html", { body: ARTICLE });
  const milliseconds = await timeAnswers(page, site.url + path, 1);
  // What the page asks for after its answer may already be in the log by now.
  const later = await page.evaluate(() => {
    const [answered] = performance.getEntriesByName("answered");
    const late = performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime > (answered?.startTime ?? Infinity));
    return late.map(({ name }) => name);
  });
  const before = site.log.filter(({ path }) => !later.includes(site.url + path));
  await close();
  return { milliseconds, bytes: before.reduce((sum, { bytes }) => sum + bytes, 0) };
}

/** @returns {AsyncIterable<Measurement>} */
export async function* size() {
  for (const { what, path, kilobytes } of PAGES) {
    const value = (await visit(path, {})).bytes / 1000;
    yield { what: `Gzipped, before the first answer: ${what}`, value, unit: "kB", budget: kilobytes };
  }
}

/** @returns {AsyncIterable<Measurement>} */
export async function* firstAnswer() {
  for (const { what, path, milliseconds } of PAGES) {
    const times = [];
    for (let run = 0; run < 5; run++) times.push((await visit(path, { slowdown: 4, megabits: 4 })).milliseconds);
    yield { what: `At 4 Mbit/s, CPU slowed 4 times: ${what}`, value: median(times), unit: "ms", budget: milliseconds };
  }
}
