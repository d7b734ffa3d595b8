// Nothing moves under the pointer, a field commits or reverts, and what is typed can be read.
import { PHONE, expect, test } from "./app.js";

const LAPTOP = { width: 1366, height: 768 };

/** Where the figures, the grid and the controls are on the page. */
const layout = (page) =>
  page.locator("main :is(.drawing, .grid, .toolbar, .transport)").evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      const scrolledInPanel = element.closest(".problem")?.scrollTop ?? 0;
      return [x, y + scrollY + scrolledInPanel, width].map(Math.round);
    }),
  );

for (const size of [LAPTOP, PHONE]) {
  test(`at ${size.width} px, notices are in sight and move nothing`, async ({ app, page }) => {
    await page.setViewportSize(size);
    for (const link of ["game=1,2;4,3&round=2", "view=approach&round=2"]) {
      await app.open(link);
      await page.getByText("Paste or open your own").click();
      const before = await layout(page);
      await app.press("Share");
      await expect(page.getByRole("textbox", { name: "Link" })).toBeInViewport();
      expect(await layout(page)).toEqual(before);

      await page.getByRole("textbox", { name: "Text to read" }).fill("4,-1\n-2,1\n5,oops");
      await app.press("Read this text");
      await expect(app.alert).toBeInViewport();
      expect(await layout(page)).toEqual(before);

      await app.cell(1, 1).fill("x");
      await expect(app.alert).toHaveCount(2);
      expect(await layout(page)).toEqual(before);
    }
  });
}

test("Esc restores a field's value from before the edit", async ({ app, page }) => {
  await app.open("game=5,1;2,3&round=0");
  for (const text of ["12x", "12"]) {
    await app.cell(1, 1).blur();
    await app.cell(1, 1).focus();
    await page.keyboard.type(text);
    await page.keyboard.press("Escape");
    expect(await app.cells()).toBe("5 1 2 3");
    await expect(page).toHaveURL(/game=5,1/);
  }
  const name = page.getByLabel("Name of row 1");
  await name.click();
  await page.keyboard.type("Bold");
  await page.keyboard.press("Escape");
  await name.blur();
  await expect(name).toHaveValue("R1");
});

test("a list leaves the page's keys to the page", async ({ app, page }) => {
  await app.open("view=correlated&round=0");
  const cells = await app.cells();
  await page.getByRole("combobox", { name: "Preset" }).focus();
  await page.keyboard.press("s");
  await expect.poll(() => app.read("round")).toBeGreaterThan(100);
  expect(await app.cells()).toBe(cells);

  await app.open("view=forecast");
  await page.getByRole("combobox", { name: "Forecaster" }).focus();
  await page.keyboard.press("1");
  await expect.poll(() => app.read("round")).toBe(1);
  await page.keyboard.press("p");
  await expect(app.button("Leave presentation")).toBeVisible();
});

for (const size of [LAPTOP, PHONE]) {
  test(`at ${size.width} px, grids show their numbers and names in full`, async ({ app, page }) => {
    await page.setViewportSize(size);
    const rates = Array(4).fill("0.623,0.377,-0.125,1234.5678").join(";");
    const names = "row-names=Scissors,Control Warrior (late game)&column-names=Aggro Paladin,Scissors";
    for (const link of [`game=${rates}&${names}`, `view=correlated&row-game=${rates}&column-game=${rates}&${names}`]) {
      await app.open(`${link}&round=0`);
      const clipped = await page
        .locator(".grid input")
        .evaluateAll((inputs) => inputs.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.value));
      expect(clipped).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    }
  });
}

test("on a phone, a game by hand shows its running average", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open("you=2&your-moves=1,2");
  await expect(page.locator('[data-readout="your-average"]')).toBeVisible();
});
