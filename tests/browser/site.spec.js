// The site as it is published: its size, its start, its workers and its offline cache.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { ENTRY_LINKS, budgetOf, firstVisit, fontsAmong, totalBytes } from "../../scripts/benchmark/download.js";
import { serve } from "../../scripts/lib/static-server.js";
import { expect, expectClose, test } from "./app.js";

for (const link of ENTRY_LINKS.keys()) {
  const budget = budgetOf(link);
  test(`a first visit to #${link} moves at most ${budget / 1000} kB, and nothing twice`, async ({ browser }) => {
    const { before, after } = await firstVisit(browser, process.env.SITE_FOLDER, link);
    // The first screen needs the page's first module and one worker, and none of the later views' code.
    if (link === "") expect(before.filter(({ file }) => file.endsWith(".wasm"))).toHaveLength(2);
    expect(totalBytes(before)).toBeLessThanOrEqual(budget);
    expect(totalBytes(fontsAmong(before))).toBeLessThanOrEqual(link === "" ? 85_000 : 230_000);
    const files = [...before, ...after].map(({ file }) => file);
    expect(files).toContain("reader_bg.wasm");
    expect(files).toEqual([...new Set(files)]);
  });
}

test("an explanation shows before the wasm arrives, and a message if it never does", async ({ page }) => {
  let refuse;
  const refusal = new Promise((resolve) => (refuse = resolve));
  await page.route("**/app*.wasm", (route) => refusal.then(() => route.abort()));
  await page.goto(process.env.SITE, { waitUntil: "domcontentloaded" });
  await expect(page.getByText("An interactive textbook")).toBeVisible();
  refuse();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("opened from a file on disk, the page and its source say what to do", async ({ page }) => {
  await page.goto(pathToFileURL(`${process.env.SITE_FOLDER}/index.html`).href);
  await expect(page.getByRole("alert")).toContainText("python3 -m http.server");
  await expect(page.getByText("Loading the solver")).toHaveCount(0);
  await page.goto(pathToFileURL("index.html").href);
  await expect(page.getByText("scripts/serve")).toBeVisible();
});

test("the colours are plain values, and the chosen dark is the same as the system's", async ({ app, page }) => {
  const colours = async (link, colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await app.open(`round=0&${link}`);
    const values = (root) => [...root.computedStyleMap()].filter(([name]) => name.startsWith("--")).map(String).sort();
    return (await page.locator(":root").evaluate(values)).filter((value) => !value.includes("-font,"));
  };
  const [light, dark] = [await colours("theme=light", "dark"), await colours("theme=dark", "light")];
  for (const colour of [...light, ...dark]) expect(colour).toMatch(/,#[0-9a-f]+$/);
  expect(dark.filter((colour) => light.includes(colour))).toEqual([]);
  expect(await colours("", "dark")).toEqual(dark);
});

test("a browser without SIMD gets a message", async ({ app, page }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(process.env.SITE);
  await expect(app.alert).toContainText("lacks WebAssembly SIMD");
});

test("a browser that computes wrongly in SIMD gets a message, and no numbers", async ({ app, page }) => {
  await page.addInitScript(() => {
    // This browser takes f32x4.mul, whose code is 253 230 1, for f32x4.div.
    const miscompiled = (bytes) => bytes.map((byte, at) => (bytes[at - 1] === 253 && byte === 230 ? 231 : byte));
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = (bytes) => instantiate(miscompiled(bytes));
  });
  await page.goto(process.env.SITE);
  await expect(app.alert).toContainText("wrong result in a test of WebAssembly SIMD");
  await expect(page.locator("[data-readout]")).toHaveCount(0);
});

for (const file of ["start-worker.js", "matrix_solver_bg.wasm"]) {
  test(`a worker without ${file} gets a message`, async ({ app, page }) => {
    await page.context().route(`**/${file}*`, (route) => route.abort());
    await app.open();
    await expect(app.alert).toContainText("worker failed");
    expect(await app.cells()).toBe("3 -1 -2 1");
  });
}

test("a killed worker is restarted with the work intact", async ({ app, page }) => {
  await app.open("round=9");
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  await app.press("Step");
  await expect(page.getByText("was started again")).toBeVisible();
  expectClose([await app.read("round"), await app.read("gap")], [10, 0.2722813848636226], 1e-9);
});

test("it runs in another site's iframe, with its controls hidden", async ({ page }) => {
  const link = "v=1&round=10&hide=header,problem,chart,numbers,controls";
  const folder = mkdtempSync(`${tmpdir()}/blackwell-host-`);
  writeFileSync(`${folder}/index.html`, `<iframe width="640" height="520" src="${process.env.SITE}#${link}"></iframe>`);
  const host = await serve({ "/": folder }, 0);
  await page.goto(host.origin);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-readout=round]")).toHaveAttribute("data-value", "10");
  await expect(frame.locator(".shapes")).toBeVisible();
  await expect(frame.getByRole("button")).toHaveCount(0);
  host.close();
  rmSync(folder, { recursive: true });
});

function publishNextRelease(folder) {
  const rewrite = (file, from, to) =>
    writeFileSync(`${folder}/${file}`, readFileSync(`${folder}/${file}`, "utf8").replace(from, to));
  rewrite("index.html", "<title>", "<title>Next ");
  rewrite("offline.js", /"name":"\w+"/, '"name":"next"');
}

function askForUpdate(page) {
  const update = async () => void (await navigator.serviceWorker.ready).update();
  return page.evaluate(update).catch(() => "it has already reloaded itself");
}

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

    publishNextRelease(folder);
    server = await serve({ "/": folder }, Number(new URL(server.origin).port));
    await page.reload();
    // A browser may join this request to one that began while the host was down, so it is repeated.
    await expect(async () => {
      await askForUpdate(page);
      await expect(page).toHaveTitle(/^Next/, { timeout: 10_000 });
    }).toPass({ timeout: 60_000 });
    await app.settle();
    expect(await app.cells()).toBe("4 1 1 2");
    expect((await page.evaluate(() => caches.keys())).map((name) => name.split(" ").pop())).toEqual(["next"]);
    server.close();
    rmSync(folder, { recursive: true });
  });

  test("the course comes from the host while that can be reached, and then from the cache", async ({ page }) => {
    const folder = mkdtempSync(`${tmpdir()}/blackwell-release-`);
    cpSync(process.env.SITE_FOLDER, folder, { recursive: true });
    const [removed, unread] = readdirSync(`${folder}/course`).filter((file) => file.endsWith(".md"));
    rmSync(`${folder}/course/${removed}`);
    const server = await serve({ "/": folder }, 0);
    await page.goto(`${server.origin}/#round=0`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const read = (file) => page.evaluate(async (file) => (await fetch(`course/${file}`)).text(), file);
    const kept = (file) => page.evaluate(async (file) => (await caches.match(`course/${file}`))?.text(), file);

    const edits = { "contents.txt": "added.md", "added.md": "# An added chapter" };
    for (const [file, text] of Object.entries(edits)) {
      writeFileSync(`${folder}/course/${file}`, text);
      expect(await read(file)).toBe(text);
      await expect.poll(() => kept(file)).toBe(text);
    }
    server.close();
    for (const [file, text] of Object.entries(edits)) expect(await read(file)).toBe(text);
    expect(await read(unread)).toBe(readFileSync(`${folder}/course/${unread}`, "utf8"));
    rmSync(folder, { recursive: true });
  });

  test("a release that arrives while the page is still loading takes its place", async ({ page }) => {
    const folder = mkdtempSync(`${tmpdir()}/blackwell-release-`);
    cpSync(process.env.SITE_FOLDER, folder, { recursive: true });
    const server = await serve({ "/": folder }, 0);
    await page.goto(`${server.origin}/#round=0`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.addInitScript(() => (WebAssembly.instantiateStreaming = () => new Promise(() => {})));
    await page.reload();
    publishNextRelease(folder);
    await askForUpdate(page);
    await expect(page).toHaveTitle(/^Next/);
    server.close();
    rmSync(folder, { recursive: true });
  });

  test("a page in use keeps its own release's workers when a new release arrives", async ({ app, page }) => {
    const folder = mkdtempSync(`${tmpdir()}/blackwell-release-`);
    cpSync(process.env.SITE_FOLDER, folder, { recursive: true });
    const server = await serve({ "/": folder }, 0);
    await page.goto(`${server.origin}/#round=0`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.press("Step");
    writeFileSync(
      `${folder}/offline.js`,
      readFileSync(`${folder}/offline.js`, "utf8").replace(/"name":"\w+"/, '"name":"next"'),
    );
    writeFileSync(`${folder}/trees.js`, "throw new Error('of the next release')");
    await page.evaluate(async () => {
      const changed = new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", done));
      await (await navigator.serviceWorker.ready).update();
      await changed;
    });
    await app.menu("More problems", "Game trees");
    await app.expectValue(-1 / 18, 1e-5);
    server.close();
    rmSync(folder, { recursive: true });
  });

  test("a full cache does not fail a good response", async ({ app, page, context }) => {
    await app.open("round=0");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.serviceWorkers()[0].evaluate(() => {
      Cache.prototype.put = () => Promise.reject(new DOMException("full", "QuotaExceededError"));
    });
    await app.upload("game.xlsx", readFileSync("tests/samples/game.xlsx"));
    expect(await app.cells()).toBe("3 -1 -2 1.5");
  });
});
