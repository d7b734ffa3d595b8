// What a first visit moves, counted at a server that compresses and sends validators.
import { serve } from "../lib/static-server.js";
import { figure, printTable } from "./tools.js";

/** @typedef {{ file: string, bytes: number }} Sent */

const A_ROUND = '[data-readout=round]:not([data-value="0"])';
const A_FIGURE = ".drawing .shapes > *";
/** A lesson's figures may all be out of sight. */
const A_LESSON = ".lesson p";
const THE_VIEW = '.page main[aria-busy="false"]';

/** Each link by which a visitor may enter, and what is on the page once that view is at work. */
export const ENTRY_LINKS = new Map([
  ["", A_ROUND],
  ["view=approach", A_ROUND],
  ["view=trees", A_ROUND],
  ["view=logistic", A_ROUND],
  ["view=mdp", A_ROUND],
  ["view=forecast", A_FIGURE],
  ["view=correlated", A_ROUND],
  ["view=sandbox", A_FIGURE],
  ["view=experiments", THE_VIEW],
  ["view=learn", A_LESSON],
  ["view=learn&lesson=notes", A_LESSON],
  ["view=learn&lesson=homework", A_LESSON],
  ["view=learn&lesson=quadrant&present=1", A_FIGURE],
  ["view=lesson", THE_VIEW],
]);

/** The most bytes, gzipped, that may be sent before a link's view is at work. @param {string} link */
export const budgetOf = (link) => (link === "" ? 800_000 : 1_300_000);

/** Runs in the page. A font is asked for only when text that needs it is laid out, so this waits for a frame first. */
async function fontsHaveArrived() {
  await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
  await document.fonts.ready;
}

/**
 * Opens the site in a fresh profile, and lists what is sent until the view is at work and has its fonts, and after.
 * @param {import("@playwright/test").Browser} browser @param {string} folder @param {string} link
 * @returns {Promise<{ before: Sent[], after: Sent[] }>}
 */
export async function firstVisit(browser, folder, link) {
  /** @type {Sent[]} */
  const sent = [];
  const server = await serve({ "/": folder }, 0, (file, bytes) => sent.push({ file, bytes }));
  const context = await browser.newContext({ serviceWorkers: "allow" });
  try {
    const page = await context.newPage();
    // The offline cache must not begin to fill while the view's own files are still being counted.
    await page.addInitScript(() => {
      const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
      const counted = new Promise((resolve) => addEventListener("counted", resolve));
      navigator.serviceWorker.register = (script) => counted.then(() => register(script));
    });
    await page.goto(`${server.origin}/#${link}`);
    await page.waitForSelector(ENTRY_LINKS.get(link) ?? THE_VIEW, { state: "attached" });
    await page.waitForSelector(THE_VIEW);
    await page.evaluate(fontsHaveArrived);
    const before = sent.splice(0);
    await page.evaluate(() => dispatchEvent(new Event("counted")));
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return { before, after: sent };
  } finally {
    await context.close();
    server.close();
  }
}

/** @param {Sent[]} sent */
export const totalBytes = (sent) => sent.reduce((total, { bytes }) => total + bytes, 0);

/** @param {Sent[]} sent */
export const fontsAmong = (sent) => sent.filter(({ file }) => file.endsWith(".woff2"));

/** @param {import("@playwright/test").Browser} browser */
export async function download(browser) {
  const rows = [];
  for (const link of ENTRY_LINKS.keys()) {
    const { before, after } = await firstVisit(browser, "dist", link);
    const sizes = [budgetOf(link), totalBytes(before), totalBytes(fontsAmong(before)), totalBytes(after)];
    rows.push([link || "the first screen", ...sizes.map((bytes) => `${figure(bytes / 1000)} kB`)]);
  }
  const heading = ["link", "limit", "until the view is at work", "fonts among that", "afterwards, for offline use"];
  printTable("A first visit, gzipped", heading, rows);
}
