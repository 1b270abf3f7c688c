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

const SLOWDOWN = 4;

/**
 * Notes the time of each commission's last stroke, by a clock that the page shares. It runs in the painter's worker.
 * @returns {number[]}
 */
function watchPainter() {
  /** @type {number[]} */
  const strokes = [];
  const pen = OffscreenCanvasRenderingContext2D.prototype;
  const stroke = Object.getOwnPropertyDescriptor(pen, "stroke")?.value;
  let latest = NaN;
  pen.stroke = function (/** @type {unknown[]} */ ...path) {
    latest = performance.now();
    stroke.apply(this, path);
  };
  addEventListener("message", ({ data }) => (strokes[data.serial] = performance.timeOrigin + latest));
  return strokes;
}

/**
 * Notes the course of each keystroke in `input`. It runs in the page.
 * @param {Element} input
 */
function watchPage(input) {
  /** @type {{ browser: number, number: number, own: number, sent?: { serial: number, after: number, at: number } }[]} */
  const times = [];
  let [pressed, seen] = [0, 0];
  /** @type {(typeof times)[number]["sent"]} */
  let sent;
  input.addEventListener("keydown", () => (pressed = performance.now()));
  addEventListener("input", () => ([seen, sent] = [performance.now(), undefined]), { capture: true });
  // Lit renders in microtasks, which have all run by the time the event is back at the window.
  addEventListener("input", () => {
    document.body.getBoundingClientRect();
    const time = { browser: seen - pressed, number: performance.now() - seen, own: NaN };
    const isShown = /** @type {ShadowRoot} */ (input.getRootNode()).querySelector("canvas.replaced");
    if (input.isConnected) times.push(isShown && sent ? { ...time, sent } : time);
  });
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (/** @type {any[]} */ ...[message, transfer]) {
    post.call(this, message, transfer);
    sent = { serial: message.serial, after: performance.now() - seen, at: performance.timeOrigin + performance.now() };
  };
  const pen = CanvasRenderingContext2D.prototype;
  const stroke = Object.getOwnPropertyDescriptor(pen, "stroke")?.value;
  pen.stroke = function (/** @type {unknown[]} */ ...path) {
    const latest = times.at(-1);
    if (latest && input.isConnected && performance.now() - seen < 250) latest.own = performance.now() - seen;
    stroke.apply(this, path);
  };
  return times;
}

/**
 * Times real keystrokes until the result is in the page and laid out, and until the last stroke on the charts that are
 * showing. The clock starts at `input`, when the page first sees the digit; the time that the browser takes before
 * that is given on its own. Chromium slows only the page's thread, so a worker's time is multiplied here.
 * @returns {AsyncIterable<Measurement>}
 */
export async function* typing() {
  const { site, page, close } = await openTablet({ slowdown: SLOWDOWN });
  const all = [];
  for (const [id, [path, stem = ""]] of Object.entries(TYPED)) {
    await page.goto(`${site.url}#/${id}`);
    const box = page.locator(`jiban-calc[calculator="${id}"] [name="${path}"]`);
    await box.waitFor();
    const [painter] = await Promise.all([page.waitForEvent("worker"), box.fill(stem)]);
    await page.evaluate(() => scrollTo(0, 0));
    const records = await Promise.all([box.evaluateHandle(watchPage), painter.evaluateHandle(watchPainter)]);
    for (let stroke = 0; stroke < 60; stroke++) {
      await page.keyboard.press(stroke % 2 ? "Backspace" : String(1 + (stroke % 9)), { delay: 80 });
    }
    const [times, strokes] = await Promise.all([records[0].jsonValue(), records[1].jsonValue()]);
    all.push(...times);
    yield {
      what: `Keystroke to the number, CPU slowed 4 times: ${id}`,
      value: median(times.map((time) => time.number)),
      unit: "ms",
      budget: 16,
    };
    // Some of the boxes change no chart.
    const charts = times
      .filter(({ own }) => Number.isFinite(own))
      .map(({ number, own, sent }) => {
        const painted = sent && sent.after + SLOWDOWN * ((strokes[sent.serial] ?? Infinity) - sent.at);
        // A stand-in appears with the number, and gives way to the page's own drawing.
        return Math.min(own, Math.max(number, painted ?? Infinity));
      });
    if (charts.length > 0) yield { what: "  and to the charts", value: median(charts), unit: "ms", budget: 33 };
  }
  const [editing, own] = [all.map((time) => time.browser), all.map((time) => time.own).filter(Number.isFinite)];
  yield { what: "Before the clock, the browser putting the digit in its box", value: median(editing), unit: "ms" };
  yield { what: "To the page's own charts, as where there is no worker", value: median(own), unit: "ms" };
  await close();
}
