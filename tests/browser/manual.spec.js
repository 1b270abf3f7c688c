import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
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
      await expect(page.locator("main > figure dd").first(), id).toBeVisible();
      await expect(page.locator(".widget canvas"), id).toHaveCount(1);
      await expect(page.locator(".widget .remark.error"), id).toHaveCount(0);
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
  await expect(page.locator("h1")).toHaveText("Vertical drains");
});

test("the search finds a section in either language, and goes to it", async ({ page }) => {
  for (const [language, query, address] of [
    ["en", "bollard hydrodyn", /gravity-wall.html#(the-idea|partial-factors)/],
    ["ja", "秋間", /proctor.html#/],
    ["ja", "疑わしい測定値", /monitoring.html#/],
  ]) {
    await page.goto(`manual/${language}/index.html`);
    await page.getByRole("searchbox").fill(query);
    await page.locator(".found a").first().tap();
    await expect(page).toHaveURL(address);
  }
  await page.getByRole("searchbox").fill("<b>zzz");
  await expect(page.locator(".search [role=status]")).toHaveText("0件見つかりました");
});

test("the search lists all that it finds, with each chapter once before any is repeated", async ({ page }) => {
  await page.goto("manual/en/index.html");
  await page.getByRole("searchbox").fill("settlement");
  const links = page.locator(".found a");
  await expect(links.first()).toBeVisible();
  const chapters = await links.evaluateAll((all) => all.map(({ pathname }) => pathname));
  expect(chapters.length).toBeGreaterThan(30);
  await expect(page.locator(".search [role=status]")).toHaveText(`Sections found: ${chapters.length}`);
  const distinct = [...new Set(chapters)];
  expect(chapters.slice(0, distinct.length)).toEqual(distinct);
  await links.last().tap();
  await expect(page).toHaveURL(({ pathname }) => pathname === chapters.at(-1));
});

test("every link in the manual leads somewhere, and the equations have their own font", async ({ page, request }) => {
  const addresses = new Set();
  for (const language of ["en", "ja"]) {
    for (const name of readdirSync(`dist/manual/${language}`).filter((name) => name.endsWith(".html"))) {
      const html = readFileSync(`dist/manual/${language}/${name}`, "utf8");
      for (const [, path] of html.matchAll(/href="([^":#?]+)[#?"]/g))
        addresses.add(posix.join("manual", language, path));
    }
  }
  for (const address of addresses) expect((await request.get(address)).status(), address).toBe(200);
  expect(addresses.size).toBeGreaterThan(2 * calculators().length);
  await page.goto("manual/en/aged-k0.html");
  await expect
    .poll(() => page.evaluate(() => [...document.fonts].find(({ family }) => family.includes("Jiban")).status))
    .toBe("loaded");
});
