import { median, openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/** For each calculator: a box, and text to which a last digit is added and removed. */
const TYPED = {
  "earth-pressure": ["layers.1.unconfinedStrength", "60."],
};

/**
 * Times real keystrokes from `keydown` until the result is in the page, laid out, with the charts on screen redrawn.
 * @returns {AsyncIterable<Measurement>}
 */
export async function* typing() {
  const { site, page, close } = await openTablet({ slowdown: 4 });
  for (const [id, [path, stem = ""]] of Object.entries(TYPED)) {
    await page.goto(`${site.url}#/${id}`);
    const box = page.locator(`jiban-calc[calculator="${id}"] [name="${path}"]`);
    await box.fill(stem);
    await page.evaluate(() => scrollTo(0, 0));
    const record = await box.evaluateHandle((input) => {
      /** @type {number[]} */
      const times = [];
      let start = 0;
      input.addEventListener("keydown", () => (start = performance.now()));
      // Lit renders in microtasks, which have all run by the time the event reaches the window.
      const finish = () => {
        document.body.getBoundingClientRect();
        if (input.isConnected) times.push(performance.now() - start);
      };
      addEventListener("input", finish);
      return times;
    });
    for (let stroke = 0; stroke < 60; stroke++) {
      await page.keyboard.press(stroke % 2 ? "Backspace" : String(1 + (stroke % 9)), { delay: 40 });
    }
    yield {
      what: `Keystroke to redraw, CPU slowed 4 times: ${id}`,
      value: median(await record.jsonValue()),
      unit: "ms",
      budget: 16,
    };
  }
  await close();
}
