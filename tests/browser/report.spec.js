import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { button, expect, openProject, test } from "./fixtures.js";

const QUAY = JSON.parse(readFileSync("tests/files/project-v2.json", "utf8"));

/** The most A4 pages that an example's standard report may take. */
const MOST_PAGES = { embankment: 5, "gravity-wall": 5, "slope-stability": 4, liquefaction: 3, "earth-pressure": 3 };
/** An update from readings adds its table, its chart, its steps and the readings themselves. */
const MORE_PAGES = { "embankment-updated-from-readings": 2 };

const listed = (page, label) => page.locator(".used dl > div", { hasText: label }).locator("dd");
const cells = (page, label) => page.locator(".used tr", { hasText: label }).locator("td");

/** Presses Print, which waits for every answer and picture. */
async function printWhenReady(page) {
  await page.evaluate(() => {
    globalThis.printed = false;
    globalThis.print = () => (globalThis.printed = true);
  });
  // The page is busy for a while if it is laying out every example with its appendices.
  await page.locator("jiban-report .tools .primary").tap({ timeout: 60_000 });
  await page.waitForFunction(() => globalThis.printed, undefined, { timeout: 90_000 });
}

async function examplesOf(ids) {
  const { calculators } = await loadEngine();
  return calculators()
    .filter(({ id }) => !ids || ids.includes(id))
    .flatMap(({ id: calculator, examples }) =>
      examples.map(({ id, inputs, name }) => ({ id: `${calculator}-${id}`, name, calculator, example: id, inputs })),
    );
}

/**
 * Runs in the page. WebKit keeps a block whole only if every box around it is a plain block, and keeps a heading with
 * what follows only inside such a block.
 */
function breakableInWebKit(parts) {
  const isWhole = (box) => {
    const { breakInside, display } = getComputedStyle(box);
    return breakInside === "avoid" || display === "inline-block";
  };
  const isSafe = (part) => {
    const boxes = [];
    for (let box = part; !box.matches("body"); box = box.parentElement) boxes.unshift(box);
    const outermost = boxes.findIndex(isWhole);
    const isInFlow = boxes.slice(0, outermost).every((box) => /^(block|inline)$/.test(getComputedStyle(box).display));
    const isStranded = part.matches("h2, h3") && boxes[outermost]?.lastElementChild === part;
    return outermost >= 0 && isInFlow && !isStranded;
  };
  return parts.filter((part) => !isSafe(part)).map((part) => part.alt ?? part.textContent);
}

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
    test.use({ locale, viewport: { width: 703, height: 1000 } });

    test("every example's report keeps to its number of pages, in type of 9 pt", async ({ page }) => {
      const calculations = await examplesOf(Object.keys(MOST_PAGES));
      await openProject(page, { version: 3, name: "Route 17 bypass", calculations });
      for (const { id, calculator } of calculations) {
        await page.goto(`#/sheet/${id}`);
        await printWhenReady(page);
        await expect(page.locator(".report .step").first()).toHaveCSS("font-size", "12px");
        const pages = (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g);
        expect.soft(pages.length, id).toBeLessThanOrEqual(MOST_PAGES[calculator] + (MORE_PAGES[id] ?? 0));
      }
    });

    test("no example's report runs off the page, breaks badly, prints a placeholder or leaves out a notice", async ({
      page,
    }) => {
      test.slow();
      const { calculators, calculate } = await loadEngine();
      const [calculations, language] = [await examplesOf(), locale.slice(0, 2)];
      await openProject(page, { version: 3, calculations });
      await page.goto("#/sheet");
      await page.locator("select:has([value=withAppendices])").selectOption("withAppendices");
      await printWhenReady(page);
      await page.emulateMedia({ media: "print" });
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await expect(page.locator(".calculation .used")).toHaveCount(calculations.length);
      await expect(page.locator(".appendix:has(.step)")).toHaveCount(calculations.length);
      const parts = page.locator(
        ".report :is(h2, h3, img, table, .step, .result-list):not(.part-title, .project-name)",
      );
      expect(await parts.evaluateAll(breakableInWebKit)).toEqual([]);
      const overhanging = await page
        .locator(".report :is(math, table, img, dd)")
        .evaluateAll((parts) =>
          parts.filter((part) => part.getBoundingClientRect().right > 704).map((part) => part.textContent),
        );
      expect(overhanging).toEqual([]);
      expect(await page.locator(".report :is(h2, h3, caption, figcaption, th, dt)").evaluateAll(brokenWords)).toEqual(
        [],
      );
      const rules = calculators({ language })
        .flatMap(({ fields }) => fields.flatMap((field) => field.table?.columns ?? field))
        .flatMap(({ derived, placeholder }) => (derived ? placeholder : []));
      const values = await page.locator(".used :is(dd, td)").allTextContents();
      expect(rules).toContain("Cc/10");
      // An assumption is printed as its rule, and marked.
      const unmarked = values.filter((value) => !value.endsWith("‡"));
      expect(unmarked.filter((value) => rules.some((rule) => value.startsWith(rule)))).toEqual([]);
      const notices = calculations.flatMap(
        ({ calculator, inputs }) => calculate({ calculator, inputs, language }).notices,
      );
      const printed = (await page.locator(".report:not(.appendix) [data-notice]").allTextContents()).join();
      expect(notices.filter(({ message }) => !printed.includes(message))).toEqual([]);
    });
  });
}

