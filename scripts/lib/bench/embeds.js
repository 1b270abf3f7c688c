import { serve } from "../static-server.js";
import { loadEngine } from "../engine.js";
import { median, openTablet } from "./tools.js";

/** @returns {AsyncIterable<import("./tools.js").Measurement>} */
export async function* embeds() {
  const ids = (await loadEngine())
    .calculators()
    .slice(0, 10)
    .map(({ id }) => id);
  const times = [];
  for (let run = 0; run < 3; run++) {
    const [{ site, page, close }, host] = await Promise.all([openTablet(), serve()]);
    const count = `let left = 10; addEventListener("jiban-result", () => --left || requestAnimationFrame(() => performance.mark("answered")))`;
    const elements = ids.map((id) => `<jiban-calc calculator="${id}"></jiban-calc>`).join("");
    host.pages.set("index.html", {
      body: `<!doctype html><script>${count}</script><script type="module" src="${site.url}jiban-calc.js"></script>${elements}`,
    });
    await page.goto(host.url);
    const answered = await page.waitForFunction(() => performance.getEntriesByName("answered")[0]?.startTime);
    times.push(Number(await answered.jsonValue()));
    await close().then(host.stop);
  }
  yield {
    what: "Ten different embeds from another origin, all answered",
    value: median(times),
    unit: "ms",
    budget: 1500,
  };
}
