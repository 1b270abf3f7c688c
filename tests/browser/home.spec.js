import { loadEngine } from "../../scripts/lib/engine.js";
import { expect, headline, test } from "./fixtures.js";

test("the home leads by question to every calculator, which opens answered and drawn", async ({ page }) => {
  for (const { question, title } of (await loadEngine()).calculators()) {
    await page.goto("#/");
    await page.getByRole("link", { name: question }).tap();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.locator(".figures")).toContainText(/\d/);
    await expect(page.locator("canvas").first()).toHaveAttribute("style", /height/);
  }
});

test("the page opens on a worked example with its answer @smoke", async ({ page }) => {
  await page.goto("");
  await expect(headline(page, "thrust")).toBeInViewport();
});
