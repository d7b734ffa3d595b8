// What a first visit moves, counted at a server that compresses and sends validators.
import { serve } from "../lib/static-server.js";
import { figure, printTable } from "./tools.js";

/** @typedef {{ file: string, bytes: number }} Sent */

/**
 * Opens the site in a fresh profile, and lists what is sent before the first round shows, and after.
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
    await page.goto(`${server.origin}/#${link}`);
    await page.waitForSelector('[data-readout=round]:not([data-value="0"])', { state: "attached" });
    const before = sent.splice(0);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return { before, after: sent };
  } finally {
    await context.close();
    server.close();
  }
}

/** @param {Sent[]} sent */
export const totalBytes = (sent) => sent.reduce((total, { bytes }) => total + bytes, 0);

/** @param {import("@playwright/test").Browser} browser */
export async function download(browser) {
  const rows = [];
  for (const view of ["matrix", "trees", "logistic", "mdp"]) {
    const { before, after } = await firstVisit(browser, "dist", `view=${view}`);
    rows.push([view, ...[before, after].map((sent) => `${figure(totalBytes(sent) / 1000)} kB`)]);
  }
  const heading = ["first view", "before the figure moves", "afterwards, for offline use"];
  printTable("A first visit, gzipped (target: 700 kB before the figure moves)", heading, rows);
}
