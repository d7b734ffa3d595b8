// Each view's work is its own: it neither leaks into another's link nor gets lost.
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const PRIVATE = "age,income,label\n30,52123,yes\n41,18000,no\n25,61000,yes\n58,90000,no\n";
const LARGE = Array.from({ length: 250 }, (_, i) =>
  Array.from({ length: 250 }, (_, j) => Math.sin(i * j + i + 1)),
).join("\n");

async function sharedKeys(app) {
  return [...new URLSearchParams(await app.share()).keys()];
}

test("a data set stays out of other views' links, and survives a reload", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("private.csv", PRIVATE);
  expect(await sharedKeys(app)).toContain("libsvm");
  await app.go("Matrix game");
  expect(await sharedKeys(app)).toEqual(["v", "round"]);
  await expect(page).not.toHaveURL(/libsvm/);
  await app.reload();
  await app.menu("More problems", "Robust logistic");
  await expect(page.getByText("income reaches 90000")).toBeVisible();

  // Nor does its own view's link carry it while other data is on show.
  await page.getByRole("combobox", { name: "Data" }).selectOption("points");
  expect(await sharedKeys(app)).not.toContain("libsvm");
  await app.reload();
  await page.getByRole("combobox", { name: "Data" }).selectOption("file");
  await expect(page.getByText("income reaches 90000")).toBeVisible();
});

test("a file from Share holds one view, and Save all work holds them all", async ({ app }) => {
  await app.open("round=0");
  await app.upload("private.csv", PRIVATE);
  await app.upload("large.csv", LARGE);
  await app.press("Share");
  expect(String(await app.download(() => app.press("Save as a file")))).not.toContain("2:52123");
  const { state } = JSON.parse(await app.download(() => app.menu("Export", "Save all work")));
  expect([state.libsvm.includes("52123"), state.game.split(";").length]).toEqual([true, 250]);
});

test("an old link with the keys of several views opens whole, also after a reload", async ({ app, page }) => {
  await app.open("v=1&view=learn&game=1,2;3,4&tree=sheriff&methods=rm-plus&grid=og");
  await expect(page).toHaveURL(/#v=1&view=learn$/);
  await app.reload();
  await app.go("Matrix game");
  expect(await app.cells()).toBe("1 2 3 4");
  await app.menu("More problems", "Game trees");
  await expect(page.getByRole("combobox", { name: "Game" })).toHaveValue("sheriff");
  await expect(page.locator(".race .legend li")).toHaveText([/^CFR⁺/]);
});

test("seeds and settings belong to their view", async ({ app, page }) => {
  await app.open("random=normal,3,3&seed=7&round=0");
  const game = await app.cells();
  await app.go("Experiments");
  await app.press("New seed");
  await app.go("Learn");
  await page.getByRole("combobox", { name: "Chapter" }).selectOption("4");
  await page.getByRole("link", { name: /Alternation$/ }).click();
  await app.press("About half");
  await app.menu("More problems", "Game trees");
  await page.getByRole("slider", { name: "Speed" }).fill("9");
  await app.reload();
  await app.go("Matrix game");
  expect(await app.cells()).toBe(game);
  await expect(page.getByRole("slider", { name: "Speed" })).toHaveValue("1");
});

test("an experiment goes on behind another view, and its results survive a reload", async ({ app, page }) => {
  await app.open("view=experiments");
  await app.press("Run Figure 4");
  await app.go("Sandbox");
  expect(page.workers().length).toBeGreaterThan(0);
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
  await app.go("Experiments");
  await expect(page.getByText("12 of 12 runs")).toBeVisible();
  const numbers = page.locator('[data-figure="4"]').getByRole("button", { name: "Numbers (CSV)" });
  const saved = String(await app.download(() => numbers.click()));
  await app.press("Run Figure 4");
  await app.press("Cancel Figure 4");
  await app.reload();
  expect(String(await app.download(() => numbers.click()))).toBe(saved);
});

test("correcting a reading brings back the game that it replaced", async ({ app, page }) => {
  await app.open("game=8,9&round=0");
  await app.upload("samples.csv", "5.5,1\n7,0\n9,1");
  await app.upload("ragged.csv", "1,2\n3");
  await app.menu("Correct this");
  await page.getByRole("combobox", { name: "Cells are separated by" }).selectOption("bar");
  await expect(app.alert).toContainText("Cannot read samples.csv");
  await app.menu("Correct this");
  await expect(page.getByRole("combobox", { name: "Cells are separated by" })).toHaveValue("comma");
  await page.getByRole("combobox", { name: "The table is" }).selectOption("samples");
  await expect(page.locator("h1")).toContainText("logistic");
  await app.go("Matrix game");
  expect(await app.cells()).toBe("8 9");
});

test("a change of speed or theme does not store a large game again", async ({ app, page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    window.stored = [];
    IDBObjectStore.prototype.put = function (value, key) {
      window.stored.push(JSON.stringify(value).length);
      return put.call(this, value, key);
    };
  });
  const largeWrites = () => page.evaluate(() => window.stored.filter((length) => length > 10_000).length);
  await app.open("round=0");
  await app.upload("large.csv", LARGE);
  await expect(page).toHaveURL(/work=/);
  expect(await largeWrites()).toBe(1);
  await app.reload();
  await page.getByRole("slider", { name: "Speed" }).fill("4");
  await app.menu("View");
  await page.getByRole("radio", { name: "Dark" }).click();
  await expect.poll(() => page.evaluate(() => window.stored.length)).toBe(4);
  expect(await largeWrites()).toBe(0);
  await app.reload();
  await expect(page.getByRole("slider", { name: "Speed" })).toHaveValue("4");
  expect(await app.read("row-strategy")).toHaveLength(250);
});

