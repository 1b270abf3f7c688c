import { median, openTablet } from "./tools.js";

/** @import { Measurement } from "./tools.js" */

/** For each calculator: a box, and text to which a last digit is added and removed. */
const TYPED = {
  "earth-pressure": ["layers.1.unconfinedStrength", "60."],
  "treated-sand": ["requiredCohesion", "15."],
  "sand-drain": ["spacing", "2.2"],
  "ground-profile": ["waterDepth", "2."],
  liquefaction: ["seismicCoefficient", "0.2"],
  "gravity-wall": ["width", "9."],
};

/** Their numbers come from the worker, along with their charts. */
const DEFERRED = ["liquefaction", "gravity-wall"];

/**
 * Notes the course of each keystroke in `input`. It runs in the page.
 * @param {Element} input
 */
function watchPage(input) {
  /** @type {{ browser: number, number: number, charts: number }[]} */
  const times = [];
  let [pressed, seen] = [0, 0];
  input.addEventListener("keydown", () => (pressed = performance.now()));
  addEventListener("input", () => (seen = performance.now()), { capture: true });
  // Lit renders in microtasks, which have all run by the time the event is back at the window.
  addEventListener("input", () => {
    document.body.getBoundingClientRect();
    if (input.isConnected) times.push({ browser: seen - pressed, number: performance.now() - seen, charts: NaN });
  });
  const pen = CanvasRenderingContext2D.prototype;
  const stroke = Object.getOwnPropertyDescriptor(pen, "stroke")?.value;
  pen.stroke = function (/** @type {unknown[]} */ ...path) {
    const latest = times.at(-1);
    if (latest && input.isConnected && performance.now() - seen < 250) latest.charts = performance.now() - seen;
    stroke.apply(this, path);
  };
  return times;
}

/**
 * Times real keystrokes until the result is in the page and laid out, and until the last stroke on the charts that are
 * showing. The clock starts at `input`, when the page first sees the digit; the time that the browser takes before
 * that is given on its own.
 * @returns {AsyncIterable<Measurement>}
 */
export async function* typing() {
  const { site, page, close } = await openTablet({ slowdown: 4 });
  const editing = [];
  for (const [id, [path, stem = ""]] of Object.entries(TYPED)) {
    await page.goto(`${site.url}#/${id}`);
    const box = page.locator(`jiban-calc[calculator="${id}"] [name="${path}"]`);
    await box.fill(stem);
    await page.evaluate(() => scrollTo(0, 0));
    const record = await box.evaluateHandle(watchPage);
    for (let stroke = 0; stroke < 40; stroke++) {
      await page.keyboard.press(stroke % 2 ? "Backspace" : String(1 + (stroke % 9)), { delay: 80 });
    }
    const times = await record.jsonValue();
    editing.push(...times.map(({ browser }) => browser));
    const number = median(times.map((time) => time.number));
    if (!DEFERRED.includes(id))
      yield { what: `Keystroke to the number, CPU slowed 4 times: ${id}`, value: number, unit: "ms", budget: 16 };
    // Some of the boxes change no chart.
    const charts = times.map((time) => time.charts).filter(Number.isFinite);
    if (charts.length > 0)
      yield {
        what: `Keystroke to the charts, CPU slowed 4 times: ${id}`,
        value: median(charts),
        unit: "ms",
        budget: 50,
      };
  }
  yield { what: "Before the clock, the browser putting the digit in its box", value: median(editing), unit: "ms" };
  await close();
}
