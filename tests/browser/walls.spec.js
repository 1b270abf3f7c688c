// A gravity wall on its drawing, and a borehole's way into the project.

import { box, button, expect, headline, inputs, showTab, test } from "./fixtures.js";
import { drag } from "./touch.js";

test("a wall that is dragged too narrow fails, and the width needed passes again", async ({ page }) => {
  await page.goto("#/gravity-wall");
  await expect(page.locator(".summary .verdict.fail")).toHaveCount(0);
  await drag(page, "Base width", -60, 0);
  await expect(page.locator(".summary .verdict.fail").first()).toBeVisible();
  await showTab(page, "charts");
  await expect(page.locator(".side-by-side")).toContainText("Not OK");
  await button(page, "Use the required base width").tap();
  await expect(box(page, "width")).toHaveValue("");
  await page.locator(".summary .verdict.pass").tap();
  await expect(page.locator(".checks .verdict.pass")).toHaveCount(5);
});

test("a hole with no water reading clears the last one's, and can become the project's ground", async ({ page }) => {
  const file = page.locator("jiban-calc input[type=file]").first();
  await page.goto("#/new/liquefaction");
  await box(page, "seismicCoefficient").fill("0.3");
  await file.setInputFiles("docs/manual/files/borehole.xml");
  await button(page, "Use 2 rows").tap();
  await expect(headline(page, "liquefactionIndex")).toBeVisible();
  await expect(box(page, "layers.0.liquefiable")).toBeChecked();
  await expect(box(page, "layers.1.liquefiable")).not.toBeChecked();

  const dry = '"GROUP","ISPT"\n"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL"\n"DATA","BH1","4.70","8"\n';
  await file.setInputFiles({ name: "dry.ags", mimeType: "text/plain", buffer: Buffer.from(dry) });
  await page.getByRole("button", { name: /^Use 1 row/ }).tap();
  await expect(box(page, "waterDepth")).toHaveValue("");
  await box(page, "waterDepth").fill("5");
  await button(page, "Use this borehole as the ground profile").tap();
  await expect(headline(page, "totalStress")).toHaveText("90.0 kPa");
  expect((await inputs(page)).tests).toEqual([{ depth: 5, blowCount: 8 }]);
});
