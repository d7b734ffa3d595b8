// Random use, with the page's promises checked along the way. scripts/soak runs it for ten minutes.
import { centre, expect, test, transfer } from "./app.js";

const SECONDS = Number(process.env.BLACKWELL_SOAK_SECONDS ?? 20) / 3;

/** Runs `act` until the time is up, and at least `fewest` times. It is given a seeded way to pick among choices. */
async function repeatedly(fewest, act) {
  test.setTimeout(1000 * (SECONDS + 180));
  let state = 7;
  const pick = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
  const end = Date.now() + 1000 * SECONDS;
  for (let count = 0; count < fewest || Date.now() < end; count++) await act(pick, count);
}

const keysOf = (link) => Object.fromEntries(new URLSearchParams(link));

test("anything typed can be found again", async ({ app, page }) => {
  const typed = new Set();
  let depth = 0;
  const isMatrix = async () => (await page.locator("h1").textContent()).includes("Matrix");
  const navigate = async (go) => {
    const before = page.url();
    await go();
    await expect(page).not.toHaveURL(before);
  };
  const type = async (_, count) => {
    // Typing over a number is the one way to be rid of it.
    typed.delete((await app.cell(1, 1).inputValue()).split(",")[0]);
    typed.add(String(9000 + count));
    await app.cell(1, 1).fill((await isMatrix()) ? `${9000 + count}` : `${9000 + count}, 1`);
    await app.cell(1, 1).blur();
    await expect(page).toHaveURL(new RegExp(`=${9000 + count}`));
  };
  const actions = [
    type,
    type,
    type,
    (pick) => page.getByRole("combobox", { name: "Preset" }).selectOption({ index: pick([1, 2, 3]) }),
    async () => transfer(page, "paste", (await isMatrix()) ? "1,2\n3,4" : "(1, 2) (3, 4)\n(0, 1) (1, 0)"),
    async (_, count) => {
      await page.evaluate((count) => (location.hash = `game=${count},1&round=0`), count);
      await expect(page).toHaveURL(new RegExp(`v=1&game=${count},1`));
      depth++;
    },
    async () => {
      const other = (await isMatrix()) ? "Approach a set" : "Matrix game";
      await navigate(() => app.go(other));
      depth++;
    },
    async () => {
      if (depth === 0) return;
      depth--;
      await page.goBack();
      // An address is read from storage, with nothing on the page to say that it is under way.
      await app.storedWork();
    },
    async () => {
      await app.storedWork();
      await app.reload();
    },
  ];

  await app.open("round=0");
  await repeatedly(45, async (pick, count) => {
    await pick(actions)(pick, count);
    await app.settle();
  });
  const missing = async () => {
    const listed = (await app.storedWork()).join("\n");
    return [...typed].filter((number) => !listed.includes(number));
  };
  expect(typed.size).toBeGreaterThan(3);
  await expect.poll(missing).toEqual([]);
});

test("a shared link shows the same text as the sender's screen", async ({ app, page, context }) => {
  const views = ["preset=rps", "you=2&your-moves=1,2,1", "view=approach", "view=approach&rival=you&your-columns=1,2"];
  views.push("view=forecast&weather=contrary", "view=correlated", "view=trees", "view=mdp", "view=logistic");
  const text = async (tab) => {
    await tab.settle();
    const parts = await tab.page.locator("main :is(.narration, .numbers, .tabs, .your-move, .grid)").allInnerTexts();
    return [await tab.cells(), ...parts];
  };
  const other = app.on(await context.newPage());
  await repeatedly(views.length, async (pick, count) => {
    await app.open(views[count % views.length]);
    for (let press = 0; press < 6; press++) {
      await page.keyboard.press(pick(["Space", "ArrowRight", "ArrowLeft", "Shift+ArrowRight", "Shift+ArrowLeft", "+"]));
    }
    await app.settle();
    const link = await app.share();
    await other.open(link);
    await expect(async () => expect(await text(other), link).toEqual(await text(app))).toPass({ timeout: 20_000 });
  });
});

test("no drag changes what was not dragged", async ({ app, page }) => {
  const game = "view=approach&across=1/3,3;9,5.125&up=2,8;1,2.0625&round=0";
  const goal = "polygon:1.2345,1;3,1.5;2,3.4321|disc:7,6,0.8765|halfplane:0.31,0.77,-0.5";
  const numbers = (text) => text.split(/[:,;]/);
  const differences = (before, after) => numbers(before).flatMap((old, at) => (old === numbers(after)[at] ? [] : [at]));
  await repeatedly(12, async (pick) => {
    await app.open(`${game}&goal=${goal}`);
    const before = keysOf(await app.share());
    const grip = pick(await page.locator(".stage .grip").all());
    const label = await grip.getAttribute("aria-label");
    const { x, y } = await centre(grip);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + pick([-12, 12]), y + pick([-12, 12]), { steps: 3 });
    await page.mouse.up();
    const { across, up, goal: moved, ...rest } = keysOf(await app.share());

    const cells = new Set([...differences(before.across, across), ...differences(before.up, up)]);
    const parts = moved.split("|").map((part, index) => differences(before.goal.split("|")[index], part));
    expect(cells.size + parts.filter((part) => part.length > 0).length, label).toBeLessThanOrEqual(1);
    const [corners, disc, halfPlane] = parts;
    if (label.startsWith("Corner")) expect(corners.length, label).toBeLessThanOrEqual(2);
    if (label.startsWith("The radius")) expect(disc, label).toEqual([3]);
    if (label.startsWith("The place")) expect([disc.includes(3), halfPlane.some((at) => at < 3)]).toEqual([false, false]);
    expect({ ...rest, direction: undefined }).toEqual({ v: "1", view: "approach", round: "0" });
  });
});
