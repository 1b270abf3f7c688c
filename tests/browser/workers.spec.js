// Slow work holds up nothing else.

import { loadEngine } from "../../scripts/lib/engine.js";
import { box, button, expect, openProject, showTab, stored, test } from "./fixtures.js";

const example = async (id) => (await loadEngine()).calculators().find((known) => known.id === id).examples[0].inputs;

test("a calculation that never ends does not hold up another, and stops with its page", async ({ page }) => {
  await page.addInitScript(() => {
    const { postMessage, terminate } = Worker.prototype;
    globalThis.stuck = new Set();
    Worker.prototype.postMessage = function (job, ...rest) {
      if (job.parameters?.[0].calculator === "slope-stability") globalThis.stuck.add(this);
      if (!globalThis.stuck.has(this)) postMessage.call(this, job, ...rest);
    };
    Worker.prototype.terminate = function () {
      globalThis.stuck.delete(this);
      terminate.call(this);
    };
  });
  const calculation = async (calculator) => ({ name: calculator, calculator, inputs: await example(calculator) });
  await openProject(page, { calculations: await Promise.all(["slope-stability", "consolidation"].map(calculation)) });
  const rows = page.locator(".calculations li");
  await expect(rows.last().locator(".leading")).toContainText(/\d/, { timeout: 20_000 });
  await expect(rows.first().locator(".pending")).toBeAttached();
  await page.goto("#/sand-drain");
  await expect.poll(() => page.evaluate(() => globalThis.stuck.size)).toBe(0);
});

test.describe("a study of ten million samples", () => {
  const expectPrinted = (page) => expect.poll(() => page.evaluate(() => globalThis.printed)).toBe(true);

  test.beforeEach(async ({ page }) => {
    await page.addInitScript(() => (globalThis.print = () => (globalThis.printed = true)));
    const uncertain = [{ field: "cv", distribution: "lognormal", variation: 30 }];
    const studies = { reliability: { uncertain, failure: { result: "targetTime", above: 365 }, samples: 10_000_000 } };
    const inputs = await example("sand-drain");
    await openProject(page, { calculations: [{ name: "Drains", calculator: "sand-drain", inputs, studies }] });
  });

  test("stays cancelled on the report and after a reload, until it is run", async ({ page }) => {
    await page.goto("#/sand-drain");
    await showTab(page, "studies");
    await button(page, "Cancel").tap();
    await page.reload();
    await showTab(page, "studies");
    await expect(page.getByText("Cancelled.")).toBeVisible();
    await page.goto("#/sheet");
    await expect(page.locator("jiban-report-study")).toContainText("was cancelled");
    await button(page, "Print or PDF").tap();
    await expectPrinted(page);

    await page.goBack();
    await box(page, "study.samples").fill("100");
    await button(page, "Run").tap();
    await expect(page.locator(".found dd").first()).toContainText("%");
    await page.goto("#/sheet");
    await expect(page.locator("jiban-report-study .found dd").first()).toContainText("%");
  });

  test("is cancelled on the report, which then prints", async ({ page }) => {
    await page.goto("#/sheet");
    await expect(button(page, "Cancel")).toBeVisible();
    await button(page, "Print or PDF").tap();
    await button(page, "Cancel").tap();
    await expectPrinted(page);
    await expect(page.locator("jiban-report-study")).toContainText("was cancelled");
    await expect.poll(() => stored(page)).toContain('"cancelled":["reliability"]');
  });
});
