// tests/files/device-v1.json is frozen: a tablet's storage and a link, as release 0.1.0 left them.

import { readFileSync } from "node:fs";
import { box, expect, test } from "./fixtures.js";

const DEVICE = JSON.parse(readFileSync("tests/files/device-v1.json", "utf8"));
const { calculations } = DEVICE.projects[0][1].project;

const expectResult = (page, { key, value }) =>
  expect
    .poll(() => page.locator("jiban-calc").evaluate((element, key) => element.answer?.results?.[key]?.value, key))
    .toBeCloseTo(value, 6);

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
