// How the real page copes with large games: loading them, and staying smooth while it solves.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { open, smoothness, watchFrames } from "./frames.js";
import { normalGame } from "./games.js";
import { figure, median, printTable } from "./tools.js";

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
async function loading(browser, origin) {
  const [folder, rows] = [mkdtempSync(`${tmpdir()}/blackwell-`), /** @type {string[][]} */ ([])];
  for (const side of [100, 300, 1000, 2000]) {
    const text = normalGame(side, side, 1).join("\n");
    writeFileSync(`${folder}/game.csv`, text);
    /** @type {number[][]} */
    const runs = [];
    for (let repeat = 0; repeat < 3; repeat++) {
      const page = await open(browser, `${origin}/site/#round=0`);
      const [frames, started] = [await watchFrames(page), performance.now()];
      await page.setInputFiles("input[type=file]", `${folder}/game.csv`);
      await page.waitForFunction(() => document.querySelector('main[aria-busy="false"] .heat-map'));
      runs.push([performance.now() - started, Math.max(...(await frames.jsonValue()))]);
      await page.close();
    }
    rows.push([
      `${side}×${side}`,
      `${figure(text.length / 1e6)} MB`,
      ...[0, 1].map((at) => `${figure(median(runs.map((run) => run[at])))} ms`),
    ]);
  }
  rmSync(folder, { recursive: true });
  printTable(
    "Loading a CSV file, until the solver is ready (target: under a second at 1000×1000)",
    ["game", "file", "time", "longest frame"],
    rows,
  );
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function reading(browser, origin) {
  await loading(browser, origin);
  const solving = await open(browser, `${origin}/site/#random=normal,1000,1000&round=0&target=0`);
  await solving.getByRole("button", { name: "Solve" }).click();
  const rows = [["solving 1000×1000", ...(await smoothness(solving, () => solving.waitForTimeout(5000)))]];
  const pause = await solving
    .getByRole("button", { name: "Pause" })
    .evaluate(async (/** @type {HTMLElement} */ button) => {
      const started = performance.now();
      button.click();
      do await new Promise(requestAnimationFrame);
      while (button.textContent !== "Play");
      return performance.now() - started;
    });
  await solving.close();
  for (const [name, link] of [
    ["Figure 1", "view=sandbox"],
    ["a point by the ℓp cone", "view=sandbox&toy=lift&lifted=lp"],
    ["a sample in regression", "view=logistic"],
  ]) {
    const page = await open(browser, `${origin}/site/#${link}`);
    const { x, y } = (await page.locator(".grip").first().boundingBox()) ?? { x: 0, y: 0 };
    await page.mouse.move(x + 20, y + 20);
    await page.mouse.down();
    rows.push([`dragging ${name}`, ...(await smoothness(page, () => page.mouse.move(x + 90, y - 60, { steps: 150 })))]);
    await page.close();
  }
  printTable(
    `Smoothness (target: 60 frames a second). Pause answered in ${figure(pause)} ms (target: 100).`,
    ["while", "frames a second", "longest frame"],
    rows,
  );
}
