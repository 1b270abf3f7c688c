// Storage never fails in silence.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { box, button, expect, headline, inputs, openProject, settled, showTab, stored, test } from "./fixtures.js";
import { answer } from "./touch.js";

const expectSaving = (page, text) => expect(page.locator("jiban-save-status")).toHaveText(text, { timeout: 20_000 });
const projects = async (page) => JSON.parse(await stored(page)).map(({ project }) => project);
const drains = (name, spacing) => ({
  name,
  calculations: [{ name: "Drains", calculator: "sand-drain", inputs: { spacing } }],
});

function record(name, instrument, days = 10) {
  const readings = Array.from({ length: days }, (_, day) => ({
    instrument,
    date: new Date(Date.UTC(2026, 4, 11 - days + day)).toISOString().slice(0, 10),
    settlement: day / 1000,
    fill: 2,
  }));
  return { name, calculations: [{ name, calculator: "monitoring", inputs: { readings } }] };
}

async function anotherTab(page, route) {
  const tab = await page.context().newPage();
  await tab.goto(new URL(route, page.url()).href);
  return tab;
}

async function doRound(tab) {
  await answer(tab);
  await button(tab, "Today's readings").tap();
  await tab
    .getByRole("dialog")
    .getByLabel(/^Settlement Last/)
    .fill("0.777");
  await expect.poll(() => stored(tab)).toContain("0.777");
}

/** From now on no transaction on the page answers, until `thaw` is called there. */
function freeze() {
  const { get, getAll } = IDBObjectStore.prototype;
  const silent = function () {
    const hold = () => (get.call(this, "").onsuccess = hold);
    hold();
    return {};
  };
  Object.assign(IDBObjectStore.prototype, { get: silent, getAll: silent });
  globalThis.thaw = () => Object.assign(IDBObjectStore.prototype, { get, getAll });
}

for (const [order, restore] of Object.entries({
  "restored and then read": (page) => button(page, "Restore").tap(),
  "restored from the bin and then read": (page) => page.locator(".bin button").tap(),
  "read and then restored": undefined,
})) {
  test(`a project that is deleted in one tab, ${order} in another, stays one project`, async ({ page, context }) => {
    await context.clock.setFixedTime("2026-05-11T08:00:00");
    await openProject(page, record("Site", "P1"));
    await expectSaving(page, "Saved");
    const other = await anotherTab(page, "#/monitoring");
    await expectSaving(other, "Saved");
    await button(page, "Delete this project").tap();
    await expect(other.getByText("deleted in another tab")).toBeVisible();
    if (restore) {
      await restore(page);
      await expectSaving(other, "Saved");
    }
    await doRound(other);
    if (!restore) await button(page, "Restore").tap();
    await expect(page.locator(".bin li")).toHaveCount(0);
    expect((await projects(page)).map(({ name }) => name)).toEqual(["Site"]);
    for (const tab of [page, await anotherTab(page, "#/")]) {
      await tab.goto(new URL("#/monitoring", page.url()).href);
      await expect.poll(async () => (await inputs(tab))?.readings?.at(-1).settlement.text).toBe("0.777");
    }
  });
}

test("a tab that missed the last edits cannot bring a deleted project back over them", async ({ page, context }) => {
  await openProject(page, drains("Quay", 1.5));
  await expectSaving(page, "Saved");
  await context.addInitScript(() => Object.defineProperty(BroadcastChannel.prototype, "onmessage", { set() {} }));
  const deaf = await anotherTab(page, "#/sand-drain");
  await expect(box(deaf, "spacing")).toHaveValue("1.5");
  await page.getByLabel("Job number").fill("J-42");
  await expect.poll(() => stored(page)).toContain("J-42");
  await button(page, "Delete this project").tap();
  await expect(button(page, "Restore")).toBeVisible();
  await box(deaf, "spacing").fill("1.93");
  await expect.poll(() => stored(page)).toContain("1.93");
  await button(page, "Restore").tap();
  await expect
    .poll(async () => (await projects(page)).map(({ name, job }) => `${name}: ${job}`).sort())
    .toEqual(["Quay (second tab): J-42", "Quay: "]);
});

