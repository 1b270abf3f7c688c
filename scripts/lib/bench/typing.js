import { median, openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/** For each calculator: a box, and text to which a last digit is added and removed. */
const TYPED = {
  "earth-pressure": ["layers.1.unconfinedStrength", "60."],
  "treated-sand": ["requiredCohesion", "15."],
  "aged-k0": ["ocr", "2.5"],
  "sand-drain": ["spacing", "2.2"],
  "deep-mixing": ["variation", "25."],
  "compacted-fill": ["waterContent", "15."],
  "root-time": ["drainagePath", "9."],
  "ground-profile": ["waterDepth", "2."],
  liquefaction: ["seismicCoefficient", "0.2"],
  "gravity-wall": ["width", "9."],
  proctor: ["requiredCompaction", "90."],
};

/**
 * Times real keystrokes until the result is in the page and laid out, and until the last stroke on a chart. The clock
 * starts at `input`, when the page first sees the digit; the time that the browser takes before that is given on its own.
 * @returns {AsyncIterable<Measurement>}
 */
export async function* typing() {
  const { site, page, close } = await openTablet({ slowdown: 4 });
  const all = [];
  for (const [id, [path, stem = ""]] of Object.entries(TYPED)) {
    await page.goto(`${site.url}#/${id}`);
    const box = page.locator(`jiban-calc[calculator="${id}"] [name="${path}"]`);
    await box.fill(stem);
    await page.evaluate(() => scrollTo(0, 0));
    const record = await box.evaluateHandle((input) => {
      /** @type {{ browser: number, page: number, frame: number, charts: number }[]} */
      const times = [];
      let [pressed, seen] = [0, 0];
      input.addEventListener("keydown", () => (pressed = performance.now()));
      addEventListener("input", () => (seen = performance.now()), { capture: true });
      // Lit renders in microtasks, which have all run by the time the event is back at the window.
      addEventListener("input", () => {
        document.body.getBoundingClientRect();
        const time = { browser: seen - pressed, page: performance.now() - seen, frame: NaN, charts: NaN };
        if (input.isConnected) times.push(time);
      });
      // Asked for ahead of the page's own, so that none of its script is counted.
      const timeFrame = () => {
        const begun = performance.now();
        const painted = () => Object.assign(times.at(-1) ?? {}, { frame: performance.now() - begun });
        void scheduler?.postTask(painted, { priority: "user-blocking" });
      };
      addEventListener("input", () => requestAnimationFrame(timeFrame), { capture: true });
      const pen = CanvasRenderingContext2D.prototype;
      const stroke = Object.getOwnPropertyDescriptor(pen, "stroke")?.value;
      pen.stroke = function (/** @type {unknown[]} */ ...path) {
        const latest = times.at(-1);
        if (latest && input.isConnected && performance.now() - seen < 250) latest.charts = performance.now() - seen;
        stroke.apply(this, path);
      };
      return times;
    });
    for (let stroke = 0; stroke < 60; stroke++) {
      await page.keyboard.press(stroke % 2 ? "Backspace" : String(1 + (stroke % 9)), { delay: 80 });
    }
    const times = await record.jsonValue();
    all.push(...times);
    yield {
      what: `Keystroke to the number, CPU slowed 4 times: ${id}`,
      value: median(times.map((time) => time.page)),
      unit: "ms",
      budget: 16,
    };
    const charts = times.map((time) => time.charts).filter(Number.isFinite);
    // Some of the boxes change no chart.
    if (charts.length > 0) yield { what: "  and to the charts", value: median(charts), unit: "ms", budget: 33 };
  }
  const [editing, frames] = [all.map((time) => time.browser), all.map((time) => time.frame).filter(Number.isFinite)];
  yield { what: "Before the clock, the browser putting the digit in its box", value: median(editing), unit: "ms" };
  yield { what: "Between number and charts, the browser painting a frame", value: median(frames), unit: "ms" };
  await close();
}
