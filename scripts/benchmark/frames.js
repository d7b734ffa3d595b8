// Opens the real page, and counts its frames.
import { figure } from "./tools.js";

/** Starts noting the milliseconds between frames. @param {import("@playwright/test").Page} page */
export function watchFrames(page) {
  return page.evaluateHandle(() => {
    /** @type {number[]} */
    const gaps = [];
    let last = performance.now();
    const note = () => {
      gaps.push(-last + (last = performance.now()));
      requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
    return gaps;
  });
}

/** @param {import("@playwright/test").Browser} browser @param {string} address */
export async function open(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(address);
  await page.waitForSelector('.page main[aria-busy="false"]');
  return page;
}

/**
 * @param {import("@playwright/test").Page} page @param {() => Promise<unknown>} activity
 * @returns {Promise<string[]>}
 */
export async function smoothness(page, activity) {
  const frames = await watchFrames(page);
  // The first frames belong to the page's start, and to this harness.
  await page.waitForTimeout(1000);
  const before = (await frames.jsonValue()).length;
  await activity();
  const gaps = (await frames.jsonValue()).slice(before + 1);
  return [figure((1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap)), `${figure(Math.max(...gaps))} ms`];
}