test("recording a calculation's results makes no revision that another tab's edit could clash with", async ({
  page,
}) => {
  await openProject(page, drains("Site", 1.5));
  await page.goto("#/sand-drain");
  await answer(page);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await box(page, "spacing").fill("1.81");
  await page.clock.runFor(100);
  await expect.poll(() => stored(page)).toContain("1.81");
  const [edited] = JSON.parse(await stored(page));
  expect(edited.project.calculations[0].recorded).toBeUndefined();
  await page.clock.resume();
  await expect.poll(() => stored(page)).toContain("recorded");
  expect(JSON.parse(await stored(page))[0].revision).toBe(edited.revision);
});

test("a reload keeps each tab on its own project", async ({ page }) => {
  await openProject(page, drains("First", 1.5));
  await expectSaving(page, "Saved");
  const other = await anotherTab(page, "#/project");
  await button(other, "New project").tap();
  await other.getByLabel("Project name").fill("Second");
  await expect.poll(() => stored(page)).toContain("Second");
  for (const [tab, name] of [
    [page, "First"],
    [other, "Second"],
  ]) {
    await tab.reload();
    await expect(tab.getByLabel("Project name")).toHaveValue(name);
  }
});

test("a save that never answers is shown, and is tried again until it is saved @smoke", async ({ page }) => {
  await page.clock.install();
  await page.goto("#/sand-drain");
  await expectSaving(page, "No edits yet");
  await box(page, "spacing").fill("1.7");
  await expectSaving(page, "Saved");
  await page.evaluate(freeze);
  await box(page, "spacing").fill("1.81");
  await expectSaving(page, "Saving…");
  await page.clock.fastForward(4000);
  await expectSaving(page, "Not saved");
  await expect(page.getByText("not being saved")).toBeVisible();
  await page.evaluate(() => globalThis.thaw());
  await page.clock.fastForward(2000);
  await expectSaving(page, "Saved");
  await expect(page.getByText("not being saved")).toHaveCount(0);
  expect(await stored(page)).toContain("1.81");
});

test("a failed save is shown above the day's round", async ({ page }) => {
  await openProject(page, record("Site", "P1"));
  await page.goto("#/monitoring");
  await answer(page);
  await button(page, "Today's readings").tap();
  await expect(page.locator("dialog.round input").first()).toBeFocused();
  await page.evaluate(() => (IDBObjectStore.prototype.put = undefined));
  await page.keyboard.type("0.011");
  await expect(page.locator(".banners:popover-open")).toContainText("not being saved");
});

test("an edit to a long record outlasts a page that is left before its save has finished", async ({ page }) => {
  await openProject(page, record("Site", "P1", 20_000));
  await expectSaving(page, "Saved");
  await page.evaluate(freeze);
  await page.getByLabel("Job number").fill("J-42");
  await page.reload();
  await expect(page.getByLabel("Job number")).toHaveValue("J-42");
  await expectSaving(page, "Saved");
  expect(await projects(page)).toHaveLength(1);
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain("draft");
  await page.goto("#/monitoring");
  await expect.poll(async () => (await inputs(page))?.readings?.length).toBe(20_000);
});

test("a connection that the browser has closed is opened again, with no warning", async ({ page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...parameters) {
      globalThis.connection = this;
      return transaction.apply(this, parameters);
    };
  });
  await openProject(page, drains("Quay", 1.5));
  await page.getByLabel("Job number").fill("J-41");
  await expectSaving(page, "Saved");
  // With the clock stopped, a later retry cannot be what saves it.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => globalThis.connection.close());
  await page.getByLabel("Job number").fill("J-42");
  await page.clock.runFor(10);
  await expect.poll(() => stored(page)).toContain("J-42");
  await expectSaving(page, "Saved");
});

