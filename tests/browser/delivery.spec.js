// A site investigation as it is delivered: holes with their laboratory results.

import { box, button, expect, settled, test } from "./fixtures.js";

const choose = (page, files) => page.locator("[data-key=layers] input[type=file]").setInputFiles(files);
const specimens = (page, table) => page.locator(`[data-key=${table}] .specimen`);
const assumed = (page) => page.locator("[data-key=layers] .box.marked");

test("a zip gives a ground profile for each ticked hole, whose values name their specimens", async ({ page }) => {
  await page.goto("./#/liquefaction");
  await settled(page);
  await choose(page, "tests/files/delivery.zip");
  await page.getByLabel("All boreholes").check();
  await button(page, "Make ground profiles (2)").tap();
  const profiles = page.getByRole("link", { name: "Ground profile", exact: true });
  await expect(profiles).toHaveCount(2);
  await button(page, "Undo").tap();
  await expect(profiles).toHaveCount(0);
  await button(page, "Redo").tap();
  await profiles.first().tap();
  await expect(box(page, "layers.1.undrainedStrength")).toHaveValue("22");
  await expect(assumed(page)).toHaveCount(4);

  await expect(specimens(page, "tests")).toHaveCount(3);
  await box(page, "tests.4.finesContent").fill("5");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.reload();
  await page.getByRole("link", { name: "Report", exact: true }).first().tap();
  await expect(page.getByText("Layer 2, from specimen B-1 T-2, 7–7.8 m")).toBeVisible();
  await expect(page.getByText("Test 5, from specimen")).not.toContainText("FC");
});

test("results that come after their log leave the other assumed values marked", async ({ page }) => {
  await page.goto("./#/ground-profile");
  await choose(page, "tests/files/delivery/BED0001.XML");
  await button(page, "Use 3 rows").tap();
  await expect(assumed(page)).toHaveCount(6);
  await choose(page, ["tests/files/delivery/STB0001.XML", "tests/files/delivery/A1204.XML"]);
  await page.getByRole("button", { name: "Add the results" }).tap();
  await expect(box(page, "tests.0.finesContent")).toHaveValue("24.5");
  await expect(assumed(page)).toHaveCount(4);
});
