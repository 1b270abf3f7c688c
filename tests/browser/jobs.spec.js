import { box, button, expect, fill, headline, paste, pick, test } from "./fixtures.js";

const calculations = (page) => page.locator(".calculations li");

async function open(page, title) {
  await page.goto("#/project");
  await page.locator(".calculations").getByRole("link", { name: title }).tap();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
}

async function start(page, job) {
  await page.goto("#/");
  await button(page, `Start a project: ${job}`).tap();
  await expect(page.getByLabel("Project name")).toHaveValue(job);
}

test("a quay goes from a blank start and trial mixes to a sheet, whose thrust follows the dose", async ({ page }) => {
  await start(page, "A wall on treated fill");
  await open(page, "Ground profile");
  await fill(page, { waterDepth: "20", "layers.0.thickness": "6", "layers.0.unitWeight": "17" });
  await open(page, "Treated sand mix");
  await page.locator("jiban-calc details").evaluateAll((sections) => sections.forEach((one) => (one.open = true)));
  await pick(page, "cementRatio");
  await fill(page, { cementRatio: "2", frictionAngle: "30", unitWeight: "18" });
  await paste(box(page, "trialMixes.0.cementRatio"), "2\t36\n4\t72");
  await expect(headline(page, "cohesion")).toBeVisible();
  // At φ = 30°, Rankine's thrust is (γH − qu)² / 6γ.
  for (const [dose, thrust] of [
    ["2", 48],
    ["4", 12],
  ]) {
    await open(page, "Treated sand mix");
    await box(page, "cementRatio").fill(dose);
    await page.goto("#/sheet");
    await expect(page.locator(".overview")).toContainText(`Earth thrust ${thrust.toFixed(1)} kN/m`);
    await expect(page.locator(".sheet", { hasText: "example" })).toHaveCount(0);
  }
});

test("a job starts with its calculations linked, beside the project that was open", async ({ page }) => {
  for (const job of ["A fill on soft clay", "Deep mixing", "Compaction control"]) {
    await start(page, job);
    await expect(calculations(page).nth(1)).toContainText("Follows");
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
