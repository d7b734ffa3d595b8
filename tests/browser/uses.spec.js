// The theorem's two uses: calibrated forecasts, and correlated play.
import { expect, expectClose, test, transfer } from "./app.js";

const CHICKEN = "view=correlated&row-game=6,2;7,0&column-game=6,7;2,0";

test("contrary weather beats the deterministic forecaster, and not Blackwell's", async ({ app }) => {
  await app.open("view=forecast&bins=8&forecaster=blackwell&weather=contrary&round=5000");
  expect(await app.read("round")).toBe(5000);
  expectClose(await app.read("calibration"), 0.068156, 1e-6);
  await app.open("view=forecast&forecaster=frequency&weather=contrary&round=5000");
  expect(await app.read("calibration")).toBeGreaterThanOrEqual(0.5);
});

test("the visitor is the weather, by button and by key, and undo takes a day back", async ({ app, page }) => {
  await app.open("view=forecast&forecaster=frequency");
  await app.press("Sun");
  await page.keyboard.press("1");
  await expect.poll(() => app.read("round")).toBe(2);
  // It said ½ and the sun shone; then it said 0 and it rained.
  expect([await app.read("calibration"), await app.read("brier")]).toEqual([0.75, 0.625]);
  await expect(page).toHaveURL(/your-days=01/);
  await page.keyboard.press("Control+z");
  await expect.poll(() => app.read("round")).toBe(1);
});

test("a record of days is pasted or opened, and a bad one is named", async ({ app, page }) => {
  await app.open("view=forecast");
  await transfer(page, "paste", "0110100");
  await expect.poll(() => app.read("round")).toBe(7);
  await app.upload("rain.csv", "0\n1\n1\n7\n0\n");
  await expect(app.alert).toContainText("day 4: “7” is not 0 or 1");
  expect(await app.read("round")).toBe(7);
  await app.open("view=forecast&weather=coin:2");
  await expect(app.alert).toContainText("from 0 to 1");
});

test("Chicken's joint play has the swap regret that the page reports", async ({ app }) => {
  await app.open(`${CHICKEN}&round=5000`);
  const [[a, b], [c, d]] = await app.read("joint");
  expectClose(a + b + c + d, 1, 1e-12);
  const gain = (first, second) => Math.max(0, a - 2 * first) + Math.max(0, 2 * d - second);
  expectClose(await app.read("swap-gain"), Math.max(gain(b, c), gain(c, b)), 1e-12);
  expect(await app.read("swap-gain")).toBeLessThan(0.01);
});

test("a game that is not constant-sum is offered Correlated play", async ({ app }) => {
  for (const text of [
    "(3, 3) (0, 5)\n(5, 0) (1, 1)",
    "A = [3 0; 5 1]\nB = [3 5; 0 1]",
    'NFG 1 R "" { "a" "b" } { 2 2 } 3 3 5 0 0 5 1 1',
  ]) {
    await app.open("round=0");
    await app.upload("game.txt", text);
    await expect(app.alert).toContainText("not constant-sum");
    await app.press("Open it in Correlated play");
    await expect.poll(() => app.cells()).toBe("3, 3 0, 5 5, 0 1, 1");
    await app.go("Matrix game");
    expect(await app.cells()).toBe("3 -1 -2 1");
  }
});

test("a bad payoff or start is named, and the game stays", async ({ app }) => {
  await app.open(`${CHICKEN}&round=9`);
  const joint = await app.read("joint");
  await app.type("Row's start", "0.5, 0.6");
  await expect(app.alert).toContainText("add up to 1");
  await app.cell(2, 1).fill("7");
  await expect(app.alert.last()).toContainText("row 2, column 1");
  expect(await app.read("joint")).toEqual(joint);
});

test("a million rounds are reached", async ({ app }) => {
  await app.open(`${CHICKEN}&round=1000000`);
  expect(await app.read("swap-gain")).toBeLessThan((7 * Math.SQRT2) / 1000);
});
