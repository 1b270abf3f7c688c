// The app's Embed dialog, and its snippets on someone else's page.

import { box, button, expect, inputs } from "./fixtures.js";
import { test } from "./host.js";

const dialog = (page) => page.getByRole("dialog");
const snippet = (page) => page.getByLabel("HTML to paste into your page");
const tick = (page, name) => dialog(page).getByRole("checkbox", { name, exact: true });
const choose = (page, name, option) =>
  dialog(page).locator(".choices").getByRole("combobox", { name, exact: true }).selectOption(option);

async function treat(page, name, treatment) {
  await choose(page, "Choose an input", { label: name });
  await choose(page, name, treatment);
}

async function bothSnippets(page) {
  await expect(snippet(page)).toHaveValue(/^<script/);
  const script = await snippet(page).inputValue();
  await page.getByLabel("Embedding method").selectOption("iframe");
  await expect(snippet(page)).toHaveValue(/^<iframe/);
  return [script, await snippet(page).inputValue()];
}

/** What a reader sees of the element in `place`, whatever its width. */
function appearance(place) {
  return place.locator("jiban-calc").evaluate(({ shadowRoot }) => {
    const all = (selector, read) => Array.from(shadowRoot.querySelectorAll(selector), read);
    return {
      parts: all("[part]", (part) => part.dataset.chart ?? part.getAttribute("part")),
      headline: all(".figures > div", (figure) => figure.textContent.replace(/\s+/g, " ")),
      boxes: all("input[name]", ({ name, value, readOnly, disabled }) => [name, value, readOnly || disabled]),
      sliders: all("input[type=range]", ({ min, max }) => [min, max]),
      links: all("a[href*=manual]", ({ href }) => href),
      background: all(".frame", (frame) => getComputedStyle(frame).backgroundColor),
    };
  });
}

test("either snippet, pasted in another page, gives what the preview showed", async ({ page, host }) => {
  await page.goto("#/sand-drain");
  await button(page, "Embed").tap();
  for (const part of ["All charts", "Studies", "Calculation steps"]) await tick(page, part).uncheck();
  await dialog(page).getByRole("group", { name: "Individual charts" }).getByRole("checkbox").first().check();
  await treat(page, "Drain diameter", "Locked");
  await treat(page, "Pattern", "Hidden");
  await treat(page, "Drain spacing", "Slider");
  await page.getByLabel("Spacing: from").fill("150 cm");
  await page.getByLabel("Spacing: to").fill("4");
  await box(dialog(page), "spacing").fill("2.2");
  await choose(page, "Language", "ja");
  await choose(page, "Units", "metric-gravity");
  await choose(page, "Theme", "Dark");

  await expect(dialog(page).locator(".figures")).toContainText("日");
  await expect(dialog(page).locator("jiban-chart")).toHaveCount(1);
  await expect(box(dialog(page), "drainDiameter")).not.toBeEditable();
  await expect(box(dialog(page), "pattern")).toHaveCount(0);
  await expect
    .poll(() => appearance(dialog(page)))
    .toMatchObject({ sliders: [["1.5", "4"]], background: ["rgb(24, 32, 36)"] });
  const previewed = await appearance(dialog(page));
  expect(previewed.boxes).toContainEqual(["spacing", "2.2", false]);
  expect(previewed.parts).not.toContain("working");

  const [script, iframe] = await bothSnippets(page);
  await host(script, { script: false });
  await expect.poll(() => appearance(page)).toEqual(previewed);
  await host(iframe, { script: false });
  await expect.poll(() => appearance(page.frameLocator("iframe"))).toEqual(previewed);
});

test("the user's text stays text in both snippets, and the iframe reports its height", async ({ page, host }) => {
  await page.goto("#/aged-k0");
  await box(page, "example").selectOption("mudstones");
  await box(page, "samples.0.name").fill(`'"><b>&amp;`);
  const wanted = await inputs(page);
  await button(page, "Embed").click();
  const [script, iframe] = await bothSnippets(page);
  expect(script + iframe).not.toContain("<b>");

  await host(script, { script: false });
  await expect.poll(() => inputs(page)).toEqual(wanted);
  await host(`<script>onmessage = ({ data }) => (window.reported = data)</script>${iframe}`, { script: false });
  const frame = page.frameLocator("iframe");
  await expect.poll(() => inputs(frame)).toEqual(wanted);
  await expect(async () => {
    const height = Math.ceil((await frame.locator("jiban-calc").boundingBox()).height);
    expect(height).toBeGreaterThan(800);
    expect(await page.evaluate(() => window.reported)).toEqual({ type: "jiban-height", height });
  }).toPass();
});

