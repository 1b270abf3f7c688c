import { loadEngine } from "../../scripts/lib/engine.js";
import { box, button, expect, headline, paste, pick, test, type } from "./fixtures.js";

const { calculate } = await loadEngine();

const calculations = (page) => page.locator(".calculations li");

async function open(page, title) {
  await page.goto("#/project");
  await page.locator(".calculations").getByRole("link", { name: title }).tap();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
}

async function start(page, job) {
  await page.goto("#/");
  await button(page, `Start a project: ${job}`).tap();
  await expect(page.getByLabel("Project name")).toHaveValue(job, { timeout: 20_000 });
}

test("a quay goes by touch from a borehole file to a sheet, whose width follows the dose", async ({ page }) => {
  await start(page, "Quay wall with treated backfill");
  await open(page, "Ground profile");
  await page.locator("jiban-calc input[type=file]").first().setInputFiles("docs/manual/files/borehole.xml");
  await expect(page.getByRole("dialog")).toContainText("unit weights of 18 and 19 kN/m³ are filled in");
  await button(page, "Use 2 rows").tap();
  await type(page, { "layers.0.frictionAngle": "35", "layers.1.frictionAngle": "0", "layers.1.cohesion": "250" });

  await open(page, "Liquefaction");
  await type(page, { seismicCoefficient: "0.3" });
  await expect(page.locator(".summary .verdict.fail")).toContainText("Liquefies");
  await expect(page.locator("[data-notice=liquefies]")).toContainText("from 2.00 m to 10.00 m");
  await button(page, "Treat the liquefiable ground (in “Premixed sand mix design”)").tap();

  await expect(box(page, "treatedDepth")).toHaveValue("10");
  await type(page, { frictionAngle: "35", unitWeight: "18" });
  await paste(box(page, "trialMixes.0.cementRatio"), "2\t25\n4\t50");
  await expect(page.locator("jiban-calc")).toContainText("No trial mix prevents liquefaction");
  await paste(box(page, "trialMixes.0.cementRatio"), "2\t25\n4\t50\n8\t200");
  // Halfway between two mixes, strength is their geometric mean.
  await expect(headline(page, "cementRatio")).toHaveText("6.00%");

  await open(page, "Gravity wall");
  const wall = { height: 10, wallUnitWeight: 21, baseFriction: 0.6, frontWaterLevel: 7.5, seismicCoefficient: 0.2 };
  await type(page, Object.fromEntries(Object.entries(wall).map(([key, value]) => [key, String(value)])));
  await expect(headline(page, "untreatedRequiredWidth")).toBeVisible();

  await open(page, "Slope stability");
  await expect(headline(page, "safetyFactor")).toBeVisible();
  await expect(box(page, "zones.0.kind")).toHaveValue("wall");

  const foundation = { foundationFrictionAngle: 0, foundationCohesion: 250, foundationUnitWeight: 16 };
  const widths = [];
  for (const [dose, unconfinedStrength, verdict] of [
    ["2", 25, /25(.0)? kPa\s*≥ 100 kPa[\s\d.]*Not OK/],
    ["8", 200, /200 kPa\s*≥ 100 kPa[\s\d.]*OK/],
  ]) {
    await open(page, "Premixed sand mix design");
    await pick(page, "cementRatio");
    await box(page, "cementRatio").fill(dose);
    await page.goto("#/sheet");
    const fill = { thickness: 10, unitWeight: 18, saturatedUnitWeight: 19, frictionAngle: 35, treated: true };
    const inputs = {
      ...wall,
      ...foundation,
      waterDepth: 2,
      backfillLiquefies: "yes",
      layers: [{ ...fill, unconfinedStrength }],
    };
    widths.push(calculate({ calculator: "gravity-wall", inputs }).results.requiredWidth.text);
    await expect(page.locator(".overview [data-result=requiredWidth]")).toHaveText(widths.at(-1));
    await expect(page.locator(".overview")).toContainText(verdict);
    await expect(page.locator(".report .remark.error")).toHaveCount(0);
  }
  expect(parseFloat(widths[1])).toBeLessThan(parseFloat(widths[0]));
  expect((await page.pdf()).length).toBeGreaterThan(50_000);
});

test("a job starts with its calculations linked, beside the project that was open", async ({ page }) => {
  for (const job of ["Embankment on soft ground", "Deep mixing", "Compaction control"]) {
    await start(page, job);
    await expect(calculations(page).nth(1)).toContainText("Linked to");
  }
  await expect(page.locator(".projects li")).toHaveCount(2);
});

test("what is deleted comes back from the bin after a reload, for 30 days", async ({ page }) => {
  const binned = (name) => page.locator(".bin").getByRole("button", { name });
  await start(page, "Compaction control");
  await calculations(page)
    .first()
    .getByRole("button", { name: /^Remove/ })
    .tap();
  await expect(calculations(page)).toContainText("a deleted calculation");
  await expect(binned("Calculation")).toBeVisible();
  await button(page, "Delete this project").tap();
  await expect(calculations(page)).toHaveCount(0);
  await page.reload();
  await binned(/Compaction control.*Project/).tap();
  await expect(calculations(page)).toHaveCount(1);
  await binned("Calculation").tap();
  await expect(calculations(page)).toHaveCount(2);
  await expect(page.getByText("a deleted calculation")).toHaveCount(0);
  await expect(page.locator(".bin li")).toHaveCount(0);

  await button(page, "Delete this project").tap();
  await expect(calculations(page)).toHaveCount(0);
  for (const [days, left] of [
    [29, 1],
    [31, 0],
  ]) {
    await page.clock.setFixedTime(Date.now() + days * 86_400_000);
    await page.reload();
    await expect(page.locator(".bin")).toBeAttached();
    await expect(page.locator(".bin li")).toHaveCount(left);
  }
});
