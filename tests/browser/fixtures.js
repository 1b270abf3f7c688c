import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/static-server.js";

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const box = (page, path) => page.locator(`jiban-calc [name="${path}"]`);
export const headline = (page, key) => page.locator(`jiban-calc [data-result="${key}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const canvas = (page, id) => page.locator(`jiban-calc [data-chart="${id}"] canvas`);
export const pixels = (page, id) => canvas(page, id).evaluate((element) => element.toDataURL());
export const inputs = (page) => page.locator("jiban-calc").evaluate((element) => element.inputs);

/** Opens the tab `charts`, `checks`, `results`, `working` or `studies`, in either language. */
export async function showTab(page, tab) {
  await page.locator(`jiban-calc #${tab}-tab`).click({ timeout: 30_000 });
  await expect(page.locator(`jiban-calc #${tab}-panel`)).toBeVisible();
}

/** Unfolds the line above a linked calculation, which has the ways to its sources and to unlink them. */
export async function showSources(page) {
  await page.locator(".sources details").evaluate((fold) => (fold.open = true));
}

export async function openSource(page) {
  await showSources(page);
  await page.getByRole("link", { name: "Open", exact: true }).tap();
}

export async function fill(page, values) {
  for (const [path, text] of Object.entries(values)) await box(page, path).fill(text);
}

/** Picks `key` as the way to give its quantity. `prefix` is that of a row, such as `layers.0.`, or `layers.*.`. */
export function pick(page, key, prefix = "") {
  const lists = page.locator(prefix ? `.variant select[name^="${prefix}"]` : ".variant select:not([name*='.'])");
  return lists
    .filter({ has: page.locator(`option[value="${key}"]`) })
    .first()
    .selectOption(key);
}

/** A first answer from the worker moves the form, so a tap that is made before it may land on something else. */
export const settled = (page) =>
  expect(page.locator(".calculator")).toHaveAttribute("aria-busy", "false", { timeout: 30_000 });

export async function openRow(page, row) {
  const handle = button(page, `More for ${row}`);
  if ((await handle.getAttribute("aria-expanded")) === "false") await handle.tap();
}

/** Presses a button in a row's drawer, such as “Move Layer 2 up”. */
export async function actOnRow(page, action) {
  await openRow(page, /\w+ \d+/.exec(action)[0]);
  await button(page, action).tap();
}

export function paste(target, text) {
  return target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function openProject(page, project) {
  await page.goto("#/project");
  const buffer = Buffer.from(JSON.stringify({ format: "jiban-project", version: 1, ...project }));
  await page.locator("input[type=file]").setInputFiles({ name: "project.json", mimeType: "application/json", buffer });
  await expect(page.locator(".calculations li")).toHaveCount(project.calculations.length);
}

/** As a finger does it. */
export async function type(page, values) {
  for (const [path, text] of Object.entries(values)) {
    await box(page, path).tap();
    await page.keyboard.insertText(text);
  }
}

/** Every project in storage, as text. */
export function stored(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("jiban"));
    return JSON.stringify(await done(database.transaction("projects").objectStore("projects").getAll()));
  });
}
