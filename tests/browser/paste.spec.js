// Blank cells in a block pasted from a spreadsheet.

import { box, expect, headline, paste, test } from "./fixtures.js";

async function expectColumn(page, key, texts) {
  for (const [row, text] of texts.entries()) await expect(box(page, `points.${row}.${key}`)).toHaveValue(text);
}

test.beforeEach(async ({ page }) => {
  await page.goto("#/proctor");
  await expect(headline(page, "maxDryDensity")).toBeVisible();
});

test("a blank in a pasted column keeps its place", async ({ page }) => {
  await paste(box(page, "points.0.waterContent"), "10\r\n12\r\n\r\n16\r\n18\r\n");
  await expectColumn(page, "waterContent", ["10", "12", "", "16", "18"]);
  await paste(box(page, "points.0.waterContent"), "\r\n11\r\n");
  await expectColumn(page, "waterContent", ["", "11", "", "16", "18"]);
});

test("so do the blank cells and rows of a block", async ({ page }) => {
  await paste(box(page, "points.0.waterContent"), "\t1.71\n\t\n14\t\n16\t1.74\n");
  await expectColumn(page, "waterContent", ["", "", "14", "16"]);
  await expectColumn(page, "dryDensity", ["1.71", "", "", "1.74"]);
});
