// The buttons that hand work over to Excel and to CAD.

import { readFileSync } from "node:fs";
import { sheetsOf } from "../package/spreadsheet.js";
import { button, expect, openProject, test } from "./fixtures.js";

test("a project is saved as a workbook and its section as DXF, after a failure that is shown", async ({ page }) => {
  const inputs = { layers: [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }] };
  await openProject(page, { name: "Quay", calculations: [{ name: "Berth 1", calculator: "earth-pressure", inputs }] });
  const saved = async (name) => {
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).tap()]);
    return [file.suggestedFilename(), readFileSync(await file.path())];
  };
  await page.route("**/jiban_bg.wasm", (route) => route.abort(), { times: 1 });
  await button(page, "Excel workbook").tap();
  await expect(page.getByText("could not be loaded")).toBeVisible();

  const [workbookName, workbook] = await saved("Excel workbook");
  expect([workbookName, ...sheetsOf(workbook).map(({ name }) => name)]).toEqual(["Quay.xlsx", "Summary", "1 Berth 1"]);

  await page.locator(".calculations li > a").tap();
  await page.locator("[data-chart=section]").getByRole("button", { name: /^Save/ }).tap();
  const [drawingName, drawing] = await saved("DXF");
  expect(drawingName).toBe("Quay - Berth 1 - Section.dxf");
  expect(String(drawing)).toContain("STRUCTURE");
});
