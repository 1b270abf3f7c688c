import { serve } from "../static-server.js";
import { loadEngine } from "../engine.js";
import { median, openTablet, timeAnswers } from "./tools.js";

/** @returns {AsyncIterable<import("./tools.js").Measurement>} */
export async function* embeds() {
  const ids = (await loadEngine())
    .calculators()
    .slice(0, 10)
    .map(({ id }) => id);
  const times = [];
  for (let run = 0; run < 3; run++) {
    const [{ site, page, close }, host] = await Promise.all([openTablet(), serve()]);
    const elements = ids.map((id) => `<jiban-calc calculator="${id}"></jiban-calc>`).join("");
    host.pages.set("index.html", {
      body: `<!doctype html><script type="module" src="${site.url}jiban-calc.js"></script>${elements}`,
    });
    times.push(await timeAnswers(page, host.url, ids.length));
    await close().then(host.stop);
  }
  yield {
    what: "Ten different embeds from another origin, all answered",
    value: median(times),
    unit: "ms",
    budget: 1500,
  };
}
