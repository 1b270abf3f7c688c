import { loadEngine } from "../../scripts/lib/engine.js";
import { audit } from "./audit.js";
import { box, button, expect, headline, openProject, showTab, test } from "./fixtures.js";

const calculators = (await loadEngine()).calculators();
const ids = calculators.map(({ id }) => id);

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, locale: colorScheme === "dark" ? "ja" : "en-GB" });
    test.slow();

    test("every calculator passes axe", async ({ page }) => {
      for (const id of ["", ...ids]) {
        await page.goto(`#/${id}`);
        await expect(page.locator(`jiban-calc[calculator^="${id || ids[0]}"] [data-result]`).first()).toBeVisible();
        await audit(page, id);
      }
    });

    test("so do an error, the studies, the import, the project, the sheet and the manual", async ({ page }) => {
      await page.goto("#/sand-drain");
      await box(page, "spacing").fill("x");
      await audit(page, "an error");
      await box(page, "spacing").fill("2");
      for (const tab of ["charts", "results", "working"]) {
        await showTab(page, tab);
        await audit(page, tab);
      }
      await page.locator(".lead [data-action=expand]").click();
      await audit(page, "full screen");
      await page.keyboard.press("Escape");
      await showTab(page, "studies");
      for (const [index, study] of ["solve", "sweep", "reliability"].entries()) {
        await page.locator(".tabs button").nth(index).click();
        await expect(page.locator(index < 2 ? `[data-chart=${study}]` : ".run .primary")).toBeVisible();
        await audit(page, study);
      }
      await page.getByRole("button", { name: /^(Embed|埋め込み)$/ }).click();
      await expect(page.locator("dialog [data-result]").first()).toBeVisible();
      await audit(page, "embed dialog");
      await page.goto("#/oedometer");
      await page.locator("jiban-table input[type=file]").setInputFiles("tests/files/workbook.xlsx");
      await expect(page.locator("dialog .primary")).toBeVisible();
      await audit(page, "import");
      await page.locator("dialog .primary").click();
      await page.goto("#/project");
      for (const index of [0, 1]) await page.locator(".calculations input[type=checkbox]").nth(index).check();
      await audit(page, "project");
      await page.getByRole("button", { name: /^Compare|比較$/ }).click();
      await audit(page, "comparison");
      for (const address of [
        "#/sheet",
        ...["index", "sand-drain", "quay", "reference"].map((name) => `manual/en/${name}.html`),
        "embed.html#calculator=sand-drain&show=headline&sliders=spacing",
      ]) {
        await page.goto(address, { waitUntil: "networkidle" });
        await audit(page, address);
      }
    });
  });
}

test("a design can be made by keyboard alone, and is announced once", async ({ page }) => {
  await page.goto("#/sand-drain");
  await expect(headline(page, "targetTime")).toBeVisible();
  const tabTo = async (target, key = "Tab") => {
    for (let presses = 0; !(await target.evaluate((element) => element.matches(":focus"))); presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press(key);
    }
  };
  const spoken = await page.locator("jiban-calc .unseen[role=status]").evaluateHandle((status) => {
    const said = [];
    new MutationObserver(() => said.push(status.textContent)).observe(status, { childList: true });
    return said;
  });
  await tabTo(box(page, "time"));
  await page.keyboard.type("180");
  await expect.poll(() => spoken.jsonValue()).toEqual([expect.stringMatching(/^Time to the target .*Not OK$/)]);
  await tabTo(button(page, "Solve for…"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo(button(page, "Use this value"));
  await page.keyboard.press("Enter");
  await expect(page.locator(".summary .verdict.pass")).toBeVisible();
});

test("at 200% zoom, and at 320 px, nothing scrolls sideways", async ({ page }) => {
  test.slow();
  const [{ id, title, examples }] = calculators;
  await openProject(page, { calculations: [{ name: title, calculator: id, inputs: examples[0].inputs }] });
  for (const width of [590, 320]) {
    await page.setViewportSize({ width, height: 410 });
    for (const route of ["", "project", ...ids]) {
      await page.goto(`#/${route}`);
      const shown = ids.includes(route) ? `jiban-calc[calculator=${route}] .tab-bar` : route ? ".calculations" : ".job";
      await expect(page.locator(shown).first()).toBeVisible({ timeout: 20_000 });
      const expectToFit = async () =>
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(width);
      await expectToFit();
      for (const tab of await page.getByRole("tab").all()) await tab.dispatchEvent("click").then(expectToFit);
    }
  }
});
