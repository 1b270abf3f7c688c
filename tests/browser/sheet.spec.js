import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { button, expect, openProject, test } from "./fixtures.js";

const QUAY = JSON.parse(readFileSync("tests/files/project-v2.json", "utf8"));

const listed = (page, label) => page.locator(".used dl > div", { hasText: label }).locator("dd");
const cells = (page, label) => page.locator(".used tr", { hasText: label }).locator("td");

/** Runs in the page. A word is a run of letters, so Japanese may break only at punctuation. */
function brokenWords(headings) {
  const texts = headings.flatMap(({ childNodes }) => [...childNodes].filter((node) => node instanceof Text));
  return texts.flatMap((text) =>
    [...text.data.matchAll(/\p{L}+/gu)].flatMap(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return range.getClientRects().length > 1 ? word : [];
    }),
  );
}

for (const locale of ["en-GB", "ja-JP"]) {
  test.describe(locale, () => {
    // As wide as the text on A4.
    test.use({ locale, viewport: { width: 680, height: 1000 } });

    test("nothing on any example's sheet runs off the page, breaks in mid-word or is a placeholder, and every notice is on it", async ({
      page,
    }) => {
      test.slow();
      const { calculators, calculate } = await loadEngine();
      const calculations = calculators().flatMap(({ id, examples }) =>
        examples.map(({ inputs, name }) => ({ name, calculator: id, inputs })),
      );
      await openProject(page, { calculations });
      await page.goto("#/sheet");
      await page.emulateMedia({ media: "print" });
      await expect(page.locator(".sheet:not(.overview)")).toHaveCount(calculations.length);
      // The heavy calculators answer one at a time, from the worker.
      await expect(page.locator(".overview .glance .leading")).toHaveCount(calculations.length, { timeout: 60_000 });
      await expect(page.locator(".sheet .used")).toHaveCount(calculations.length);
      const overhanging = await page
        .locator(".sheet :is(math, table, img, dd)")
        .evaluateAll((parts) =>
          parts.filter((part) => part.getBoundingClientRect().right > 681).map((part) => part.textContent),
        );
      expect(overhanging).toEqual([]);
      expect(await page.locator(".sheet :is(h2, h3, caption, figcaption, th, dt)").evaluateAll(brokenWords)).toEqual(
        [],
      );
      const rules = calculators({ language: locale.slice(0, 2) })
        .flatMap(({ fields }) => fields.flatMap((field) => field.table?.columns ?? field))
        .flatMap(({ derived, placeholder }) => (derived ? placeholder : []));
      const values = await page.locator(".used :is(dd, td)").allTextContents();
      expect(rules).toContain("Cc/10");
      // An assumption is printed as its rule, and marked.
      const unmarked = values.filter((value) => !value.endsWith("‡"));
      expect(unmarked.filter((value) => rules.some((rule) => value.startsWith(rule)))).toEqual([]);
      const notices = calculations.flatMap(({ calculator, inputs }) => calculate({ calculator, inputs }).notices);
      await expect(page.locator(".sheet [data-notice]")).toHaveCount(notices.length);
    });
  });
}