test("a duplicated tab goes on in a slot of its own", async ({ app, page, context }) => {
  await app.open("round=0");
  await app.cell(1, 1).fill("8");
  await app.go("Sandbox");
  await expect(page).toHaveURL(/sandbox/);
  const slot = await page.evaluate(() => history.state);

  const copy = app.on(await context.newPage());
  await copy.page.addInitScript((slot) => history.state ?? history.replaceState(slot, ""), slot);
  await copy.page.goto(page.url());
  await copy.go("Matrix game");
  expect(await copy.cells()).toBe("8 -1 -2 1");
  await copy.cell(1, 1).fill("9");
  await copy.go("Learn");
  await expect(copy.page).toHaveURL(/learn/);
  for (const [tab, cells] of [
    [app, "8 -1 -2 1"],
    [copy, "9 -1 -2 1"],
  ]) {
    await tab.reload();
    await tab.go("Matrix game");
    expect(await tab.cells()).toBe(cells);
  }
  expect(await page.evaluate(() => history.state)).toBe(slot);
});

test("storage is opened again after the browser has cleared and closed it", async ({ app, page, context }) => {
  await app.open("round=0");
  await app.upload("large.csv", LARGE);
  await expect(page).toHaveURL(/work=/);
  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
  await app.go("Sandbox");
  await expect(page).toHaveURL(/sandbox/);
  await app.menu("Open");
  await expect(page.getByText("Recent work")).toBeVisible();
  await app.reload();
  await app.go("Matrix game");
  expect(await app.read("row-strategy")).toHaveLength(250);
  await expect(app.alert).toHaveCount(0);
});

test("stored work of version 2 opens", async ({ app, page }) => {
  await app.open("round=0");
  await page.evaluate(
    async ({ work, part: [key, payoffs, columns] }) => {
      const database = await new Promise(
        (done) => (indexedDB.open("blackwell", 1).onsuccess = (event) => done(event.target.result)),
      );
      const transaction = database.transaction("work", "readwrite");
      transaction.objectStore("work").put(work, 78);
      transaction.objectStore("work").put([key, new Float64Array(payoffs), columns], [78, key]);
      await new Promise((done) => (transaction.oncomplete = done));
    },
    JSON.parse(readFileSync("tests/stored/browser-v2.json", "utf8")),
  );
  await app.open("v=1&work=78&round=2");
  expect(await app.cells()).toBe("1 2 3 4 5 6");
  await expect(page.getByLabel("Name of row 2")).toHaveValue("a,b");
  await app.menu("More problems", "Game trees");
  await expect(page.getByRole("combobox", { name: "Game" })).toHaveValue("sheriff");
});

test("a refused file does not stop the address from following the round", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("ragged.txt", "3 -1\n-2\n");
  await app.press("Step");
  await expect(page).toHaveURL(/round=1$/);
  await app.open("game=1,x");
  await app.type("Go to round", "4");
  await expect(page).toHaveURL(/#game=1,x$/);
});
