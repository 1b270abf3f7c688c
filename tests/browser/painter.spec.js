// The worker that paints a keystroke's charts ahead of the page.

import { box, canvas, expect, pixels, test } from "./fixtures.js";

const replaced = (page) => page.locator("canvas.replaced");

/** Puts the cursor in a box, and waits for the worker. In an embed, since the app's own news would draw the page again. */
async function ready(page, lang = "en") {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener("message", () => (window.painted = (window.painted ?? 0) + 1));
      }
    };
  });
  await page.goto(`embed.html#calculator=earth-pressure&lang=${lang}`);
  await expect(page.locator("canvas").first()).toHaveAttribute("style", /height/);
  await box(page, "surcharge").tap();
  await page.waitForFunction(() => window.painted);
}

/** The page then never gets past a keystroke's own frame, until `release`. */
const hold = (page) => page.evaluate(() => void (window.requestAnimationFrame = window.setTimeout = () => 0));
const release = (page) => page.locator("jiban-calc").dispatchEvent("click");

for (const [lang, colorScheme] of [
  ["en", "light"],
  ["ja", "dark"],
]) {
  test.describe(`in ${lang}, ${colorScheme}`, () => {
    test.use({ colorScheme, deviceScaleFactor: 2 });

    test("the worker's picture is on screen first, and is the one that the page then draws", async ({ page }) => {
      await ready(page, lang);
      const clip = await canvas(page, "pressure").boundingBox();
      const picture = async () => (await page.screenshot({ clip })).toString("base64");
      const [before, ownBefore] = [await picture(), await pixels(page, "pressure")];
      await hold(page);
      await page.keyboard.insertText("5");
      await expect.poll(async () => (await picture()) === before).toBe(false);
      const ahead = await picture();
      expect((await pixels(page, "pressure")) === ownBefore).toBe(true);

      await release(page);
      await expect(replaced(page)).toHaveCount(0);
      expect((await pixels(page, "pressure")) === ownBefore).toBe(false);
      expect((await picture()) === ahead).toBe(true);
    });
  });
}

test("a picture of other inputs is never shown", async ({ page }) => {
  await ready(page);
  // A worker that has not yet got to what follows.
  await page.evaluate(() => void (Worker.prototype.postMessage = () => undefined));
  await page.locator("jiban-calc").evaluate((element) => (element.inputs = { waterDepth: 1 }));
  await expect(box(page, "waterDepth")).toHaveValue("1");
  await hold(page);
  await page.keyboard.insertText("5");
  await expect(replaced(page)).toHaveCount(0);
});

test("a wrong value leaves the page's own chart, marked as out of date", async ({ page }) => {
  await ready(page);
  await hold(page);
  await page.keyboard.insertText("x");
  await expect(canvas(page, "pressure")).toHaveCSS("opacity", "0.4");
  await expect(page.locator(".stand-in").first()).toHaveCSS("opacity", "0");
});

test("an element that is moved in the middle of a keystroke still shows its charts", async ({ page }) => {
  await ready(page);
  await hold(page);
  await page.keyboard.insertText("5");
  await expect(replaced(page).first()).toBeAttached();
  await page.locator("jiban-calc").evaluate((element) => {
    // Not every browser says that a box which was removed has lost the cursor.
    addEventListener("focusout", (event) => event.stopPropagation(), { capture: true });
    element.parentNode.append(element);
  });
  await expect(replaced(page)).toHaveCount(0);
});

test("the worker and its canvases go when the cursor leaves", async ({ page }) => {
  await ready(page);
  const [worker, ...others] = page.workers();
  await box(page, "waterDepth").tap();
  expect([page.workers(), others]).toEqual([[worker], []]);
  await Promise.all([worker.waitForEvent("close"), box(page, "waterDepth").blur()]);
  await expect(page.locator(".stand-in")).toHaveCount(0);
});
