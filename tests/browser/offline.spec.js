import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { writeServiceWorker } from "../../scripts/lib/offline.js";
import { box, button, expect, headline, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

const expectStatus = (page, text) =>
  expect(page.locator("header").getByRole("status")).toHaveText(text, { timeout: 20_000 });

async function install(page, route = "") {
  await page.goto(route);
  await expectStatus(page, "Ready to work offline");
}

/** A copy of the build whose scripts and front page each say that they are the second release. */
async function nextRelease() {
  const folder = test.info().outputPath("next");
  cpSync("dist", folder, { recursive: true });
  for (const name of ["app.js", "jiban-zlib.js"])
    appendFileSync(`${folder}/${name}`, "\nglobalThis.secondRelease = true;");
  writeFileSync(`${folder}/index.html`, readFileSync("dist/index.html", "utf8").replace("<title>", "<title>Second "));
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
    await expect(page.locator(".figures")).toContainText(/\d/);
  }
  await page.goto("#/oedometer");
  await page.locator("jiban-table input[type=file]").setInputFiles("tests/files/workbook.xlsx");
  await expect(button(page, "Use 8 rows")).toBeVisible();
  await page.goto("manual/ja/sand-drain.html");
  await expect(headline(page, "targetTime").first()).toHaveText(/日$/);
  await page.getByRole("searchbox").fill("液状化");
  await expect(page.locator(".found a").first()).toContainText("液状化");
});

test("a reader who opens only the manual has it offline, with its calculators and search, and is offered an update", async ({
  page,
  site,
}) => {
  await page.goto("manual/en/index.html");
  await expect(page.locator(".readiness span")).toHaveText("Ready to work offline", { timeout: 20_000 });
  site.folder = await nextRelease();
  await lookForUpdate(page);
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").tap()]);
  site.stop();
  await page.getByRole("link", { name: "日本語" }).tap();
  await page.getByRole("searchbox").fill("斜面安定");
  await page.locator(".found a").first().tap();
  await expect(headline(page, "safetyFactor").first()).toHaveText(/\d/, { timeout: 20_000 });
  await expect(page.locator(".readiness span")).toHaveText("オフラインで使えます", { timeout: 20_000 });
  await page.goto("");
  expect(await isSecond(page)).toBe(true);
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
  expect(await other.evaluate(async () => (await fetch("jiban-zlib.js")).text())).not.toContain("secondRelease");
});

test("an update that is cut off or mixed changes nothing", async ({ page, site }) => {
  await install(page);
  site.folder = await nextRelease();
  for (const broken of [{ status: 503 }, { body: readFileSync("dist/jiban-zlib.js", "utf8") }]) {
    site.pages.set("jiban-zlib.js", broken);
    await lookForUpdate(page);
    expect(
      await page.evaluate(async () => [(await navigator.serviceWorker.ready).waiting, (await caches.keys()).length]),
    ).toEqual([null, 1]);
  }
  await page.reload();
  await expect(headline(page, "thrust")).toBeVisible();
  expect(await isSecond(page)).toBe(false);
});

const addedLine = () => `\n<script>globalThis.visit = "${Math.random()}";</script>\n`;
const HOSTS = {
  "adds a line to the head": { rewrite: (html) => html.replace("<head>", `<head>${addedLine()}`) },
  "adds a line to the body": { rewrite: (html) => html.replace("</body>", `${addedLine()}</body>`) },
  "has no .webmanifest": { refuse: /\.webmanifest$/ },
  "redirects x.html to x": { shorten: true },
};
const EVERY_HABIT = Object.assign({ fallBack: true }, ...Object.values(HOSTS));

