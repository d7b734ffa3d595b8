// A lesson of thirty figures on the real page: making its stills, scrolling through it, and its memory.
import { open, smoothness } from "./frames.js";
import { figure, printTable } from "./tools.js";

const FIGURES = 30;
const VIEWS = ["matrix", "approach", "sandbox", "trees", "logistic", "mdp", "forecast", "correlated"];
const PASSES = 5;
const PIXELS_A_SECOND = 2000;

function lesson() {
  const sections = Array.from({ length: FIGURES }, (_, index) => {
    const view = VIEWS[index % VIEWS.length];
    // Every third figure has no round, and so plays while it is in sight. Only the forecasts read the weather.
    const link = `#view=${view}&weather=contrary${index % 3 === 0 ? "" : "&round=20"}`;
    const paragraph = String.raw`The distance is at most $D/\sqrt{T}$, and this is round {{round}}.`;
    return `## Part ${index + 1}\n\n${paragraph}\n\n\`\`\`figure\n${link}\nA figure of the view ${view}.\n\`\`\`\n`;
  });
  return `---\nformat: blackwell-lesson\nversion: 1\ntitle: Thirty figures\n---\n${sections.join("\n")}`;
}

/**
 * The milliseconds from choosing the file until every figure has a still.
 * @param {import("@playwright/test").Page} page
 */
async function opening(page) {
  const started = performance.now();
  await page.setInputFiles("input[type=file]", {
    name: "lesson.md",
    mimeType: "text/markdown",
    buffer: Buffer.from(lesson()),
  });
  await page.waitForFunction(
    (count) => document.querySelectorAll('main[aria-busy="false"] [data-figure]:has(svg)').length === count,
    FIGURES,
    { polling: 50, timeout: 120_000 },
  );
  return performance.now() - started;
}

/** Scrolls to the end of the page and back, at a steady speed. @param {import("@playwright/test").Page} page */
function scrollDownAndUp(page) {
  return page.evaluate(async (speed) => {
    const height = document.documentElement.scrollHeight - innerHeight;
    if (height <= 0) throw new Error("The page does not scroll.");
    const started = performance.now();
    for (let travelled = 0; travelled < 2 * height; ) {
      await new Promise(requestAnimationFrame);
      travelled = (speed * (performance.now() - started)) / 1000;
      scrollTo(0, height - Math.abs(height - travelled));
    }
  }, PIXELS_A_SECOND);
}

/**
 * The page's wasm memory and its JavaScript heap, without the workers'.
 * @param {import("@playwright/test").Page} page
 */
async function memory(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const heap = (await devtools.send("Runtime.getHeapUsage")).usedSize;
  const wasm = await page.evaluate(async () => {
    const script = document.querySelector("script[data-js]")?.getAttribute("data-js") ?? "";
    const module = await import(new URL(script, document.baseURI).href);
    return (await module.default()).memory.buffer.byteLength;
  });
  return [wasm, heap].map((bytes) => `${figure(bytes / 1e6)} MB`);
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function lessons(browser, origin) {
  const page = await open(browser, `${origin}/site/#round=0`);
  const time = await opening(page);
  /** @type {string[][]} */
  const rows = [];
  for (let pass = 1; pass <= PASSES; pass++) {
    if (pass === 1 || pass === PASSES) {
      const frames = await smoothness(page, () => scrollDownAndUp(page));
      rows.push([String(pass), ...frames, ...(await memory(page)), String(page.workers().length)]);
    } else {
      await scrollDownAndUp(page);
    }
  }
  await page.close();
  printTable(
    `A lesson of ${FIGURES} figures: all stills are made in ${figure(time / 1000)} s. ` +
      `Each pass scrolls down and up at ${figure(PIXELS_A_SECOND)} pixels a second.`,
    ["pass", "frames a second", "longest frame", "wasm memory", "JavaScript heap", "workers"],
    rows,
  );
}
