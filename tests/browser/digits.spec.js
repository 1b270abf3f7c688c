// The digits on the page and on the sheet.

import { expect, headline, openProject, showTab, stored, test } from "./fixtures.js";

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
    if (route === "#/proctor") await showTab(page, "results");
    const row = page.locator(place).locator("tr.fails", { hasText: "Near miss" });
    await expect(row).toContainText("89.96");
    await expect(row).not.toContainText("90.0");
  }
});

test("settlements read to the millimetre and days whole, while the answer keeps every digit", async ({ page }) => {
  await page.goto("#/consolidation");
  await expect(page.locator("jiban-calc .figures dd")).toHaveText(["1800 mm", "336 days", "267 mm"]);
  const { results } = await page.locator("jiban-calc").evaluate(({ answer }) => answer);
  expect(results.residualSettlement.value).toBeCloseTo(0.26697, 4);
});

test("a quantity's unit is chosen once, and reaches a linked calculation, the report and a reload", async ({
  page,
}) => {
  const layers = [{ thickness: 10, unitWeight: 16, mv: 0.001, cv: "2.5 m²/year" }];
  const loads = [{ time: 0, pressure: 50 }];
  await openProject(page, {
    version: 3,
    calculations: [
      { id: "ground", name: "Ground", calculator: "ground-profile", inputs: { waterDepth: 0, layers } },
      {
        id: "clay",
        name: "Clay",
        calculator: "consolidation",
        inputs: { loads },
        links: [{ whole: "ground", from: "ground" }],
      },
    ],
  });
  await page.goto("#/calculation/clay");
  await expect(headline(page, "finalSettlement")).toHaveText("500 mm");
  await page.getByLabel("Units", { exact: true }).selectOption("Other…");
  await page.getByLabel("Settlement and displacement").selectOption("cm");
  await page.getByLabel("Coefficient of consolidation").selectOption("cm²/day");
  await expect(page.getByLabel("Units", { exact: true })).toHaveValue("si");
  await expect.poll(() => stored(page)).toContain("settlement:cm cv:cm²/day");
  await page.goto("#/calculation/clay");
  await page.reload();
  await expect(headline(page, "finalSettlement")).toHaveText("50.0 cm");
  await page.goto("#/sheet/clay");
  await expect(page.locator("main")).toContainText("50.0 cm");
  await expect(page.locator("main")).toContainText("cm²/day");
});