test("the dialog is fetched when it is asked for, copies its snippet, and changes no project", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#/sand-drain");
  const before = await box(page, "spacing").inputValue();
  await Promise.all([page.waitForRequest(/app-\w+\.js$/), button(page, "Embed").click()]);
  await box(dialog(page), "spacing").fill("3.3");
  await expect(snippet(page)).toHaveValue(/3\.3/);
  await button(page, "Copy the HTML").click();
  await expect(dialog(page).getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await snippet(page).inputValue());
  await page.keyboard.press("Escape");
  await expect(button(page, "Embed")).toBeFocused();
  await expect(box(page, "spacing")).toHaveValue(before);
  await button(page, "Embed").click();
  await expect(box(dialog(page), "spacing")).toHaveValue(before);
});

test("no choice makes a snippet that the element would refuse or misread", async ({ page }) => {
  await page.goto("#/sand-drain");
  await button(page, "Embed").tap();
  await treat(page, "Drain spacing", "Slider");
  await page.getByLabel("Spacing: from").fill("9");
  await page.getByLabel("Spacing: to").fill("2");
  await expect(dialog(page)).toContainText("Enter a lower and an upper limit");
  await expect(snippet(page)).not.toHaveValue(/sliders=/);
  const [first, ...others] = await dialog(page)
    .getByRole("group", { name: "Parts to show" })
    .getByRole("checkbox")
    .all();
  for (const part of others) await part.uncheck();
  await expect(first).toBeDisabled();
  await expect(snippet(page)).toHaveValue(/show='headline'/);
});

test("the choices outlast the dialog, and a range is in the embed's units", async ({ page }) => {
  await page.goto("#/sand-drain");
  await button(page, "Embed").tap();
  await treat(page, "Drain spacing", "Slider");
  await page.getByLabel("Spacing: from").fill("1.524");
  await choose(page, "Units", "us");
  await expect(dialog(page).locator(".range")).toContainText("ft");
  await expect(page.getByLabel("Spacing: from")).toHaveValue("5");
  await page.getByLabel("Spacing: to").fill("10");
  await tick(page, "Studies").uncheck();
  await expect(snippet(page)).toHaveValue(/units='us' show='(?!.*studies).* sliders='spacing:1.524..3.048'/);
  const before = await snippet(page).inputValue();
  await page.reload();
  await button(page, "Embed").tap();
  await expect(snippet(page)).toHaveValue(before);
});

test("invalid inputs give no HTML", async ({ page }) => {
  await page.goto("#/sand-drain");
  await button(page, "Embed").tap();
  await box(dialog(page), "spacing").fill("-2");
  await expect(dialog(page).getByText("Correct its inputs")).toBeVisible();
  await expect(button(page, "Copy the HTML")).toBeDisabled();
  await expect(snippet(page)).toHaveValue("");
  await box(dialog(page), "spacing").fill("2");
  await expect(button(page, "Copy the HTML")).toBeEnabled();
  await expect(dialog(page).getByText("illustrative")).toHaveCount(0);
});

test("the snippet's fallback shows only while its script is missing", async ({ page, site, host }) => {
  await page.goto("#/sand-drain");
  await button(page, "Embed").tap();
  await choose(page, "Language", "ja");
  await expect(snippet(page)).toHaveValue(/lang='ja'[^]*Access-Control-Allow-Origin/);
  const script = await snippet(page).inputValue();
  const fallback = page.getByText("バーチカルドレーン：この計算機には JavaScript");
  site.habits.refuse = /jiban-calc\.js/;
  await host(script, { script: false });
  await expect(fallback).toBeVisible();
  site.habits.refuse = undefined;
  await host(script, { script: false });
  await expect(box(page, "spacing")).toBeVisible();
  await expect(fallback).toBeHidden();
});
