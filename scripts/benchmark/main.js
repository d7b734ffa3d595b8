// Run by scripts/bench, which builds what this measures.
import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { CHROMIUM } from "../lib/chromium.js";
import { serve } from "../lib/static-server.js";
import { approach } from "./approach.js";
import { claims } from "./claims.js";
import { download } from "./download.js";
import { againstHighs } from "./highs.js";
import { lessons } from "./lessons.js";
import { reading } from "./reading.js";
import { otherProblems, rounds } from "./solver.js";

/** @type {Record<string, (browser: import("@playwright/test").Browser, origin: string) => Promise<void>>} */
const PARTS = { rounds, highs: againstHighs, problems: otherProblems, reading, approach, lessons, download, claims };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);

const folders = {
  "/site/": "dist",
  "/simd/": "target/bench/simd/site",
  "/portable/": "target/bench/portable/site",
  "/highs/": "node_modules/highs/build",
  "/blank/": "scripts/benchmark",
};
const server = await serve(folders, 0);
const browser = await chromium.launch(CHROMIUM);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of chosen) await PARTS[name](browser, server.origin);
} finally {
  await browser.close();
  server.close();
}
