// The design basis: in a project, in a link, in the report and in an embed.

import { readFileSync } from "node:fs";
import { audit } from "./audit.js";
import { box, button, expect, headline, inputs, openProject, settled, showTab, stored } from "./fixtures.js";
import { test } from "./host.js";

// The first example of drains has a spacing of 2.2 m and a time of 240 days.
const MANUAL = {
  name: "Drain <b>manual</b>",
  revision: "2026",
  limitations: "For highway works only.",
  calculators: {
    "sand-drain": {
      inputs: { time: 300, pattern: "triangle" },
      labels: { spacing: "Pitch" },
      results: { count: { formula: "10000 / input.spacing^2", label: "Drains per hectare" } },
      checks: {
        pitch: { rule: "input.spacing >= 2.5", message: "Minimum pitch", clause: "4.2" },
        deep: { rule: "input.spacing <= 2", when: "input.thickness > 30", message: "Pitch in deep clay" },
      },
    },
  },
};
const DRAINS = {
  name: "Drains",
  calculator: "sand-drain",
  example: "embankment",
  inputs: { spacing: 2.2, drainDiameter: 0.4, thickness: 12, cv: 0.008, time: 240 },
};

const named = (page) => page.locator("jiban-calc .summary .basis-line");
const chooser = (page) => page.locator("jiban-basis select");

async function loadBasis(page, contents) {
  const [files] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Load a basis file").tap()]);
  const buffer = Buffer.from(typeof contents === "string" ? contents : JSON.stringify(contents));
  await files.setFiles({ name: "manual.json", mimeType: "application/json", buffer });
}

test("an agency's document goes from a file to the form, the checks and the report @smoke", async ({ page }) => {
  await openProject(page, { version: 3, calculations: [DRAINS, { ...DRAINS, name: "Second" }] });
  await loadBasis(page, { ...MANUAL, calculators: { proctor: { checks: { a: { rule: "1 <", message: "A" } } } } });
  await expect(page.getByRole("alert")).toContainText("basis.calculators.proctor.checks.a.rule");
  await loadBasis(page, "null");
  await expect(page.getByRole("alert")).toContainText("must be a JSON object");
  await expect(chooser(page)).toHaveValue("customary");
  await loadBasis(page, MANUAL);
  await expect(page.locator(".glance .basis-line").first()).toContainText("Drain <b>manual</b>");
  await audit(page, "project");
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save the basis as a file").tap()]);
  expect(JSON.parse(readFileSync(await file.path(), "utf8"))).toEqual(MANUAL);
  await expect.poll(() => stored(page)).toContain("Minimum pitch");

  await page.goto("#/sand-drain");
  await page.reload();
  await expect(named(page)).toContainText(/Drain <b>manual<\/b>\s+rev. 2026\s+custom\s+confirmed/);
  await expect(box(page, "time")).toHaveValue("");
  await expect(box(page, "time")).toHaveAttribute("placeholder", "300");
  await expect(box(page, "pattern")).toHaveAccessibleDescription("design basis");
  await box(page, "pattern").selectOption("square");
  await showTab(page, "checks");
  await expect(page.locator("[data-notice=basis-overridden]")).toBeVisible();
  await expect(page.locator("[data-check='basis.pitch']")).toContainText(/design basis\s+Clause: 4\.2.*1\.14.*Not OK/s);
  await audit(page, "calculation");
  await showTab(page, "results");
  const count = page.locator(".result-list > div", { hasText: "Drains per hectare" });
  await expect(count).toContainText(/2,?066/);
  await expect(count.getByRole("button")).toHaveCount(0);

  await page.goto("#/sheet");
  await expect(page.locator(".cover .basis")).toContainText(/overridden\s*2\. Second.*in place of Triang/s);
  const report = page.locator("#calculation-2");
  await expect(report.locator(".used dl > div", { hasText: "300" })).toContainText("¶");
  for (const text of [/scope\s+Pitch in deep clay/, "10000 / input.spacing^2", "“Pitch” stands for", "highway works"])
    await expect(report).toContainText(text);
});

test("an example's value gives way to a basis, and comes back when the basis goes", async ({ page }) => {
  const own = { ...DRAINS, name: "Own", fromExample: ["spacing"] };
  await openProject(page, { version: 3, calculations: [DRAINS, own] });
  const times = async () => JSON.parse(await stored(page))[0].project.calculations.map((item) => item.inputs.time);
  await loadBasis(page, MANUAL);
  await expect.poll(times).toEqual([undefined, 240]);
  await chooser(page).selectOption("customary");
  await expect.poll(times).toEqual([240, 240]);
  await button(page, "Undo").tap();
  await expect(page.getByText("Undone: a change of the design basis.")).toBeVisible();
  await expect.poll(times).toEqual([undefined, 240]);
});

