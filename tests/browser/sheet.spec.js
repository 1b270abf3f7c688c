import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { button, expect, openProject, test } from "./fixtures.js";

for (const locale of ["en-GB", "ja-JP"]) {
  test.describe(locale, () => {
    // As wide as the text on A4.
    test.use({ locale, viewport: { width: 680, height: 1000 } });

    test("nothing on any example's sheet runs off the page, and every notice is on it", async ({ page }) => {
      const { calculators, calculate } = await loadEngine();
      const calculations = calculators().flatMap(({ id, examples }) =>
        examples.map(({ inputs, name }) => ({ name, calculator: id, inputs })),
      );
      await openProject(page, { calculations });
      await page.goto("#/sheet");
      await page.emulateMedia({ media: "print" });
      await expect(page.locator(".sheet:not(.overview)")).toHaveCount(calculations.length);
      await expect(page.locator(".overview .glance .leading")).toHaveCount(calculations.length);
      const overhanging = await page
        .locator(".sheet :is(math, table, img, dd)")
        .evaluateAll((parts) =>
          parts.filter((part) => part.getBoundingClientRect().right > 681).map((part) => part.textContent),
        );
      expect(overhanging).toEqual([]);
      const notices = calculations.flatMap(({ calculator, inputs }) => calculate({ calculator, inputs }).notices);
      await expect(page.locator(".sheet [data-notice]")).toHaveCount(notices.length);
    });
  });
}

test("the sheet marks defaults, has lines to sign, and prints on the chosen paper", async ({ page }) => {
  await page.goto("#/sheet/earth-pressure");
  await expect(page.locator(".sheet .result-list > div", { hasText: "Unit weight of water" })).toContainText(
    "9.81 kN/m³ *",
  );
  await expect(page.locator(".title-block")).toContainText("Checker: signature and date");
  const size = async () => /MediaBox \[0 0 (\d+)/.exec(await page.pdf({ preferCSSPageSize: true }))[1];
  expect(await size()).toMatch(/^59[45]$/);
  await page.getByLabel("Paper").selectOption("letter");
  await page.getByLabel("Detail").selectOption("brief");
  await expect(page.locator(".step")).toHaveCount(0);
  expect(await size()).toBe("612");
});

test("a chart saves as PNG and as SVG", async ({ page }) => {
  await page.goto("#/earth-pressure");
  await button(page, "Save Pressure against depth as a picture").tap();
  for (const [format, contents] of [
    ["PNG", /^.PNG/],
    ["SVG", /^<svg[^]*Depth \(m\)/],
  ]) {
    const saved = page.waitForEvent("download");
    await button(page, format).tap();
    expect(readFileSync(await (await saved).path(), "latin1")).toMatch(contents);
  }
});

test("a lift that the clay cannot bear is no pass, and the verdict says what it leaves out", async ({ page }) => {
  const inputs = { spacing: 1.2, drainDiameter: 0.05, thickness: 10, cv: 0.01, time: 900 };
  const calculations = [
    { name: "Lift", calculator: "sand-drain", inputs: { ...inputs, load: 110, undrainedStrength: 15 } },
  ];
  await openProject(page, { calculations });
  for (const route of ["#/sand-drain", "#/sheet"]) {
    await page.goto(route);
    await expect(page.locator(".verdict")).toHaveText([/Not OK.*110 kPa > 77.1 kPa/, /No verdict.*fails first/]);
    await expect(page.locator(".unchecked")).toHaveText("Not checked: slips at the fill's edge, creep.");
  }
});
