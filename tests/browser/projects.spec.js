import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { loadEngine } from "../../scripts/lib/engine.js";
import { box, button, expect, headline, inputs, openProject, stored, test } from "./fixtures.js";

const FROZEN = readFileSync("tests/files/project-v1.json", "utf8");
const names = (page) => page.getByLabel(/^Name of calculation/);
const expectNames = (page, expected) =>
  expect.poll(() => names(page).evaluateAll((boxes) => boxes.map(({ value }) => value))).toEqual(expected);

async function savedFile(page) {
  const saved = page.waitForEvent("download");
  await button(page, "Save a file").first().tap();
  return JSON.parse(readFileSync(await (await saved).path(), "utf8"));
}

test("a page closed in mid-edit comes back with that edit, invalid as it is @smoke", async ({
  page,
  context,
  site,
}) => {
  await page.goto("#/sand-drain");
  await box(page, "cv").fill("");
  await box(page, "cv").pressSequentially("4e-", { delay: 60 });
  // It is stored with the cursor still in the box. How soon depends on the machine, which is not what is tested.
  await expect.poll(() => stored(page)).toContain('"4e-"');
  await page.close();
  const again = await context.newPage();
  await again.goto(`${site.url}#/sand-drain`);
  await expect(box(again, "cv")).toHaveValue("4e-");
  await expect(box(again, "cv")).toHaveAttribute("aria-invalid", "true");
});

test("two tabs follow each other, and when they cannot, both versions are kept", async ({ page, context, site }) => {
  await page.goto("#/sand-drain");
  await box(page, "spacing").fill("1.7");
  await expect.poll(() => stored(page)).toContain("1.7");
  const [follower, deaf] = [await context.newPage(), await context.newPage()];
  await deaf.addInitScript(
    () =>
      (globalThis.BroadcastChannel = class {
        postMessage() {}
      }),
  );
  for (const tab of [follower, deaf]) {
    await tab.goto(`${site.url}#/sand-drain`);
    await expect(box(tab, "spacing")).toHaveValue("1.7");
  }
  await box(page, "spacing").fill("1.81");
  await expect(box(follower, "spacing")).toHaveValue("1.81");
  await box(deaf, "thickness").fill("33.3");
  await expect(deaf.getByText("both are kept")).toBeVisible();
  await expect.poll(() => stored(page)).toMatch(/"1\.81".*"33\.3"|"33\.3".*"1\.81"/);
});

for (const [failure, script] of Object.entries({
  full: () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    }),
  denied: () =>
    (IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    }),
})) {
  test(`when storage is ${failure} the user is told, and the file has the work`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto("#/sand-drain");
    await box(page, "spacing").fill("1.7");
    await expect(page.getByText("not being saved")).toBeVisible();
    expect((await savedFile(page)).calculations[0].inputs.spacing).toEqual({ text: "1.7", unit: "m" });
  });
}

test("calculations are duplicated, renamed, reordered, deleted with undo and compared", async ({ page }) => {
  await page.goto("#/earth-pressure");
  await box(page, "surcharge").fill("10");
  await page.getByRole("link", { name: "Project" }).tap();
  await button(page, "Duplicate Earth pressure").tap();
  await names(page).nth(1).fill("Heavy");
  await button(page, "Move Heavy up").tap();
  await button(page, "Remove Earth pressure").tap();
  await expectNames(page, ["Heavy"]);
  await button(page, "Restore").tap();
  await expectNames(page, ["Heavy", "Earth pressure"]);
  await button(page, "Undo").tap();
  await expectNames(page, ["Heavy"]);
  await button(page, "Redo").tap();

  await page.locator(".calculations a").first().tap();
  await box(page, "surcharge").fill("50");
  await page.goBack();
  for (const name of ["Heavy", "Earth pressure"]) await page.getByLabel(`Compare ${name}`).tap();
  await button(page, "Compare the two selected").tap();
  await expect(page.getByRole("row", { name: /▸ Surcharge/ })).toContainText(/50 kPa\s*10 kPa/);
  await expect(page.getByRole("row", { name: /^Water table depth/ })).toBeVisible();

  const source = await page.locator(".overlays img").first().getAttribute("src");
  const chart = decodeURIComponent(source.slice(source.indexOf(",")));
  for (const legend of ["Heavy: ", "Earth pressure: "]) expect(chart).toContain(legend);
});

