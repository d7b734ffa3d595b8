// The part of scripts/pictures that drives the browser. It photographs the site in dist/.
import { chromium } from "@playwright/test";
import { CHROMIUM } from "./lib/chromium.js";
import { serve } from "./lib/static-server.js";

const PICTURES = [
  { path: "static/preview.png", link: "round=3", width: 1200, height: 630 },
  { path: "docs/screenshot.png", link: "round=3", width: 1366, height: 768 },
  { path: "docs/course.png", link: "view=learn&lesson=forcing&round=4&phase=5", width: 1366, height: 900 },
];

const server = await serve({ "/": "dist" }, 0);
const browser = await chromium.launch(CHROMIUM);
for (const { path, link, width, height } of PICTURES) {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: "reduce" });
  await page.goto(`${server.origin}/#${link}`);
  await page.waitForSelector('.page main[aria-busy="false"]');
  await page.waitForLoadState("networkidle");
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path });
}
await browser.close();
server.close();
