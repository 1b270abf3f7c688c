import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import {
  box,
  button,
  canvas,
  expect,
  headline,
  inputs,
  openRow,
  paste,
  pick,
  settled,
  showTab,
  test,
} from "./fixtures.js";
import { answer, drag, handle } from "./touch.js";

async function choose(page, file) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import").first().tap();
  await (
    await chooser
  ).setFiles(/\.xlsx$/.test(file) ? file : { name: "data", mimeType: "text/plain", buffer: Buffer.from(file) });
}

test("a workbook is opened with a choice of sheet and of test @smoke", async ({ page }) => {
  await page.goto("#/oedometer");
  await expect(headline(page, "yieldStress")).toBeVisible();
  await choose(page, "tests/files/workbook.xlsx");
  await page.getByLabel("Test", { exact: true }).selectOption({ label: "B (8 rows)" });
  await button(page, "Use 8 rows").tap();
  await expect(headline(page, "yieldStress")).toHaveText(/^1(59|60)/);

  await page.goto("#/settlement-forecast");
  await choose(page, "tests/files/workbook.xlsx");
  await page.getByRole("dialog").getByLabel("Sheet").selectOption({ label: "Plate" });
  await button(page, "Use 12 rows").tap();
  await expect(box(page, "readings.1.date")).toHaveValue("2026-04-15");
  await expect(headline(page, "asaokaSettlement")).toHaveText(/^(100\d|99\d) mm/);
});

test("a doubtful file is previewed and asked about, and a failed one changes nothing", async ({ page }) => {
  await page.goto("#/settlement-forecast");
  await expect(headline(page, "degree")).toBeVisible();
  const before = await inputs(page);
  await choose(page, Buffer.from(zipSync({ "xl/sheet.xml": new Uint8Array(101e6) })));
  await expect(page.getByRole("dialog")).toContainText("more than 100 MB");
  await button(page, "Cancel").tap();
  expect(await inputs(page)).toEqual(before);

  await choose(page, [0, 500, 750, 875, 937.5].map((mm, week) => `<b>P1</b>,${week + 1}/4/2026,9,${mm}`).join("\n"));
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("cell", { name: "<b>P1</b>" }).first()).toBeVisible();
  await dialog.getByLabel("Settlement", { exact: true }).selectOption("3");
  await dialog.getByLabel("Unit of Settlement").selectOption("mm");
  await dialog.getByLabel("Date format").selectOption("day-first");
  await button(page, "Use 5 rows").tap();
  await expect(headline(page, "asaokaSettlement")).toHaveText("1000 mm");
});

test("a dropped file and a pasted table with a header are imported", async ({ page }) => {
  await page.goto("#/strength-statistics");
  await paste(box(page, "specimens.0.strength"), "No\tqu (MPa)\n1\t1\n2\t2\n");
  await button(page, "Use 2 rows").tap();
  await expect(headline(page, "mean")).toHaveText("1500 kPa");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([`qu (kPa)\n${"100\n300\n".repeat(2000)}`], "cores.csv"));
    return transfer;
  });
  await page.locator("jiban-table").dispatchEvent("drop", { dataTransfer });
  await expect(headline(page, "mean")).toHaveText("200 kPa");
});

test("a construction point is dragged by touch and by keyboard, as an ordinary input @smoke", async ({ page }) => {
  await page.goto("#/oedometer");
  const automatic = await headline(page, "yieldStress").textContent();
  await drag(page, "Point of maximum curvature", -50, 0);
  await expect(headline(page, "yieldStress")).not.toHaveText(automatic);
  const dragged = await box(page, "bendStress").inputValue();
  expect(Number(dragged)).toBe(Number(Number(dragged).toPrecision(4)));
  await handle(page, "Point of maximum curvature").press("ArrowRight");
  await answer(page);
  expect(Number(await box(page, "bendStress").inputValue())).toBeGreaterThan(Number(dragged));
  await button(page, "Undo").tap();
  await expect(box(page, "bendStress")).toHaveValue(dragged);
  await button(page, "Undo").tap();
  await expect(headline(page, "yieldStress")).toHaveText(automatic);
});

test("a handle slides on a chart's second panel, in an embed with no form", async ({ page }) => {
  await page.goto("embed.html#calculator=consolidation&show=chart:history");
  await answer(page);
  const time = async () => Number((await inputs(page)).profileTime.text);
  await page.locator(".handle").press("ArrowLeft");
  const earlier = await time();
  await page.locator(".handle").press("ArrowUp");
  expect(await time()).toBeGreaterThan(earlier);
});

test("a reading is left out by touching it", async ({ page }) => {
  await page.goto("#/strength-statistics");
  await expect(canvas(page, "weibull")).toHaveAttribute("style", /height/);
  const mean = await headline(page, "mean").textContent();
  await canvas(page, "weibull").tap({ position: { x: 500, y: 60 } });
  await button(page, "Exclude").tap();
  await expect(headline(page, "mean")).not.toHaveText(mean);
  expect((await inputs(page)).specimens.filter(({ omit }) => omit)).toHaveLength(1);
});

test("one tap sends a result on", async ({ page }) => {
  await page.goto("#/treated-sand");
  await box(page, "requiredCohesion").fill("12");
  await button(page, "Use this cohesion behind the wall").tap();
  await expect(box(page, "layers.0.cohesion")).toHaveValue("12");
  await expect(box(page, "layers.0.thickness")).toHaveValue("");
});

test("a link asks for the input that it needs, then sends a layer its OCR", async ({ page }) => {
  await page.goto("#/oedometer");
  await box(page, "effectiveStress").fill("");
  await button(page, "Use for a layer in a consolidation analysis").tap();
  await expect(page.getByText("Enter “Effective overburden pressure”, then send the results again.")).toBeVisible();
  await expect(box(page, "effectiveStress")).toBeFocused();

  await page.keyboard.type("50");
  await expect(headline(page, "ocr")).toBeVisible();
  const yieldStress = await page.locator("jiban-calc").evaluate(({ answer }) => answer.results.yieldStress.value);
  await button(page, "Use for a layer in a consolidation analysis").tap();
  await expect(box(page, "layers.0.ocr")).toBeAttached();
  const [layer] = (await inputs(page)).layers;
  expect(layer.ocr).toBeCloseTo(yieldStress / 50, 4);
  expect(layer).not.toHaveProperty("yieldStress");
});

test("a result table saves as CSV for Japanese Excel, with names that cannot become formulas", async ({ page }) => {
  await page.goto("#/proctor");
  await box(page, "fieldTests.0.name").fill("=測点1");
  await showTab(page, "results");
  await expect(page.getByRole("cell", { name: "=測点1" })).toBeVisible();
  const saved = page.waitForEvent("download");
  await button(page, "Save Field density tests as CSV").tap();
  expect(readFileSync(await (await saved).path(), "utf8")).toMatch(
    /^\ufeffLocation,Water content \(%\),.*\r\n'=測点1,17.2,1.544/,
  );
});

test("a lift is judged by a reported maximum, with a dry density among wet ones", async ({ page }) => {
  await page.goto("#/proctor");
  await settled(page);
  await pick(page, "maxDryDensity");
  await box(page, "maxDryDensity").fill("1.6");
  await box(page, "fieldTests").tap();
  await openRow(page, "Test 4");
  await pick(page, "dryDensity", "fieldTests.3.");
  await box(page, "fieldTests.3.waterContent").fill("17");
  await box(page, "fieldTests.3.dryDensity").fill("1.4");
  await expect(headline(page, "lowestCompaction")).toHaveText("87.5%");
  await expect(page.locator(".summary .verdict.fail")).toBeVisible();
});
