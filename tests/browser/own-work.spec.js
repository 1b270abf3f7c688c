// The user's work is never mixed with an example's.

import { loadEngine } from "../../scripts/lib/engine.js";
import { actOnRow, box, button, expect, fill, headline, inputs, openProject, settled, test } from "./fixtures.js";

const needs = (page) => page.getByRole("list", { name: "Still to enter" }).getByRole("button");
const red = (page) => page.locator("jiban-calc").locator("[aria-invalid=true], .error");
const mark = (page, path) => page.locator(`jiban-calc .marked [name="${path}"]`);
const state = (page) => page.locator("jiban-calc").evaluate((element) => element.state);
const example = async (id) => (await loadEngine()).calculators().find((known) => known.id === id).examples[0];
const STEP = "Time (min),Settlement (mm)\n0,0\n0.25,0.1\n1,0.2\n2.25,0.3\n4,0.4\n9,0.59\n16,0.75\n36,0.94\n100,1";

async function startBlank(page, id) {
  await page.goto(`#/${id}`);
  await settled(page);
  await expect(page.locator(`jiban-calc[calculator=${id}] .figures`)).toBeVisible();
  await box(page, "example").selectOption({ label: "Blank" });
}

function importText(page, text) {
  const file = { name: "data", mimeType: "text/plain", buffer: Buffer.from(text) };
  return page.locator("jiban-table input[type=file]").first().setInputFiles(file);
}

test("every blank form lists its needs, each leading to a box, with nothing red and no old result", async ({
  page,
}) => {
  for (const { id } of (await loadEngine()).calculators()) {
    await startBlank(page, id);
    await expect(needs(page).first()).toBeVisible();
    await expect(page.locator("jiban-calc").locator(".figures, .output")).toHaveCount(0);
    await expect(red(page)).toHaveCount(0);
    expect(await inputs(page)).toEqual({});
    await needs(page).last().click();
    await expect(page.locator("jiban-calc input:focus")).toHaveValue("");
  }
});

test("alternatives are one need, and a box is red only once it has been touched", async ({ page }) => {
  await startBlank(page, "sand-drain");
  await expect(needs(page)).toHaveCount(4);
  await button(page, "Drain spacing or Influence diameter").tap();
  await expect(box(page, "spacing")).toBeFocused();
  await fill(page, { spacing: "2", thickness: "10" });
  await expect(needs(page)).toHaveCount(2);
  await expect(red(page)).toHaveCount(0);
  await box(page, "thickness").fill("");
  await expect(page.locator("[aria-invalid=true]")).toHaveAttribute("name", "thickness");
});

test("a required table has a row to type in, and undo goes back to the example", async ({ page }) => {
  await startBlank(page, "earth-pressure");
  await button(page, "Undo").tap();
  await expect(headline(page, "thrust")).toBeVisible();
  await button(page, "Redo").tap();
  await expect(headline(page, "thrust")).toHaveCount(0);
  await box(page, "layers.0.thickness").fill("6");
  await box(page, "surcharge").tap();
  await expect(needs(page)).toHaveText(["Layer 1: Unit weight", /^Layer 1: Enter the friction angle/]);
  await expect(red(page)).toHaveCount(0);
  await fill(page, { "layers.0.frictionAngle": "30", "layers.0.unitWeight": "18" });
  // ½ × ⅓ × 18 × 6²
  await expect(headline(page, "thrust")).toHaveText(/^108/);
  await expect(page.locator(".marked")).toHaveCount(0);
});

test("an example's values are marked from the first edit until each is changed or accepted @smoke", async ({
  page,
}) => {
  const { note } = await example("earth-pressure");
  await page.goto("#/earth-pressure");
  await expect(page.getByText(note)).toBeVisible();
  await expect(page.locator(".marked")).toHaveCount(0);
  await box(page, "layers.0.thickness").fill("3.3");
  await expect(mark(page, "layers.1.thickness")).toBeVisible();
  await expect(mark(page, "layers.0.thickness")).toHaveCount(0);

  await actOnRow(page, "Accept: Layer 2");
  await expect(mark(page, "layers.1.frictionAngle")).toHaveCount(0);
  await expect(mark(page, "layers.0.frictionAngle")).toBeVisible();
  await expect(page.getByText(note)).toBeVisible();

  const before = await inputs(page);
  await button(page, "Accept all").tap();
  await expect(page.locator(".marked")).toHaveCount(0);
  await expect(page.getByText(note)).toHaveCount(0);
  expect(await inputs(page)).toEqual(before);
  await button(page, "Undo").tap();
  await expect(mark(page, "layers.0.frictionAngle")).toBeVisible();
});

