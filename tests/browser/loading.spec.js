// What is fetched when, and what the page does while it waits or when it cannot.

import { readdirSync } from "node:fs";
import { box, button, expect, headline, inputs, paste, test } from "./fixtures.js";

const WHOLE = "jiban_bg.wasm";
const built = (start) => readdirSync("dist").find((name) => name.startsWith(start));
const HEAVY = built("jiban-heavy");

test("a closed form is answered, edited and printed in either language without the fast builds", async ({
  page,
  site,
}) => {
  // The app fetches them unasked once it is idle, so they are withheld.
  for (const file of [HEAVY, WHOLE]) site.pages.set(file, { status: 503 });
  await page.goto("#/sand-drain");
  await box(page, "spacing").fill("2");
  await page.getByRole("link", { name: "Report" }).click();
  await expect(page.locator(".report .verdict")).toBeVisible();

  await page.getByLabel("Language").selectOption("ja");
  await expect(page.locator(".report.calculation .subject")).toContainText("バーチカルドレーン");
});

test("a heavy calculator's form works while its results load", async ({ page }) => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await page.route(`**/${HEAVY}`, (route) => arrived.then(() => route.continue()));
  await page.goto("#/consolidation");
  await expect(page.getByText("Loading the results…")).toBeVisible();
  await box(page, "layers.0.thickness").fill("7");
  arrive();
  // Σ mv p h = 100 (0.0015 × 7 + 0.001 × 8 + 0.0005 × 5)
  await expect(headline(page, "finalSettlement")).toHaveText("2100 mm");
  await expect(box(page, "layers.0.thickness")).toBeFocused();
});

for (const [route, result] of [
  ["#/consolidation", "jiban-calc [data-result=finalSettlement]"],
  ["#/sheet/consolidation", ".report [data-result=finalSettlement]"],
  ["embed.html#calculator=consolidation", "[data-result=finalSettlement]"],
]) {
  test(`${route} says that the heavy build did not come, and tries again`, async ({ page, site }) => {
    site.pages.set(HEAVY, { status: 503 });
    await page.goto(route);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    site.pages.delete(HEAVY);
    await button(page, "Try again").click();
    await expect(page.locator(result)).toHaveText("1800 mm");
  });
}

test("so do a study and an import", async ({ page, site }) => {
  for (const build of [HEAVY, WHOLE]) site.pages.set(build, { status: 503 });
  await page.goto("#/treated-sand");
  await paste(box(page, "trialMixes.0.cementRatio"), "cementRatio (%)\tunconfinedStrength (kPa)\n1\t20\n3\t90\n6\t200");
  await expect(page.getByRole("dialog")).toContainText("could not be loaded");
  await button(page, "Cancel").click();
  await button(page, "Solve for…").click();
  await expect(page.locator("jiban-studies")).toContainText("could not be loaded");
  site.pages.delete(HEAVY);
  await button(page, "Run").click();
  await expect(page.locator("jiban-studies")).not.toContainText("could not be loaded");
  expect((await inputs(page)).trialMixes.length).toBeGreaterThan(3);
});

test("help follows the language", async ({ page }) => {
  await page.goto("#/sand-drain");
  await page.getByRole("button", { name: /^Pattern/ }).click();
  await expect(page.locator(".help")).toContainText("15% more drains");
  await page.getByLabel("Language").selectOption("ja");
  await expect(page.locator(".help")).toContainText("15% 多くなります");
});

for (const route of ["", "embed.html#calculator=earth-pressure"]) {
  test(`a host that falls silent is given up on, with a retry (/${route})`, async ({ page }) => {
    await page.clock.install();
    await page.route("**/jiban-light-*", () => undefined);
    await page.goto(route, { waitUntil: "domcontentloaded" });
    await expect(page.getByText("Loading the calculator…")).toBeVisible();
    await page.clock.fastForward(21_000);
    await expect(page.getByText("could not be loaded")).toBeVisible();
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await button(page, "Try again").click();
    await expect(headline(page, "thrust")).toHaveText(/\d/);
  });
}

test("without SIMD the closed forms work, and a heavy calculator names the browsers that it needs", async ({
  page,
}) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto("#/consolidation");
  await expect(page.getByRole("alert")).toContainText("Safari 16.4");
  await expect(button(page, "Try again")).toHaveCount(0);
  await page.goto("#/sand-drain");
  await expect(headline(page, "targetTime")).toBeVisible();
});
