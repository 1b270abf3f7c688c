import { readFileSync } from "node:fs";
import { box, button, expect, fill, headline, showTab, test } from "./fixtures.js";

const found = (page) => page.locator(".found dd").first();

async function describeScatter(page, samples) {
  await page.goto("#/sand-drain");
  await showTab(page, "studies");
  await button(page, "Reliability").click();
  await box(page, "study.uncertain.0.field").selectOption("cv");
  await fill(page, { "study.uncertain.0.variation": "30", "study.failure.above": "1 year", "study.samples": samples });
}

test("a drain spacing is solved, applied and undone @smoke", async ({ page }) => {
  await page.goto("#/sand-drain");
  await box(page, "time").fill("6 months");
  await expect(page.locator(".summary .verdict")).toContainText("Not OK");
  await button(page, "Solve for…").click();
  await button(page, "Use this value").click();
  await expect(page.locator(".summary .verdict.pass")).toBeVisible();
  const spacing = await box(page, "spacing").inputValue();
  await expect(found(page)).toHaveText(`${spacing} m`);
  // It is the widest that will do: one step more fails.
  await box(page, "spacing").fill(String(Number(spacing) + 0.05));
  await expect(page.locator(".summary .verdict.fail")).toBeVisible();
  for (const back of [spacing, "2.2"]) {
    await button(page, "Undo").click();
    await expect(box(page, "spacing")).toHaveValue(back);
  }
});

test("a target out of reach says how near one can get, and offers nothing to apply", async ({ page }) => {
  await page.goto("#/earth-pressure");
  await showTab(page, "results");
  await page.locator("[part=results] .result-list button").first().click();
  await box(page, "study.vary").selectOption("surcharge");
  await box(page, "study.target.value").fill("1");
  await expect(page.locator("jiban-studies .remark.error")).toContainText("The nearest");
  await expect(button(page, "Use this value")).toHaveCount(0);
});

test("a study runs, exports, is saved, and prints with the same numbers", async ({ page }) => {
  await describeScatter(page, "5000");
  await button(page, "Run").click();
  await expect(found(page)).toHaveText(/^\d.*%$/);
  const probability = await found(page).textContent();
  await expect(page.locator("[data-chart=histogram] canvas, [data-chart=band] canvas")).toHaveCount(2);
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: /to the variance as CSV/ }).click();
  expect(readFileSync(await (await saving).path(), "utf8")).toMatch(/,Lognormal,30,100\r\n/);

  await page.reload();
  await expect(found(page)).toHaveText(probability);
  await box(page, "spacing").fill("2");
  await expect(page.getByText("The inputs have changed since this study was run.")).toBeVisible();
  await button(page, "Undo").click();
  await page.getByRole("link", { name: "Report" }).click();
  await expect(page.locator("jiban-report-study .found dd").first()).toHaveText(probability);
  await expect(page.locator("jiban-report-study img")).toHaveCount(2);
});

test("a long study shows progress, leaves the page alive, and is cancelled", async ({ page }) => {
  // So that the study's worker is the only one.
  await page.addInitScript(() => delete HTMLCanvasElement.prototype.transferControlToOffscreen);
  await describeScatter(page, "10000000");
  const started = page.waitForEvent("worker");
  await button(page, "Run").click();
  await started;
  await expect.poll(() => page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  const before = await headline(page, "targetTime").textContent();
  await box(page, "spacing").fill("2");
  await expect(headline(page, "targetTime")).not.toHaveText(before);
  const workers = page.workers().map((worker) => worker.waitForEvent("close"));
  await button(page, "Cancel").click();
  await Promise.any(workers);
  await expect(page.locator("progress")).toHaveCount(0);
  await box(page, "study.samples").fill("100");
  await button(page, "Run").click();
  await expect(found(page)).toContainText("%");
});

test("an embed opens on its author's study, and one that is malformed is only an error @smoke", async ({ page }) => {
  const embed = (studies) =>
    page.goto(`embed.html#${new URLSearchParams({ calculator: "sand-drain", studies: JSON.stringify(studies) })}`);
  await embed({ sweep: { fields: [{ field: "spacing" }, { field: "cv" }], result: "targetTime" } });
  await expect(page.locator("[data-chart=sweep] canvas, [data-chart=ranking] canvas")).toHaveCount(2);
  await page.goto("about:blank");
  await embed({ reliability: { uncertain: 5, correlations: [null, { fields: "x" }], failure: [] } });
  await expect(page.locator("jiban-studies .remark.error")).not.toHaveText(/^\s*(uncertain: |$)/);
});

test("a quay wall's cohesion is solved for, adopted with its limit, and sent on for a cement dose", async ({
  page,
}) => {
  await page.goto("#/earth-pressure");
  await button(page, "Solve for…").click();
  await button(page, "Use this value").click();
  const cohesion = await box(page, "layers.1.cohesion").inputValue();
  await button(page, "Find the cement ratio for this cohesion").click();
  await expect(box(page, "requiredCohesion")).toHaveValue(cohesion);

  await page.goto("#/sand-drain");
  await button(page, "Solve for…").click();
  await box(page, "study.target.value").fill("180");
  await button(page, "Use this value, and set “Waiting period” to the target").click();
  await page.locator(".summary .verdict.pass").click();
  await expect(page.locator(".checks")).toContainText(/≤ 180 days.*OK/s);
});

test("a solve's target follows the input that it came from, until another is typed", async ({ page }) => {
  await page.goto("#/sand-drain");
  await box(page, "time").fill("180");
  await button(page, "Solve for…").click();
  await button(page, "Use this value").click();
  await fill(page, { time: "" });
  await fill(page, { time: "120" });
  await expect(box(page, "study.target.value")).toHaveValue("120");
  await fill(page, { "study.target.value": "100", time: "150" });
  await button(page, "Solve for…").click();
  await expect(box(page, "study.target.value")).toHaveValue("100");
});

test("a wrong input is named by its label in a study and on the sheet", async ({ page }) => {
  await page.goto("#/treated-sand");
  await button(page, "Solve for…").click();
  await box(page, "trialMixes.1.unconfinedStrength").fill("x");
  const named = "Specimen 2: Unconfined compressive strength: Enter a number";
  await expect(page.locator("jiban-studies .remark.error")).toContainText(named);
  await page.getByRole("link", { name: "Report" }).click();
  await expect(page.locator(".report")).toContainText(named);
});
