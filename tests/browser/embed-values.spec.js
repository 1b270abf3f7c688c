// What an author's prose and scripts get from a calculator.

import { box, expect, headline, pick } from "./fixtures.js";
import { test } from "./host.js";

// A dry wall with Ka = 1/3: the thrust is 18 × 6² / 6 = 108 kN/m, and 2 kN/m more for each kPa of surcharge.
const LAYERS = [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }];
const WALL = JSON.stringify({ surcharge: null, waterDepth: null, layers: LAYERS });
const wall = (attributes = "") =>
  `<jiban-calc id="c" calculator="earth-pressure" inputs='${WALL}' ${attributes}></jiban-calc>`;
const live = (...subjects) => subjects.map((subject) => `<jiban-value for="c" ${subject}></jiban-value>`).join(" ");
const shown = (page) => page.locator("jiban-value");
const values = (page) => page.locator("jiban-calc").evaluate((element) => element.values);
const basis = (section, more) => JSON.stringify({ name: "Manual", revision: "7", calculators: section, ...more });

test("prose follows the calculator, in its units, and holds no number while an input is wrong", async ({
  page,
  host,
}) => {
  const inputs = ["surcharge", "height", "layers.0.frictionAngle", "waterDepth", "layers.0.treated"];
  await host(live('result="thrust"', ...inputs.map((path) => `input="${path}"`)) + wall());
  await expect(shown(page)).toHaveText(["108 kN/m", "0 kPa", /^6(\.0+)? m$/, "30°", "dry", "no"]);
  await box(page, "surcharge").fill("10");
  await page.locator("jiban-calc").evaluate((element) => (element.units = "metric-gravity"));
  await expect(shown(page).nth(0)).toHaveText("13.1 tf/m");
  await expect(shown(page).nth(1)).toHaveText("0.10197 kgf/cm²");
  await box(page, "surcharge").fill("-5");
  await expect(shown(page)).toHaveText(["–", "–", "–", "30°", "–", "no"]);
});

test("a live value finds a calculator that comes later, and lets go of one that leaves", async ({ page, host }) => {
  await host(live('result="thrust"'));
  await expect(shown(page)).toHaveText(/for=“c” must be the id/);
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), wall());
  await expect(shown(page)).toHaveText("108 kN/m");
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), live('result="thrust"'));
  await expect(shown(page)).toHaveText(["108 kN/m", "108 kN/m"]);
  await page.locator("jiban-calc").evaluate((element) => element.setAttribute("basis", "missing.json"));
  await expect(shown(page)).toHaveText(["–", "–"]);
  await page.locator("jiban-calc").evaluate((element) => element.remove());
  await expect(shown(page)).toHaveText([/must be the id/, /must be the id/]);
});

test("while a worker calculates, the old result is not shown", async ({ page, host }) => {
  await host(`${live('result="finalSettlement"')}<jiban-calc id="c" calculator="consolidation"></jiban-calc>`);
  await expect(shown(page)).toHaveText("1800 mm");
  const meanwhile = await box(page, "layers.0.thickness").evaluate(async (input) => {
    input.value = "3";
    input.dispatchEvent(new Event("input"));
    const [calculator, value] = ["jiban-calc", "jiban-value"].map((name) => document.querySelector(name));
    await calculator.updateComplete;
    await value.updateComplete;
    return value.shadowRoot.textContent;
  });
  expect(meanwhile).toBe("…");
  await expect(shown(page)).toHaveText(/^(?!1800)\d+ mm$/);
  await expect(headline(page, "finalSettlement")).toHaveText(await shown(page).locator("span").innerText());
});

test("a verdict names its basis, and a mistake is explained in place", async ({ page, host }) => {
  const checks = { cap: { rule: "result.thrust <= 120", message: "Thrust" } };
  await host(
    live("verdict", 'verdict="sliding"', 'result="thrusts"', 'input="layers"', 'result="thrust" verdict') +
      wall(`basis='${basis({ "earth-pressure": { checks } }, { confirmed: false })}'`),
  );
  await expect(shown(page)).toHaveText([
    /^OK \(Manual, rev\. 7, custom, to be confirmed; Cautions: \d\)$/,
    "Not checked",
    /result=“thrusts”.*thrust,/,
    /input=“layers”.*layers\.0\.thickness/,
    /exactly one/,
  ]);
  await box(page, "surcharge").fill("10");
  await expect(shown(page).first().locator("[part=fail]")).toHaveText(/^Not OK \(Manual/);
});

test("scripts get numbers in base units: entered, the basis's, default and derived", async ({ page, host }) => {
  await host(wall(`units="us" basis='${basis({ "earth-pressure": { inputs: { surcharge: "1 tf/m2" } } })}'`));
  await page.locator("jiban-calc").evaluate((element) => {
    element.addEventListener("jiban-change", () => (window.atChange = element.values));
  });
  await box(page, "layers.0.thickness").fill("10");
  const used = await values(page);
  const [surcharge, height] = [expect.closeTo(9.80665, 9), expect.closeTo(3.048, 9)];
  expect(used).toMatchObject({ surcharge, height, waterUnitWeight: 9.81, method: expect.any(String) });
  expect(used.layers).toMatchObject([{ thickness: height, frictionAngle: 30, treated: false }]);
  for (const unused of ["waterDepth", "seismicCoefficient"]) expect(used).not.toHaveProperty(unused);
  expect(await page.evaluate(() => window.atChange)).toEqual(used);
  await box(page, "surcharge").fill("much");
  expect(await values(page)).not.toHaveProperty("surcharge");
});

test("an input that another has replaced has no value", async ({ page, host }) => {
  await host(`<jiban-calc calculator="sand-drain"></jiban-calc>`);
  await expect.poll(() => values(page)).toMatchObject({ spacing: 2.2, pattern: expect.any(String), ch: 0.008 });
  await pick(page, "influenceDiameter");
  await box(page, "influenceDiameter").fill("250 cm");
  const { spacing, pattern, influenceDiameter } = await values(page);
  expect([spacing, pattern, influenceDiameter]).toEqual([undefined, undefined, 2.5]);
});

test("a date never passes for a count of days", async ({ page, host }) => {
  await host(`<jiban-calc calculator="settlement-forecast" example="surcharge"></jiban-calc>`);
  await expect.poll(() => values(page)).toMatchObject({ from: "2025-06-06" });
  expect((await values(page)).readings[1].date).toBe(45768);
});

test("an iframe posts each answer with its values", async ({ page, site, host }) => {
  const fragment = new URLSearchParams({ calculator: "earth-pressure", inputs: WALL });
  await host(
    `<script>onmessage = ({ data }) => (window[data.type] = data)</script>
    <iframe src="${site.url}embed.html#${fragment}" width="1000" height="700"></iframe>`,
    { script: false },
  );
  await box(page.frameLocator("iframe"), "surcharge").fill("10");
  await expect
    .poll(() => page.evaluate(() => window["jiban-result"]))
    .toMatchObject({ values: { surcharge: 10 }, answer: { results: { thrust: { value: expect.closeTo(128, 9) } } } });
});
