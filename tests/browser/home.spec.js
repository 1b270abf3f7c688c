import { loadEngine } from "../../scripts/lib/engine.js";
import { button, expect, headline, test } from "./fixtures.js";

test("the home leads to every calculator, which opens answered and drawn", async ({ page }) => {
  for (const { title } of (await loadEngine()).calculators()) {
    await page.goto("#/");
    await page.getByRole("link", { name: title, exact: true }).tap();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.locator(".figures")).toContainText(/\d/);
    await expect(page.locator("canvas").first()).toHaveAttribute("style", /height/);
  }
});

test("the page opens on a worked example with its answer @smoke", async ({ page }) => {
  await page.goto("");
  await expect(headline(page, "thrust")).toBeInViewport();
});

test("a calculator is found by its synonyms, in either language, case and width", async ({ page }) => {
  await page.goto("#/");
  const found = () => page.locator(".subjects a").evaluateAll((links) => links.map(({ hash }) => hash.slice(2)));
  for (const [query, ids] of [
    ["Wick drains", ["sand-drain"]],
    ["ＰＲＯＣＴＯＲ", ["proctor"]],
    ["retaining wall", ["earth-pressure", "gravity-wall"]],
    ["液状化判定", ["liquefaction"]],
    ["どれーん", ["sand-drain"]],
    ["tunnel", []],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await expect.poll(found, { message: query }).toEqual(ids);
  }
});

test("the home lists recent projects, and opens one", async ({ page }) => {
  for (const job of ["Deep mixing", "Compaction control"]) {
    await page.goto("#/");
    await button(page, `Start a project: ${job}`).tap();
    await expect(page.locator(".calculations li")).toHaveCount(2);
  }
  await page.goto("#/");
  await expect(page.locator(".recent b")).toHaveText(["Compaction control", "Deep mixing"]);
  await page.locator(".recent button").last().tap();
  await expect(page.locator(".details .name input")).toHaveValue("Deep mixing");
});
