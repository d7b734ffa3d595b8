// Runs the page's own experiment cards, and prints their final figures.
// Cards that count rounds get the paper's sizes. Timed cards get the quick setting: in full they take hours.

const BY_ROUNDS = ["3", "5", "6", "B.1", "I.1"];
const WITH_BASELINES = ["2", "6", "8", "9"];

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function claims(browser, origin) {
  const page = await browser.newPage();
  await page.goto(`${origin}/site/#view=experiments`);
  for (const name of process.env.BLACKWELL_PUBLIC_DATA ? ["australian_scale", "splice"] : []) {
    await page.setInputFiles("input[type=file]", `${process.env.BLACKWELL_PUBLIC_DATA}/libsvm/${name}`);
    await page.locator(".chip", { hasText: name }).waitFor();
  }
  await page.waitForSelector("article");
  for (const card of await page.locator("article").all()) {
    const id = (await card.getAttribute("data-figure")) ?? "";
    for (const boost of WITH_BASELINES.includes(id) ? [false, true] : [false]) {
      await page.getByLabel("full sizes").setChecked(BY_ROUNDS.includes(id));
      await page.getByLabel("Give the baselines").setChecked(boost);
      const started = performance.now();
      await card.getByRole("button", { name: "Run" }).click();
      await card.getByRole("button", { name: "Run" }).waitFor({ timeout: 600_000 });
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
