// The table as it was read, and the clicks that correct it.
import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test, transfer } from "./app.js";

const partsOf = (page, part) => page.locator(`.as-read td[data-part=${part}]:not(:empty)`).allTextContents();

test("a doubtful table is shown as it came, and each answer marks it anew", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("rates.csv", "Week 3\n,<b>A</b>,B,Overall\n<b>A</b>,,62,57\nB,38,,41");
  await expect(page.locator(".notice")).toContainText("the column “Overall”");
  expect(await partsOf(page, "skip")).toEqual(["Week 3"]);
  await app.press("A summary, to leave out");
  await app.press("50, an even match");
  expect(await app.cells()).toBe("50 62 38 50");
  expect(await partsOf(page, "skip")).toEqual(["Week 3", "Overall", "57", "41"]);
  expect(await partsOf(page, "names")).toEqual(["<b>A</b>", "B", "<b>A</b>", "B"]);
  expect((await new AxeBuilder({ page }).include(".notices").analyze()).violations).toEqual([]);

  await app.type("Empty cells count as", "45");
  expect(await app.cells()).toBe("45 62 38 45");
  await app.press("Start again");
  await expect(app.button("An action")).toBeVisible();
});

test("a plain table stays folded, and a column can be given another part", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("plain.csv", "7,2,1999\n3,6,2004");
  await expect(page.locator(".as-read td")).toHaveCount(0);
  await page.getByText("The table as it was read").click();
  await page.getByLabel("Role of column 3").selectOption("names");
  await app.settle();
  expect(await app.cells()).toBe("7 2 3 6");
  await app.press("Take it back");
  expect(await app.cells()).toBe("3 -1 -2 1");
});

test("two clicks pick a block out of a sheet that is refused as a whole", async ({ app, page }) => {
  await app.open("round=0");
  await transfer(page, "paste", "12\tx\tL\tR\n13\tU\t7\t2\n14\tD\t3\t6\nrate\t0.2\toops\t1");
  await expect(page.locator(".as-read td[data-part]")).toHaveCount(16);
  for (const name of ["x", "6"]) await page.locator(".as-read").getByRole("cell", { name, exact: true }).click();
  await app.settle();
  expect(await app.cells()).toBe("7 2 3 6");
  await expect(app.alert).toHaveCount(0);
});

test("arrays and archives open, and an MDP offers its other order", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("game.csv.gz", gzipSync("7,2\n3,6"));
  expect(await app.cells()).toBe("7 2 3 6");
  await app.upload("game.npy", readFileSync("tests/samples/shapes/numpy-binary-a.npy"));
  await expect.poll(async () => (await app.read("answer"))?.lower).toBeCloseTo(0.8125, 10);

  // The values are 0 and 2 by state, and 2/3 and 4/3 by action; the readout is (1 − λ) times the first.
  const mdp = { discount: 0.5, transitions: [[[1, 0], [1, 0]], [[0, 1], [0, 1]]], rewards: [[0, 0], [1, 0]] };
  await app.upload("mdp.json", JSON.stringify({ ...mdp, initial: [1, 0] }));
  await expect.poll(async () => (await app.read("answer"))?.lower).toBeCloseTo(0, 10);
  await page.getByLabel("The lists are indexed").selectOption("action");
  await expect.poll(async () => (await app.read("answer"))?.lower).toBeCloseTo(1 / 3, 10);
  await app.reload();
  await expect.poll(async () => (await app.read("answer"))?.lower).toBeCloseTo(1 / 3, 10);
});

test("each answered question is offered again, and a new answer drops the later ones", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("rates.csv", ",A,B,Overall\nA,,62,57\nB,38,,41");
  await app.press("A summary, to leave out");
  await app.press("50, an even match");
  await app.menu("Correct this");
  const chosen = page.locator(".menu[open]").getByRole("button", { pressed: true });
  await expect(chosen).toHaveText(["A summary, to leave out", "50, an even match"]);
  await app.press("0");
  expect(await app.cells()).toBe("0 62 38 0");

  await app.menu("Correct this");
  await app.press("An action");
  await app.menu("Correct this");
  await expect(chosen).toHaveText(["An action"]);
  await page.getByText("Correct this").click();
  await app.press("1");
  expect(await app.cells()).toBe("1 62 57 38 1 41");
  await app.press("Take it back");
  expect(await app.cells()).toBe("3 -1 -2 1");
});

test("an answer that led to a refusal can be changed", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("plans.csv", "plan,id,label\ngold,7,no\nbasic,3,yes\ngold,9,no\nbasic,4,yes");
  await app.press("An identifier, to leave out");
  await app.press("Leave them out");
  await expect(app.alert).toContainText("no features");
  await app.menu("Correct this");
  await app.press("Make a feature of each word");
  await expect(page.locator(".notice")).toContainText("4 samples with 2 features");
  await expect(app.alert).toHaveCount(0);
});