test("the sheet marks defaults and prints on the chosen paper @smoke", async ({ page }) => {
  await page.goto("#/sheet/earth-pressure");
  await expect(page.locator(".sheet .result-list > div", { hasText: "Unit weight of water" })).toContainText(
    "9.81 kN/m³*",
  );
  const size = async () => /MediaBox \[0 0 (\d+)/.exec(await page.pdf({ preferCSSPageSize: true }))[1];
  expect(await size()).toMatch(/^59[45]$/);
  await page.getByLabel("Paper").selectOption("letter");
  await page.getByLabel("Detail").selectOption("brief");
  await expect(page.locator(".step")).toHaveCount(0);
  expect(await size()).toBe("612");
});

test("a blank is printed as the value or the state that was used, and not at all if none was", async ({ page }) => {
  const layers = [
    { thickness: 4, mv: 0.001, cv: 0.02, unitWeight: 16 },
    { thickness: 6, compressionIndex: 0.8, voidRatio: 2, cv: 0.01, ocr: 1.5 },
  ];
  const inputs = { layers, loads: [{ time: 0, pressure: 50 }] };
  await openProject(page, { calculations: [{ name: "Fill", calculator: "consolidation", inputs }] });
  await page.goto("#/sheet");
  await expect(cells(page, "Swelling index")).toHaveText(["–", /^0\.080*†$/]);
  await expect(cells(page, "Overconsolidation ratio")).toHaveText(["–", "1.5"]);
  await expect(listed(page, "Drain length")).toHaveText("no drains*");
  await expect(listed(page, "Pattern")).toHaveCount(0);
  await expect(page.locator(".key p")).toHaveText([
    /^\* Default/,
    /^† Derived.*Swelling index \(Cc\/10\)/,
    /^‡ Assumed.*Secondary index \(0\.04 Cc\)/,
    /^– Not/,
  ]);
});

test("a linked value is marked, and the key names its source", async ({ page }) => {
  await openProject(page, QUAY);
  await page.goto("#/sheet/wall");
  await expect(page.locator(".used td", { hasText: /A$/ })).toHaveText(["30A", "18A", "10.39A"]);
  await expect(page.locator(".key p", { hasText: /^A / })).toContainText("Linked to “Mix”: Layer 1 (Cohesion");
});

test("the checker and the revision are kept, and stand on the summary and on every sheet", async ({ page }) => {
  await openProject(page, QUAY);
  for (const label of ["Checked by", "Revision"]) await expect(page.getByLabel(label)).toHaveValue("");
  await page.getByLabel("Checked by").fill("M. Sato");
  await page.getByLabel("Revision").fill("C2");
  await page.getByRole("link", { name: "Sheet" }).tap();
  const signed = /Revision\s+C2[^]*Checked by\s+M\. Sato\s+Signature\s+Date/;
  await expect(page.locator(".title-block")).toHaveText([signed, signed, signed]);
  await page.reload();
  await expect(page.locator(".title-block")).toHaveText([signed, signed, signed]);
});

test("advice for the screen is not printed", async ({ page }) => {
  await page.goto("#/oedometer");
  await expect(page.locator("[data-chart]").first()).toBeVisible();
  const { charts } = await page.locator("jiban-calc").evaluate(({ answer }) => answer);
  const { title, hint } = charts.find((chart) => chart.hint);
  await page.goto("#/sheet/oedometer");
  await expect(page.locator(".sheet")).toContainText(title);
  await expect(page.locator(".sheet")).not.toContainText(hint);
});

test("a sample's blank is explained by the rule that gave it", async ({ page }) => {
  const inputs = { samples: [{ depth: 5, plasticityIndex: 30 }] };
  await openProject(page, { calculations: [{ name: "Clay", calculator: "aged-k0", inputs }] });
  await page.goto("#/sheet");
  await expect(page.locator(".key")).toContainText("Friction angle (from Ip)");
});

test("a chart saves as PNG and as SVG", async ({ page }) => {
  await page.goto("#/earth-pressure");
  await button(page, "Save Pressure against depth as a picture").tap();
  for (const [format, contents] of [
    ["PNG", /^.PNG/],
    ["SVG", /^<svg[^]*Depth \(m\)/],
  ]) {
    const saved = page.waitForEvent("download");
    await button(page, format).tap();
    expect(readFileSync(await (await saved).path(), "latin1")).toMatch(contents);
  }
});

test("a lift that the clay cannot bear is no pass, and the verdict says what it leaves out", async ({ page }) => {
  const inputs = { spacing: 1.2, drainDiameter: 0.05, thickness: 10, cv: 0.01, time: 900 };
  const calculations = [
    { name: "Lift", calculator: "sand-drain", inputs: { ...inputs, load: 110, undrainedStrength: 15 } },
  ];
  await openProject(page, { calculations });
  for (const route of ["#/sand-drain", "#/sheet"]) {
    await page.goto(route);
    await expect(page.locator(".verdict")).toHaveText([/Not OK.*110 kPa > 77.1 kPa/, /No verdict.*fails first/]);
    await expect(page.locator(".unchecked")).toHaveText("Not checked: slips at the fill's edge, creep.");
  }
});
