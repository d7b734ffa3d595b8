// Replacing is not editing: what the user has made can be found again.
import { PHONE, expect, test, transfer } from "./app.js";

const listed = (app, text) => expect.poll(async () => (await app.storedWork()).join("\n")).toContain(text);

async function typeGame(app) {
  await app.open("round=0");
  await app.cell(1, 1).fill("87");
  await app.cell(1, 1).blur();
}

const REPLACEMENTS = {
  "a preset": (app) => app.choose("Preset", "blotto"),
  "a random game": (app) => app.choose("Preset", "normal"),
  "a pasted table": (app) => transfer(app.page, "paste", "1,2\n3,4"),
  "a file": (app) => app.upload("game.csv", "1,2\n3,4"),
  "a link": (app) => app.page.evaluate(() => (location.hash = "preset=blotto")),
};

for (const [name, replace] of Object.entries(REPLACEMENTS)) {
  test(`${name} leaves the typed game under Open`, async ({ app, page }) => {
    await typeGame(app);
    await replace(app);
    await expect(app.cell(1, 1)).not.toHaveValue("87");
    await app.cell(1, 1).fill("55");
    await listed(app, "game: 55");
    await app.open("round=0");
    await app.menu("Open", "2×2 game: 87, −1; −2, 1");
    await expect.poll(() => app.cells()).toBe("87 -1 -2 1");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("the other views' presets leave typed games too, and an untouched preset is not listed", async ({ app, page }) => {
  for (const [view, title] of [
    ["approach", "vector game: (8, 7)"],
    ["correlated", "general-sum game: (8, 7)"],
  ]) {
    await app.open(`view=${view}&round=0`);
    await app.cell(1, 1).fill("8, 7");
    await page.getByRole("combobox", { name: "Preset" }).selectOption({ index: 2 });
    await expect(page.getByText("are kept in the Open menu")).toBeVisible();
    await listed(app, title);
  }
  expect(await app.storedWork()).toHaveLength(2);
});

test("Back and Undo do not write a link's game into the typed game's entry", async ({ app, page }) => {
  await typeGame(app);
  await REPLACEMENTS["a link"](app);
  await expect(page).toHaveURL(/v=1&game=4,2/);
  await page.goBack();
  await expect(app.cell(1, 1)).toHaveValue("87");
  await app.press("Undo");
  await expect(app.cell(1, 1)).toHaveValue("4");
  await app.reload();
  expect(await app.storedWork()).toEqual([expect.stringContaining("87, −1")]);
});

test("typed work is never evicted, reads apart, and can be removed and put back", async ({ app, page }) => {
  await app.open("round=0");
  for (let count = 0; count < 23; count++) {
    await app.cell(1, 1).fill(String(100 + Math.min(count, 21)));
    await app.choose("Preset", "pennies");
  }
  // So many changes at once are more than a browser allows an address, which takes a moment to catch up.
  await expect(page).not.toHaveURL(/game=121/);
  await app.reload();
  await expect.poll(async () => new Set(await app.storedWork()).size).toBe(23);
  await app.menu("Open");
  await app.button("Remove from this list").last().click();
  await expect(page.locator(".stored-entry")).toHaveCount(22);
  await app.menu("Open");
  await app.press("Put it back");
  await listed(app, "game: 100,");
});

test("the button that removes a row names it, and undoes adding one", async ({ app, page }) => {
  for (const link of ["round=0", "view=approach&round=0"]) {
    await app.open(link);
    const cells = await app.cells();
    await app.cell(1, 1).click();
    await expect(page.locator(".stepper").first()).toContainText("row 1");
    await app.press("Add row");
    await expect(page.locator(".stepper").first()).toContainText("row 3");
    await app.press("Remove row");
    expect(await app.cells()).toBe(cells);
  }
});

test("on a phone, discarded days and hands are announced beside an Undo", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  const undo = async (announcement) => {
    await expect(page.getByText(announcement)).toBeInViewport();
    await app.press("Undo this change");
  };
  await app.open("view=forecast&your-days=0110100110");
  await app.choose("Forecaster", "frequency");
  await undo("Your 10 days of weather were discarded.");
  expect(await app.read("round")).toBe(10);

  await app.open("view=trees&picture=table&hands=40,3,52&round=100");
  await page.getByRole("radio", { name: "Player 2" }).click();
  await undo("Your score of 40 hands was discarded.");
  await app.choose("Players", "2");
  await undo("Your score of 40 hands was discarded.");
  expect(await app.read("hands")).toBe(40);
});

test("a move after Back or Reset is played from the round on show", async ({ app, page }) => {
  for (const [link, move, afterBack, afterReset] of [
    ["you=2&your-moves=1,1,1", "Play R", "your-moves=1,1,2&", "your-moves=2&"],
    ["view=forecast&your-days=000", "Rain", "your-days=001&", "your-days=1&"],
    ["view=approach&rival=you&your-columns=1,1,1", "Play C2", "your-columns=1,1,2&", "your-columns=2&"],
  ]) {
    await app.open(link);
    for (const [button, moves, round] of [
      ["Back", afterBack, 3],
      ["Reset", afterReset, 1],
      // The same move again changes no record, and must still be played.
      ["Reset", afterReset, 1],
    ]) {
      await app.press(button);
      await page.getByRole("group", { name: "Your move" }).getByRole("button", { name: move }).click();
      await expect.poll(() => app.read("round")).toBe(round);
      await expect.poll(() => page.url()).toContain(moves);
    }
  }
});

test("a pasted table is read as winnings, says so, and keeps its corrections through other changes", async ({
  app,
  page,
}) => {
  await app.open("row=min&round=0");
  await transfer(page, "paste", "\tA\tB\nX\t60%\t40%\nY\t30%\t70%\n");
  await expect(page.getByText("The row player maximises the new payoffs")).toBeVisible();
  await expect(page.getByRole("radio", { name: "Maximises" })).toBeChecked();
  await app.press("Share");
  await page.getByRole("radio", { name: "Minimises" }).click();
  await expect(page.getByText("The table as it was read")).toBeVisible();
  await app.menu("Correct this");
  await app.choose("The table is", "transposed");
  await expect.poll(() => app.cells()).toBe("0.6 0.3 0.4 0.7");
  await expect(page.getByRole("radio", { name: "Minimises" })).toBeChecked();
});
