import { readdirSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../chromium.js";
import { serve } from "../static-server.js";

/** @typedef {{ what: string, value: number, unit: string, budget?: number, isScaled?: boolean, digits?: number }} Measurement */

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/**
 * A tablet in landscape, on a site that serves dist/.
 * @param {{ slowdown?: number, megabits?: number, locale?: string }} conditions
 */
export async function openTablet({ slowdown = 1, megabits, locale } = {}) {
  const [site, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);
  // The server gzips each file once; that is not the visitor's time.
  for (const name of readdirSync("dist")) if (/\.(js|wasm)$/.test(name)) await fetch(site.url + name);
  site.log.length = 0;
  const page = await browser.newPage({
    viewport: { width: 1180, height: 820 },
    deviceScaleFactor: 2,
    hasTouch: true,
    locale,
    serviceWorkers: "block",
  });
  // A browser that has just started keeps both cores busy for most of a second. That is not the page's time.
  await page.waitForTimeout(1500);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  if (megabits) {
    const bytes = (megabits * 1e6) / 8;
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 40,
      downloadThroughput: bytes,
      uploadThroughput: bytes,
    });
  }
  return { site, page, devtools, close: () => browser.close().then(site.stop) };
}

/**
 * The median of `runs` timings, in ms. NaN if the engine refuses, so that a refusal cannot pass for speed.
 * @param {number} runs
 * @param {() => { ok: boolean }} action
 * @returns {number}
 */
export function medianTime(runs, action) {
  const once = () => {
    const start = performance.now();
    return action().ok ? performance.now() - start : NaN;
  };
  return median(Array.from({ length: runs }, once));
}

/**
 * Opens `url`, and times it until the frame with the last of `count` answers has been painted.
 * @param {import("@playwright/test").Page} page
 * @param {string} url
 * @param {number} count
 * @returns {Promise<number>} In ms from the start of the navigation.
 */
export async function timeAnswers(page, url, count) {
  /** @type {Promise<number>} */
  const painted = new Promise((resolve) => void page.exposeFunction("painted", resolve));
  await page.addInitScript(`{
    let left = ${count};
    const afterFrame = () => scheduler.postTask(() => painted(performance.now()), { priority: "user-blocking" });
    addEventListener("jiban-result", () => --left || (performance.mark("answered"), requestAnimationFrame(afterFrame)));
  }`);
  await page.goto(url, { waitUntil: "commit" });
  return painted;
}