for (const [does, habits] of Object.entries({ ...HOSTS, "does all of these": EVERY_HABIT })) {
  test(`the app, the iframe page and the manual work offline from a host that ${does}`, async ({ page, site }) => {
    site.habits = habits;
    await page.goto("manual/ja/sand-drain.html");
    const chapter = page.url();
    expect(chapter.endsWith(".html")).toBe(!habits.shorten);
    await install(page, "index.html#/sand-drain");
    site.stop();
    await page.reload();
    await expectStatus(page, "Ready to work offline");
    for (const address of [
      chapter,
      "index.html#/sand-drain",
      "embed#calculator=sand-drain",
      "manual/en/sand-drain.html",
    ]) {
      await page.goto(address);
      await page.reload();
      await expect(headline(page, "targetTime").first()).toHaveText(/\d/);
    }
    for (const address of ["manual/en/", "manual/en"]) {
      await page.goto(address);
      await page.getByRole("link", { name: "日本語" }).tap();
      await expect(page.locator("html")).toHaveAttribute("lang", "ja");
    }
  });
}

test("a host that alters pages still cannot mix two releases", async ({ page, site }) => {
  site.habits = EVERY_HABIT;
  await install(page);
  const next = (site.folder = await nextRelease());
  const expectRefused = async () => {
    await lookForUpdate(page);
    expect(
      await page.evaluate(async () => [(await navigator.serviceWorker.ready).waiting, (await caches.keys()).length]),
    ).toEqual([null, 1]);
    site.pages.clear();
  };
  for (const path of ["manual/manual.css", "manual/en/proctor.html"]) {
    rmSync(`${next}/${path}`);
    await expectRefused();
    cpSync(`dist/${path}`, `${next}/${path}`);
  }
  for (const [path, body] of [
    ["index.html", readFileSync("dist/index.html", "utf8")],
    ["app.js", readFileSync("dist/app.js", "utf8")],
    ["index.html", readFileSync(`${next}/index.html`, "utf8").split("<jiban-app>")[0]],
  ]) {
    site.pages.set(path, { body });
    await expectRefused();
  }
  await expectStatus(page, "Ready to work offline");

  await lookForUpdate(page);
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").tap()]);
  expect(await isSecond(page)).toBe(true);
});

const OBSTACLES = {
  "the address must begin with https.": ({ page }) =>
    page.addInitScript(() => Object.defineProperty(window, "isSecureContext", { value: false })),
  "this browser or private window has no service workers.": ({ page }) =>
    page.addInitScript(() => delete Navigator.prototype.serviceWorker),
  "this browser's storage is full or blocked.": async ({ page, site }) => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(site.url).origin, quotaSize: 200_000 });
  },
  "the browser or the server refused the service worker.": ({ site }) => (site.habits.refuse = /service-worker/),
  "the server did not send icon-512.png.": ({ site }) => (site.habits.refuse = /icon-512/),
  "the server's embed.html is not this release's.": ({ site }) =>
    site.pages.set("embed.html", { body: readFileSync("dist/index.html", "utf8") }),
};

for (const [why, arrange] of Object.entries(OBSTACLES)) {
  test(`the page says that it is not available offline: ${why}`, async ({ page, site }) => {
    await arrange({ page, site });
    await page.goto("");
    await expectStatus(page, `Not available offline: ${why}`);
    await expect(page.getByText(why)).toBeInViewport();
    await expect(headline(page, "thrust")).toHaveText(/\d/);
  });
}

test("the page says when storage is denied", async ({ page }) => {
  await page.addInitScript(() => (caches.keys = () => Promise.reject(new DOMException("denied", "SecurityError"))));
  await page.goto("");
  await expectStatus(page, /storage is full or blocked/);
});

test("a failed install is tried again when the connection returns", async ({ page, context, site }) => {
  site.habits.refuse = /icon-512/;
  await page.goto("");
  await expectStatus(page, /Not available offline/);
  site.habits = {};
  for (const offline of [true, false]) await context.setOffline(offline);
  await expectStatus(page, "Ready to work offline");
});

test("the manifest makes the app installable", async ({ page, context }) => {
  await install(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(src)).ok()).toBe(true);
});
