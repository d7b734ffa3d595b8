// The answer that is found beside the race.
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
  await app.press("In full");
  const lists = page.locator(".answer-list");
  await expect(lists.first().locator("tr")).toHaveText(["<b>Sly5/90.555556", "=Bold4/90.444444"]);
  // Against (1/3, 2/3) Timid wins −5/3, where the others win 2/3.
  await expect(lists.nth(2)).toHaveText(/Row leaves out.*Timid2.33333$/);
  const csv = String(await app.download(() => app.menu("Export", "The answer")));
  expect(csv).toContain(`"Row plays","'=Bold",share,0.4444444444444444,(4 / 9)`);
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
