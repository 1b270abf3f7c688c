import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { validationPage } from "../../scripts/lib/validation.js";

test("the validation table is what the engine gives (scripts/docs rewrites it)", async () => {
  expect(readFileSync("docs/validation.md", "utf8")).toBe(validationPage(await loadEngine()));
});
