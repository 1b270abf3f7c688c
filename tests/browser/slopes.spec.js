// A section built and edited on its drawing.

import { loadEngine } from "../../scripts/lib/engine.js";
import {
  box,
  button,
  expect,
  fill,
  headline,
  inputs,
  openProject,
  openSource,
  paste,
  pick,
  pixels,
  showTab,
  test,
  type,
} from "./fixtures.js";
import { answer, centre, drag, handle, hold } from "./touch.js";

const { calculate, calculators } = await loadEngine();
const { examples } = calculators().find(({ id }) => id === "slope-stability");
const example = (name) => examples.find(({ id }) => id === name).inputs;
const results = (inputs) => calculate({ calculator: "slope-stability", inputs }).results;

const section = (page) => page.locator("[data-chart=section]");
const choose = (page, group) => section(page).getByRole("button", { name: group, exact: true }).tap();
const undo = (page) => section(page).getByRole("button", { name: "Undo" }).tap();
const number = async (page, path) => Number(await box(page, path).inputValue());
const found = (page) => page.locator(".found dd").first();

const factor = async (page) => (await answer(page)).results.safetyFactor.value;

async function open(page, name) {
  await page.goto("#/slope-stability");
  await box(page, "example").selectOption(name);
  await expect(headline(page, "safetyFactor")).toHaveText(results(example(name)).safetyFactor.text);
}

test("a fill is built from a blank start by touch, with no coordinate typed", async ({ page }) => {
  await page.goto("#/new/slope-stability");
  await box(page, "shape").selectOption("fill");
  await type(page, { height: "4", gradient: "2" });
  await type(page, { "layers.0.thickness": "8", "layers.0.unitWeight": "16", "layers.0.cohesion": "15" });
  await type(page, { fillUnitWeight: "19", fillFrictionAngle: "35" });
  const bank = { shape: "fill", height: 4, gradient: 2, fillUnitWeight: 19, fillFrictionAngle: 35 };
  const plain = results({ ...bank, layers: [{ thickness: 8, unitWeight: 16, cohesion: 15 }] }).safetyFactor;
  await expect(headline(page, "safetyFactor")).toHaveText(plain.text);

  await choose(page, "Loads");
  await button(page, "+ Surcharge").tap();
  await expect(box(page, "surcharges.0.pressure")).toBeFocused();
  await page.keyboard.insertText("10");
  await expect(handle(page, "Surcharge 1: Left")).toBeVisible();
  const loaded = await factor(page);
  expect(loaded).toBeLessThan(plain.value);

  await choose(page, "Ground improvement");
  await button(page, "+ Deep-mixing columns").tap();
  await expect(box(page, "zones.0.improvementRatio")).toBeFocused();
  await type(page, { "zones.0.improvementRatio": "30", "zones.0.unconfinedStrength": "300" });
  await expect(headline(page, "untreatedSafetyFactor")).toBeVisible();
  const { safetyFactor, untreatedSafetyFactor } = (await answer(page)).results;
  expect(untreatedSafetyFactor.value).toBeCloseTo(loaded, 6);
  expect(safetyFactor.value).toBeGreaterThan(loaded);
});

test("a slope's job starts on its ground profile, whose layers have no handles", async ({ page }) => {
  await page.goto("#/");
  await page.getByRole("button", { name: /^Start a project: .*slope/i }).tap();
  await page.locator(".calculations").getByRole("link", { name: "Ground profile" }).tap();
  const layer = { thickness: 12, unitWeight: 18, frictionAngle: 25, cohesion: 10 };
  await box(page, "waterDepth").fill("8");
  for (const [key, value] of Object.entries(layer)) await box(page, `layers.0.${key}`).fill(String(value));
  await page.goto("#/project");
  await page.locator(".calculations").getByRole("link", { name: "Slope stability" }).tap();
  await type(page, { height: "5", gradient: "1.5" });
  const expected = results({ height: 5, gradient: 1.5, waterDepth: 8, layers: [layer] });
  await expect(headline(page, "safetyFactor")).toHaveText(expected.safetyFactor.text);
  await expect(section(page).locator(".handle-groups button")).toHaveText([
    "Ground",
    "Loads",
    "Ground improvement",
    "Slip surface",
  ]);
});

test("dragging a shape's toe turns it into points, and undoes as one step", async ({ page }) => {
  await open(page, "fill-on-columns");
  const before = await factor(page);
  await drag(page, "Point 3", 40, 0);
  await expect(box(page, "height")).toHaveCount(0);
  await expect(box(page, "surface.1.y")).toHaveValue("5");
  await expect(box(page, "surface.2.y")).toHaveValue("0");
  const toe = await number(page, "surface.2.x");
  expect(toe).toBeGreaterThan(12);
  expect(toe % 0.25).toBe(0);
  expect(await factor(page)).toBe(results(await inputs(page)).safetyFactor.value);
  expect(await factor(page)).not.toBe(before);

  await undo(page);
  await expect(box(page, "height")).toHaveValue("5");
  expect(await inputs(page)).toEqual(example("fill-on-columns"));
  expect(await factor(page)).toBe(before);
  await button(page, "Redo").tap();
  await expect(box(page, "surface.2.x")).toHaveValue(String(toe));
});

