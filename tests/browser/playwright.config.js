import { CHROMIUM } from "../../scripts/lib/chromium.js";

export default {
  testDir: ".",
  outputDir: "../../test-results",
  globalSetup: "./set-up.js",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: CHROMIUM, viewport: { width: 1366, height: 768 }, serviceWorkers: "block" },
};
