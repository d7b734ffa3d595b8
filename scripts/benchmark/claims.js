// Runs the page's own experiment cards, and prints their final figures.
// Cards get the paper's sizes, but for the timed ones that would then take over a quarter of an hour.
import { readFileSync } from "node:fs";

const QUICK = ["2", "4"];
const WITH_BASELINES = ["2", "6", "9"];

/** Splice's features run from 1 to 4. The paper's copy has them from −1 to 1. @param {string} text */
const scaledSplice = (text) => text.replace(/:(\S+)/g, (_, value) => `:${(2 * Number(value) - 5) / 3}`);

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function claims(browser, origin) {
  const page = await browser.newPage();
  await page.goto(`${origin}/site/#view=experiments`);
  for (const file of process.env.BLACKWELL_PUBLIC_DATA ? ["australian_scale", "splice"] : []) {
    const text = readFileSync(`${process.env.BLACKWELL_PUBLIC_DATA}/libsvm/${file}`, "utf8");
    const [name, content] = file === "splice" ? ["splice_scale", scaledSplice(text)] : [file, text];
    await page.setInputFiles("input[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await page.locator(".chip", { hasText: name }).waitFor();
  }
  await page.waitForSelector("article");
  for (const card of await page.locator("article").all()) {
    const id = (await card.getAttribute("data-figure")) ?? "";
    for (const boost of WITH_BASELINES.includes(id) ? [false, true] : [false]) {
      await page.getByLabel("full sizes").setChecked(!QUICK.includes(id) && !(boost && id === "9"));
      await page.getByLabel("Give the baselines").setChecked(boost);
      const started = performance.now();
      await card.getByRole("button", { name: "Run" }).click({ timeout: 120_000 });
      await card.getByRole("button", { name: "Run" }).waitFor({ timeout: 900_000 });
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      const setting = await card.locator(".row .hint").first().textContent();
      console.log(`\nFigure ${id}. ${setting} ${seconds} s\n`);
      for (const panel of await card.locator(".captioned").all()) {
        const rows = await panel
          .locator("tbody tr")
          .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join(" ")));
        console.log(`- ${await panel.locator("h3").textContent()}: ${rows.join("; ")}`);
      }
    }
  }
}