test("projects and a bin that cannot be read are not shown as empty, and come back", async ({ page }) => {
  await openProject(page, drains("Quay", 1.5));
  await button(page, "Duplicate Drains").tap();
  await button(page, "Remove Drains 2").tap();
  await expect(page.locator(".bin li")).toHaveCount(1);
  await page.addInitScript(freeze);
  await page.clock.install();
  await page.reload();
  const expectInTime = (text) =>
    expect(async () => {
      await page.clock.fastForward(4000);
      expect(await page.getByText(text).isVisible()).toBe(true);
    }).toPass({ intervals: [100], timeout: 20_000 });
  await expectInTime("Your projects cannot be read");
  await expect(page.getByText("The other projects cannot be listed")).toBeVisible();
  await expect(page.getByText("no calculations yet")).toHaveCount(0);
  await expectInTime("The recycle bin cannot be read");

  await page.evaluate(() => globalThis.thaw());
  // What was asked before the thaw is given up.
  await page.clock.fastForward(32_000);
  await button(page, "Try again").last().tap();
  await expect(page.locator(".bin li")).toHaveCount(1);
  await expect(page.getByLabel("Project name")).toHaveValue("Quay");
  await expect(page.getByText("cannot be")).toHaveCount(0);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("an emptied cache is not ready to work offline until it has been filled again", async ({ page, site }) => {
    const expectStatus = (text) =>
      expect(page.locator("header").getByRole("status")).toHaveText(text, { timeout: 20_000 });
    await page.goto("");
    await expectStatus("Ready to work offline");
    site.habits.refuse = /icon-512/;
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await page.getByRole("link", { name: "Project" }).tap();
    await expectStatus(/Not available offline.*icon-512/);

    site.habits = {};
    await page.reload();
    await expectStatus("Ready to work offline");
    site.stop();
    await page.reload();
    await expect(page.getByLabel("Project name")).toBeVisible();
  });
});

test("every exported file goes through the share sheet", async ({ page }) => {
  await page.addInitScript(() => {
    globalThis.sharedFiles = [];
    navigator.canShare = () => true;
    navigator.share = async ({ files: [{ name }] }) => void globalThis.sharedFiles.push(name.replace(/.*\./, ""));
  });
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  const expectShared = (...kinds) => expect.poll(() => page.evaluate(() => globalThis.sharedFiles)).toEqual(kinds);
  await page.goto("#/earth-pressure");
  await button(page, "Save Section as an image").tap();
  await button(page, "SVG").tap();
  await button(page, "PNG").tap();
  await expectShared("svg", "png");
  await showTab(page, "results");
  await page
    .getByRole("button", { name: /as CSV$/ })
    .last()
    .tap();
  await page.goto("#/monitoring");
  await settled(page);
  await button(page, "Save Readings as CSV").tap();
  await page.goto("#/project");
  await button(page, "Save a file").tap();
  await expectShared("svg", "png", "csv", "csv", "json");

  // As when a slow calculation has outlasted the tap.
  await page.evaluate(() => Object.defineProperty(navigator, "userActivation", { value: { isActive: false } }));
  await button(page, "Save a file").tap();
  await page.locator(".banner", { hasText: "The file is ready" }).getByRole("button", { name: "Save a file" }).tap();
  await expectShared("svg", "png", "csv", "csv", "json", "json");
  expect(downloads).toEqual([]);
});

test("a colleague's link does not take over the home card of the user's own record", async ({ page }) => {
  await openProject(page, record("Theirs", "T1"));
  await page.goto("#/monitoring");
  await settled(page);
  await button(page, "Link").tap();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("#/project");
  await button(page, "New project").tap();
  await openProject(page, record("Mine", "M1"));
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Theirs");
  await box(page, "readings.0.fill").fill("2.1");
  await page.reload();
  await page.getByRole("link", { name: "Calculators", exact: true }).tap();
  await page.locator(".subjects a[href='#/monitoring']").first().tap();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Mine");
});

test("in the single file, Link gives a file and no path", async ({ page }) => {
  await page.goto(`${pathToFileURL("dist/jiban-standalone.html")}#/sand-drain`);
  await expect(headline(page, "targetTime")).toHaveText(/\d/);
  await box(page, "spacing").fill("1.7");
  const saved = page.waitForEvent("download");
  await button(page, "Link").tap();
  const { calculations } = JSON.parse(readFileSync(await (await saved).path(), "utf8"));
  expect(calculations.map(({ inputs }) => inputs.spacing.text)).toEqual(["1.7"]);
  await expect(page.locator(".banner")).toContainText("nobody else could open a link");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
});
