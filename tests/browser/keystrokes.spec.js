// What a keystroke does, frame by frame.

import { box, button, expect, fill, headline, inputs, openProject, test } from "./fixtures.js";

test.describe("with Rankine's sand, ½ × 18 × H² / 3", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("#/new/earth-pressure");
    await fill(page, { "layers.0.thickness": "6", "layers.0.unitWeight": "18", "layers.0.frictionAngle": "30" });
    await expect(headline(page, "thrust")).toHaveText("108 kN/m");
  });

  test("the headline and the answer are new at once", async ({ page }) => {
    const seen = await box(page, "layers.0.thickness").evaluate(async (input) => {
      const root = input.getRootNode();
      input.value = "9";
      input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
      await root.host.updateComplete;
      return [
        root.querySelector("[data-result=thrust]").textContent,
        Math.round(root.host.answer.results.thrust.value),
      ];
    });
    expect(seen).toEqual(["243 kN/m", 243]);
  });

  test("a tap that follows at once does not lose the keystroke", async ({ page }) => {
    // As on a page so busy that no frame comes between them.
    await page.evaluate(() => (window.requestAnimationFrame = window.setTimeout = () => 0));
    await box(page, "layers.0.thickness").fill("9");
    await button(page, "Add a row").tap();
    expect((await inputs(page)).layers).toMatchObject([{ thickness: { text: "9" } }, {}]);
  });
});

/** Notes where `target` is in every frame from now on. The function that it returns lists the different places. */
async function watchTop(target) {
  const seen = await target.evaluateHandle((element) => {
    const tops = new Set();
    const note = () => {
      tops.add(element.getBoundingClientRect().top);
      requestAnimationFrame(note);
    };
    note();
    return tops;
  });
  return () => seen.evaluate((tops) => [...tops]);
}

for (const [device, width, height] of [
  ["an upright tablet", 820, 1180],
  ["a phone", 390, 844],
]) {
  test(`on ${device}, the form does not move while it is filled in and first answered`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("#/new/earth-pressure");
    await fill(page, { "layers.0.frictionAngle": "30" });
    const places = await watchTop(page.locator(".inputs"));
    await fill(page, { "layers.0.unitWeight": "18", "layers.0.thickness": "6" });
    await expect(page.locator("canvas").last()).toHaveAttribute("style", /height/);
    expect(await places()).toHaveLength(1);
  });
}

test("charts and their buttons have their height from the first frame, on screen or off", async ({ page }) => {
  await page.addInitScript(() => {
    window.heights = new Set();
    const note = () => {
      const charts = document.querySelector("jiban-calc")?.shadowRoot?.querySelectorAll("jiban-chart") ?? [];
      if (charts.length > 0) window.heights.add(Array.from(charts, (chart) => chart.offsetHeight).join());
      requestAnimationFrame(note);
    };
    note();
  });
  await page.goto("#/embankment");
  await expect(page.locator("canvas").last()).toHaveAttribute("style", /height/);
  expect(await page.evaluate(() => [...window.heights])).toHaveLength(1);
});

test("a blank in a followed table leads to the calculation where it can be entered", async ({ page }) => {
  const inputs = { waterDepth: 2, layers: [{ thickness: 10, unitWeight: 18 }] };
  const links = [{ field: "layers", from: "ground", input: "layers" }];
  const calculations = [
    { id: "ground", name: "Ground profile", calculator: "ground-profile", inputs },
    { id: "wall", name: "Wall", calculator: "gravity-wall", inputs: {}, links },
  ];
  await openProject(page, { version: 2, calculations });
  await page.goto("#/gravity-wall");
  await page.getByRole("button", { name: /^Layer 1: .*friction angle.*in “Ground profile”/ }).tap();
  await expect(box(page, "layers.0.frictionAngle")).toBeEditable();
  await expect(page.locator("h1")).toHaveText("Ground profile");
});
