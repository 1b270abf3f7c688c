// The digits on the page and on the sheet.

import { expect, openProject, test } from "./fixtures.js";

test("a test that just fails is not rounded up to its limit, in the calculator, the project or the sheet", async ({
  page,
}) => {
  const fieldTests = [{ name: "Near miss", waterContent: 15, dryDensity: 1.7992 }];
  const inputs = { specificGravity: 2.9, maxDryDensity: 2, requiredCompaction: 90, fieldTests };
  await openProject(page, { calculations: [{ name: "Lift", calculator: "proctor", inputs }] });
  await expect(page.locator(".calculations .verdict")).toHaveText(/Not OK.*89\.96%/);
  for (const [route, place] of [
    ["#/proctor", "jiban-calc .output"],
    ["#/sheet", ".report.calculation"],
  ]) {
    await page.goto(route);
    const row = page.locator(place).locator("tr.fails", { hasText: "Near miss" });
    await expect(row).toContainText("89.96");
    await expect(row).not.toContainText("90.0");
  }
});

test("settlements read to the millimetre and days whole, while the answer keeps every digit", async ({ page }) => {
  await page.goto("#/consolidation");
  await expect(page.locator("jiban-calc .figures dd")).toHaveText(["1.800 m", "336 days", "0.267 m"]);
  const { results } = await page.locator("jiban-calc").evaluate(({ answer }) => answer);
  expect(results.residualSettlement.value).toBeCloseTo(0.26697, 4);
});
