import { expect, expectClose, expected, test } from "./app.js";

test("opens on the opening game, playing, and fits a laptop's window", async ({ app, page }) => {
  await app.open();
  expect(await app.cells()).toBe("3 -1 -2 1");
  await expect(app.button("Pause")).toBeVisible();
  await expect.poll(() => app.read("round")).toBeGreaterThan(1);
  await expect(page.getByText("value 1/7; rows 3/7, 4/7")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("the wasm solver follows NumPy's trajectories", async ({ app, page }) => {
  await app.open("round=0");
  for (const { game, method, round, row, column, gap } of expected("trajectories")) {
    await page.evaluate(
      (link) => (location.hash = link),
      `v=1&game=${game.join(";")}&methods=${method}&round=${round}`,
    );
    await expect
      .poll(async () => [await app.read("round"), await page.locator(".race .legend li").count()])
      .toEqual([round, 1]);
    await app.settle();
    expectClose(
      [...(await app.read("row-strategy")), ...(await app.read("column-strategy")), await app.read("gap")],
      [...row, ...column, gap],
      1e-9,
    );
  }
});

test("Step, Back, Reset, the scrubber and the keys move between rounds", async ({ app, page }) => {
  await app.open("round=9");
  const at = async (round) => {
    await app.settle();
    expect(await app.read("round")).toBe(round);
  };
  await app.press("Step");
  await at(10);
  expectClose(await app.read("gap"), 0.2722813848636226, 1e-9);
  await app.press("Back");
  await at(9);
  await page.getByRole("slider", { name: "Round" }).fill("2");
  await at(2);
  await app.type("Go to round", "100");
  expectClose(await app.read("gap"), 0.01767208874142895, 1e-9);
  await app.press("Reset");
  await at(0);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await at(2);
});

test("each phase has its sentence and this round's numbers", async ({ app, page }) => {
  await app.open("round=1");
  // Against the uniform strategy the rows lose (−1, 0.5), and the uniform strategy loses −0.25.
  for (const [phase, numbers] of [
    ["Choose", "(0.5,0.5)"],
    ["Observe", "(−0.25,1,−0.5)"],
    ["Project", "(0.375,0.375,0)"],
  ]) {
    await page.getByRole("radio", { name: phase }).click();
    await expect(page.locator(".narration .formula")).toContainText(numbers);
  }
});

test("Solve reaches its target, says when it meets the round limit, and can be stopped", async ({ app, page }) => {
  await app.open("round=0");
  await app.expectValue(1 / 7, 5e-6);
  await expect(page.getByText("Solved:")).toBeVisible();
  await app.open("round=0&methods=rm&limit=500");
  await app.press("Solve");
  await expect(page.getByText("Reached the round limit")).toBeVisible();
  expect(await app.read("round")).toBe(500);

  await app.open("random=normal,1000,1000&round=0&target=0");
  await app.button("Solve").click();
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await expect.poll(() => app.read("round")).toBeGreaterThan(50);
  await app.press("Pause");
  const paused = await app.read("round");
  await page.waitForTimeout(300);
  expect(await app.read("round")).toBe(paused);
  expect(await page.locator("input").count()).toBeLessThan(100);
});

test("the grid works like a spreadsheet", async ({ app, page }) => {
  await app.open("round=5");
  await app.cell(1, 1).click();
  for (const key of ["4", "ArrowRight", "1", "Enter", "2", "ArrowLeft", "ArrowLeft", "1", "/", "2"])
    await page.keyboard.press(key);
  await app.settle();
  expect([await app.cells(), await app.read("round")]).toEqual(["4 1 1/2 2", 0]);
  await expect(page.getByText("value 5/3")).toBeVisible();
  await page.keyboard.press("Control+z");
  expect(await app.cells()).toBe("4 1 -2 2");
  await app.press("Redo");
  await app.press("Add column");
  await app.press("Remove row");
  await app.type("Name of row 1", "Top");
  expect(await app.cells()).toBe("4 1 0");
  await page.getByRole("radio", { name: "Minimises" }).click();
  await app.reload();
  await expect(page.getByLabel("Name of row 1")).toHaveValue("Top");
  await app.expectValue(4, 1e-5);
});

test("a large game's window follows the keyboard", async ({ app, page }) => {
  await app.open("random=uniform,300,40&round=0");
  await app.cell(1, 1).click();
  for (const key of ["PageDown", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "7"])
    await page.keyboard.press(key);
  await expect(app.cell(21, 5)).toHaveValue("7");
});

test("on a slow machine, each key and click is drawn before the next", async ({ app, page }) => {
  await app.open("random=uniform,300,40&round=0");
  // Every rendering seems slow from here on, and the timer on which Yew then rests never fires.
  await page.evaluate(() => {
    let now = Date.now();
    Date.now = () => (now += 20);
    window.setTimeout = () => 0;
  });
  await app.cell(1, 1).click();
  for (const key of ["PageDown", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "7"])
    await page.keyboard.press(key);
  await expect(app.cell(21, 5)).toHaveValue("7");
  await page.locator("header").getByRole("link", { name: "Sandbox" }).click();
  expect(await page.locator("h1").textContent()).toBe("Blackwell: Sandbox");
});

test("a cell that is not a number is marked, and the last valid game stays", async ({ app }) => {
  await app.open("round=3");
  await app.cell(2, 2).fill("1.5x");
  await expect(app.alert).toContainText("row 2, column 2: “1.5x” is not a number");
  await expect(app.cell(2, 2)).toHaveAttribute("aria-invalid", "true");
  await app.expectValue(1 / 7, 5e-6);
  await app.cell(2, 2).press("Escape");
  await expect(app.alert).toHaveCount(0);
});

for (const [game, value] of [
  ["5", 5],
  ["4,-2,7", -2],
  ["0,0;0,0", 0],
  ["2,2;2,2", 2],
  ["3e150,-1e150;-2e150,1e150", 1e150 / 7],
  ["3e-150,-1e-150;-2e-150,1e-150", 1e-150 / 7],
]) {
  test(`the game ${game} works in every picture`, async ({ app, page }) => {
    await app.open(`game=${game}&round=3`);
    await app.expectValue(value, 1e-4 * Math.abs(value));
    const pictures = page.getByRole("radiogroup", { name: "Picture" }).getByRole("radio");
    for (const player of ["Row", "Column"]) {
      // The last tab, Answer, is the same for both players and offers no choice of one.
      await pictures.first().click();
      await page.getByRole("radio", { name: player }).click();
      await app.settle();
      for (const picture of await pictures.all()) {
        await picture.click();
        expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity|beyond range/);
      }
    }
  });
}

test("a start at the equilibrium is pointed out, with a way to leave it", async ({ app, page }) => {
  await app.open("round=0");
  await page.getByRole("combobox", { name: "Preset" }).selectOption("rps");
  await app.press("Start elsewhere");
  expectClose(await app.read("row-strategy"), [0.8, 0.1, 0.1], 1e-12);
  await expect(page.getByText("already an equilibrium")).toHaveCount(0);
});

test("either player can be given another set, and one that does not fit is refused", async ({ app, page }) => {
  await app.open("game=1,0;0,1&round=0");
  await page.getByText("Decision sets and starts").click();
  await page.getByRole("combobox", { name: "Decision set" }).nth(1).selectOption("l2");
  await app.expectValue(-Math.SQRT1_2, 1e-5);
  await page.getByRole("combobox", { name: "Decision set" }).first().selectOption({ label: "Confidence region" });
  await page.getByRole("textbox", { name: "Radius" }).first().fill("0.9");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("from 0 to 0.7071");
});

test("the chart shows divergence, settings outside the theorems, and hovered values", async ({ app, page }) => {
  await app.open("methods=sp-cba-plus,omd&step=1e308&p=2&round=100");
  await expect(page.locator(".race .legend li", { hasText: "OMD" })).toContainText("diverged");
  await expect(page.getByText("Theorem 3 needs q ≥ p")).toBeVisible();
  await app.open("methods=sp-cba-plus&round=100");
  await page.locator(".race canvas").hover({ position: { x: 5, y: 100 } });
  await expect(page.locator(".race .legend")).toHaveText("SP-CBA⁺2");
  await app.menu("Methods");
  await page.getByLabel("AdaHedge").check();
  for (const [measure, curves] of [
    ["bound", 3],
    ["regret", 4],
    ["last", 4],
  ]) {
    await page.getByRole("combobox", { name: "Chart" }).selectOption(measure);
    await app.type("Go to round", "20");
    await expect(page.locator(".race .legend li")).toHaveCount(curves);
  }
});

test("ten million rounds take no more memory than one million", async ({ app, page }) => {
  await app.open("methods=sp-cba-plus&round=1000000");
  const bytes = () => page.workers()[0].evaluate(async () => (await wasm_bindgen({})).memory.buffer.byteLength);
  const before = await bytes();
  await app.type("Go to round", "10000000");
  expect(await app.read("round")).toBe(1e7);
  expect(await bytes()).toBeLessThanOrEqual(before + 2 ** 18);
});
