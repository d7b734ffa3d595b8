// The site as it is published: its size, its start, its workers and its offline cache.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/static-server.js";
import { expect, expectClose, test } from "./app.js";

test("all that a first visit loads or caches fits in 700 kB, gzipped", () => {
  const files = readdirSync(process.env.SITE_FOLDER, { recursive: true }).filter((file) => /\.(html|css|js|svg|wasm)$/.test(file) && !file.startsWith("workbook"));
  expect(files.reduce((bytes, file) => bytes + gzipSync(readFileSync(`${process.env.SITE_FOLDER}/${file}`)).length, 0)).toBeLessThan(700_000);
});

test("an explanation shows before the wasm arrives, and a message if it never does", async ({ page }) => {
  let refuse;
  const refusal = new Promise((resolve) => (refuse = resolve));
  await page.route("**/app*.wasm", (route) => refusal.then(() => route.abort()));
  await page.goto(process.env.SITE, { waitUntil: "domcontentloaded" });
  await expect(page.getByText("projects that vector")).toBeVisible();
  refuse();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("a browser without SIMD gets a message", async ({ app, page }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(process.env.SITE);
  await expect(app.alert).toContainText("lacks WebAssembly SIMD");
});

for (const file of ["start-worker.js", "worker_bg.wasm"]) {
  test(`a worker without ${file} gets a message`, async ({ app, page }) => {
    await page.context().route(`**/${file}*`, (route) => route.abort());
    await app.open();
    await expect(app.alert).toContainText("worker failed");
    expect(await app.cells()).toBe("3 -1 -2 1");
  });
}

test("a killed worker is restarted with the work intact", async ({ app, page }) => {
  await app.open("round=9");
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await app.press("Step");
  await expect(page.getByText("was started again")).toBeVisible();
  expectClose([await app.read("round"), await app.read("gap")], [10, 0.2722813848636226], 1e-9);
});

test("it runs in another site's iframe, with its controls hidden", async ({ page }) => {
  const folder = mkdtempSync(`${tmpdir()}/blackwell-host-`);
  writeFileSync(`${folder}/index.html`, `<iframe width="640" height="520" src="${process.env.SITE}#v=1&round=10&hide=header,problem,chart,numbers,controls"></iframe>`);
  const host = await serve({ "/": folder }, 0);
  await page.goto(host.origin);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-readout=round]")).toHaveAttribute("data-value", "10");
  await expect(frame.locator(".shapes")).toBeVisible();
  await expect(frame.getByRole("button")).toHaveCount(0);
  host.close();
  rmSync(folder, { recursive: true });
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("it works offline after one visit, and a new release replaces the cache whole", async ({ app, page }) => {
    const folder = mkdtempSync(`${tmpdir()}/blackwell-release-`);
    cpSync(process.env.SITE_FOLDER, folder, { recursive: true });
    let server = await serve({ "/": folder }, 0);
    await page.goto(`${server.origin}/#round=0`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    server.close();
    await app.reload();
    await app.upload("game.csv", "4,1\n1,2");
    await app.expectValue(1.75, 1e-5);

    const rewrite = (file, from, to) => writeFileSync(`${folder}/${file}`, readFileSync(`${folder}/${file}`, "utf8").replace(from, to));
    rewrite("offline.js", /"name":"\w+"/, '"name":"next"');
    rewrite("index.html", "<title>", "<title>Next ");
    server = await serve({ "/": folder }, Number(new URL(server.origin).port));
    await page.reload();
    await page.evaluate(async () => void (await navigator.serviceWorker.ready).update()).catch(() => "it has already reloaded itself");
    await expect(page).toHaveTitle(/^Next/);
    await app.settle();
    expect(await app.cells()).toBe("4 1 1 2");
    expect((await page.evaluate(() => caches.keys())).map((name) => name.split(" ").pop())).toEqual(["next"]);
    server.close();
    rmSync(folder, { recursive: true });
  });
});

test("the main path works in Firefox", async () => {
  test.skip(!process.env.BLACKWELL_FIREFOX, "needs Firefox");
  // Playwright drives only its own build of Firefox. Puppeteer drives the system's, over WebDriver BiDi.
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.BLACKWELL_FIREFOX, defaultViewport: { width: 1366, height: 768 } });
  try {
    const page = await browser.newPage();
    const read = (key) => page.$eval(`[data-readout=${key}]`, (readout) => Number(readout.dataset.value));
    await page.goto(`${process.env.SITE}#v=1&round=100`);
    await page.waitForSelector('.page main[aria-busy="false"] .shapes polygon');
    expectClose(await read("gap"), 0.01767208874142895, 1e-9);
    await page.focus("#cell-0-0");
    await page.keyboard.press("End");
    await page.keyboard.type(".5");
    await page.click(".transport .strong");
    await page.waitForFunction(() => document.querySelector(".progress").textContent.startsWith("Solved"));
    expectClose([await read("lower"), await read("upper")], [0.2, 0.2], 1e-5);
  } finally {
    await browser.close();
  }
});