test("a template is to be confirmed until it is accepted", async ({ page }) => {
  await page.goto("#/gravity-wall");
  await expect(named(page)).toContainText("Customary factors of safety");
  await page.getByRole("link", { name: "Basis", exact: true }).tap();
  await chooser(page).selectOption("japan-port");
  await expect(page.locator("jiban-basis ul")).toContainText("1.219");
  await page.goto("#/gravity-wall");
  await expect(named(page)).toContainText(/built-in\s+to be confirmed/);
  await expect(page.locator("jiban-field[path=requiredSliding] .stand-in")).toHaveText("to be confirmed");
  await page.goto("#/project");
  await button(page, "Accept the basis as confirmed").tap();
  await expect.poll(() => stored(page)).toContain('"confirmed":true');
  await page.goto("#/sand-drain");
  await expect(named(page)).toContainText(/custom\s+confirmed\s+no section for this calculator/);
});

test("partial factors take the place of the global ones, which are kept", async ({ page }) => {
  await page.goto("#/gravity-wall");
  await settled(page);
  await page.getByText("Factors of safety and limits").tap();
  await box(page, "requiredSliding").fill("1.45");
  await page.goto("#/project");
  await chooser(page).selectOption("eurocode7-da2");
  await page.goto("#/gravity-wall");
  await showTab(page, "checks");
  await expect(page.getByText("Factors of safety and limits")).toBeHidden();
  await expect(page.locator("[data-check=sliding]").first()).toContainText(/Clause: 6\.5\.3.*Combination \w+/s);
  expect((await inputs(page)).requiredSliding.text).toBe("1.45");
  await showTab(page, "results");
  await expect(page.getByRole("cell", { name: "DA2", exact: true }).first()).toBeVisible();
  await page.goto("#/sheet/gravity-wall");
  await expect(page.locator(".statement", { hasText: "entered but not used" })).toContainText("1.45");
  await expect(page.locator(".used")).not.toContainText("1.45");
  await expect(page.getByRole("table", { name: "Partial factors" })).toContainText("1.35 / 1");
});

test("a link keeps its basis, whatever that of the project that opens it", async ({ page }) => {
  await openProject(page, { version: 3, name: "Mine", basis: MANUAL, calculations: [DRAINS] });
  await page.goto("#/sand-drain");
  await button(page, "Link").tap();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto(link);
  await expect(page.getByText("“Drains 2” was added to your project")).toBeVisible();
  await page.goto("#/project");
  await chooser(page).selectOption("aashto-lrfd");
  await page.goto(link);
  await expect(page.getByText("it was opened in a new project")).toBeVisible();
  await expect(named(page)).toContainText("Drain <b>manual</b>");
  await page.goto("#/project");
  await page.getByRole("button", { name: /^Mine/ }).tap();
  await expect(chooser(page)).toHaveValue("aashto-lrfd");
});

test("a faulty basis gives no answer, and leads to where it is mended", async ({ page }) => {
  await openProject(page, { version: 3, basis: "bases/ours.json", calculations: [DRAINS] });
  await page.goto("#/sand-drain");
  await expect(page.locator("jiban-calc")).toContainText("The design basis cannot be used");
  await expect(headline(page, "degree")).toHaveCount(0);
  await button(page, "Change the design basis").tap();
  await chooser(page).selectOption("customary");
  await expect(page.locator(".glance .leading")).toBeVisible();
});

test("an embed answers only under the basis that it was given", async ({ page, host, site }) => {
  const element = page.locator("jiban-calc");
  const give = (basis) => element.evaluate((calc, basis) => void (calc.basis = basis), basis);
  site.pages.set("manual.json", { status: 404 });
  await host(`<jiban-calc calculator="sand-drain" basis="${site.url}manual.json"></jiban-calc>`);
  await expect(element).toContainText("could not be loaded (the host answered 404)");
  expect(await element.evaluate((calc) => calc.answer.errors[0].code)).toBe("invalid-basis");
  site.pages.set("manual.json", { body: JSON.stringify(MANUAL) });
  await button(page, "Try again").tap();
  await expect(named(page)).toContainText("Drain <b>manual</b>");
  expect(await inputs(page)).not.toHaveProperty("time");

  const elsewhere = site.url.replace("127.0.0.1", "localhost");
  for (const [basis, reason] of [
    [`${elsewhere}manual.json`, "must be on this page's origin"],
    ["{ name", "must be a JSON object"],
    ["eurocode7", "The design basis cannot be used"],
  ]) {
    await give(basis);
    await expect(element).toContainText(reason);
    await expect(headline(page, "degree")).toHaveCount(0);
  }
  await give({ ...MANUAL, revision: "2027" });
  await expect(named(page)).toContainText("rev. 2027");
  await give(null);
  await expect.poll(() => inputs(page)).toEqual(DRAINS.inputs);

  await page.goto(`embed.html#${new URLSearchParams({ calculator: "sand-drain", basis: JSON.stringify(MANUAL) })}`);
  await expect(named(page)).toContainText("rev. 2026");
});
