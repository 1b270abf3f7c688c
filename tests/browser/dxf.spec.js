// A section that is imported from a drawing.

import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { expect, headline, test, type } from "./fixtures.js";

const { calculate, importFile } = await loadEngine();
const calculator = "slope-stability";
const drawing = readFileSync("tests/files/section.dxf", "utf8");

test("a drawing's unclear layer and unit are asked about, and its section is then analysed", async ({ page }) => {
  const buffer = Buffer.from(drawing.replaceAll("Water table", "L7").replace("$INSUNITS", "$LUNITS"));
  await page.goto(`#/new/${calculator}`);
  await page.locator("[data-key=layers] input[type=file]").setInputFiles({ name: "a.dxf", mimeType: "", buffer });
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Drawing layer “L7”").selectOption("water");
  await dialog.getByLabel("Drawing unit").selectOption("m");
  await dialog.getByRole("button", { name: "Use 3 rows" }).tap();

  const soil = { unitWeight: 18, frictionAngle: 30, cohesion: 10 };
  for (const row of [0, 1, 2])
    for (const [key, value] of Object.entries(soil)) await type(page, { [`layers.${row}.${key}`]: String(value) });
  await type(page, { baseLevel: "-12" });
  const [{ inputs }] = importFile(Buffer.from(drawing), { calculator }).datasets;
  const { results } = calculate({ calculator, inputs: { ...inputs, layers: [soil, soil, soil], baseLevel: -12 } });
  await expect(headline(page, "safetyFactor")).toHaveText(results.safetyFactor.text);
});
