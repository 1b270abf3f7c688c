// A fill's programme, on its drawings.

import { box, button, expect, headline, inputs, pixels, showTab, test } from "./fixtures.js";
import { answer, drag } from "./touch.js";

test.beforeEach(async ({ page }) => {
  test.slow();
  await page.goto("#/embankment");
  await expect(headline(page, "leastFactor")).toHaveText(/\d/, { timeout: 30_000 });
});

test("the slider plays the section through time, and calculates nothing", async ({ page }) => {
  const [section, before] = [page.locator("[data-chart=section]"), await pixels(page, "section")];
  await section.getByRole("slider").fill("0");
  await expect(section).toContainText("fill thickness 0.00 m");
  await expect.poll(() => pixels(page, "section")).not.toBe(before);
  await button(page, "Play").tap();
  await expect(section).not.toContainText("fill thickness 0.00 m");
  await expect(page.locator(".calculator")).toHaveAttribute("aria-busy", "false");
});

test("a stage that is dragged later takes those after it along", async ({ page }) => {
  const days = () =>
    Promise.all([1, 2, 3].map(async (row) => Number(await box(page, `stages.${row}.time`).inputValue())));
  const before = await days();
  await showTab(page, "charts");
  await drag(page, await page.locator("[data-handle^='stages.2.time']").getAttribute("aria-label"), 40, 0);
  const after = await days();
  expect(after[0]).toBe(before[0]);
  expect(after[1]).toBeGreaterThan(before[1]);
  expect(after[2] - after[1]).toBe(before[2] - before[1]);
});

test("a long run shows its progress, and cancelling goes back to the last answer", async ({ page }) => {
  // Thin lifts make it long on any machine.
  await page.locator("summary", { hasText: "Shortest safe programme" }).tap();
  await box(page, "liftThickness").fill("0.04");
  await answer(page);
  const before = await inputs(page);
  await showTab(page, "charts");
  await button(page, "Compare methods").tap();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").tap();
  expect((await answer(page)).ok).toBe(true);
  expect(await inputs(page)).toEqual(before);
});

test("a method that is compared becomes a calculation with the same figures", async ({ page }) => {
  await showTab(page, "charts");
  await button(page, "Compare methods").first().tap();
  const factors = page.locator(".side-by-side tr", { hasText: "Minimum factor of safety" });
  await expect(factors.first()).toBeVisible({ timeout: 60_000 });
  await button(page, "Enter unit rates").tap();
  await expect(page.locator("[name=fillCost]")).toBeFocused();
  await page.keyboard.insertText("20");
  await showTab(page, "charts");
  const missing = page.locator(".side-by-side tr", { hasText: "Missing for a cost" });
  await expect(missing.first()).toContainText("Unit rate of drains, Mobilisation", { timeout: 60_000 });
  // A table that is too wide continues underneath.
  const vacuum = await factors.locator("> :not(:first-child)").nth(3).textContent();
  await page
    .locator("[data-chart=methods]")
    .getByRole("button", { name: /Vacuum/ })
    .tap();
  await expect(headline(page, "leastFactor")).toHaveText(vacuum.trim(), { timeout: 30_000 });
  expect((await inputs(page)).fillCost).toBeDefined();
  await page.goto("#/project");
  await expect(page.locator(".calculations li")).toHaveCount(2);
});