test("the slip and its factor follow a finger that is still down", async ({ page }) => {
  await open(page, "fill-on-columns");
  await choose(page, "Ground improvement");
  const finger = await hold(page, "Zone 1: Right");
  let [before, drawn] = [await factor(page), await pixels(page, "section")];
  for (const up of [25, 45]) {
    const foot = await box(page, "zones.0.bottom").inputValue();
    await finger.move(0, up);
    await expect(box(page, "zones.0.bottom")).not.toHaveValue(foot);
    const { safetyFactor } = results(await inputs(page));
    await expect(headline(page, "safetyFactor")).toHaveText(safetyFactor.text);
    expect(safetyFactor.value).toBeLessThan(before);
    await expect.poll(() => pixels(page, "section")).not.toBe(drawn);
    [before, drawn] = [safetyFactor.value, await pixels(page, "section")];
  }
  await finger.lift();
  await undo(page);
  await expect(box(page, "zones.0.bottom")).toHaveValue("-10");
});

for (const [name, group, label, [across, up], path, sense] of [
  ["fill-on-columns", "Layers", "Base of layer 1", [0, 20], "layers.0.thickness", -1],
  ["fill-on-columns", "Water", "Depth to the water table", [0, -20], "waterDepth", 1],
  ["fill-on-columns", "Loads", "Surcharge 1: Right", [-40, 0], "surcharges.0.right", -1],
  ["treated-quay", "Ground improvement", "Zone 1: Left", [40, 0], "zones.0.left", 1],
  ["wet-cut", "Ground", "Point 2", [0, 20], "surface.1.y", 1],
  ["wet-cut", "Layers", "Point 2", [0, -20], "boundaries.1.y", -1],
  ["wet-cut", "Water", "Point 2", [0, 20], "waterTable.1.y", 1],
]) {
  test(`${path} is moved by a finger and by keys, with its box and the factor in step`, async ({ page }) => {
    await open(page, name);
    await choose(page, group);
    const [start, before] = [await number(page, path), await factor(page)];
    await drag(page, label, across, up);
    const dragged = await number(page, path);
    expect(Math.sign(dragged - start)).toBe(sense);
    expect(await factor(page)).not.toBe(before);
    expect(await factor(page)).toBe(results(await inputs(page)).safetyFactor.value);
    await undo(page);
    expect(await inputs(page)).toEqual(example(name));

    await answer(page);
    await handle(page, label).press(
      up > 0 ? "ArrowUp" : up < 0 ? "ArrowDown" : across > 0 ? "ArrowRight" : "ArrowLeft",
    );
    await expect.poll(async () => Math.sign((await number(page, path)) - start)).toBe(sense);
    await answer(page);
    await expect(handle(page, label)).toBeFocused();
  });
}

test("a point snaps into line with another, and stops at its neighbour", async ({ page }) => {
  await open(page, "wet-cut");
  await fill(page, { "surface.2.y": "5.13", "surface.3.y": "3" });
  await answer(page);
  const [level, moved] = [await centre(handle(page, "Point 3")), await centre(handle(page, "Point 4"))];
  await drag(page, "Point 4", 0, moved.y - level.y);
  await expect(box(page, "surface.3.y")).toHaveValue("5.13");
  await drag(page, "Point 2", 150, 0);
  await expect(box(page, "surface.1.x")).toHaveValue("29");
});

test("of two handles that overlap, a finger takes the nearer", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "wet-cut");
  await drag(page, "Point 3", 0, 15);
  expect(await number(page, "surface.2.y")).toBeGreaterThan(5);
  await expect(box(page, "surface.3.y")).toHaveValue("5");
  await expect(handle(page, "Point 3")).toBeFocused();
});

test("a second point moved before the drawing has caught up keeps the first one's move", async ({ page }) => {
  await open(page, "fill-on-columns");
  await expect(handle(page, "Point 3")).toBeVisible();
  // In one task, so that the worker cannot answer between them.
  await section(page)
    .locator(".handle")
    .evaluateAll(([, crest, toe]) => {
      crest.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
      toe.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    });
  expect(await number(page, "surface.1.x")).toBeLessThan(0);
  expect(await number(page, "surface.2.x")).toBeGreaterThan(9);
});

