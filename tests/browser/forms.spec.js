// Picking one of several ways to give a quantity, and editing layers in a grid.

import {
  box,
  button,
  expect,
  fill,
  headline,
  inputs,
  openProject,
  openRow,
  paste,
  pick,
  settled,
  test,
} from "./fixtures.js";

const red = (page) => page.locator("jiban-calc").locator("[aria-invalid=true], .error");
const marked = (page, path) => page.locator(`jiban-calc .marked [name="${path}"]`);
const need = (page, name) => page.getByRole("list", { name: "Still to enter" }).getByRole("button", { name });
const LINEAR = { name: "Silt", thickness: 4, cv: 0.01, mv: 0.001, unitWeight: 16 };
const CLAY = { name: "Clay", thickness: 6, cv: 0.01, compressionIndex: 0.8, voidRatio: 2, ocr: 1.5 };

async function openWork(page, calculator, given) {
  await openProject(page, { calculations: [{ name: "Own", calculator, inputs: given }] });
  await page.goto(`#/${calculator}`);
  await settled(page);
}

const openLayers = (page, layers) => openWork(page, "consolidation", { layers, loads: [{ time: 0, pressure: 50 }] });

async function embed(page, attributes) {
  await page.goto(`embed.html#calculator=sand-drain&${attributes}`);
  await expect(headline(page, "targetTime")).toBeVisible();
}

test.describe("a pick", () => {
  test("shows one way, is one step to undo, and gives back what was typed @smoke", async ({ page }) => {
    await page.goto("#/new/sand-drain");
    await box(page, "spacing").fill("180 cm");
    await expect(box(page, "influenceDiameter")).toHaveCount(0);
    const typed = await inputs(page);
    await pick(page, "influenceDiameter");
    await expect(box(page, "spacing")).toHaveCount(0);
    await expect(box(page, "influenceDiameter")).toBeVisible();
    await expect(red(page)).toHaveCount(0);
    expect(await inputs(page)).toEqual({});
    await button(page, "Undo").tap();
    await expect(box(page, "spacing")).toHaveValue("180 cm");
    await button(page, "Redo").tap();
    await box(page, "influenceDiameter").fill("2");
    await pick(page, "spacing");
    expect(await inputs(page)).toEqual(typed);
    await pick(page, "influenceDiameter");
    await expect(box(page, "influenceDiameter")).toHaveValue("2");
  });

  test("keeps the focus for the keyboard", async ({ page }) => {
    await page.goto("#/new/sand-drain");
    const list = page.getByRole("combobox", { name: "Spacing or Influence diameter" });
    await list.press("ArrowDown");
    await expect(box(page, "influenceDiameter")).toBeVisible();
    await expect(list).toBeFocused();
  });

  test("stays when its box is emptied, and its need and its error lead to that box", async ({ page }) => {
    await page.goto("#/new/sand-drain");
    await pick(page, "influenceDiameter");
    await need(page, "Spacing or Influence diameter").tap();
    await expect(box(page, "influenceDiameter")).toBeFocused();
    await page.keyboard.type("2");
    await page.keyboard.press("Backspace");
    await box(page, "thickness").fill("10");
    await page.getByRole("button", { name: /Inputs to correct: 1/ }).tap();
    await expect(box(page, "influenceDiameter")).toBeFocused();
    await expect(box(page, "influenceDiameter")).toHaveAttribute("aria-invalid", "true");
  });

  test("brings the fields that belong to it, and takes them away again", async ({ page }) => {
    await page.goto("#/new/sand-drain");
    await expect(box(page, "drainDiameter")).toBeVisible();
    await expect(box(page, "bandThickness")).toHaveCount(0);
    await pick(page, "bandWidth");
    await fill(page, { bandWidth: "100", bandThickness: "4" });
    await pick(page, "drainDiameter");
    await expect(box(page, "bandThickness")).toHaveCount(0);
    expect(await inputs(page)).toEqual({});
    await pick(page, "bandWidth");
    await expect(box(page, "bandThickness")).toHaveValue("4");
  });

  test("swaps a table for a number, and the example's values come back still marked", async ({ page }) => {
    await page.goto("#/proctor");
    await expect(box(page, "points.0.waterContent")).toBeVisible();
    const { points } = await inputs(page);
    await pick(page, "maxDryDensity");
    await expect(box(page, "points.0.waterContent")).toHaveCount(0);
    await box(page, "maxDryDensity").fill("1.6");
    await expect(page.locator(".stale")).toHaveCount(0);
    await pick(page, "points");
    expect((await inputs(page)).points).toEqual(points);
    await expect(marked(page, "points.0.waterContent")).toBeVisible();
  });

  test("shows both ways, with the error, where saved work holds both", async ({ page }) => {
    await openWork(page, "sand-drain", { spacing: 2, influenceDiameter: 2.1 });
    for (const key of ["spacing", "influenceDiameter"])
      await expect(box(page, key)).toHaveAccessibleDescription(/give the same quantity/);
    await pick(page, "spacing");
    await expect(box(page, "influenceDiameter")).toHaveCount(0);
    expect(await inputs(page)).toEqual({ spacing: 2 });
  });

  test("offers both of a pair that the engine takes together", async ({ page }) => {
    await page.goto("#/new/earth-pressure");
    await pick(page, "cohesion", "layers.*.");
    await box(page, "layers.0.cohesion").fill("10");
    await expect(box(page, "layers.0.unconfinedStrength")).toHaveCount(0);
    await openRow(page, "Layer 1");
    await page.getByRole("combobox", { name: /Cohesion.*Layer 1/ }).selectOption({ label: "Both" });
    await box(page, "layers.0.unconfinedStrength").fill("40");
    expect(Object.keys((await inputs(page)).layers[0])).toEqual(["cohesion", "unconfinedStrength"]);
    await expect(box(page, "layers.0.cohesion")).toHaveValue("10");
  });

  for (const fixing of ["lock=spacing", "hide=spacing", "sliders=spacing"]) {
    test(`is not offered with ${fixing}`, async ({ page }) => {
      await embed(page, fixing);
      await expect(page.getByRole("combobox", { name: /^Drain diameter or/ })).toHaveCount(1);
      await expect(page.getByRole("combobox", { name: /^Spacing or/ })).toHaveCount(0);
      await expect(box(page, "influenceDiameter")).toHaveCount(0);
    });
  }

  test("is not offered for an input that follows another calculation", async ({ page }) => {
    await page.goto("#/treated-sand");
    await button(page, "Use this cohesion behind the wall").tap();
    await expect(page.locator(".followed").first()).toBeVisible();
    await expect(page.getByRole("combobox", { name: /Cohesion.*every row/ })).toHaveCount(0);
  });
});

