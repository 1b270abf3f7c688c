import { loadEngine } from "../../scripts/lib/engine.js";
import { expect, test } from "./fixtures.js";

const { calculators } = await loadEngine();

for (const language of ["en", "ja"]) {
  test(`every calculator has a chapter whose prose agrees with its live example: ${language}`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    for (const { id } of calculators()) {
      await page.goto(`manual/${language}/${id}.html`);
      await expect(page.locator("jiban-calc [data-result]").first()).toBeVisible();
      const figures = await page.locator("jiban-calc [data-result]").allTextContents();
      const prose = await page.locator("main").textContent();
      expect(
        figures.some((figure) => prose.includes(figure.trim())),
        id,
      ).toBe(true);
      expect(prose, id).not.toMatch(/\$|\{\{|\*\*|undefined/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBeLessThanOrEqual(390);
    }
  });
}

test("the reference has every key, and a calculator links to its chapter", async ({ page }) => {
  await page.goto("manual/en/reference.html");
  const keys = await page.locator("td:first-child").allTextContents();
  for (const { fields, results } of calculators())
    expect(keys).toEqual(expect.arrayContaining([...fields, ...results].map(({ key }) => key)));
  await page.goto("#/sand-drain");
  await page.getByRole("link", { name: "Method" }).click();
  await expect(page.locator("h1")).toHaveText("Fabric-packed sand drains");
});