test("a number typed in a table moves its handle", async ({ page }) => {
  await open(page, "wet-cut");
  await box(page, "surface.1.x").fill("15");
  await expect(handle(page, "Point 2")).toHaveText("x 15 m, y 10 m");
});

test("a section is edited by the keyboard alone", async ({ page }) => {
  await open(page, "fill-on-columns");
  await section(page).getByRole("button", { name: "Slip surface", exact: true }).focus();
  for (const name of ["Point 1", "Point 2", "Point 3"]) {
    await page.keyboard.press("Tab");
    await expect(handle(page, name)).toBeFocused();
  }
  await page.keyboard.press("ArrowRight");
  const step = (await number(page, "surface.2.x")) - 9;
  expect(step).toBeGreaterThan(0);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(box(page, "surface.2.x")).toHaveValue(String(9 + 2 * step));
  await answer(page);
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(handle(page, "Point 5")).toBeVisible();
  expect((await inputs(page)).surface).toHaveLength(5);
});

test("a touched slice shows the forces that the table has for it", async ({ page }) => {
  await open(page, "wet-cut");
  await showTab(page, "charts");
  const chart = page.locator("[data-chart=slices]");
  await expect(chart.locator("canvas")).toHaveAttribute("style", /height/);
  await chart.locator("canvas").tap();
  await expect(chart.locator(".region")).toBeVisible();
  const [, slice] = /^Slice (\d+)$/.exec(await chart.locator(".reading b").textContent());
  const { verticalLoad, normalForce, shearStrength } = (await answer(page)).tables.slices[slice - 1];
  for (const force of [verticalLoad, normalForce, shearStrength])
    await expect(chart.locator(".reading")).toContainText(`${force.toFixed(1)} kN/m`);
});

test("a circle is not passed over a thin weak layer, and the suggested edit finds the slip along it", async ({
  page,
}) => {
  await open(page, "weak-seam");
  await box(page, "slip").selectOption("search");
  await box(page, "requiredSafetyFactor").fill("1.3");
  await expect(page.locator(".summary .verdict.undecided")).toBeVisible();
  expect(await factor(page)).toBeGreaterThan(1.3);
  await page.getByRole("button", { name: "Cautions: 1" }).tap();
  const notice = page.locator("[data-notice=thin-weak-layer]");
  await notice.getByRole("button", { name: "Search circular and non-circular slips" }).tap();
  await expect(box(page, "slip")).toHaveValue("all");
  await expect(notice).toHaveCount(0);
  await expect(page.locator(".summary .verdict.fail")).toBeVisible();
  // tests/engine/slopes.rs has this factor from a separate program, with no tension crack.
  await box(page, "crackDepth").fill("0");
  expect(await factor(page)).toBeCloseTo(1.223, 2);
});

test("the critical slip is held as a given circle, which can be dragged", async ({ page }) => {
  await open(page, "wet-cut");
  await box(page, "slip").selectOption("search");
  await box(page, "requiredSafetyFactor").fill("");
  const least = await factor(page);
  await choose(page, "Slip surface");
  await button(page, "Fix this slip surface").tap();
  await expect(page.locator("[data-notice=given-slip]")).toBeVisible();
  expect(await factor(page)).toBeCloseTo(least, 2);
  await drag(page, "Radius", 0, -20);
  expect(await factor(page)).toBeGreaterThan(least);
});

for (const [source, send, name, change, path, key] of [
  [
    "treated-sand",
    "Use this fill for slope stability",
    "treated-quay",
    { requiredCohesion: "25" },
    "cohesion",
    "cohesion",
  ],
  [
    "deep-mixing",
    "Use these columns for slope stability",
    "fill-on-columns",
    { strength: "200" },
    "unconfinedStrength",
    "columnStrength",
  ],
  [
    "strength-statistics",
    "Use the design strength for slope stability",
    "fill-on-columns",
    { designStrength: "150" },
    "unconfinedStrength",
  ],
]) {
  test(`a zone follows ${source}`, async ({ page }) => {
    const { inputs: given } = calculators().find(({ id }) => id === source).examples[0];
    const calculations = [
      { id: "source", name: "Source", calculator: source, inputs: given },
      { id: "slope", name: "Slope", calculator: "slope-stability", inputs: example(name) },
    ];
    await openProject(page, { version: 2, calculations });
    await page.goto("#/calculation/source");
    await expect(page.locator(".figures dd").first()).toHaveText(/\d/);
    await button(page, send).tap();
    await expect(box(page, `zones.0.${path}`)).not.toBeEditable();
    await expect(headline(page, "safetyFactor")).toBeVisible();
    const before = await factor(page);

    await openSource(page);
    await fill(page, change);
    const sent = key ? (await answer(page)).results[key].value : 150;
    await page.goBack();
    await expect.poll(async () => (await number(page, `zones.0.${path}`)) / sent).toBeCloseTo(1, 2);
    await expect(headline(page, "safetyFactor")).toHaveText(results(await inputs(page)).safetyFactor.text);
    expect(await factor(page)).not.toBe(before);

    // Its place is still the section's own.
    await choose(page, "Ground improvement");
    const left = await number(page, "zones.0.left");
    await drag(page, "Zone 1: Left", -30, 0);
    expect(await number(page, "zones.0.left")).toBeLessThan(left);
    await expect(box(page, `zones.0.${path}`)).not.toBeEditable();
  });
}

