import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { transform } from "esbuild";
import { actOnRow, box, button, expect, headline, test } from "./fixtures.js";

const SINGLE_FILE = pathToFileURL("dist/jiban-standalone.html").href;
const AFTER_SAFARI_15_4 = [
  ...["toSorted", "toReversed", "toSpliced", "with", "findLast", "findLastIndex"].map(
    (name) => `Array.prototype.${name}`,
  ),
  ...["Array.fromAsync", "Object.groupBy", "Map.groupBy", "Promise.withResolvers", "URL.canParse"],
  ...["CompressionStream", "DecompressionStream", "OffscreenCanvas", "requestIdleCallback"],
  ...["Document.prototype.adoptedStyleSheets", "ShadowRoot.prototype.adoptedStyleSheets"],
  ...["CSSStyleSheet.prototype.replace", "CSSStyleSheet.prototype.replaceSync"],
];

const without = (page, names) => page.addInitScript(names.map((name) => `delete globalThis.${name};`).join(""));

test.describe("with only what Safari 15.4 has", () => {
  test.beforeEach(({ page }) => without(page, AFTER_SAFARI_15_4));

  test("rows are edited, a mistake is named, and the sheet opens", async ({ page }) => {
    await page.goto("#/earth-pressure");
    await actOnRow(page, "Move Layer 2 up");
    await actOnRow(page, "Remove Layer 1");
    await expect(box(page, "layers.0.thickness")).toHaveValue("1.5");
    await box(page, "surcharge").fill("x");
    await expect(box(page, "surcharge")).toHaveAttribute("aria-invalid", "true");
    await box(page, "surcharge").fill("10");
    await page.getByRole("link", { name: "Report" }).tap();
    await expect(page.locator(".report")).toContainText("kN/m");
  });

  test("links pass to and from a new browser, and a damaged one is refused", async ({ page, context }) => {
    const newer = await context.newPage();
    for (const [from, to, spacing] of [
      [page, newer, "1.7"],
      [newer, page, "2.3"],
    ]) {
      await from.goto("#/sand-drain");
      await box(from, "spacing").fill(spacing);
      await button(from, "Link").click();
      await to.goto(await from.getByRole("textbox", { name: "Link" }).inputValue());
      await expect(box(to, "spacing")).toHaveValue(spacing);
    }
    const packed = deflateSync(readFileSync("tests/files/project-v1.json"));
    packed[packed.length - 1] ^= 1;
    await page.goto(`#/open/${packed.toString("base64url")}`);
    await expect(page.getByText("That link is cut short, damaged")).toBeVisible();
  });

  test("the single file and an embed calculate", async ({ page }) => {
    for (const address of [SINGLE_FILE, "embed.html#calculator=earth-pressure"]) {
      await page.goto(address);
      await expect(headline(page, "thrust")).toHaveText(/\d/);
    }
  });
});

async function expectMessage(page, address) {
  await page.goto(address);
  await expect(page.getByText("This browser cannot run Jiban").first()).toBeVisible();
  await expect(page.getByText("このブラウザでは Jiban を実行できません").first()).toBeVisible();
}

const PAGES = ["", "embed.html#calculator=sand-drain", "manual/en/sand-drain.html"];

for (const missing of ["structuredClone", "Array.prototype.at", "WebAssembly"]) {
  test(`a browser without ${missing} is told so on every page, and in an embed`, async ({ page, site }) => {
    const body = '<script type="module" src="jiban-calc.js"></script><jiban-calc calculator="sand-drain"></jiban-calc>';
    site.pages.set("host.html", { body });
    await without(page, [missing]);
    for (const address of [...PAGES, SINGLE_FILE, "host.html"]) await expectMessage(page, address);
  });
}

test("a browser that runs none of the bundles is told so too", async ({ page, site }) => {
  for (const name of ["app.js", "jiban-calc.js", "embed.js"]) site.pages.set(name, { body: "" });
  await without(page, ["customElements"]);
  for (const address of PAGES) await expectMessage(page, address);
});

test("an embed's script has no syntax after ES2019", async () => {
  const supported = { "import-meta": true, "dynamic-import": true };
  for (const name of readdirSync("dist").filter((name) => /^jiban-calc.*\.js$/.test(name))) {
    const script = readFileSync(`dist/${name}`, "utf8");
    const length = async (target) => (await transform(script, { target, supported })).code.length;
    expect(await length("es2019"), name).toBe(await length("esnext"));
  }
});
