// The element on someone else's page: another origin, with its own styles and rules.

import { box, button, canvas, expect, headline, pixels, showTab } from "./fixtures.js";
import { test } from "./host.js";

// A dry wall with Ka = 1/3: the thrust is 18 × 6² / 6 = 108 kN/m, and 2 kN/m more for each kPa of surcharge.
const WALL = `calculator="earth-pressure" inputs='{"surcharge": 0, "waterDepth": null,
  "layers": [{"thickness": 6, "unitWeight": 18, "frictionAngle": 30}]}'`;
const wall = (attributes = "") => `<jiban-calc ${WALL} ${attributes}></jiban-calc>`;

test("hostile styles do not reach in, and the author's theme does", async ({ page, host }) => {
  const look = () =>
    page
      .locator("jiban-calc .label")
      .first()
      .evaluate((label) => {
        const { color, font, letterSpacing, textTransform, direction, textIndent } = getComputedStyle(
          label.firstElementChild,
        );
        return { color, font, letterSpacing, textTransform, direction, textIndent };
      });
  await host(wall());
  const plain = await look();
  await host(`<style>* { color: red !important; font: italic 40px/3 serif !important; letter-spacing: 9px; direction: rtl;
    text-transform: uppercase; text-indent: 3em; --ink: red; --accent: red } input, canvas, button { display: none !important }
    jiban-calc { --jiban-accent: rgb(1, 2, 200) } jiban-calc::part(headline) { border-top: 7px solid }</style>${wall()}`);
  expect(await look()).toEqual(plain);
  await expect(box(page, "surcharge")).toBeVisible();
  await expect(headline(page, "thrust")).toHaveCSS("color", "rgb(1, 2, 200)");
  await expect(page.locator("[part=headline]")).toHaveCSS("border-top-width", "7px");

  await page.emulateMedia({ colorScheme: "dark" });
  await host(wall('theme="light"') + wall());
  await expect(page.locator(".frame").first()).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator(".frame").last()).not.toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("under the documented policy nothing is blocked, and the worker runs", async ({ page, site, host }) => {
  const origin = new URL(site.url).origin;
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; worker-src blob:`;
  await page.addInitScript(() => {
    window.blocked = [];
    addEventListener("securitypolicyviolation", (event) => window.blocked.push(event.violatedDirective));
  });
  const worker = page.waitForEvent("worker");
  await host(`<jiban-calc calculator="consolidation"></jiban-calc><jiban-calc calculator="root-time"></jiban-calc>`, {
    headers: { "content-security-policy": policy },
  });
  await worker;
  await expect(headline(page, "finalSettlement")).toHaveText("1800 mm");
  await page.getByRole("tab", { name: "Charts" }).first().click();
  await canvas(page, "history").click();
  await expect(page.locator(".pin")).not.toHaveCSS("left", "0px");
  await expect(page.locator(".handle").first()).not.toHaveCSS("left", "0px");
  expect((await page.evaluate(() => window.blocked)).filter((directive) => directive !== "img-src")).toEqual([]);
});

test("with workers forbidden it still answers", async ({ page, host }) => {
  await host(`<jiban-calc calculator="consolidation"></jiban-calc>`, {
    headers: { "content-security-policy": "worker-src 'none'" },
  });
  await expect(headline(page, "finalSettlement")).toHaveText("1800 mm");
});

test("with workers forbidden a keystroke still redraws the chart", async ({ page, host }) => {
  await host(wall(), { headers: { "content-security-policy": "worker-src 'none'" } });
  await showTab(page, "charts");
  await expect(canvas(page, "pressure")).toHaveAttribute("style", /height/);
  for (const text of ["10", "20", "30"]) {
    const before = await pixels(page, "pressure");
    await box(page, "surcharge").fill(text);
    await expect.poll(() => pixels(page, "pressure")).not.toBe(before);
    await expect(canvas(page, "pressure")).toHaveCSS("opacity", "1");
  }
});

test("ten on a page, with the script loaded twice, share one download and leave the host alone", async ({
  page,
  site,
  host,
}) => {
  await host(
    `<script type="module" src="${site.url}jiban-calc.js?again"></script><input autofocus id="own">${wall().repeat(10)}`,
  );
  const address = page.url();
  await expect(headline(page, "thrust")).toHaveText(Array(10).fill("108 kN/m"));
  await expect(page.locator("#own")).toBeFocused();
  await box(page, "surcharge").nth(1).fill("10");
  await expect(headline(page, "thrust")).toHaveText(["108 kN/m", "128 kN/m", ...Array(8).fill("108 kN/m")]);
  const builds = site.log.filter(({ path }) => path.endsWith(".wasm")).map(({ path }) => path.split("-")[1]);
  expect(builds).toEqual(["light"]);
  expect(site.log.map(({ path }) => path)).not.toContain("service-worker.js");
  expect(page.url()).toBe(address);
  const traces = await page.evaluate(async () => [
    localStorage.length + sessionStorage.length + document.cookie.length,
    (await indexedDB.databases()).length + (await caches.keys()).length,
    (await navigator.serviceWorker.getRegistrations()).length,
    document.styleSheets.length + document.adoptedStyleSheets.length,
  ]);
  expect(traces).toEqual([0, 0, 0, 0]);
});

test("moved it keeps its state, and removed it is collected", async ({ page, host }) => {
  await host(`${wall()}<div id="there"></div>`);
  await box(page, "surcharge").fill("10");
  await page.evaluate(() => document.querySelector("#there").append(document.querySelector("jiban-calc")));
  await expect(headline(page, "thrust")).toHaveText("128 kN/m");
  await box(page, "surcharge").fill("20");
  await expect(headline(page, "thrust")).toHaveText("148 kN/m");

  await page.evaluate(async () => {
    window.removed = [];
    for (const calculator of ["sand-drain", "consolidation", "root-time", "sand-drain"]) {
      const element = Object.assign(document.createElement("jiban-calc"), { calculator });
      document.body.prepend(element);
      await new Promise((answered) => element.addEventListener("jiban-result", answered));
      await new Promise(requestAnimationFrame);
      element.remove();
      window.removed.push(new WeakRef(element));
    }
  });
  await box(page, "surcharge").fill("30");
  await expect
    .poll(() => page.requestGC().then(() => page.evaluate(() => window.removed.filter((held) => held.deref()).length)))
    .toBe(0);
});

test("one chart with two sliders", async ({ page, host }) => {
  await host(wall('show="chart:pressure" sliders="surcharge:0..50 layers.0.frictionAngle"'));
  await expect(page.locator("jiban-chart")).toHaveCount(1);
  await expect(page.locator("input[type=text]")).toHaveCount(2);
  await expect(page.locator("[part=headline], [part=results], [part=working]")).toHaveCount(0);
  await page.getByRole("slider", { name: "Surcharge" }).fill("25");
  await expect(box(page, "surcharge")).toHaveValue("25");
  expect(await page.locator("jiban-calc").evaluate(({ answer }) => answer.results.thrust.value)).toBeCloseTo(158, 9);
  await box(page, "surcharge").fill("1 tf/m2");
  await expect(page.getByRole("slider", { name: "Surcharge" })).toHaveValue("10");
});

test("locked inputs cannot change, and hidden ones still count", async ({ page, host }) => {
  await host(wall('lock="method layers.0.thickness" hide="layers.*.unitWeight waterDepth"'));
  await expect(headline(page, "thrust")).toHaveText("108 kN/m");
  await expect(box(page, "method")).toBeDisabled();
  await expect(box(page, "layers.0.thickness")).not.toBeEditable();
  await expect(box(page, "layers.0.frictionAngle")).toBeEditable();
  await expect(box(page, "layers.0.unitWeight").or(box(page, "waterDepth"))).toHaveCount(0);
  await button(page, "More for Layer 1").click();
  for (const way of [
    box(page, "example"),
    button(page, "Import"),
    button(page, "Add a row"),
    button(page, "Remove Layer 1"),
  ])
    await expect(way).toBeHidden();
});

test("cautions outlast any choice of parts", async ({ page, host }) => {
  await host(`<jiban-calc calculator="earth-pressure" show="chart:section"></jiban-calc>`);
  await page.getByText("Cautions: 1").click();
  await expect(page.locator("li.caution")).toBeVisible();
});

for (const [attributes, message] of [
  ['calculator="sand-drian"', /sand-drian.*sand-drain/],
  ['calculator="sand-drain" example="x"', /example=“x”.*haneda/],
  ['calculator="sand-drain" inputs="{spacing: 2}"', /JSON object/],
  [`calculator="sand-drain" inputs='{"spaceing": 2}'`, /spaceing.*spacing/],
  [`calculator="sand-drain" hide="cv" inputs='{"cv": -1}'`, /^\s*(Vertical|Coefficient of) consolidation.*: /],
  ['calculator="sand-drain" units="metric"', /metric-gravity/],
  ['calculator="sand-drain" theme="blue"', /light, dark/],
  ['calculator="sand-drain" show="chart"', /show=“chart”.*charts/],
  ['calculator="sand-drain" show="chart:x"', /chart:spacing/],
  ['calculator="sand-drain" lock="depth"', /lock=“depth”.*thickness/],
  ['calculator="sand-drain" sliders="pattern"', /sliders=“pattern”.*spacing/],
  ['calculator="sand-drain" sliders="spacing:4..1"', /a range/],
]) {
  test(`a mistake is explained in place: ${attributes}`, async ({ page, host }) => {
    await host(`<jiban-calc ${attributes}></jiban-calc>`);
    await expect(page.locator(".remark.error").first()).toHaveText(message);
  });
}

test("properties read and set the state, and attributes the language and units", async ({ page, host }) => {
  await host(`${wall()}<jiban-calc lang="ja" units="metric-gravity"></jiban-calc>`);
  await box(page, "surcharge").fill("10");
  await page.evaluate(() => {
    const [first, second] = document.querySelectorAll("jiban-calc");
    second.state = first.state;
  });
  await expect(headline(page, "thrust")).toHaveText(["128 kN/m", "13.1 tf/m"]);
  await expect(page.getByText("土圧合力").first()).toBeVisible();
});

test("Open in Jiban carries the inputs", async ({ page, site, host }) => {
  await host(wall());
  await box(page, "surcharge").fill("10");
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open in Jiban" }).click();
  const app = await opened;
  await expect(headline(app, "thrust")).toHaveText("128 kN/m");
  expect(app.url()).toContain(site.url);
});

test("links into the app keep the reader's language, in that tab alone", async ({ page, site, host }) => {
  await host(wall('lang="ja"'));
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Jiban で開く" }).click();
  const app = await opened;
  await expect(headline(app, "thrust")).toHaveText("108 kN/m");
  await app.reload();
  await expect(app.locator("html")).toHaveAttribute("lang", "ja");
  expect(app.url()).not.toContain("lang=");

  await page.goto(site.url);
  await expect(page.getByRole("link", { name: "Project" }).first()).toBeVisible();
  await page.goto(`${site.url}manual/ja/road.html`);
  await page.locator("main").getByRole("link", { name: "アプリ" }).first().click();
  await expect(page.getByRole("link", { name: "プロジェクト" }).first()).toBeVisible();
});

test("an example's note stays through a reader's edits, and goes with an author's own inputs", async ({
  page,
  host,
}) => {
  await host(`<jiban-calc calculator="sand-drain"></jiban-calc>
    <jiban-calc calculator="sand-drain" inputs='{"spacing": 3}'></jiban-calc>`);
  for (const at of [0, 1]) await box(page, "spacing").nth(at).fill("2");
  await expect(page.locator("jiban-calc").first().getByText("illustrative")).toBeVisible();
  await expect(
    page
      .locator("jiban-calc")
      .last()
      .getByText(/illustrative|example's values/),
  ).toHaveCount(0);
});
