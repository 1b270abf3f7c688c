// tests/files/device-v1.json is frozen: a tablet's storage and a link, as release 0.1.0 left them.

import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { expect, test } from "./fixtures.js";

const DEVICE = JSON.parse(readFileSync("tests/files/device-v1.json", "utf8"));
const { calculations } = DEVICE.projects[0][1].project;

const { calculate } = await loadEngine();

/** The release took drains as ideal. Without the smear zone that is now assumed, its value comes back. */
async function expectResult(page, { key, value }) {
  await page.waitForFunction((key) => document.querySelector("jiban-calc")?.answer?.results?.[key], key);
  const { calculator, inputs } = await page.locator("jiban-calc").evaluate((element) => element.state);
  const hasDrains = "spacing" in inputs && "drainDiameter" in inputs;
  const released = calculate({ calculator, inputs: hasDrains ? { ...inputs, smearRatio: 1 } : inputs });
  expect(released.results[key].value).toBeCloseTo(value, 6);
  const hasMoved = Math.abs(calculate({ calculator, inputs }).results[key].value - value) > 1e-6;
  if (hasMoved) await expect(page.locator(".banner", { hasText: "→" })).toBeVisible();
}

test.beforeEach(async ({ page }) => {
  await page.goto("manual/index.html");
  await page.evaluate(async ({ projects, local }) => {
    Object.assign(localStorage, local);
    const opening = indexedDB.open("jiban");
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("projects");
      for (const [id, stored] of projects) store.put(stored, id);
    };
    await new Promise((done) => (opening.onsuccess = done));
    opening.result.close();
  }, DEVICE);
});

test("a tablet's storage and a link in format version 1 open whole", async ({ page }) => {
  for (const expected of DEVICE.expected) {
    await page.goto(`./${expected.route}`);
    await expectResult(page, expected);
    const { inputs } = calculations.find(({ calculator }) => expected.route === `#/${calculator}`);
    expect(await page.locator("jiban-calc").evaluate((element) => element.state.inputs)).toEqual(inputs);
  }
  await page.goto("#/project");
  await expect(page.locator(".calculations li")).toHaveCount(calculations.length);

  await page.goto(DEVICE.link.route);
  await expect(page.getByText("was added to your project from the link")).toBeVisible();
  await expectResult(page, DEVICE.link);
  await page.goto("#/project");
  await expect(page.locator(".calculations li")).toHaveCount(calculations.length + 1);
});