test.describe("in a table", () => {
  test("each layer picks for itself, and what it set aside moves with it", async ({ page }) => {
    await openLayers(page, [LINEAR, CLAY]);
    await expect(box(page, "layers.1.compressionIndex")).toBeVisible();
    await expect(box(page, "layers.0.compressionIndex").or(box(page, "layers.1.mv"))).toHaveCount(0);
    await expect(box(page, "layers.0.ocr")).toHaveCount(0);
    await openRow(page, "Layer 2");
    await pick(page, "mv", "layers.1.");
    expect((await inputs(page)).layers).toEqual([LINEAR, { name: "Clay", thickness: 6, cv: 0.01 }]);
    await button(page, "Move Layer 2 up").tap();
    await pick(page, "compressionIndex", "layers.0.");
    expect((await inputs(page)).layers).toEqual([CLAY, LINEAR]);
  });

  test("a column's head picks for every row, and a new row follows the others", async ({ page }) => {
    await openLayers(page, [LINEAR, LINEAR]);
    await pick(page, "compressionIndex", "layers.*.");
    await box(page, "layers").tap();
    await expect(page.locator("input[name$='.compressionIndex']")).toHaveCount(3);
    await expect(page.locator("input[name$='.mv']")).toHaveCount(0);
    await pick(page, "mv", "layers.*.");
    expect((await inputs(page)).layers).toEqual([LINEAR, LINEAR, {}]);
  });

  test("a paste that gives a layer both ways shows both, with the error", async ({ page }) => {
    await openLayers(page, [LINEAR, CLAY]);
    await paste(box(page, "layers.0.mv"), "0.002\n0.003\n");
    for (const key of ["mv", "compressionIndex"])
      await expect(box(page, `layers.1.${key}`)).toHaveAccessibleDescription(/give the same quantity/);
  });

  test("the cursor keeps to its box when the column before it goes", async ({ page }) => {
    await openLayers(page, [{ ...CLAY, mv: 0.001 }]);
    await box(page, "layers.0.mv").fill("");
    await box(page, "layers.0.compressionIndex").tap();
    await page.keyboard.type("0.65");
    await expect(box(page, "layers.0.mv")).toHaveCount(0);
    await expect(box(page, "layers.0.compressionIndex")).toHaveValue("0.65");
    await expect(box(page, "layers.0.voidRatio")).toHaveValue("2");
  });

  test("a rare input is in the row's drawer, and gets a column once it is used", async ({ page }) => {
    await openLayers(page, [LINEAR]);
    const strength = box(page, "layers.0.undrainedStrength");
    await expect(box(page, "layers.0.thickness")).toBeVisible();
    await expect(strength).toHaveCount(0);
    await openRow(page, "Layer 1");
    await strength.tap();
    await page.keyboard.type("25");
    await button(page, "More for Layer 1").tap();
    await expect(page.locator(".drawer")).toHaveCount(0);
    await expect(strength).toHaveValue("25");
  });

  test("a need for a rare input opens its drawer", async ({ page }) => {
    await openLayers(page, [{ ...LINEAR, unitWeight: undefined }, CLAY]);
    await need(page, /^Layer 1/).tap();
    await expect(box(page, "layers.0.unitWeight")).toBeFocused();
  });

  test("a new row shows no errors until it is left", async ({ page }) => {
    await page.goto("#/earth-pressure");
    await button(page, "Add a row").tap();
    await box(page, "layers.2.thickness").fill("2");
    await expect(page.getByRole("button", { name: /Still to enter: 2/ })).toBeVisible();
    await expect(red(page)).toHaveCount(0);
    await button(page, "Add a row").tap();
    await expect(box(page, "layers.3.name")).toBeFocused();
    await expect(box(page, "layers.2.unitWeight")).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("[data-row='3'] .error")).toHaveCount(0);
    await box(page, "surcharge").tap();
    await expect(box(page, "layers.3.thickness")).toHaveAttribute("aria-invalid", "true");
  });
});