test("the report marks defaults and prints on the chosen paper @smoke", async ({ page }) => {
  await page.goto("#/sheet/earth-pressure");
  await expect(page.locator(".report .result-list > div", { hasText: "Unit weight of water" })).toContainText(
    "9.81 kN/m³*",
  );
  const size = async () => /MediaBox \[0 0 (\d+)/.exec(await page.pdf({ preferCSSPageSize: true }))[1];
  expect(await size()).toMatch(/^59[45]$/);
  await expect(page.locator(".report")).toHaveCount(1);
  await expect(page.locator(".title-block")).toHaveCount(1);
  await page.getByLabel("Paper size").selectOption("letter");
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
    /^‡ Assumed.*Secondary compression index \(0\.04 Cc\)/,
    /^– Not/,
  ]);
});

test("a linked value is marked, and the key names its source", async ({ page }) => {
  await openProject(page, QUAY);
  await page.goto("#/sheet/wall");
  await expect(page.locator(".used td", { hasText: /A$/ })).toHaveText(["30A", "18A", "10.39A"]);
  await expect(page.locator(".key p", { hasText: /^A / })).toContainText("Linked to “Mix”: Layer 1 (Cohesion");
});

test("the checker and the revision are kept, and stand on the cover alone", async ({ page }) => {
  await openProject(page, QUAY);
  for (const label of ["Checked by", "Revision"]) await expect(page.getByLabel(label)).toHaveValue("");
  await page.getByLabel("Checked by").fill("M. Sato");
  await page.getByLabel("Revision").fill("C2");
  await page.getByRole("link", { name: "Report" }).tap();
  const signed = /Revision\s+C2[^]*Checked by\s+M\. Sato\s+Signature\s+Date/;
  await expect(page.locator(".title-block")).toHaveText([signed]);
  await page.reload();
  await expect(page.locator(".title-block")).toHaveText([signed]);
});

test("advice for the screen is not printed", async ({ page }) => {
  await page.goto("#/oedometer");
  await expect(page.locator("[data-chart]").first()).toBeVisible();
  const { charts } = await page.locator("jiban-calc").evaluate(({ answer }) => answer);
  const { title, hint } = charts.find((chart) => chart.hint);
  await page.goto("#/sheet/oedometer");
  await expect(page.locator(".report")).toContainText(title);
  await expect(page.locator(".report")).not.toContainText(hint);
});

