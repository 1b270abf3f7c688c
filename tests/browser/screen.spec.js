import { loadEngine } from "../../scripts/lib/engine.js";
import {
  box,
  button,
  canvas,
  expect,
  fill,
  headline,
  inputs,
  openProject,
  settled,
  showTab,
  test,
} from "./fixtures.js";

const LANDSCAPE = { width: 1180, height: 820 };
const PORTRAIT = { width: 820, height: 1180 };
const PHONE = { width: 390, height: 844 };

/** The tables that reach past their room, and the boxes in them whose text or placeholder does. */
function cutOff(page) {
  return page.locator("jiban-calc .calculator").evaluate((root) => {
    const pen = document.createElement("canvas").getContext("2d");
    const isShort = (input) => {
      const { fontSize, fontFamily } = getComputedStyle(input, input.value ? null : "::placeholder");
      pen.font = `${fontSize} ${fontFamily}`;
      return pen.measureText(input.value || input.placeholder).width > input.clientWidth - 9;
    };
    const tables = [...root.querySelectorAll(".grid, .scroller, .findings")].filter(
      ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1,
    );
    const boxes = [...root.querySelectorAll(".grid .number input")].filter(
      (input) => input.clientWidth && isShort(input),
    );
    return [...tables.map((table) => table.innerText.slice(0, 60)), ...boxes.map(({ name }) => name)];
  });
}

for (const locale of ["en-GB", "ja"]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("no table is cut off on a tablet, and the headline is one slim line", async ({ page }) => {
      test.slow();
      for (const { id } of (await loadEngine()).calculators()) {
        await page.goto(`#/${id}`);
        await expect(page.locator(`jiban-calc[calculator=${id}] .tab-bar`)).toBeVisible({ timeout: 30_000 });
        for (const size of [LANDSCAPE, PORTRAIT]) {
          await page.setViewportSize(size);
          for (const tab of await page.locator("#charts-tab, #checks-tab, #results-tab").all()) {
            await tab.dispatchEvent("click");
            await expect.poll(() => cutOff(page), { message: `${id} at ${size.width} px` }).toEqual([]);
          }
          const sizes = await page.locator(".summary").evaluate((line) => [line.scrollWidth, line.scrollHeight]);
          expect.soft(sizes, id).toEqual([size.width, 63]);
        }
      }
    });
  });
}

test.describe("a linked slope in Japanese", () => {
  test.use({ locale: "ja" });
  test("has its links in one line, and its placeholders whole", async ({ page }) => {
    const layers = [{ thickness: 15, unitWeight: 19, frictionAngle: 28 }];
    const links = [{ whole: "ground", from: "g" }];
    const calculations = [
      { id: "g", name: "地盤", calculator: "ground-profile", inputs: { waterDepth: 9, layers } },
      { id: "s", name: "斜面", calculator: "slope-stability", inputs: { height: 7, gradient: 2 }, links },
    ];
    await openProject(page, { version: 3, calculations });
    await page.goto("#/calculation/s");
    await expect(box(page, "layers.0.cohesion")).not.toBeEditable();
    await expect.poll(() => cutOff(page)).toEqual([]);
    expect((await page.locator(".sources").boundingBox()).height).toBeLessThan(50);
  });
});

test("the verdict is the worst check's, and leads to the table that marks the governing row @smoke", async ({
  page,
}) => {
  await page.goto("#/sand-drain");
  await showTab(page, "working");
  const before = await page.locator(".summary").boundingBox();
  await fill(page, { time: "30" });
  const verdict = page.locator(".summary .verdict");
  await expect(verdict).toHaveText(/Not OK\s+utilisation \d+\.\d\d/);
  expect((await page.locator(".summary").boundingBox()).height).toBe(before.height);
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Calculation steps");
  await expect(page.locator(".checks, [part=results]")).toHaveCount(0);
  await verdict.tap();
  await expect(page.locator(".checks .governing")).toHaveText(/Governing.*Not OK/s);
  await expect(page.locator(".unchecked")).toBeInViewport();
  await page.getByRole("tab", { selected: true }).press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Results", selected: true })).toBeFocused();
  await expect(page.getByRole("tabpanel", { name: "Results" })).toContainText("days");
});

test("the section stays beside a long form, and in one column the tabs stay within reach", async ({ page }) => {
  await page.goto("#/gravity-wall");
  await page.locator(".inputs input[type=text]:visible").last().focus();
  await expect(canvas(page, "section")).toBeInViewport({ ratio: 0.9 });
  await page.setViewportSize(PHONE);
  await box(page, "height").focus();
  for (const part of [".summary", ".tab-bar"]) await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("tab", { name: "Results" }).tap();
  await expect(page.locator(".result-list > div").first()).toBeInViewport();
});

test("a section is edited on a full screen, which Escape or a button closes", async ({ page }) => {
  await page.goto("#/gravity-wall");
  await settled(page);
  const [open, full] = [button(page, "Full screen").first(), page.getByRole("dialog", { name: "Full screen" })];
  await open.tap();
  const before = await inputs(page);
  expect(await full.boundingBox()).toEqual({ x: 0, y: 0, ...LANDSCAPE });
  await full.locator(".handle").first().press("ArrowRight");
  await expect.poll(() => inputs(page)).not.toEqual(before);
  await full.getByRole("button", { name: "Undo" }).tap();
  expect(await inputs(page)).toEqual(before);
  await page.keyboard.press("Escape");
  await expect(full).toHaveCount(0);
  await expect(open).toBeFocused();
  await open.tap();
  await button(full, "Close").tap();
  await open.tap();
  await full.locator(".verdict").tap();
  await expect(page.locator(".checks")).toBeInViewport();
});

test("a blank form that has been filled in has its section straight under the headline", async ({ page }) => {
  await page.setViewportSize(PORTRAIT);
  await page.goto("#/new/earth-pressure");
  await fill(page, { "layers.0.frictionAngle": "30", "layers.0.unitWeight": "18", "layers.0.thickness": "6" });
  await expect(headline(page, "thrust")).toBeVisible();
  await page.evaluate(() => scrollTo(0, 0));
  const [line, chart] = await Promise.all([".summary", ".lead figure"].map((part) => page.locator(part).boundingBox()));
  expect(chart.y - line.y - line.height).toBeLessThan(20);
});

test("an import's question and the control that answers it are in view", async ({ page }) => {
  await page.setViewportSize({ width: 1180, height: 500 });
  await page.goto("#/settlement-forecast");
  const buffer = Buffer.from([0, 500, 750, 875].map((mm, week) => `P1,${week + 1}/4/2026,9,${mm}`).join("\n"));
  await page.locator("[data-key=readings] [type=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
  for (const part of ["dialog .remark.error", "dialog .box.error"])
    await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.99, timeout: 20_000 });
  await page.locator("dialog .box.error select").first().tap({ trial: true });
});

test("an embed of two parts has no tabs", async ({ page }) => {
  await page.goto("embed.html#calculator=sand-drain&show=charts+results");
  await expect(page.locator("jiban-chart")).toHaveCount(4);
  await expect(page.locator("[part=results]")).toBeVisible();
  await expect(page.getByRole("tab")).toHaveCount(0);
});
