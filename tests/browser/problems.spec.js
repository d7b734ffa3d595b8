import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

test("Kuhn poker has its value, and each information set its own cone", async ({ app, page }) => {
  await app.open("round=0");
  await app.menu("More problems", "Game trees");
  await app.expectValue(-1 / 18, 1e-5);
  await page.getByRole("button", { name: "Show the cone of Q · check, bet" }).click();
  await expect(page.locator(".stage .shapes")).toContainText("always fold");
});

test("a large tree's information sets can be searched", async ({ app, page }) => {
  await app.open("view=trees&tree=leduc&target=1e-4&round=0");
  await app.expectValue(-0.085606424078, 3e-3);
  await page.getByRole("searchbox").fill("board j bet raise");
  await expect(page.locator(".infosets tr").first()).toContainText("board J");
  await page.locator(".infosets button").first().click();
  await expect(page.getByRole("radio", { name: "Cone" })).toBeChecked();
});

test("each kind of file moves to its view, and survives a reload", async ({ app, page }) => {
  const working = 1.46 / 0.118;
  for (const [name, view, value] of [
    ["bluff.efg", "Game trees", 1 / 3],
    ["machine.json", "Markov", 0.05 * (1.9 * working - 3)],
  ]) {
    await app.open("round=0&target=1e-5");
    await app.upload(name, readFileSync(`tests/samples/${name}`));
    await app.reload();
    await expect(page.locator("h1")).toContainText(view);
    await app.expectValue(value, 2e-3);
  }
});

test("points can be added, dragged and removed", async ({ app, page }) => {
  await app.open("view=logistic");
  const before = await page.locator(".grip").count();
  await page.locator(".stage .drawing").click({ position: { x: 40, y: 300 } });
  await expect.poll(async () => (await app.read("column-strategy")).length).toBe(before + 1);
  await page.locator(".grip").last().press("ArrowRight");
  await page.locator(".grip").first().press("Delete");
  await expect(page.locator(".grip")).toHaveCount(before);
  await app.type("εy", "0.9");
  await expect(app.alert).toContainText("does not fit in the simplex");
  await app.press("Solve");
  expect(await app.read("gap")).toBeLessThanOrEqual(1e-6);
});

test("badly scaled features are pointed out, and rescaling mends them", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload(
    "incomes.csv",
    "age,income,label\n30,52000,yes\n41,18000,no\n25,61000,yes\n58,90000,no\n33,23000,no\n",
  );
  await expect(page.getByText("income reaches 90000")).toBeVisible();
  await app.press("Rescale the features");
  await app.press("Solve");
  expect(await app.read("gap")).toBeLessThanOrEqual(1e-6);
});

test("australian_scale reaches Clarabel's optimum", async ({ app }) => {
  test.skip(!process.env.BLACKWELL_PUBLIC_DATA, "needs BLACKWELL_PUBLIC_DATA");
  await app.open("round=0");
  await app.upload("australian_scale", readFileSync(`${process.env.BLACKWELL_PUBLIC_DATA}/libsvm/australian_scale`));
  await app.expectValue(0.458523739, 1.1e-6);
});

test("the grid world is edited in its picture, and agrees with policy iteration", async ({ app, page }) => {
  await app.open("view=mdp&grid=g&round=0");
  // A lone goal pays 1 at every step.
  await app.expectValue(1, 1e-5);
  await expect(page.getByRole("button", { name: /Row 1, column 1: Goal.*value 20,/ })).toBeVisible();
  await app.open("view=mdp&round=0");
  await page.getByRole("button", { name: /Row 1, column 1: Floor/ }).click();
  await app.press("Solve");
  await expect(page.getByText("optimal in 20 of 20 states")).toBeVisible();
  await app.type("Discount", "1");
  await expect(app.alert).toContainText("above 0 and below 1");
  await expect(page.getByRole("textbox", { name: "Discount" })).toHaveValue("0.95");
});

test("an experiment fills in, exports its numbers, and can be cancelled", async ({ app, page }) => {
  await app.open("view=experiments");
  await expect(page.locator("article")).toHaveCount(10);
  await app.press("Run Figure I.1");
  await expect(page.getByText("80 of 80 runs")).toBeVisible();
  const save = page.locator('[data-figure="I.1"]').getByRole("button", { name: "Numbers (CSV)" });
  const numbers = String(await app.download(() => save.click()));
  const final = (method) => Number(numbers.match(new RegExp(`Normal[^\n]*,${method},gap,1000,([^,]+)`))[1]);
  expect(10 * final("both")).toBeLessThan(final("neither"));

  await page.getByLabel("full sizes").check();
  await app.press("Run Figure 4");
  await app.press("Cancel Figure 4");
  await expect.poll(() => page.workers().length).toBe(0);
  await app.upload("mine", "+1 1:1\n-1 1:-1 2:1\n");
  await app.press("Run Figure 5");
  await expect(page.getByRole("heading", { name: "mine, by rounds" })).toBeVisible();
});
