import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { writeServiceWorker } from "../../scripts/lib/offline.js";
import { box, button, expect, headline, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

async function install(page, route = "") {
  await page.goto(route);
  await expect(page.getByText("Ready to work offline", { exact: true })).toBeVisible({ timeout: 20_000 });
}

/** A copy of the build whose scripts each say that they are the second release. */
async function nextRelease() {
  const folder = test.info().outputPath("next");
  cpSync("dist", folder, { recursive: true });
  for (const name of ["app.js", "jiban-xlsx.js"])
    appendFileSync(`${folder}/${name}`, "\nglobalThis.secondRelease = true;");
  await writeServiceWorker(folder);
  return folder;
}

const isSecond = (page) => page.evaluate(() => globalThis.secondRelease === true);
const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const { installing } = await registration.update();
    if (installing) await new Promise((settled) => installing.addEventListener("statechange", settled));
  });

test("with the server stopped, a reload works, every calculator computes, and a workbook and the manual open", async ({
  page,
  site,
}) => {
  await install(page);
  site.stop();
  await page.reload();
  for (const { id, title } of (await loadEngine()).calculators()) {
    await page.goto(`#/${id}`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.locator(".figures dd").first()).toHaveText(/\d/);
  }
  await page.goto("#/oedometer");
  await page.locator("jiban-table input[type=file]").setInputFiles("tests/files/workbook.xlsx");
  await expect(button(page, "Use 8 rows")).toBeVisible();
  await page.goto("manual/ja/sand-drain.html");
  await expect(headline(page, "targetTime")).toHaveText(/日$/);
});

test("an update is offered, keeps the work, and leaves another tab on its own files", async ({
  page,
  context,
  site,
}) => {
  await install(page, "#/sand-drain");
  await box(page, "spacing").fill("1.9");
  const other = await context.newPage();
  await install(other, site.url);
  site.folder = await nextRelease();
  await lookForUpdate(page);
  await expect(button(page, "Update now")).toBeVisible();
  await page.reload();
  expect(await isSecond(page)).toBe(false);

  await Promise.all([page.waitForEvent("load"), button(page, "Update now").tap()]);
  await expect(box(page, "spacing")).toHaveValue("1.9");
  expect(await isSecond(page)).toBe(true);
  await expect(button(other, "Update now")).toBeVisible();
  expect(await other.evaluate(async () => (await fetch("jiban-xlsx.js")).text())).not.toContain("secondRelease");
});

test("an update that is cut off or mixed changes nothing", async ({ page, site }) => {
  await install(page);
  site.folder = await nextRelease();
  for (const broken of [{ status: 503 }, { body: readFileSync("dist/jiban-xlsx.js", "utf8") }]) {
    site.pages.set("jiban-xlsx.js", broken);
    await lookForUpdate(page);
    expect(
      await page.evaluate(async () => [(await navigator.serviceWorker.ready).waiting, (await caches.keys()).length]),
    ).toEqual([null, 1]);
  }
  await page.reload();
  await expect(headline(page, "thrust")).toBeVisible();
  expect(await isSecond(page)).toBe(false);
});

test("the manifest makes the app installable", async ({ page, context }) => {
  await install(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(src)).ok()).toBe(true);
});
