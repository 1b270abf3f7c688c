// One history for the project, a bin for whatever is replaced, and imports that change only what they read.

import { box, button, expect, fill, headline, inputs, openProject, openRow, paste, stored, test } from "./fixtures.js";
import { column, cores, importLines, open, QUAY } from "./history.js";
import { centre } from "./touch.js";

const bin = (page) => page.locator(".bin li");
const strengths = (page) => column(page, "specimens", "strength");
const expectStrengths = (page, expected) => expect.poll(() => strengths(page)).toEqual(expected);
const openWork = (page, ...calculations) => openProject(page, { version: 2, calculations });
const work = (id, calculator, inputs) => ({ id, name: id, calculator, inputs });

/** Restores the bin's only entry in a new tab, which has nothing but what reached storage. */
async function restoreAfterRestart(page) {
  const later = await page.context().newPage();
  await later.goto(page.url().replace(/#.*/, "#/project"));
  await page.close();
  await bin(later).getByRole("button").tap();
  await expect(bin(later)).toHaveCount(0);
  await later.getByRole("link", { name: "Open", exact: true }).tap();
  await expect(box(later, "example")).toBeVisible();
  return later;
}

test.describe("the history", () => {
  test.beforeEach(({ page }) => openProject(page, QUAY));

  test("gives back a link with its value, and the design follows its tests again @smoke", async ({ page }) => {
    await open(page, "wall");
    const thrust = await headline(page, "thrust").textContent();
    await box(page, "example").selectOption({ label: "Blank" });
    await expect(page.locator(".sources")).toHaveCount(0);
    await button(page, "Undo").tap();
    await expect(page.locator(".sources")).toContainText("Mix");
    await expect(headline(page, "thrust")).toHaveText(thrust);
    await open(page, "mix");
    await box(page, "cementRatio").fill("4");
    await open(page, "wall");
    await expect(headline(page, "thrust")).not.toHaveText(thrust);
  });

  test("outlasts a move between pages, and shows a step that was made on another", async ({ page }) => {
    await open(page, "mix");
    await fill(page, { frictionAngle: "35", cementRatio: "4" });
    await open(page, "wall");
    await button(page, "Undo").tap();
    await expect(page).toHaveURL(/calculation\/mix$/);
    await expect(page.locator(".banner")).toContainText(/Undone: a change to “Mix” \(Cement/);
    await expect(box(page, "cementRatio")).toHaveValue("2");
    await expect(box(page, "frictionAngle")).toHaveValue("35");

    await page.goto("#/project");
    await button(page, "Undo").tap();
    await expect(page.locator(".banner")).toContainText(/Undone: a change to “Mix” \(Friction/);
    await expect(button(page, "Undo")).toBeDisabled();
    await open(page, "mix");
    await button(page, "Redo").tap();
    await expect(box(page, "frictionAngle")).toHaveValue("35");
    await expect(page.locator(".banner")).toHaveCount(0);
  });

  test("leaves the page of a calculation that it takes away", async ({ page }) => {
    await page.getByLabel("Add a calculation").selectOption("sand-drain");
    await expect(box(page, "spacing")).toBeVisible();
    await button(page, "Undo").tap();
    await expect(page.locator(".calculations li")).toHaveCount(2);
    await expect(page.locator(".banner")).toContainText("Undone: adding");
    await expect(page.locator(".bin")).toBeHidden();
  });
});

test.describe("the bin", () => {
  const REPLACEMENTS = {
    Clear: (page) => button(page, "Clear").tap(),
    "an example": (page) => box(page, "example").selectOption({ index: 2 }),
    "a blank": (page) => box(page, "example").selectOption({ label: "Blank" }),
    "an import": (page) => importLines(page, "specimens", "qu (kPa)", 700, 800),
    "a paste": (page) => paste(box(page, "specimens.0.strength"), "700\n800\n"),
  };
  for (const [name, replace] of Object.entries(REPLACEMENTS)) {
    test(`keeps the readings that ${name} takes out, through a restart`, async ({ page }) => {
      await openWork(page, cores(1111, 1222, 1333));
      await open(page, "cores");
      await replace(page);
      await expect(page.locator(".banner")).toContainText("“Specimens” are in the bin");
      await expect.poll(() => stored(page)).not.toContain(":1111");
      const later = await page.context().newPage();
      await later.goto(page.url().replace(/#.*/, "#/project"));
      await later.getByRole("button", { name: /Cores: Specimens.*rows: 3/ }).tap();
      await later.getByRole("link", { name: "Open", exact: true }).tap();
      await expectStrengths(later, [1111, 1222, 1333]);
    });
  }

  test("keeps a table that a link overwrites, but not the copies that the link brings", async ({ page }) => {
    const layer = (thickness) => ({ thickness, unitWeight: 18, frictionAngle: 30 });
    await openWork(
      page,
      work("wall", "earth-pressure", { layers: [layer(1.25), layer(2.75)] }),
      work("ground", "ground-profile", { waterDepth: 20, layers: [layer(6)] }),
    );
    await open(page, "ground");
    await page.getByRole("button", { name: /behind a wall/ }).tap();
    await expect(page.getByText("are in the bin")).toBeVisible();
    await open(page, "ground");
    await fill(page, { "layers.0.thickness": "7", "layers.0.unitWeight": "19" });
    const later = await restoreAfterRestart(page);
    expect(await column(later, "layers", "thickness")).toEqual([1.25, 2.75]);
    await expect(later.locator(".sources")).toHaveCount(0);
  });

  test("gives a cleared record back with the readings taken since", async ({ page }) => {
    const reading = (day) => ({ instrument: "P1", date: `2026-05-0${day}`, settlement: day / 100 });
    await openWork(page, work("site", "monitoring", { readings: [1, 2].map(reading) }));
    await open(page, "site");
    await page.locator("[data-key=readings]").getByRole("button", { name: "Clear" }).tap();
    await fill(page, { "readings.0.instrument": "P1", "readings.0.settlement": "0.03" });
    await expect.poll(() => stored(page)).toContain('"0.03"');
    const later = await restoreAfterRestart(page);
    expect(await column(later, "readings", "settlement")).toEqual([0.01, 0.02, 0.03]);
  });

  test("holds nothing for ordinary edits, nor what an undo has brought back", async ({ page }) => {
    await openWork(page, cores(1111, 1222, 1333), work("other", "sand-drain", { spacing: 2 }));
    await button(page, "Remove other").tap();
    await expect(bin(page)).toHaveCount(1);
    await open(page, "cores");
    await box(page, "specimens.0.strength").fill("900");
    await openRow(page, "Specimen 2");
    await button(page, "Remove Specimen 2").tap();
    await box(page, "example").selectOption({ label: "Blank" });
    await expect(page.getByText("are in the bin")).toBeVisible();
    await button(page, "Undo").tap();
    await page.goto("#/project");
    await expect(bin(page)).toHaveText([/other/]);
  });

  test("says so when it cannot keep a table", async ({ page }) => {
    await openWork(page, cores(1111, 1222));
    await open(page, "cores");
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await button(page, "Clear").tap();
    await expect(page.getByText("could not be kept in the bin")).toBeVisible();
  });
});

test.describe("an import", () => {
  const steps = (first) => [
    "Stress (kPa),Void ratio",
    ...[10, 20, 40, 80].map((p, at) => `${p},${first - at ** 2 / 50}`),
  ];

  test("keeps the typed overburden, and marks it once it was typed for other data", async ({ page }) => {
    await page.goto("#/oedometer");
    await box(page, "effectiveStress").fill("75");
    for (const [first, marks] of [
      [2, 0],
      [3, 1],
      [4, 1],
    ]) {
      await importLines(page, "readings", ...steps(first));
      await expect(box(page, "readings.0.voidRatio")).toHaveValue(String(first));
      await expect(box(page, "effectiveStress")).toHaveValue("75");
      await expect(page.locator("jiban-calc .marked")).toHaveCount(marks);
    }
  });

  test("offers to add later dates to a plate's readings", async ({ page }) => {
    const readings = [1, 2].map((day) => ({ date: `2026-05-0${day}`, settlement: day / 10 }));
    await openWork(page, work("plate", "settlement-forecast", { readings, interval: 1 }));
    await open(page, "plate");
    await importLines(page, "readings", "Date,Settlement (m)", "2026-05-02,0.2", "2026-05-03,0.3", "2026-05-04,0.4");
    await expect(button(page, "Replace the table")).toBeVisible();
    await button(page, "Add to the record").tap();
    await expect.poll(() => column(page, "readings", "settlement")).toEqual([0.1, 0.2, 0.3, 0.4]);
    expect((await inputs(page)).interval).toBe(1);
    await expect(page.locator(".marked, .banner")).toHaveCount(0);
  });
});

test.describe("a double tap", () => {
  /** The taps carry their own times, so they are a fifth of a second apart however busy the machine is. */
  async function doubleTap(page, target) {
    await target.scrollIntoViewIfNeeded();
    const [point, devtools] = [await centre(target), await page.context().newCDPSession(page)];
    const start = Date.now() / 1000;
    for (const timestamp of [start, start + 0.2]) {
      await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point], timestamp });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp });
      await page.waitForTimeout(200);
    }
  }
  const drains = ["A", "B", "C"].map((id) => work(id, "sand-drain", { spacing: 2 }));

  test("deletes one calculation, and a later tap deletes the next", async ({ page }) => {
    await openWork(page, ...drains);
    await doubleTap(page, button(page, "Remove A"));
    await expect(page.locator(".calculations li")).toHaveCount(2);
    await page.waitForTimeout(200);
    await button(page, "Remove B").tap();
    await expect(page.locator(".calculations li")).toHaveCount(1);
  });

  test("deletes one row, and presses nothing that takes its place", async ({ page }) => {
    await openWork(page, cores(1111, 1222, 1333));
    await open(page, "cores");
    await openRow(page, "Specimen 1");
    await page.locator("jiban-calc").evaluate(({ shadowRoot }) => {
      globalThis.clicks = 0;
      shadowRoot.addEventListener("click", () => globalThis.clicks++);
    });
    await doubleTap(page, button(page, "Remove Specimen 1"));
    expect(await strengths(page)).toEqual([1222, 1333]);
    expect(await page.evaluate(() => globalThis.clicks)).toBe(1);
  });

  test("deletes one project, and takes one entry out of the bin", async ({ page }) => {
    await openWork(page, ...drains);
    await button(page, "Remove C").tap();
    await doubleTap(page, button(page, "Delete this project"));
    await expect(bin(page)).toHaveCount(2);
    await button(page, "Dismiss").tap();
    await doubleTap(page, bin(page).first());
    await expect(page.locator(".calculations li")).toHaveCount(2);
    await expect(bin(page)).toHaveCount(1);
  });
});