test("a comparison leads with the inputs that differ, however far down a table they are", async ({ page }) => {
  const cores = (name, last) => ({
    name,
    calculator: "strength-statistics",
    inputs: { specimens: Array.from({ length: 30 }, (_, index) => ({ strength: index < 29 ? 1000 + index : last })) },
  });
  await openProject(page, { calculations: [cores("First", 900), cores("Second", 700)] });
  for (const name of ["First", "Second"]) await page.getByLabel(`Compare ${name}`).tap();
  await button(page, "Compare the two selected").tap();
  await expect(page.locator(".comparison tbody").first().getByRole("row")).toHaveText([
    "Inputs that differ",
    /Specimen 30.*\s+900 kPa\s*700 kPa/,
  ]);
});

test("every example survives a file and a link unchanged", async ({ page }) => {
  test.slow();
  const calculations = (await loadEngine())
    .calculators()
    .flatMap(({ id, examples }) =>
      examples.map(({ inputs, name }) => ({ name: `${id} ${name}`, calculator: id, inputs })),
    );
  await openProject(page, { calculations });
  expect((await savedFile(page)).calculations).toEqual(
    calculations.map((calculation) => ({ ...calculation, id: expect.any(String), recorded: expect.anything() })),
  );

  const routes = await page.locator(".calculations a").evaluateAll((links) => links.map(({ hash }) => hash));
  for (const [index, route] of routes.entries()) {
    await page.goto(route);
    await button(page, "Link").click();
    await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
    await expect(page.getByText(`${calculations[index].name} 2” was added`)).toBeVisible();
    expect(await inputs(page)).toEqual(calculations[index].inputs);
  }
  await page.goto("#/project");
  await expect(names(page)).toHaveCount(2 * calculations.length);
});

test("names with HTML in them stay text everywhere", async ({ page }) => {
  const name = '<img src=x onerror="globalThis.ran=1">"}<b>';
  const samples = [{ name, depth: 2 }];
  await openProject(page, {
    name,
    job: name,
    engineer: name,
    notes: name,
    calculations: [{ name, calculator: "aged-k0", inputs: { plasticityIndex: 30, samples } }],
  });
  await page.locator(".calculations a").tap();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(name);
  await page.getByRole("link", { name: "Report" }).tap();
  await expect(page.locator(".title-block dd").first()).toHaveText(name);
  await expect
    .poll(() => page.locator(".report img").evaluateAll((images) => images.every((image) => image.naturalWidth > 0)))
    .toBe(true);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
});

test("a damaged, foreign, newer or bloated file or link is named and changes nothing", async ({ page }) => {
  await openProject(page, JSON.parse(FROZEN));
  const before = await stored(page);
  for (const [text, message] of [
    [FROZEN.slice(0, 400), "damaged"],
    ["a,b", "not a Jiban project"],
    [FROZEN.replace('"version": 1,', '"version": 4,'), "newer Jiban"],
  ]) {
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "x.json", mimeType: "application/json", buffer: Buffer.from(text) });
    await expect(page.locator(".banner")).toContainText(message);
  }
  const packed = (text) => deflateSync(text).toString("base64url");
  for (const code of [packed(FROZEN).slice(0, -9), "%%%", packed(FROZEN + " ".repeat(15e6))]) {
    await page.goto(`#/open/${code}`);
    await expect(page.locator(".banner")).toContainText("nothing was opened");
    await button(page, "Dismiss").tap();
  }
  expect(await stored(page)).toBe(before);
});

test("the user is told when this release computes something else than the one that saved", async ({ page }) => {
  await openProject(page, JSON.parse(FROZEN.replace("133", "140")));
  await page.locator(".calculations a").first().tap();
  await expect(headline(page, "thrust")).toHaveText("133 kN/m");
  await expect(page.locator(".banner")).toContainText("140 kN/m → 133 kN/m");
});
