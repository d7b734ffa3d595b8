// The answer that is found separately from the run.
import { readFileSync } from "node:fs";
import { expect, expectClose, test } from "./app.js";

async function answer(app) {
  await expect.poll(() => app.read("answer"), { timeout: 60_000 }).not.toBeNull();
  return app.read("answer");
}

test("the answer is there at round 0, and follows an edit", async ({ app }) => {
  await app.open("round=0");
  const { lower, upper, x, y } = await answer(app);
  expectClose([lower, upper, ...x, ...y], [1 / 7, 1 / 7, 3 / 7, 4 / 7, 2 / 7, 5 / 7], 1e-12);
  await app.cell(1, 1).fill("4");
  await app.settle();
  expectClose((await answer(app)).lower, 0.25, 1e-12);
  expect(await app.read("round")).toBe(0);
});

test("it names the actions, prices the unused ones, and exports", async ({ app, page }) => {
  await app.open("game=4,-1;-2,2;1,-3&row-names==Bold,<b>Sly,Timid&round=0");
  await app.press("Details");
  const lists = page.locator(".answer-list");
  await expect(lists.first().locator("tr")).toHaveText(["<b>Sly5/90.555556", "=Bold4/90.444444"]);
  // Against (1/3, 2/3) Timid wins −5/3, where the others win 2/3.
  await expect(lists.nth(2)).toHaveText(/Row's unused actions.*Timid2.33333$/);
  const csv = String(await app.download(() => app.menu("Export", "The answer")));
  expect(csv).toContain(`"Row plays","'=Bold",probability,0.4444444444444444,(4 / 9)`);
  await app.open("preset=saddle&picture=solution");
  await expect(page.getByText("Middle against Centre is a saddle point")).toBeVisible();
});

test("a long search shows its progress, and is dropped on an edit", async ({ app, page }) => {
  await app.open("view=trees&tree=leduc&ranks=13&round=0");
  await expect(page.getByRole("progressbar", { name: "The answer's progress" })).toBeVisible();
  expect(await app.read("answer")).toBeNull();
  await app.type("Ranks", "3");
  expectClose((await answer(app)).lower, -0.085606424078, 1e-10);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("every kind of problem has one", async ({ app }) => {
  await app.open("random=normal,1000,1000&round=0");
  const { lower, upper } = await answer(app);
  expect(upper - lower).toBeLessThan(1e-11);
  await app.upload("unscaled.csv", readFileSync("tests/samples/unscaled.csv"));
  expectClose((await answer(app)).upper, 0.591185915, 1e-9);
  await app.upload("machine.json", readFileSync("tests/samples/machine.json"));
  // Running when working is worth 1.46/0.118, and repairing 3 less than nine tenths of that.
  expectClose((await answer(app)).upper, (0.1 * ((1.9 * 1.46) / 0.118 - 3)) / 2, 1e-11);
});

test("huge payoffs add no false digit", async ({ app, page }) => {
  await app.open("game=3,-1;-2,1;-1e15,-1e15&picture=solution&round=0");
  await expect(page.locator(".answer h2")).toHaveText("The game's value is 1/7 ≈ 0.142857");
  // The values are from a linear programming solver.
  for (const [name, value] of [
    ["forbidden-row.csv", -0.206291136382],
    ["rare-branch.efg", 1.2857142846],
  ]) {
    await app.upload(name, readFileSync(`tests/samples/${name}`));
    await answer(app);
    const text = (await page.locator('[data-readout="answer"]').textContent()).replaceAll("−", "-");
    const numbers = text.match(/-?\d[\d.]*(e-?\d+)?/g).map(Number);
    if (text.startsWith("in [")) expect(numbers[0] <= value && value <= numbers[1], text).toBe(true);
    else expectClose(numbers.at(-1), value, 1e-6);
  }
});

test("with a player fixed, the answer and its file are the best response", async ({ app, page }) => {
  await app.open("fixed=1&row-start=0.8,0.2&picture=solution&round=0");
  // Against (0.8, 0.2), L concedes 2 and R concedes −0.6.
  expect(await answer(app)).toEqual({ lower: -0.6, upper: -0.6, x: [0.8, 0.2], y: [0, 1] });
  await expect(page.getByText("Column's best response is R.")).toBeVisible();
  expect(String(await app.download(() => app.press("Save as CSV")))).toContain(`"Column's best response",R,`);
  await app.choose("Players", "learners");
  await expect(page.locator(".answer h2")).toContainText("1/7");

  // OpenSpiel's best response to even play wins half a chip.
  await app.open("view=trees&fixed=2&picture=solution&round=0");
  expectClose((await answer(app)).lower, 0.5, 1e-12);
  await expect(page.locator(".answer-list h3").first()).toContainText("best response");
});

test("an exported policy is the answer's, however far the run has got", async ({ app, page }) => {
  await app.open("view=mdp&grid=ooo;oog&round=0");
  await page.getByRole("button", { name: "Row 1, column 2" }).click();
  await app.settle();
  await answer(app);
  await expect(page.getByText("This is the run after round 0, not the answer.")).toBeVisible();
  const policy = String(await app.download(() => app.menu("Export", "Values and policy")));
  // With a wall in the top row, the way to the goal is down, right and right.
  const moves = policy.trim().split("\n").slice(1, 5);
  expect(moves.map((line) => line.split(",").at(-2))).toEqual(["down", "down", "right", "right"]);

  const picture = () => app.download(() => app.button("Save this figure as SVG").first().click());
  expect(String(await picture())).toContain("The run at round 0. 3×2 grid world");
  await app.press("Details");
  expect(String(await picture())).toContain("The answer. 3×2 grid world");
});

test("in mid-round, the numbers and the exports are those of the round that they name", async ({ app, page }) => {
  await app.open("round=3");
  const exported = async () => String(await app.download(() => app.menu("Export", "Strategies so far")));
  const [numbers, file] = [await page.locator(".numbers dl").innerText(), await exported()];
  await app.open("round=4&phase=2");
  await expect(page.locator(".narration")).toContainText("Round 4");
  expect([await page.locator(".numbers dl").innerText(), await exported()]).toEqual([numbers, file]);

  for (const view of ["approach", "forecast&weather=contrary", "correlated"]) {
    await app.open(`view=${view}&round=4&phase=2`);
    await expect(page.locator('[data-readout="round"]')).toHaveText("3");
    const history = String(await app.download(() => app.menu("Export", /^(Averages|Scores|Regrets).* so far/)));
    expect(history.trim().split("\n").at(-1)).toMatch(/^3,/);
  }
});

test("the numbers beside the run leave out an exact solution that is too long to read", async ({ app, page }) => {
  await app.open("game=3,-1;-2,1&round=1");
  await expect(page.getByText("Exact: value 1/7")).toBeVisible();
  await app.open("game=0.345584192064786,-0.8216181435011584;-0.33043707618338714,1.303157231604361&round=1");
  await expect(page.locator(".numbers")).toContainText("Answer");
  await expect(page.getByText("Exact: value")).toHaveCount(0);
});
