// What the page says of a file that it has read.

import { box, button, expect, inputs, settled, test } from "./fixtures.js";

async function choose(page, text) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import").first().tap();
  await (await chooser).setFiles({ name: "data", mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("a plain file goes straight in, and the table says what was read until it is edited", async ({ page }) => {
  await page.goto("#/oedometer");
  await settled(page);
  await choose(page, "Stress (MPa),e\n0.025,1.5\n0.05,1.46\n0.1,1.33");
  const receipt = page.getByText(/^3 rows read.*\(MPa\)/);
  await expect(receipt).toBeVisible();
  await button(page, "Preview").tap();
  await expect(page.getByRole("dialog")).toContainText("Lines used (3): 2–4.");
  await button(page, "Cancel").tap();
  await box(page, "readings.0.stress").fill("20");
  await expect(receipt).toBeHidden();
});

test("what was left is shown, and a doubt about the tests can be answered", async ({ page }) => {
  await page.goto("#/proctor");
  await choose(
    page,
    "Site 4\nSoil,w (%),Dry density (g/cm3)\nx,8,1.7\nx,11,1.8\nx,14,1.7\ny,20,1.5\ny,24,1.6\ny,28,1.5",
  );
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Test or plate").selectOption({ label: "A single test" });
  await expect(dialog).toContainText("Lines used (6): 3–8. Lines not used (1): 1. Not used: Soil.");
  await dialog.getByLabel("Test or plate").selectOption("0");
  await expect(button(page, "Use 3 rows")).toBeVisible();
});

test("a file that is still being read does not follow the user to another calculation", async ({ page }) => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await page.route("**/jiban_bg.wasm", (route) => arrived.then(() => route.continue()));
  await page.goto("#/oedometer");
  await choose(page, "Stress (MPa),e\n0.025,1.5\n0.05,1.46\n0.1,1.33");
  await expect(page.getByText("Reading the file…")).toBeVisible();
  await page.getByRole("link", { name: "New", exact: true }).tap();
  await expect(page.locator(".needs")).toBeVisible();
  arrive();
  // Files are read in turn, so the first has been once this one has.
  await choose(page, "no numbers");
  await expect(page.getByRole("dialog")).toContainText("No rows of numbers");
  expect(await inputs(page)).toEqual({});
});

test("a borehole's assumed unit weights are marked, on the sheet too, until they are accepted", async ({ page }) => {
  await page.goto("#/new/ground-profile");
  await page.locator("[data-key=layers] input[type=file]").setInputFiles("docs/manual/files/borehole.xml");
  await page.locator("dialog .primary").tap();
  await expect(page.locator(".box.marked [name='layers.1.unitWeight']")).toBeVisible();
  await expect(page.locator(".box.marked [name='layers.1.thickness']")).toHaveCount(0);
  await page.getByRole("link", { name: "Report" }).tap();
  await expect(page.locator(".example-values")).toContainText("Layer 2: Unit weight");
  await page.goBack();
  await button(page, "Accept all").tap();
  await expect(page.locator(".box.marked")).toHaveCount(0);
});
