// The MkDocs example, built as docs/your-own-manual.md says and read as its readers would.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { box, expect, test } from "./fixtures.js";

const EXAMPLE = "examples/design-manual";

test("the example manual builds, and follows its agency's basis", async ({ page, site }, { outputDir }) => {
  cpSync(EXAMPLE, outputDir, { recursive: true });
  cpSync("dist", `${outputDir}/docs/jiban`, { recursive: true });
  rmSync(`${outputDir}/docs/jiban/README.md`);
  execFileSync("mkdocs", ["build", "--strict", "--quiet"], { cwd: outputDir });
  site.folder = `${outputDir}/site`;
  await page.goto("");

  const value = (subject) => page.locator(`jiban-value[${subject}]`);
  await expect(value("input=targetDegree")).toHaveText("85%");
  await expect(value('result="basis.drainsPerHectare"')).toHaveText(/^2,?500$/);
  await expect(value("result=targetTime")).toHaveText(/^\d+ days$/);
  await expect(value("verdict=in-time")).toHaveText(/^OK \(Example Agency drain manual, rev\. 1/);
  await expect(page.locator("#length")).toHaveText("25000 m");

  await page.getByRole("textbox", { name: "Drain pitch" }).fill("100 cm");
  await expect(value('verdict="basis.pitch"')).toHaveText(/^Not OK \(Example Agency/);
  await expect(page.locator('[data-check="basis.pitch"]')).toContainText("4.2");
  await expect(page.locator("[data-check=in-time]")).toContainText("4.1");
  await expect(page.locator("#length")).toHaveText("100000 m");

  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Open in Jiban" }).click();
  const app = await opened;
  await expect(box(app, "spacing")).toHaveValue("100 cm");
  await expect(app.locator("jiban-calc [part=basis]").first()).toContainText("Example Agency drain manual");
});

test("the guide shows the example's basis as it is", () => {
  expect(readFileSync("docs/your-own-manual.md", "utf8")).toContain(readFileSync(`${EXAMPLE}/docs/basis.json`, "utf8"));
});