test("marks follow rows that are moved, inserted and removed", async ({ page }) => {
  const thicknesses = async () => (await state(page)).fromExample.filter((path) => path.endsWith(".thickness"));
  await page.goto("#/earth-pressure");
  await box(page, "layers.0.thickness").fill("3.3");
  await actOnRow(page, "Move Layer 2 up");
  expect(await thicknesses()).toEqual(["layers.0.thickness"]);
  await actOnRow(page, "Move Layer 1 down");
  await actOnRow(page, "Insert a row below Layer 1");
  expect(await thicknesses()).toEqual(["layers.2.thickness"]);
  await actOnRow(page, "Remove Layer 1");
  await expect(mark(page, "layers.1.thickness")).toBeVisible();
  await actOnRow(page, "Remove Layer 2");
  expect(await thicknesses()).toEqual([]);
});

test("changing one of an example's readings leaves the others marked", async ({ page }) => {
  await page.goto("#/root-time");
  await box(page, "drainagePath").fill("9 mm");
  expect((await state(page)).fromExample).toContain("readings");
  await box(page, "readings.1.time").fill("0.11");
  await expect(mark(page, "readings.1.time")).toHaveCount(0);
  await expect(mark(page, "readings.2.time")).toBeVisible();
  await button(page, "Accept: Readings for the load step").tap();
  await expect(mark(page, "readings.2.time")).toHaveCount(0);
});

test("the sheet names the example's values that remain in saved work, until they are accepted", async ({ page }) => {
  const { id, note, inputs } = await example("sand-drain");
  const calculation = { name: "Drains", calculator: "sand-drain", example: id, inputs: { ...inputs, thickness: 7.7 } };
  await openProject(page, { calculations: [calculation] });
  await page.goto("#/sand-drain");
  await expect(mark(page, "cv")).toBeVisible();
  await expect(mark(page, "thickness")).toHaveCount(0);
  await page.locator(".tools a[href^='#/sheet/']").click();
  await expect(page.locator(".example-values")).toContainText("Coefficient of consolidation, vertical");
  await expect(page.locator(".example-values")).not.toContainText("Clay thickness");
  await expect(page.getByText(note)).toBeVisible();

  await page.goBack();
  await button(page, "Accept all").tap();
  await page.locator(".tools a[href^='#/sheet/']").click();
  await expect(page.locator(".subject")).toBeVisible();
  await expect(page.locator(".example-values")).toHaveCount(0);
  await expect(page.getByText(note)).toHaveCount(0);
});

test("an import clears the example's values and keeps the user's", async ({ page }) => {
  await page.goto("#/root-time");
  await expect(page.locator(".figures")).toBeVisible();
  await importText(page, STEP);
  await expect(needs(page)).toHaveText(["Drainage path length"]);
  await expect(page.locator(".figures")).toHaveCount(0);
  await expect(red(page)).toHaveCount(0);
  expect(Object.keys(await inputs(page))).toEqual(["readings"]);

  await button(page, "Undo").tap();
  await box(page, "drainagePath").fill("9 mm");
  await importText(page, STEP);
  await expect.poll(async () => (await inputs(page)).readings.length).toBe(9);
  await expect(box(page, "drainagePath")).toHaveValue("9 mm");
});

test("an embed shows no marks, and keeps its author's values through an import", async ({ page }) => {
  await page.goto("embed.html#calculator=root-time");
  await box(page, "readings.1.time").fill("0.11");
  await expect(page.locator(".marked, .marks")).toHaveCount(0);
  await importText(page, STEP);
  await expect.poll(async () => (await inputs(page)).readings.length).toBe(9);
  expect((await inputs(page)).drainagePath).toEqual((await example("root-time")).inputs.drainagePath);
});
