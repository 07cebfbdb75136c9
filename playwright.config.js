import { defineConfig } from "@playwright/test";
import { windowless } from "./scripts/lib/browsers.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: windowless, offline: true, locale: "en-GB", viewport: { width: 1440, height: 900 } },
});
