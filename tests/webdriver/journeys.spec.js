// The main journeys in the engines of Safari and Firefox.

import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/static-server.js";
import { expect, test as base } from "../browser/fixtures.js";
import { BROWSERS, startBrowser } from "./driver.js";

const test = base.extend({
  engine: [undefined, { option: true }],
  user: async ({ engine }, use) => {
    const user = await startBrowser(BROWSERS[engine]);
    await use(user);
    await user.stop();
  },
});
test.describe.configure({ mode: "default", timeout: 120_000 });
test.skip(process.platform !== "linux", "The drivers are installed on Linux alone.");

const WALL = { surcharge: 0, waterDepth: null, layers: [{ thickness: 6, unitWeight: 18, frictionAngle: 30 }] };

for (const engine of Object.keys(BROWSERS)) {
  test.describe(engine, () => {
    test.use({ engine });
    journeys();
  });
}

function journeys() {
  test("calculate, solve, save and reopen", async ({ user, site }) => {
    await user.open(`${site.url}#/sand-drain`);
    await user.type("[name=spacing]", "5");
    await user.text(".summary .verdict b").toBe("Not OK");
    await user.text("[data-result=targetTime]").toMatch(/\d days$/);
    await user.click("#working-tab");
    await user.waitFor("mfrac");
    await user.run(`find("mfrac").scrollIntoView()`);
    await user.waitFor("canvas[style]");
    const drawn = await user.run(`
    const canvas = find("canvas");
    const ink = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length;
    const [over, under] = Array.from(find("mfrac").children, (part) => part.getBoundingClientRect());
    return [ink > 5000, over.bottom <= under.top + 1]`);
    expect(drawn).toEqual([true, true]);

    await user.click("button.solve");
    await user.text(".found dd").toBe("2.2 m");
    await user.reload();
    await user.text(".summary .verdict b").toBe("Not OK");
    await expect.poll(() => user.run(`return find("[name=spacing]")?.value`), { timeout: 20_000 }).toBe("2.25");
  });

  test("import a file, and open a saved project", async ({ user, site }) => {
    // The driver cannot reach the system's file picker, so the file is handed to the input, once that is drawn.
    const choose = async (path) => {
      await user.waitFor("input[type=file]");
      await user.run(
        `const files = new DataTransfer();
      files.items.add(new File([new Uint8Array(arguments[0])], "file"));
      Object.assign(find("input[type=file]"), { files: files.files }).dispatchEvent(new Event("change"));`,
        [...readFileSync(path)],
      );
    };
    await user.open(`${site.url}#/oedometer`);
    await user.text("[data-result]").toMatch(/kPa/);
    await choose("tests/files/workbook.xlsx");
    await user.text("dialog .primary").toBe("Use 8 rows");
    await user.click("dialog .primary");
    await user.text("[name=example] option:checked").toBe("Your own inputs");

    await user.open(`${site.url}#/project`);
    await user.text(".calculations li").toMatch(/Oedometer/);
    await choose("tests/files/project-v1.json");
    await user.text(".calculations li").toMatch(/133/);
  });

  test("embed from another origin, with a worker, and carry the inputs to the app", async ({ user, site }) => {
    const host = await serve("tests/files");
    const body = `<!doctype html><html lang="en"><script type="module" src="${site.url}jiban-calc.js"></script>
    <jiban-calc calculator="earth-pressure" inputs='${JSON.stringify(WALL)}'></jiban-calc><jiban-calc calculator="consolidation"></jiban-calc>`;
    host.pages.set("index.html", { body });
    await user.open(host.url);
    await user.text("[data-result=thrust]").toBe("108 kN/m");
    const settlement = () =>
      user.run(`return find("[calculator=consolidation]").answer?.results?.finalSettlement.text`);
    await expect.poll(settlement, { timeout: 20_000 }).toBe("1800 mm");
    const link = () => user.run(`return find("jiban-open-link a")?.href ?? ""`);
    await expect.poll(link, { timeout: 20_000 }).toContain("#/open/");
    await user.open(await link());
    await user.text("[data-result=thrust]").toBe("108 kN/m");
    host.stop();
  });

  test("leave for the manual during a save, and find the work on coming back", async ({ user, site }) => {
    await user.open(`${site.url}#/sand-drain`);
    await user.type("[name=spacing]", "5");
    await user.text("jiban-save-status").toBe("Saved");
    // The page is left while the next save's transaction is open, as happens by itself with a long record.
    await user.run(`
    const { get } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = function (key) {
      IDBObjectStore.prototype.get = get;
      let isLeft = false;
      addEventListener("pagehide", () => (isLeft = true));
      const hold = () => isLeft || (get.call(this, key).onsuccess = hold);
      hold();
      document.querySelector("a[href^='manual/']").click();
      return get.call(this, key);
    };`);
    await user.type("[name=spacing]", "7");
    await user.waitFor("input[type=search]");
    const spacing = () => user.run(`return find("[name=spacing]")?.value`);
    await user.open(`${site.url}#/sand-drain`);
    await user.text("jiban-save-status").toBe("Saved");
    await expect.poll(spacing).toBe("2.257");

    await user.back();
    await user.back();
    await user.text("jiban-save-status").toBe("Saved");
    await expect.poll(spacing).toBe("2.257");
    await user.open(`${site.url}#/project`);
    await user.text(".calculations li").toMatch(/drain/i);
    expect(await user.run(`return document.querySelectorAll(".projects li").length`)).toBe(0);
  });
}
