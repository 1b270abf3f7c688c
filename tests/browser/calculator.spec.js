import {
  actOnRow,
  box,
  button,
  canvas,
  expect,
  fill,
  headline,
  inputs,
  paste,
  pixels,
  showTab,
  test,
} from "./fixtures.js";

/** 6 m of dry sand at 30°: a thrust of ½ × ⅓ × 18 × 6² = 108 kN/m. */
async function plainSand(page) {
  await actOnRow(page, "Remove Layer 2");
  await fill(page, { surcharge: "", waterDepth: "", "layers.0.thickness": "6", "layers.0.frictionAngle": "30" });
  await expect(headline(page, "thrust")).toHaveText("108 kN/m");
}

test.beforeEach(async ({ page }) => {
  await page.goto("#/earth-pressure");
  await expect(headline(page, "thrust")).toBeVisible();
});

test("typing a strength changes the thrust, the chart and the working @smoke", async ({ page }) => {
  await showTab(page, "charts");
  await expect(canvas(page, "pressure")).toHaveAttribute("style", /height/);
  const [thrust, chart] = [await headline(page, "thrust").textContent(), await pixels(page, "pressure")];
  const strength = box(page, "layers.1.unconfinedStrength");
  await strength.tap();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("25");
  await expect(headline(page, "thrust")).not.toHaveText(thrust);
  await expect.poll(() => pixels(page, "pressure")).not.toBe(chart);
  await showTab(page, "working");
  // 25 (1 − sin 36°) / (2 cos 36°)
  await expect(page.locator(".step", { hasText: "eq. 4" })).toContainText("6.369 kPa");
});

test("switching units and language converts the display and keeps the stored values @smoke", async ({ page }) => {
  await plainSand(page);
  await box(page, "layers.0.unitWeight").fill("18 kN/㎥");
  const stored = await inputs(page);
  await page.getByLabel("Units").selectOption("us");
  await expect(headline(page, "thrust")).toHaveText("7.40 kip/ft");
  await expect(box(page, "layers.0.thickness")).toHaveValue("19.685");
  await expect(box(page, "layers.0.unitWeight")).toHaveValue("18 kN/㎥");
  await page.getByLabel("Language").selectOption("ja");
  await expect(page.locator(".figures")).toContainText("土圧合力");
  expect(await inputs(page)).toEqual(stored);

  await box(page, "layers.0.thickness").fill("10");
  await page.getByLabel("単位系").selectOption("si");
  await expect(box(page, "layers.0.thickness")).toHaveValue("3.048");
});

test("errors show at their fields, mark the results stale, and keep what was typed @smoke", async ({ page }) => {
  await plainSand(page);
  await fill(page, { surcharge: "3 m", "layers.0.thickness": "1,234" });
  await expect(box(page, "surcharge")).toHaveAccessibleDescription(/Enter a pressure/);
  await expect(box(page, "layers.0.thickness")).toHaveAccessibleDescription(/Write 1.234 or 1234/);
  await expect(box(page, "layers.0.thickness")).toHaveValue("1,234");
  await page.getByRole("button", { name: /Out of date. Inputs to correct: 2/ }).tap();
  await expect(page.locator("jiban-calc input:focus")).toHaveAttribute("aria-invalid", "true");

  await fill(page, { surcharge: "１２，５", "layers.0.thickness": "600cm" });
  await expect(headline(page, "thrust")).toHaveText("133 kN/m");
  await expect(page.locator(".stale")).toHaveCount(0);
  await expect(box(page, "surcharge")).toHaveValue("１２，５");
});

test("layers are added, moved, removed and restored by touch @smoke", async ({ page }) => {
  await button(page, "Add a row").tap();
  await expect(box(page, "layers.2.name")).toBeFocused();
  await fill(page, { "layers.2.thickness": "2", "layers.2.unitWeight": "16", "layers.2.frictionAngle": "25" });
  await actOnRow(page, "Move Layer 3 up");
  await expect(box(page, "layers.1.frictionAngle")).toHaveValue("25");
  await expect(box(page, "layers.2.treated")).toBeChecked();
  await actOnRow(page, "Remove Layer 1");
  await expect(box(page, "layers.0.frictionAngle")).toHaveValue("25");
  await button(page, "Undo").tap();
  await expect(box(page, "layers.0.frictionAngle")).toHaveValue("35");
  await button(page, "Redo").tap();
  await expect(box(page, "layers.0.frictionAngle")).toHaveValue("25");
});

