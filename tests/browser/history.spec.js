// A position is a round and a phase. Links carry both, and Back returns to a view as it was left.
import { expect, test } from "./app.js";

const words = (page) => page.locator(".narration").innerText();
const shapes = (page) => page.locator("figure .shapes").first().innerHTML();

for (const link of ["", "picture=both", "view=approach", "view=correlated", "view=learn&lesson=forcing"]) {
  test(`a link shared in mid-round opens on the sender's picture: #${link}`, async ({ app, page, context }) => {
    await app.open(link);
    await expect(page.getByRole("radiogroup", { name: "Phase" }).getByRole("radio").nth(1)).toBeChecked();
    const shared = await app.share();
    await expect(app.button("Play")).toBeVisible();
    const other = app.on(await context.newPage());
    await other.open(shared);
    expect(await words(other.page)).toBe(await words(page));
    await expect.poll(() => shapes(page)).toBe(await shapes(other.page));
  });
}

test("the link in the notice follows the view, and leaves out the theme", async ({ app, page }) => {
  await app.open("theme=dark&round=4&phase=2");
  expect(await app.share()).toBe("v=1&round=4&phase=2");
  await app.press("Step");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#v=1&round=5$/);
});

test("Back and Forward walk through views and steps as they were left", async ({ app, page }) => {
  await app.open("round=7&phase=2");
  const matrix = await words(page);
  await app.go("Learn");
  await app.choose("Chapter", "1");
  await app.press("Next");
  await expect(page).toHaveURL(/lesson=minimax/);
  await page.getByRole("link", { name: "Open in full" }).click();
  await expect(page).toHaveURL(/view=approach/);
  for (const address of [/lesson=minimax/, /view=learn$/, /lesson=intro$/, /#v=1&round=7&phase=2$/]) {
    await page.goBack();
    await expect(page).toHaveURL(address);
  }
  await expect.poll(() => words(page)).toBe(matrix);
  await page.goForward();
  await expect(page.locator("h1")).toContainText("Learn");
  await app.go("Matrix game");
  expect(await words(page)).toBe(matrix);
});

test("Back keeps the work of the other views, and a newer game stays under Open", async ({ app, page }) => {
  await app.open("round=0");
  await app.cell(1, 1).fill("71");
  await app.go("Approach a set");
  await app.cell(1, 1).fill("8, 7");
  await app.go("Matrix game");
  await app.cell(1, 1).fill("72");
  await expect(page).toHaveURL(/game=72/);
  await page.goBack();
  await expect(app.cell(1, 1)).toHaveValue("8, 7");
  await page.goBack();
  await expect(app.cell(1, 1)).toHaveValue("71");
  await app.go("Approach a set");
  await expect(app.cell(1, 1)).toHaveValue("8, 7");
  expect((await app.storedWork()).join()).toContain("game: 72");
});

test("Back returns to a game that is too large for a link", async ({ app, page }) => {
  await app.open("random=normal,250,250&round=3");
  await app.cell(1, 1).fill("9");
  await app.type("Go to round", "3");
  await expect(page).toHaveURL(/work=\d+&round=3/);
  await app.go("Sandbox");
  await expect(page).toHaveURL(/sandbox/);
  await app.reload();
  await page.goBack();
  await expect(app.cell(1, 1)).toHaveValue("9");
  await app.settle();
  expect(await app.read("round")).toBe(3);
});
