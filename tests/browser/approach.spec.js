import { centre, expect, expectClose, test, transfer } from "./app.js";

const SQUARE = "view=approach&across=0,0;1,1&up=0,1;0,1";
const handle = (page, name) => page.getByRole("button", { name });
const words = (page) => page.locator(".narration .words");

test("a link gives the verdict, the margin and the excluding strategy", async ({ app }) => {
  await app.open(`${SQUARE}&goal=polygon:0,0;1,1&learner=blackwell&rival=greedy&round=100`);
  expect([await app.read("round"), await app.read("verdict"), await app.read("margin")]).toEqual([
    100,
    "approachable",
    0,
  ]);
  const [x, y] = await app.read("average");
  expectClose(await app.read("distance"), Math.abs(x - y) / Math.SQRT2, 1e-12);
  expect(await app.read("distance")).toBeLessThan((1.5 * Math.SQRT2) / 10);

  await app.open(`${SQUARE}&goal=polygon:0,0;0.5,0.5&rival=excluding&learner=regret&round=50`);
  expect(await app.read("verdict")).toBe("excludable");
  expectClose([await app.read("margin"), ...(await app.read("excluding-mix"))], [0.5, 0, 1], 1e-9);
  expect(await app.read("distance")).toBeGreaterThan(0.5 - 1e-9);

  await app.open(`${SQUARE}&learner=fixed&round=50`);
  expectClose(await app.read("distance"), Math.SQRT2 / 4, 1e-6);

  await app.open("view=approach&across=0,0;1,1&up=0,0;0,1&goal=polygon:0.5,0;0.5,0.25|polygon:1,0.25;1,1");
  expect(await app.read("verdict")).toBe("undecided");
});

test("the transport steps, goes back and solves, and each phase has its own words", async ({ app, page }) => {
  await app.open("view=approach&round=2");
  const second = await app.read("average");
  await app.press("Step");
  await expect.poll(() => app.read("round")).toBe(3);
  for (const [phase, text] of [
    ["Project", "nearest to the average"],
    ["Separate", "separates the average"],
    ["Solve", "minimax strategy"],
    ["Force", "forces the half-plane"],
    ["Respond", "obtuse"],
    ["Update", "moves 1/3 of the way"],
  ]) {
    await page.getByRole("radio", { name: phase }).check();
    await expect(words(page)).toContainText(text);
  }
  await app.press("Back");
  expect(await app.read("average")).toEqual(second);
  await app.press("Solve");
  expect(await app.read("round")).toBe(100_000);
  const csv = await app.download(() => app.menu("Export", "Averages and distances"));
  expect(String(csv)).toMatch(/^round,average_x,average_y,distance,bound\n1,[^]*\n100000,/);
});

test("a cell follows its dot, the verdict follows the drag, and one undo takes it back", async ({ app, page }) => {
  await app.open("view=approach&round=5");
  const [from, middle] = [
    await centre(handle(page, "The payoff vector R2·C2")),
    await centre(handle(page, "The place of the target")),
  ];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(middle.x, from.y, { steps: 5 });
  // The second column now offers only (0, 1) and (½, 1).
  await expect(app.cell(2, 2)).toHaveValue("0.5, 1");
  expectClose(await app.read("margin"), Math.SQRT2 / 4, 1e-6);
  await page.mouse.up();
  expect(await app.read("round")).toBe(5);
  await page.keyboard.press("Control+z");
  await expect(app.cell(2, 2)).toHaveValue("1, 1");
  await app.cell(2, 2).fill("1/2, 1");
  await expect.poll(async () => Math.abs((await centre(handle(page, "The payoff vector R2·C2"))).x - middle.x)).toBeLessThan(2);
});

test("shrinking the disc flips the verdict", async ({ app, page }) => {
  await app.open("view=approach&round=0");
  await page.getByRole("combobox", { name: "Preset" }).selectOption("disc");
  await expect(handle(page, "The radius of the target")).toBeVisible();
  expect(await app.read("verdict")).toBe("approachable");
  for (let press = 0; press < 3; press++) await handle(page, "The radius of the target").press("Shift+ArrowLeft");
  await expect.poll(() => app.read("verdict")).toBe("excludable");
});

test("pointing at the ring tries that direction", async ({ app, page }) => {
  await app.open(`${SQUARE}&goal=polygon:0.5,0.5&round=0`);
  const [middle, pointer] = [
    await centre(handle(page, "The place of the target")),
    await centre(handle(page, "A direction on the ring")),
  ];
  const radius = Math.hypot(pointer.x - middle.x, pointer.y - middle.y);
  await page.mouse.move(middle.x + radius, middle.y);
  await expect(words(page)).toContainText("can be forced");
  await page.mouse.move(middle.x + 0.28 * radius, middle.y - 0.96 * radius);
  await expect(words(page)).toContainText("cannot be forced");
});

test("a bad cell, target or link is named, and the game stays", async ({ app, page }) => {
  await app.open("view=approach&round=4");
  const average = await app.read("average");
  await app.cell(1, 2).fill("3, x");
  await expect(app.alert).toContainText("row 1, column 2");
  await page.keyboard.press("Escape");
  await page.getByRole("textbox", { name: "Target" }).fill("0, 0; 1");
  await expect(app.alert).toContainText("the target");
  expect(await app.read("average")).toEqual(average);
  for (const [keys, cause] of [
    ["goal=disc:0,0,-1", "radius"],
    ["up=1,2,3", "across is 2×2, but up is 1×3"],
    ["rival=mix:0.5,0.6", "rival"],
  ]) {
    await app.open(`view=approach&${keys}`);
    await expect(app.alert).toContainText(cause);
  }
});

test("a table of pairs is pasted here, and Matrix game keeps its own", async ({ app, page }) => {
  await app.open("view=approach&round=0");
  for (const [text, cells] of [
    ["(1, 2) (3, 4) (5, 6)\n(7, 8) (9, 0) (1, 1)", "1, 2 3, 4 5, 6 7, 8 9, 0 1, 1"],
    ["\tL\tR\nU\t1, -1\t-2, 2\nD\t0, 0\t3, -3", "1, -1 -2, 2 0, 0 3, -3"],
  ]) {
    await app.cell(1, 1).click();
    await transfer(page, "paste", text);
    await expect.poll(() => app.cells()).toBe(cells);
  }
  await app.go("Matrix game");
  expect(await app.cells()).toBe("3 -1 -2 1");
});

test("the visitor plays either side, and the moves are in the link", async ({ app }) => {
  await app.open("view=approach&rival=you");
  await app.press("Play C2");
  await expect.poll(() => app.read("average")).toEqual([0.5, 1]);
  await app.press("Play C1");
  await expect.poll(() => app.read("average")).toEqual([0.75, 0.5]);
  await app.open("view=approach&rival=you&your-columns=2,1");
  expect(await app.read("average")).toEqual([0.75, 0.5]);

  await app.open("view=approach&learner=you");
  await app.press("Play R1");
  await expect.poll(() => app.read("average")).toEqual([0, 1]);
});

test("a game with two rows opens as its regrets, where forcing is regret matching", async ({ app, page }) => {
  await app.open("game=3,-1;-2,1&round=0");
  await page.getByRole("link", { name: "See the regrets as vector payoffs" }).click();
  await expect.poll(() => app.cells()).toBe("0, -5 0, 2 5, 0 -2, 0");
  await app.type("Round", "3");
  await page.getByRole("radio", { name: "Solve" }).check();
  await expect(words(page)).toContainText("That is regret matching");
});
