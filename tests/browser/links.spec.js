import { readFileSync } from "node:fs";
import { box, button, expect, fill, headline, inputs, openProject, openSource, showSources, test } from "./fixtures.js";

const QUAY = JSON.parse(readFileSync("tests/files/project-v2.json", "utf8"));
const open = (page, id) => page.goto(`#/calculation/${id}`);
const result = (page, key) =>
  page.locator("jiban-calc").evaluate(({ answer }, key) => answer.results?.[key].value, key);

/** Rankine's thrust on the sample's wall, less the tension zone, for a cohesion of `c` kPa. */
function rankine(c) {
  const crack = (2 * c * Math.sqrt(3)) / 18;
  return (18 * (6 - crack) ** 2) / 6;
}

test.beforeEach(({ page }) => openProject(page, QUAY));

test("a changed dose changes the wall and the sheet, and undo changes them back @smoke", async ({ page }) => {
  await open(page, "wall");
  await expect(box(page, "layers.0.cohesion")).not.toBeEditable();
  await expect.poll(() => result(page, "thrust")).toBeCloseTo(rankine(18 / Math.sqrt(3)), 3);
  await openSource(page);
  await box(page, "cementRatio").fill("4");
  await page.goto("#/sheet");
  await expect(page.locator(".overview")).toContainText(`${rankine(36 / Math.sqrt(3)).toFixed(1)} kN/m`);
  await expect(page.locator(".report.calculation").first()).toContainText("Linked to “Mix”");
  await page.goto("#/project");
  await button(page, "Undo").tap();
  await expect(page.locator(".calculations li").first()).toContainText("48.0 kN/m");
});

test("a follower has no answer, anywhere, while its source has none", async ({ page }) => {
  await open(page, "mix");
  await box(page, "cementRatio").fill("x");
  for (const route of ["#/project", "#/sheet", "#/calculation/wall"]) {
    await page.goto(route);
    await expect(page.getByText("This calculation is linked to “Mix”, which has no answer").first()).toBeVisible();
    await expect(page.getByText("48.0 kN")).toHaveCount(0);
  }
  await button(page, "Link").tap();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
});

test("a deleted source leaves its last values, with a caution", async ({ page }) => {
  await button(page, "Remove Mix").tap();
  await expect(button(page, "Remove Mix")).toHaveCount(0);
  await open(page, "wall");
  const caution = (tab) => tab.getByText("A calculation that this one is linked to was deleted").first();
  await expect(caution(page)).toBeVisible();
  // Another tab has only what reached storage.
  const later = await page.context().newPage();
  await later.goto(page.url());
  await expect(caution(later)).toBeVisible();
  await expect(headline(later, "thrust")).toHaveText("48.0 kN/m");
});

test("an unlinked value can be edited, and no longer follows", async ({ page }) => {
  await open(page, "wall");
  await showSources(page);
  await button(page, "Unlink").tap();
  await expect(box(page, "layers.0.cohesion")).toBeEditable();
  await open(page, "mix");
  await box(page, "cementRatio").fill("4");
  await open(page, "wall");
  await expect(headline(page, "thrust")).toHaveText("48.0 kN/m");
});

test("a link that would close a circle is refused", async ({ page }) => {
  await open(page, "wall");
  await button(page, "Find the cement ratio for this cohesion").tap();
  await expect(page.locator(".banner")).toContainText("is already linked to “Mix”");
  await open(page, "mix");
  await expect(box(page, "requiredCohesion")).toHaveCount(0);
});

test("a shared follower carries its values", async ({ page, browser }) => {
  await open(page, "wall");
  await button(page, "Link").tap();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(headline(elsewhere, "thrust")).toHaveText("48.0 kN/m");
  await expect(box(elsewhere, "layers.0.cohesion")).toBeEditable();
  await elsewhere.close();
});

test("a new calculation is blank, and the app reopens on it", async ({ page, site }) => {
  await page.getByLabel("Add a calculation").selectOption("sand-drain");
  await box(page, "spacing").fill("1.7");
  expect(Object.keys(await inputs(page))).toEqual(["spacing"]);
  await page.goto("about:blank");
  await page.goto(site.url);
  await expect(box(page, "spacing")).toHaveValue("1.7");
});

test("a wall follows the ground profile, layer for layer", async ({ page }) => {
  await page.goto("#/new/ground-profile");
  await fill(page, {
    waterDepth: "20",
    "layers.0.thickness": "6",
    "layers.0.unitWeight": "18",
    "layers.0.frictionAngle": "30",
  });
  await button(page, "Use this ground behind a wall").tap();
  await page.getByLabel("Target calculation").selectOption("New calculation");
  await expect(headline(page, "thrust")).toHaveText("108 kN/m");
  await expect(box(page, "layers.0.thickness")).not.toBeEditable();
  await openSource(page);
  await box(page, "layers.0.thickness").fill("3");
  await page.goBack();
  await expect(headline(page, "thrust")).toHaveText("27.0 kN/m");
});

test("a follower says that its source still has an example's values", async ({ page }) => {
  await page.goto("#/ground-profile");
  await button(page, "Use this ground under an embankment").tap();
  await expect(page.locator(".sources")).toContainText("still an example's values");
  await openSource(page);
  await box(page, "waterDepth").fill("2");
  await button(page, "Accept all").tap();
  await page.goBack();
  await expect(page.locator(".sources")).not.toContainText("example");
});

test("on a phone, what a calculation follows is folded into one line", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "wall");
  await expect(page.locator(".sources summary")).toHaveText("Linked to “Mix”");
  await expect(button(page, "Unlink")).toBeHidden();
  await page.locator(".sources summary").tap();
  await button(page, "Unlink").tap();
  await expect(page.locator(".sources")).toHaveCount(0);
});

test("an example's value stays marked in a follower, and after it is unlinked", async ({ page }) => {
  await page.goto("#/ground-profile");
  await box(page, "waterDepth").fill("2");
  await button(page, "Check this ground for liquefaction").tap();
  const marked = (path) => page.locator(".box.marked", { has: page.locator(`[name="${path}"]`) });
  for (const step of [() => undefined, () => showSources(page).then(() => button(page, "Unlink").tap())]) {
    await step();
    await expect(marked("layers.0.unitWeight")).toHaveCount(1);
    await expect(marked("waterDepth")).toHaveCount(0);
  }
  await button(page, "Accept all").tap();
  await expect(marked("layers.0.unitWeight")).toHaveCount(0);
});

test("an error on a linked input leads through every link to the box that can be edited", async ({ page }) => {
  const inputs = { waterDepth: 1, seismicCoefficient: 0.2, tests: [{ depth: 3, blowCount: 5 }] };
  const calculation = (id, calculator, inputs, whole, from) => ({
    id,
    name: id,
    calculator,
    inputs,
    links: whole && [{ whole, from }],
  });
  await openProject(page, {
    version: 3,
    calculations: [
      calculation("Hole", "liquefaction", {
        ...inputs,
        layers: [{ thickness: 6, unitWeight: 4, saturatedUnitWeight: 18 }],
      }),
      calculation("Ground", "ground-profile", {}, "borehole", "Hole"),
      calculation("Fill", "embankment", {}, "ground", "Ground"),
    ],
  });
  await open(page, "Fill");
  await button(page, "Edit in “Hole”").tap();
  await expect(page.locator("jiban-calc")).toHaveAttribute("calculator", "liquefaction");
  await expect(box(page, "layers.0.unitWeight")).toBeFocused();
});
