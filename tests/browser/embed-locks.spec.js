// A lock holds its quantity, by whatever way a reader comes at it.

import { box, button, expect, inputs, openRow, paste } from "./fixtures.js";
import { test } from "./host.js";

const CLAY = { thickness: 3, unitWeight: 18, cohesion: 10 };
const wall = (attributes) =>
  `<jiban-calc calculator="earth-pressure" inputs='${JSON.stringify({ layers: [CLAY, CLAY] })}' ${attributes}></jiban-calc>`;

for (const attribute of ["lock", "hide"]) {
  test(`${attribute} holds a cohesion against an undrained strength, in that row alone`, async ({ page, host }) => {
    await host(wall(`${attribute}="layers.0.cohesion"`));
    await openRow(page, "Layer 1");
    await expect(box(page, "layers.0.undrainedStrength")).not.toBeEditable();
    await paste(box(page, "layers.0.thickness"), "3\t0\t18\t99\n3\t0\t18\t99");
    expect((await inputs(page)).layers).toEqual([CLAY, CLAY]);
    await openRow(page, "Layer 2");
    await expect(box(page, "layers.1.undrainedStrength")).toBeEditable();
  });
}

test("a lock holds the quantity's other variant, and a hidden blank does not", async ({ page, host }) => {
  await host(wall('lock="layers.0.unconfinedStrength" hide="layers.1.unconfinedStrength"'));
  await expect(box(page, "layers.0.cohesion")).not.toBeEditable();
  await expect(box(page, "layers.1.cohesion")).toBeEditable();
});

test("a lock holds against a column that overrides it, and against new rows and files", async ({ page, host }) => {
  const given = { samples: [{ name: "A", ocr: 2 }] };
  await host(`<jiban-calc calculator="aged-k0" inputs='${JSON.stringify(given)}' lock="ocr"></jiban-calc>`);
  await expect(box(page, "samples.0.ocr")).not.toBeEditable();
  await expect(box(page, "samples.0.name")).toBeEditable();
  for (const way of ["Import", "Add a row"]) await expect(button(page, way)).toBeHidden();
});

test("no handle drags what a lock on its variant holds", async ({ page, host }) => {
  const handles = page.locator('[data-handle^="height"], [data-handle^="surface"]');
  await host(`<jiban-calc calculator="slope-stability"></jiban-calc>`);
  await expect(handles.first()).toBeVisible();
  await page.locator("jiban-calc").evaluate((element) => (element.lock = "surface"));
  await expect(handles).toHaveCount(0);
  await expect(box(page, "height")).not.toBeEditable();
});

test("a path that names no row is an error", async ({ page, host }) => {
  const paths = ['lock="layers.2.cohesion"', 'hide="layers.01.cohesion"', 'sliders="layers.9.cohesion:0..9"'];
  await host(paths.map(wall).join(""));
  await expect(page.locator(".remark.error")).toHaveText(Array(3).fill(/names no row.*has 2/));
});