for (const [question, path, given] of [
  [
    "What improvement ratio gives the required factor of safety?",
    "zones.0.improvementRatio",
    example("fill-on-columns"),
  ],
  ["How wide must the improved zone be?", "zones.0.width", example("fill-on-columns")],
  ["What tensile strength must the reinforcement have?", "reinforcements.0.tension", example("fill-on-a-sheet")],
]) {
  test(`“${question}” is solved, and its answer just passes`, async ({ page }) => {
    await openProject(page, {
      version: 2,
      calculations: [{ id: "slope", name: "Slope", calculator: "slope-stability", inputs: given }],
    });
    await page.goto("#/calculation/slope");
    await button(page, "Solve for…").tap();
    await button(page, question).tap();
    await expect(box(page, "study.vary")).toHaveValue(path);
    await button(page, "Use this value").tap({ timeout: 40_000 });
    await expect(page.getByText("This value is now in the inputs.")).toBeVisible();
    const value = await number(page, path);
    expect(parseFloat(await found(page).textContent())).toBe(value);
    expect(await factor(page)).toBeGreaterThanOrEqual(given.requiredSafetyFactor);
    await box(page, path).fill(String(0.85 * value));
    await expect(page.locator(".summary .verdict.fail")).toBeVisible();
  });
}

test.describe("coordinates", () => {
  const POINTS = [
    [0, 10],
    [12.5, 10],
    [27.5, 2.5],
    [45, 2.5],
  ];
  const LAYER = { unitWeight: 18, frictionAngle: 28, cohesion: 8 };
  const expected = results({ surface: POINTS.map(([x, y]) => ({ x, y })), layers: [LAYER], baseLevel: -5 });
  const lines = (separator) => POINTS.map((point) => point.join(separator)).join("\r\n");

  test.beforeEach(async ({ page }) => {
    await page.goto("#/new/slope-stability");
    for (const [key, value] of Object.entries(LAYER)) await box(page, `layers.0.${key}`).fill(String(value));
    await box(page, "baseLevel").fill("-5");
    await pick(page, "surface");
  });

  test.afterEach(async ({ page }) => {
    await expect(headline(page, "safetyFactor")).toHaveText(expected.safetyFactor.text);
    await expect(handle(page, "Point 3")).toHaveText("x 27.5 m, y 2.5 m");
  });

  test("are pasted from a spreadsheet", ({ page }) => paste(box(page, "surface.0.x"), lines("\t")));

  test("are pasted with commas, as a drawing program lists them", async ({ page }) => {
    await paste(box(page, "surface.0.x"), lines(","));
    await page.getByRole("dialog").getByLabel("Distance", { exact: true }).selectOption("0");
    await page.getByRole("dialog").getByLabel("Elevation", { exact: true }).selectOption("1");
    await button(page, "Use 4 rows").tap();
  });

  for (const head of ["x (m),y (m)", "Distance (m),Elevation (m)", "距離(m),標高(m)"]) {
    test(`are imported from a file headed ${head}`, async ({ page }) => {
      const file = { name: "section.csv", mimeType: "text/csv", buffer: Buffer.from(`${head}\r\n${lines(",")}`) };
      await page.locator("[data-key=surface] input[type=file]").setInputFiles(file);
    });
  }
});

test("the report's appendix lists the slices, which add up to the factor", async ({ page }) => {
  const inputs = { ...examples[0].inputs, slip: "search" };
  await openProject(page, { version: 3, calculations: [{ name: "Slope", calculator: "slope-stability", inputs }] });
  await page.goto("#/sheet");
  await page.getByLabel("Level of detail").selectOption("withAppendices");
  const slices = page.locator(".appendix").getByRole("group", { name: /^Slices/ });
  await expect(slices.locator(".caption")).toContainText("MD Driving moment");
  const heads = await slices.first().locator("thead th").allTextContents();
  const sum = async (symbol) => {
    const cells = slices.locator(`td:nth-child(${heads.indexOf(`${symbol}kN·m/m`) + 1})`);
    return (await cells.allTextContents()).reduce((total, text) => total + Number(text.replace("−", "-")), 0);
  };
  expect((await sum("MS")) / (await sum("MD"))).toBeCloseTo(results(inputs).safetyFactor.value, 3);
});
