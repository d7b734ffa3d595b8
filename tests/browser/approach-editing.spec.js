import { centre, expect, expectClose, test } from "./app.js";

const handle = (page, name) => page.getByRole("button", { name });
const targetField = (page) => page.getByRole("textbox", { name: "Target" });

async function drag(page, name, across, down) {
  const { x, y } = await centre(handle(page, name));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 4 });
  await page.mouse.up();
}

test("a huge row does not hide a margin", async ({ app }) => {
  await app.open("view=approach&across=0,0;1,1;1e11,1e11&up=0,1;0,1;1e11,1e11&goal=polygon:0.5,0.5&round=0");
  expect(await app.read("verdict")).toBe("excludable");
  expectClose(await app.read("margin"), 0.5, 1e-7);
});

test("an undecided target has no margin, and the page says why", async ({ app, page }) => {
  for (const [keys, cause] of [
    ["up=0,0;0,1&goal=polygon:0.5,0;0.5,0.25|polygon:1,0.25;1,1", "not convex"],
    ["goal=polygon:-1e15,-1e15;1e15,1e15", "rounding error"],
  ]) {
    await app.open(`view=approach&${keys}&round=0`);
    expect([await app.read("verdict"), await app.read("margin")]).toEqual(["undecided", null]);
    await expect(page.locator(".reason")).toContainText(cause);
  }
});

test("two quick clicks on a column's ring play that column twice, and drag nothing", async ({ app, page }) => {
  // The only row puts each ring on a cell.
  await app.open("view=approach&across=1/3,1&up=0,1&goal=polygon:0,1&rival=you");
  const { x, y } = await centre(handle(page, "Pick C1"));
  await page.mouse.click(x, y);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.move(x + 5, y);
  await page.mouse.up({ clickCount: 2 });
  await expect.poll(() => app.read("round")).toBe(2);
  expectClose(await app.read("average"), [1 / 3, 0], 1e-12);
  expect(await app.cells()).toBe("1/3, 0 1, 1");
  await expect(handle(page, "Pick C2")).toBeVisible();
});

test("a moved half-plane keeps its normal, and a moved polygon its shape", async ({ app, page }) => {
  const numbers = async () => (await targetField(page).inputValue()).split(/[,;]/).map(Number);
  await app.open("view=approach&goal=halfplane:1,3,2&round=0");
  await drag(page, "The place of the target", 0, -30);
  const [a, b, level] = await numbers();
  expect([a, b]).toEqual([1, 3]);
  expect(level).toBeGreaterThan(2);

  await app.open("view=approach&goal=polygon:0.1234,0.2;0.7,0.5678&round=0");
  await drag(page, "The place of the target", 30, -20);
  const [x1, y1, x2, y2] = await numbers();
  expect(x1).toBeGreaterThan(0.2);
  expectClose([x2 - x1, y2 - y1], [0.5766, 0.3678], 1e-14);
});

test("bracketed points and rounded strategies can be typed", async ({ app, page }) => {
  await app.open("view=approach&goal=polygon:0,0;0.5,0.5&round=0");
  await targetField(page).fill("(0,0), (1,1)");
  await expect.poll(() => app.read("verdict")).toBe("approachable");

  await app.open("view=approach&across=3,0,0&up=0,6,0&rival=mix:0.33,0.33,0.33&round=1");
  expectClose(await app.read("average"), [1, 2], 1e-12);

  await app.open("view=correlated&row-game=0,1,0;0,0,1;1,0,0&column-game=0,0,1;1,0,0;0,1,0&round=0");
  await app.type("Row's start", "(0.333, 0.333, …)");
  await expect(app.alert).toContainText("cut short");
  await app.type("Row's start", "(0.333, 0.333, 0.333)");
  await app.type("Round", "1");
  expectClose((await app.read("joint")).flat(), Array(9).fill(1 / 9), 1e-12);
});

test("the axes can be renamed, and one can go without a name", async ({ app, page }) => {
  await app.open("view=approach&axes=cost,delay&round=0");
  await page.getByText("Name the axes").click();
  await app.type("Horizontal axis", "price");
  await app.type("Vertical axis", "");
  const figure = page.locator(".stage .shapes");
  await expect(figure).toContainText("price →");
  await expect(figure).not.toContainText("delay");
});

test("a large game shows no verdict until it has the new one, and then plays its rounds", async ({ app, page }) => {
  // The second coordinate is the column's number, from 0 to 19, whatever the learner does.
  const table = (cell) => Array.from({ length: 20 }, (_, i) => Array.from({ length: 20 }, (_, j) => cell(i, j)));
  const across = table((i, j) => (i < 2 ? 20 * i : (7 * i * j + i) % 20)).join(";");
  const up = table((_, j) => j).join(";");
  const parts = [1, 2, 3, 4, 5, 6].map((x) => `polygon:${x},-1;${x},-2;${x + 0.5},-2`).join("|");
  await app.open(`view=approach&across=${across}&up=${up}&goal=${parts}&rival=excluding&round=20`);
  expectClose(await app.read("margin"), 20, 1e-6);

  // Read in the task of the edit itself, before any further slice of the work can run.
  const meanwhile = await page.getByRole("textbox", { name: "Part 1" }).evaluate(async (input) => {
    input.value = "1, -0.5; 1, -2; 1.5, -2";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    const margin = () => document.querySelector('[data-readout="margin"]').dataset.value;
    for (let turn = 0; turn < 100; turn++) await null;
    return { margin: JSON.parse(margin()), isBusy: document.querySelector("main").getAttribute("aria-busy") };
  });
  if (meanwhile.margin === null) expect(meanwhile.isBusy).toBe("true");
  else expectClose(meanwhile.margin, 19.5, 1e-6);

  await app.settle();
  expectClose(await app.read("margin"), 19.5, 1e-6);
  expect(await app.read("round")).toBe(20);
  expect(await app.read("distance")).toBeGreaterThan(19.5 - 1e-6);
});