for (const [width, height] of [
  [1180, 820],
  [820, 1180],
]) {
  test(`at ${width} × ${height} a layer is one line of boxes for fingers, all in sight`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("#/earth-pressure");
    await expect(page.locator("[data-key=layers] thead")).toContainText("kN/m³");
    await expect(box(page, "layers.1.treated")).toBeVisible();
    const boxes = await page
      .locator("[data-row='0'] input[type=text]")
      .evaluateAll((all) =>
        all.map((input) => [input.getBoundingClientRect().toJSON(), getComputedStyle(input).fontSize]),
      );
    expect(new Set(boxes.map(([{ top }]) => top)).size).toBe(1);
    for (const [bounds, size] of boxes) {
      expect(Math.min(bounds.width, bounds.height)).toBeGreaterThanOrEqual(44);
      expect(size).toBe("16px");
    }
    expect(await page.locator(".grid").evaluate((grid) => grid.scrollWidth - grid.clientWidth)).toBe(0);
  });
}

for (const locale of ["en-GB", "ja-JP"]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("no layered calculator's grid scrolls sideways on a tablet on its side", async ({ page }) => {
      for (const [calculator, last] of [
        ["ground-profile", "layers.2.mv"],
        ["earth-pressure", "layers.1.treated"],
        ["consolidation", "layers.2.ch"],
      ]) {
        await page.goto(`#/${calculator}`);
        await expect(box(page, last)).toBeVisible();
        const grid = page.locator("[data-key=layers] .grid");
        await expect.poll(() => grid.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
      }
    });
  });
}

test("on a tablet on its side, the wall's section stands beside its form", async ({ page }) => {
  await page.goto("#/earth-pressure");
  for (const part of [page.locator("jiban-chart").first(), box(page, "surcharge")])
    await expect(part).toBeInViewport({ ratio: 0.9 });
});

test("on a phone the grid scrolls sideways, and a layer's name and error stay in sight", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/earth-pressure");
  await box(page, "layers.1.thickness").fill("x");
  await expect(page.locator(".grid.continues")).toHaveCount(1);
  await box(page, "layers.1.treated").tap();
  await expect(page.locator(".grid.continues")).toHaveCount(0);
  for (const part of [box(page, "layers.1.name"), page.locator(".grid .remark.error")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a screen reader hears a blank form's needs as needs, and a mistake as a mistake", async ({ page }) => {
  await page.goto("#/new/sand-drain");
  const spoken = page.locator("jiban-calc .unseen[role=status]");
  await box(page, "thickness").fill("10");
  await expect(spoken).toHaveText("No result yet. Still to enter: 3");
  await box(page, "thickness").fill("x");
  await expect(spoken).toHaveText(/^No result yet. Inputs to correct: 1\./);
});
