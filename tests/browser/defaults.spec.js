// What the page shows of the safe defaults: assumed values, the governing case, and the input that settles a check.

import { box, button, expect, fill, headline, inputs, openProject, test } from "./fixtures.js";
import { answer, drag } from "./touch.js";

const CUT = { height: 7, gradient: 2.5, waterDepth: 4, requiredSafetyFactor: 1.3 };
const CLAY = { thickness: 15, unitWeight: 19, undrainedStrength: 57 };
const verdict = (page) => page.locator(".summary .verdict").first();

async function openSlope(page, calculations, version = 3) {
  await openProject(page, { version, calculations });
  await page.locator(".calculations").getByRole("link", { name: "Slope stability" }).tap();
  await expect(headline(page, "safetyFactor")).toBeVisible({ timeout: 30_000 });
}

const slope = (given, more) => ({ name: "Cutting", calculator: "slope-stability", inputs: given, ...more });

test("an assumed value shows in its box and in the report, until one is entered", async ({ page }) => {
  await openSlope(page, [slope({ ...CUT, layers: [CLAY] })]);
  // 2 cu/γ = 2 × 57/19.
  await expect(box(page, "crackDepth")).toHaveAttribute("placeholder", "6");
  await expect(box(page, "crackDepth")).toHaveAccessibleDescription("assumed");
  await page.locator(".assumptions").getByRole("button", { name: "Tension crack depth 6 m" }).tap();
  await expect(box(page, "crackDepth")).toBeFocused();

  await page.getByRole("link", { name: "Report", exact: true }).tap();
  await expect(page.locator(".report .used dl > div", { hasText: "Tension crack depth" })).toContainText("6 m‡");
  await expect(page.locator(".report .key")).toContainText("Assumed, as the unfavourable");
  await page.goBack();
  await fill(page, { crackDepth: "1" });
  await expect(page.locator(".assumptions, .assumed")).toHaveCount(0);
});

test("an undecided check leads to its input, and the case that then governs is named", async ({ page }) => {
  await openSlope(page, [slope({ ...CUT, layers: [CLAY] })]);
  await expect(verdict(page)).toContainText("No verdict");
  await button(page, "Enter “Friction angle”").tap();
  await expect(box(page, "layers.0.frictionAngle")).toBeFocused();
  await page.keyboard.insertText("22");
  await expect(page.locator(".summary .beside")).toContainText("long term (drained)");
  await expect(verdict(page)).toHaveClass(/fail/);
});

test("a linked input is settled in the calculation that it follows", async ({ page }) => {
  const profile = { id: "g", name: "Ground", calculator: "ground-profile", inputs: { waterDepth: 0, layers: [CLAY] } };
  const links = ["layers", "firmBase"].map((key) => ({ field: key, from: "g", input: key }));
  await openSlope(page, [profile, slope(CUT, { links })]);
  await button(page, "Enter “Friction angle” (in “Ground”)").tap();
  await expect(page.locator("jiban-calc[calculator=ground-profile] [name='layers.0.frictionAngle']")).toBeFocused();

  await fill(page, { "layers.0.thickness": "1.5", "layers.0.undrainedStrength": "19" });
  await page.goto("#/project");
  await page.locator(".calculations").getByRole("link", { name: "Slope stability" }).tap();
  await box(page, "shape").selectOption("fill");
  await fill(page, { height: "5", gradient: "3", fillUnitWeight: "19", fillFrictionAngle: "35" });
  await button(page, "Firm ground lies below the last layer (in “Ground”)").tap();
  await expect(verdict(page)).toHaveClass(/pass/);
  expect((await inputs(page)).firmBase).toBe(true);
});

test("water that is added to a cut and dragged up is groundwater, not a pond", async ({ page }) => {
  const layers = [{ thickness: 15, unitWeight: 19, frictionAngle: 28, cohesion: 8 }];
  await openSlope(page, [slope({ height: 7, gradient: 2, layers, slip: "search" })]);
  await page.locator("[data-chart=section]").getByRole("button", { name: "Water", exact: true }).tap();
  await button(page, "+ Water").tap();
  const before = (await answer(page)).results.safetyFactor.value;
  await drag(page, "Water level", 0, 35);
  const { results, notices } = await answer(page);
  expect(Number(await box(page, "waterLevel").inputValue())).toBeGreaterThan(-5);
  expect(results.safetyFactor.value).toBeLessThan(0.9 * before);
  expect(notices.map(({ code }) => code)).not.toContain("free-water");
});

test("older work keeps its standing water, and says which results moved, in a follower too", async ({ page }) => {
  const layers = [{ ...CLAY, frictionAngle: 24, cohesion: 5 }];
  const profile = { id: "g", name: "Ground", calculator: "ground-profile", inputs: { waterDepth: 0, layers } };
  const links = ["layers", "waterUnitWeight"].map((key) => ({ field: key, from: "g", input: key }));
  const recorded = { version: "0.1.0", results: { safetyFactor: 3.5 } };
  const saved = slope({ height: 7, gradient: 2.5, waterLevel: -2, waterUnitWeight: 9.81, layers }, { links, recorded });
  await openProject(page, { version: 2, calculations: [profile, saved] });
  await expect(page.locator(".calculations")).toContainText(/saved with Jiban 0\.1\.0.*Factor of safety: 3\.5 → 1\./s);
  await page.locator(".calculations").getByRole("link", { name: "Slope stability" }).tap();
  await expect(box(page, "flooded")).toBeChecked();
  await expect(page.locator(".banner", { hasText: "Factor of safety: 3.5 →" })).toBeVisible();
});
