import { openTablet } from "./tools.js";

/** @returns {AsyncIterable<import("./tools.js").Measurement>} */
export async function* memory() {
  const { site, page, devtools, close } = await openTablet();
  await page.addInitScript(`const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...parameters) => {
      const instance = await instantiate(...parameters);
      window.engine ??= instance;
      return instance;
    };`);
  await page.goto(`${site.url}#/sand-drain`);
  /** @param {number} edits */
  const bytesAfter = async (edits) => {
    await page.locator("[name=spacing]").evaluate(async (box, count) => {
      for (let edit = 0; edit < count; edit++) {
        Object.assign(box, { value: (1 + Math.random()).toFixed(5) }).dispatchEvent(new Event("input"));
        await (edit % 20 ? undefined : new Promise(requestAnimationFrame));
      }
    }, edits);
    await page.waitForTimeout(1500);
    await page.requestGC();
    const heap = await devtools.send("Runtime.getHeapUsage");
    return heap.usedSize + Number(await page.evaluate("window.engine.exports.memory.buffer.byteLength"));
  };
  const warm = await bytesAfter(1000);
  yield { what: "Script heap and wasm memory after 1,000 edits", value: warm / 1e6, unit: "MB" };
  yield { what: "  growth over 10,000 more", value: ((await bytesAfter(10_000)) - warm) / 1e6, unit: "MB", budget: 1 };
  await close();
}