test("a sample's blank is explained by the rule that gave it", async ({ page }) => {
  const inputs = { samples: [{ depth: 5, plasticityIndex: 30 }] };
  await openProject(page, { calculations: [{ name: "Clay", calculator: "aged-k0", inputs }] });
  await page.goto("#/sheet");
  await expect(page.locator(".key")).toContainText("Friction angle (from Ip)");
});

test("a chart saves as PNG and as SVG", async ({ page }) => {
  await page.goto("#/earth-pressure");
  await page.getByRole("tab", { name: "Charts" }).tap();
  await button(page, "Save Earth pressure distribution as an image").tap();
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
  await page.goto("#/sheet");
  await expect(page.locator(".overall")).toHaveText("Not OK");
  await expect(page.locator(".checks tbody")).toHaveText([
    /110 kPa.*≤ 77.1 kPa.*Not OK/s,
    /No verdict.*fails in bearing/s,
  ]);
  await expect(page.locator(".unchecked")).toHaveText(
    "Not checked: stability at the edge of the fill, secondary compression.",
  );
});

test("a project's summary states each design, and what like calculations share is stated once", async ({ page }) => {
  const [drains] = await examplesOf(["sand-drain"]);
  const calculations = [1.5, 1.6, 1.7, 5].map((spacing, index) => ({
    ...drains,
    id: `s${index}`,
    name: `Section ${index + 1}`,
    inputs: { ...drains.inputs, spacing },
  }));
  const answer = (await loadEngine()).calculate({ calculator: "sand-drain", inputs: calculations[3].inputs });
  await openProject(page, { version: 3, calculations });
  await page.goto("#/sheet");
  const contents = page.getByRole("navigation", { name: "Contents" }).getByRole("link");
  await expect(contents).toHaveText(["Design summary", /1\. Section 1/, /2\./, /3\./, /4\. Section 4.*Not OK/s]);
  const entry = page.locator(".overview section").last();
  await expect(entry.locator(".design")).toHaveText(answer.design);
  await expect(entry.locator(".checks tbody")).toHaveCount(answer.checks.length);
  await expect(entry).toContainText("Unconfirmed inputs");
  await expect(page.getByRole("heading", { name: "Calculations 1–4" })).toBeVisible();
  for (const text of [answer.unchecked, ...answer.references]) await expect(page.getByText(text)).toHaveCount(1);

  await expect(page.locator(".calculation").last().locator(".step")).toHaveCount(
    answer.steps.filter(({ appendix }) => !appendix).length,
  );
  await expect(page.locator(".appendix")).toHaveCount(0);
  await page.getByLabel("Level of detail").selectOption("withAppendices");
  await contents.getByText("Appendix to 4. Section 4").tap();
  await expect(page.locator(".report").last()).toBeInViewport();
  await expect(page.locator(".report").last().locator(".step")).toHaveCount(answer.steps.length);
  await expect(page).toHaveURL(/#\/sheet$/);
});

test("a long table is left to the appendix, but its failing rows are not", async ({ page }) => {
  const fieldTests = Array.from({ length: 80 }, (_, index) => ({
    name: `T${index + 1}`,
    waterContent: 15,
    dryDensity: index === 69 ? 1.7 : 1.9,
  }));
  const inputs = { specificGravity: 2.9, maxDryDensity: 2, requiredCompaction: 90, fieldTests };
  await openProject(page, { calculations: [{ name: "Lift", calculator: "proctor", inputs }] });
  await page.goto("#/sheet");
  await page.getByLabel("Level of detail").selectOption("standard");
  await expect(page.locator(".used tbody th")).toHaveText(["1", "2", "3", "78", "79", "80"]);
  await expect(page.locator(".used")).toContainText("first and last of 80 rows");
  await expect(page.locator("tr.fails", { hasText: "T70" })).toHaveCount(1);
  await expect(page.locator("tr", { hasText: "T40" })).toHaveCount(0);
  await page.getByLabel("Level of detail").selectOption("withAppendices");
  await expect(page.locator(".appendix tr", { hasText: "T40" })).toHaveCount(2);
});
