// The main journeys in the engine of Safari.

import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/static-server.js";
import { expect, test as base } from "../browser/fixtures.js";
import { startWebKit } from "./driver.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    const webkit = await startWebKit();
    await use(webkit);
    await webkit.stop();
  },
});
test.describe.configure({ mode: "default", timeout: 120_000 });
test.skip(process.platform !== "linux", "WebKitGTK's driver exists on Linux alone.");

const WALL = { surcharge: 0, waterDepth: null, layers: [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }] };

test("calculate, solve, save and reopen", async ({ webkit, site }) => {
  await webkit.open(`${site.url}#/sand-drain`);
  await webkit.type("[name=spacing]", "5");
  await webkit.text(".summary .verdict b").toBe("Not OK");
  await webkit.text("[data-result=targetTime]").toMatch(/\d days$/);
  // The working is off screen, so it waits for a pause in the typing.
  await webkit.waitFor("mfrac");
  await webkit.run(`find("mfrac").scrollIntoView()`);
  await webkit.waitFor("canvas[style]");
  const drawn = await webkit.run(`
    const canvas = find("canvas");
    const ink = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length;
    const [over, under] = Array.from(find("mfrac").children, (part) => part.getBoundingClientRect());
    return [ink > 5000, over.bottom <= under.top + 1]`);
  expect(drawn).toEqual([true, true]);

  await webkit.click("button.solve");
  await webkit.text(".found dd").toBe("2.2 m");
  await webkit.reload();
  await webkit.text(".summary .verdict b").toBe("Not OK");
  await expect.poll(() => webkit.run(`return find("[name=spacing]")?.value`), { timeout: 20_000 }).toBe("2.25");
});

test("import a file, and open a saved project", async ({ webkit, site }) => {
  // The driver cannot reach the system's file picker, so the file is handed to the input, once that is drawn.
  const choose = async (path) => {
    await webkit.waitFor("input[type=file]");
    await webkit.run(
      `const files = new DataTransfer();
      files.items.add(new File([new Uint8Array(arguments[0])], "file"));
      Object.assign(find("input[type=file]"), { files: files.files }).dispatchEvent(new Event("change"));`,
      [...readFileSync(path)],
    );
  };
  await webkit.open(`${site.url}#/oedometer`);
  await webkit.text("[data-result]").toMatch(/kPa/);
  await choose("tests/files/workbook.xlsx");
  await webkit.text("dialog .primary").toBe("Use 8 rows");
  await webkit.click("dialog .primary");
  await webkit.text("[name=example] option:checked").toBe("Your own inputs");

  await webkit.open(`${site.url}#/project`);
  await webkit.text(".calculations li").toMatch(/Oedometer/);
  await choose("tests/files/project-v1.json");
  await webkit.text(".calculations li").toMatch(/133/);
});

test("embed from another origin, with a worker, and carry the inputs to the app", async ({ webkit, site }) => {
  const host = await serve("tests/files");
  const body = `<!doctype html><html lang="en"><script type="module" src="${site.url}jiban-calc.js"></script>
    <jiban-calc calculator="earth-pressure" inputs='${JSON.stringify(WALL)}'></jiban-calc><jiban-calc calculator="consolidation"></jiban-calc>`;
  host.pages.set("index.html", { body });
  await webkit.open(host.url);
  await webkit.text("[data-result=thrust]").toBe("108 kN/m");
  const settlement = () =>
    webkit.run(`return find("[calculator=consolidation]").answer?.results?.finalSettlement.text`);
  await expect.poll(settlement, { timeout: 20_000 }).toBe("1.800 m");
  const link = () => webkit.run(`return find("jiban-open-link a")?.href ?? ""`);
  await expect.poll(link, { timeout: 20_000 }).toContain("#/open/");
  await webkit.open(await link());
  await webkit.text("[data-result=thrust]").toBe("108 kN/m");
  host.stop();
});
