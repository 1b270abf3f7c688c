// A long run says how long is left and can be cancelled, and a page of many calculations stays quick.

import { loadEngine } from "../../scripts/lib/engine.js";
import { box, button, expect, headline, openProject, test } from "./fixtures.js";

const SLOPE = "slope-stability";
const example = async (id) => (await loadEngine()).calculators().find((known) => known.id === id).examples[0].inputs;
const calculation = async (calculator) => ({
  id: calculator,
  name: calculator,
  calculator,
  inputs: await example(calculator),
});

/** Until `release`, the jobs with these names never end. A preview says after a second that it has done a tenth. */
function hold(page, names) {
  return page.addInitScript((names) => {
    const { postMessage, terminate } = Worker.prototype;
    Object.assign(globalThis, { held: new Set(), isHolding: true });
    Worker.prototype.postMessage = function (job) {
      if (!globalThis.isHolding || !names.includes(job.name)) return postMessage.call(this, job);
      globalThis.held.add(this);
      const report = () => this.dispatchEvent(new MessageEvent("message", { data: { progress: 0.1 } }));
      if (job.name === "preview") setTimeout(report, 1100);
    };
    Worker.prototype.terminate = function () {
      globalThis.held.delete(this);
      terminate.call(this);
    };
  }, names);
}
const release = (page) => page.evaluate(() => (globalThis.isHolding = false));
const held = (page) => page.evaluate(() => globalThis.held.size);
const cancelled = (page) => page.getByText("The calculation was cancelled.").first();

async function cancel(page) {
  await button(page, "Cancel").tap();
  await expect(cancelled(page)).toBeVisible();
  expect(await held(page)).toBe(0);
}

test("an embed's first run says how long is left, and once cancelled waits for an edit", async ({ page }) => {
  await hold(page, ["preview"]);
  await page.goto(`embed.html#calculator=${SLOPE}`);
  await expect(page.getByText(/About \d+ s left/)).toBeVisible();
  await cancel(page);
  await release(page);
  await box(page, "layers.0.cohesion").fill("9");
  await expect(headline(page, "safetyFactor")).toHaveText(/\d/, { timeout: 20_000 });
});

test("a run that is cancelled on the project page stays so on every page, until it is asked for", async ({ page }) => {
  await hold(page, ["preview"]);
  await page.addInitScript(() => (globalThis.print = () => (globalThis.printed = true)));
  await openProject(page, { calculations: await Promise.all([SLOPE, "sand-drain"].map(calculation)) });
  await expect(page.getByText(/About \d+ s left/)).toBeVisible();
  await cancel(page);
  await expect(page.locator(".calculations .leading")).toHaveCount(1);

  await page.goto(`#/${SLOPE}`);
  await expect(page.locator("jiban-calc .failure")).toContainText("cancelled");
  await page.goto("#/sheet");
  await expect(page.locator(".report .failure")).toHaveCount(2);
  expect(await held(page)).toBe(0);

  await button(page, "Try again").first().tap();
  await button(page, "Print or PDF").tap();
  await cancel(page);
  await expect.poll(() => page.evaluate(() => globalThis.printed)).toBe(true);
  await release(page);
  await button(page, "Try again").first().tap();
  await expect(page.locator(".report.calculation .subject")).toHaveCount(2, { timeout: 20_000 });
});

test("a follower's wait for its source can be cancelled, though it reports no progress", async ({ page }) => {
  await hold(page, ["followLinks"]);
  const [source, wall] = await Promise.all([SLOPE, "earth-pressure"].map(calculation));
  const links = [{ field: "surcharge", from: SLOPE, input: "layers.0.cohesion" }];
  await openProject(page, { version: 2, calculations: [source, { ...wall, links }] });
  await page.goto("#/earth-pressure");
  await expect(page.locator(".sources progress")).toBeVisible();
  await cancel(page);
  await release(page);
  await button(page, "Try again").tap();
  await expect(headline(page, "thrust")).toHaveText(/\d/, { timeout: 20_000 });
});

test("a long project is listed and reported in parts", async ({ page }) => {
  const calculations = Array.from({ length: 252 }, (_, index) => ({
    name: `Wall ${index + 1}`,
    calculator: "earth-pressure",
    inputs: {},
  }));
  const buffer = Buffer.from(JSON.stringify({ format: "jiban-project", version: 1, calculations }));
  await page.goto("#/project");
  await page.locator("input[type=file]").setInputFiles({ name: "long.json", mimeType: "application/json", buffer });
  await expect(page.locator(".calculations li")).toHaveCount(250);
  await page.getByLabel("Next rows").tap();
  await expect(page.getByLabel("Name of calculation 252")).toHaveValue("Wall 252");
  await page.goto("#/sheet");
  await page.locator("jiban-report").getByLabel("Next rows").tap();
  await expect(page.locator(".cover")).toContainText("calculations 251 to 252 of 252");
  await expect(page.locator(".report").last()).toContainText("252. Wall 252");
});

test("a long report makes a far calculation's steps only when they are seen or printed", async ({ page }) => {
  const drains = await calculation("sand-drain");
  await openProject(page, { calculations: Array.from({ length: 28 }, (_, index) => ({ ...drains, id: `d${index}` })) });
  await page.goto("#/sheet");
  await expect(page.locator(".report.calculation .subject")).toHaveCount(28, { timeout: 20_000 });
  const steps = (index) => page.locator(".report.calculation").nth(index).locator(".step");
  const count = await steps(0).count();
  await expect(steps(27)).toHaveCount(0);
  await page
    .locator("jiban-when-seen")
    .first()
    .evaluate((part) => part.scrollIntoView());
  await expect(steps(24)).toHaveCount(count);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(steps(27)).toHaveCount(count);
});
