import { box, expect, headline, pixels, showTab, test } from "./fixtures.js";

test("after a trap in the wasm the page carries on with its inputs", async ({ page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...parameters) => {
      const instance = await instantiate(...parameters);
      window.first ??= instance;
      return instance;
    };
  });
  await page.goto("#/sand-drain");
  await showTab(page, "charts");
  await box(page, "spacing").fill("2");
  const [expected, drawn] = [await headline(page, "targetTime").textContent(), await pixels(page, "consolidation")];
  await box(page, "spacing").fill("3");

  const trapped = await page.evaluate(() => {
    const { memory, headings } = window.first.exports;
    new Uint8Array(memory.buffer).fill(255);
    try {
      headings();
    } catch (error) {
      return error.name;
    }
  });
  expect(trapped).toBe("RuntimeError");
  await box(page, "spacing").fill("2");
  await expect(headline(page, "targetTime")).toHaveText(expected);
  await expect(box(page, "thickness")).toHaveValue("12");
  await expect.poll(() => pixels(page, "consolidation")).toBe(drawn);
});
