import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.js",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  timeout: 60_000,
  use: {
    launchOptions,
    hasTouch: true,
    viewport: { width: 1180, height: 820 },
    locale: "en-GB",
    actionTimeout: 10_000,
    serviceWorkers: "block",
  },
});