test("a new row's blanks are marked only once the user has left it", async ({ page }) => {
  await button(page, "Add a row").tap();
  await box(page, "layers.2.thickness").fill("2");
  await expect(page.locator(".stale")).toHaveCount(1);
  await box(page, "layers.2.frictionAngle").fill("3 m");
  await expect(page.locator("[aria-invalid=true]")).toHaveAttribute("name", "layers.2.frictionAngle");
  await box(page, "surcharge").tap();
  await expect(box(page, "layers.2.unitWeight")).toHaveAttribute("aria-invalid", "true");
});

test("results that are off screen catch up after the typing", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await showTab(page, "results");
  await plainSand(page);
  await page.evaluate(() => scrollTo(0, 0));
  await box(page, "surcharge").fill("10");
  await expect(page.locator("[part=results]")).not.toBeInViewport();
  await expect(page.locator("[part=results] dd").first()).toHaveText("128 kN/m");
});

test("a block from a spreadsheet fills the table, and one too wide changes nothing", async ({ page }) => {
  await plainSand(page);
  await paste(box(page, "layers.0.thickness"), "4\t30\t18\r\n4,5\t30\t18\r\n350 cm\t30\t18\r\n");
  await expect(headline(page, "thrust")).toHaveText("432 kN/m");
  await paste(box(page, "layers.0.saturatedUnitWeight"), "1\t2\t3\t4\n");
  await expect(page.getByText("Nothing was pasted")).toBeVisible();
  await expect(headline(page, "thrust")).toHaveText("432 kN/m");
});

test("the method shows only its own inputs, and a signed one has a sign key", async ({ page }) => {
  await expect(box(page, "groundSlope")).toHaveCount(0);
  await box(page, "method").selectOption("coulomb");
  await box(page, "groundSlope").fill("10");
  await button(page, "Change the sign of Ground slope").tap();
  await expect(box(page, "groundSlope")).toHaveValue("-10");
});

test("a box is left alone while an input method composes in it", async ({ page, context }) => {
  await plainSand(page);
  await box(page, "surcharge").focus();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "１ｋ", selectionStart: 2, selectionEnd: 2 });
  await expect(box(page, "surcharge")).toHaveValue("１ｋ");
  await expect(page.locator(".stale")).toHaveCount(0);
  await devtools.send("Input.insertText", { text: "１２．５ｋＰａ" });
  await expect(headline(page, "thrust")).toHaveText("133 kN/m");
});

test("a chart reads off under a finger and as a table @smoke", async ({ page }) => {
  await plainSand(page);
  await showTab(page, "charts");
  await canvas(page, "pressure").tap();
  const [pressure, depth] = (await page.locator(".reading span").allTextContents()).map((text) =>
    Number(/[\d.]+/.exec(text)),
  );
  expect(pressure / depth).toBeCloseTo(6, 1);
  await button(page, "Table of Earth pressure distribution").tap();
  await expect(page.locator("[data-chart=pressure] tbody td")).toHaveText(["0", "0", "36", "6"]);
});

test.describe("on a Japanese phone", () => {
  test.use({ locale: "ja-JP", viewport: { width: 390, height: 844 }, deviceScaleFactor: 3 });

  test("the page follows the browser, fits, keeps the headline in view and draws sharply", async ({ page }) => {
    await expect(page.getByRole("heading", { name: "土圧", exact: true })).toBeVisible();
    await box(page, "layers.1.unconfinedStrength").tap();
    await expect(headline(page, "thrust")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const density = () => canvas(page, "section").evaluate((element) => [element.width, element.clientWidth]);
    await expect.poll(density).toEqual([358 * 3, 358]);
    await page.setViewportSize({ width: 600, height: 844 });
    await expect.poll(density).toEqual([568 * 3, 568]);
  });
});

test("typing after one tap replaces a number, and after a second tap edits it", async ({ page }) => {
  await page.goto("#/sand-drain");
  await box(page, "time").tap();
  await page.keyboard.type("180");
  await expect(box(page, "time")).toHaveValue("180");
  await box(page, "time").tap({ position: { x: 10, y: 20 } });
  await page.keyboard.type("1");
  await expect(box(page, "time")).toHaveValue("1180");
});
