import AxeBuilder from "@axe-core/playwright";
import { STEPS, centre, expect, test } from "./app.js";

const VIEWS = [
  "round=3",
  "preset=biased-rps&round=9",
  "preset=blotto&round=9&chart=regret",
  "random=normal,100,50&round=9",
  "picture=envelope&round=9&present=1",
  "view=approach&round=9",
  "view=approach&goal=disc:0,0,0.2|quadrant:0,-1&learner=you&rival=mix:0.3,0.7&draw=1",
  "view=approach&rival=you&present=1",
  "view=forecast&your-days=0110",
  "view=forecast&weather=coin:0.3&round=90",
  "view=correlated&round=9",
  "view=correlated&round=9&present=1&picture=payoffs",
  "view=trees&round=9",
  "view=trees&tree=sheriff&round=9",
  "view=logistic&round=9",
  "view=logistic&data=normal&round=9",
  "view=mdp&round=9",
  "view=mdp&mdp=garnet&states=9&round=9",
  "view=sandbox",
  "view=sandbox&toy=adversary&script=yours&losses=1,0",
  "view=sandbox&toy=lift&lifted=polygon",
  "view=experiments",
  "picture=both&round=3",
  "preset=blotto&picture=solution&round=0",
  "you=2&your-moves=1,2",
  "view=trees&tree=leduc&picture=table&round=9",
  "view=learn&lesson=homework&solutions=1",
  "view=learn&lesson=homework",
  "view=learn&lesson=notes",
  "view=learn&lesson=quadrant&round=3&present=1",
  "view=learn&lesson=exercises-1&present=1",
  "view=lesson",
  ...STEPS.map((lesson) => `view=learn&lesson=${lesson}&round=3`),
];

/** Runs in the page. A part that a lesson's figure leaves out is not drawn, and needs no description. */
function countEmptyDescriptions(descriptions) {
  const isLeftOut = (element) => element.closest(".lesson") && !element.closest("figure").checkVisibility();
  return descriptions.filter((element) => !element.textContent.trim() && !isLeftOut(element)).length;
}

async function expectAccessible(page) {
  for (const [colorScheme, width, height] of [
    ["light", 1366, 768],
    ["dark", 390, 844],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const faults = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    expect.soft(faults, `${colorScheme}, at ${width}`).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await expect.poll(() => page.locator("figcaption [aria-live]").evaluateAll(countEmptyDescriptions)).toBe(0);
  }
}

/** Presses Tab until the element has the focus. */
async function tabTo(page, locator) {
  const hasFocus = () => locator.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 150 && !(await hasFocus()); presses++) await page.keyboard.press("Tab");
  await expect(locator).toBeFocused();
  await expect(locator).toBeInViewport();
}

for (const link of VIEWS) {
  test(`${link} passes axe in both themes, and fits a phone`, async ({ app, page }) => {
    test.slow(link.includes("lesson=notes"), "axe reads the whole course twice");
    await app.open(link);
    await page.locator(".fold").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    await expectAccessible(page);
  });
}

test("a proof is opened and read by keyboard, and passes axe while it is open", async ({ app, page }) => {
  await app.open("view=learn&lesson=quadrant&round=3");
  await tabTo(page, page.getByRole("button", { name: "Show the proof" }));
  await page.keyboard.press("Enter");
  await tabTo(page, app.button("Next line"));
  await page.keyboard.press("Enter");
  await expect(page.locator(".proof").getByRole("status")).toHaveText(/^Line 2 of/);
  await expectAccessible(page);
});

test("the keyboard reaches the controls of a figure that starts out of sight in the notes", async ({ app, page }) => {
  await app.open("view=learn&lesson=notes");
  const figure = page.locator("#lesson-fig-gap");
  await expect(figure).not.toBeInViewport();
  await tabTo(page, figure);
  await tabTo(page, figure.locator(".layer:not(.still)").getByRole("button", { name: "Pause" }));
  await page.keyboard.press("Enter");
  await expect(figure.getByRole("button", { name: "Play", exact: true })).toBeFocused();
});

test("the homework is answered by keyboard", async ({ app, page }) => {
  await app.open("view=learn&lesson=homework&set=1");
  const question = page.getByRole("group", { name: "The new average" });
  // Four rounds at (4, 0), and then (9, 3).
  for (const [index, text] of ["5", "3/5"].entries()) {
    await tabTo(page, question.getByRole("textbox").nth(index));
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
  await expect(question.getByRole("status")).toContainText("Right");
});

test("slides are shown, turned and left by keyboard", async ({ app, page }) => {
  await app.open("view=learn&lesson=quadrant&round=3");
  const place = page.locator(".slide-controls").getByRole("status");
  for (const [key, slide] of [
    ["p", 1],
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
  ]) {
    await page.keyboard.press(key);
    await expect(place).toHaveText(new RegExp(`^Slide ${slide} of`));
  }
  await tabTo(page, app.button("Next slide"));
  await page.keyboard.press("Enter");
  await expect(place).toHaveText(/^Slide 2 of/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("navigation", { name: "The course" })).toBeVisible();
});

test("the keyboard enters the lesson's editor, types without shortcuts, and leaves it", async ({ app, page }) => {
  await app.open("view=lesson");
  await tabTo(page, page.locator("textarea.markdown"));
  await page.keyboard.press("Control+End");
  await page.keyboard.type("\n## A proper heading");
  await expect(page.getByRole("heading", { name: "A proper heading" })).toBeVisible();
  await tabTo(page, page.getByRole("link", { name: "Open in full" }));
});

test("Figure 1 keeps its inequality under the mouse, until the step is freed", async ({ app, page }) => {
  await app.open("view=sandbox");
  const dragTipOutwards = async () => {
    const [tip, aggregate] = [await centre(page.locator(".grip").nth(1)), await centre(page.locator(".grip").first())];
    await page.mouse.move(tip.x, tip.y);
    await page.mouse.down();
    await page.mouse.move(aggregate.x + 20, aggregate.y - 90, { steps: 4 });
    await page.mouse.up();
  };
  await dragTipOutwards();
  await expect(page.locator(".verdict").first()).toContainText("holds");
  await page.getByLabel("Let the step point").check();
  await dragTipOutwards();
  await expect(page.locator(".verdict").first()).toContainText("✗ fails");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const [link, figure] of [
    ["view=sandbox", 0],
    ["view=sandbox&toy=lift", 0],
    ["view=sandbox&toy=adversary&script=yours", 0],
    ["view=learn&lesson=gap&round=1", 0],
    ["preset=rps&round=0", 1],
    ["view=logistic&round=0", 0],
    ["view=approach&round=0&direction=90", 0],
  ]) {
    test(`the handle in ${link} moves by touch and by keyboard`, async ({ app, page }) => {
      await app.open(link);
      // A lesson's figure has handles only while it is in sight.
      for (const embedded of await page.locator("[data-figure]").all()) await embedded.scrollIntoViewIfNeeded();
      const grip = page.locator("figure:not([data-figure])").nth(figure).locator(".grip").first();
      const start = await centre(grip);
      const touch = await page.context().newCDPSession(page);
      await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] });
      for (const by of [8, 16, 24])
        await touch.send("Input.dispatchTouchEvent", {
          type: "touchMove",
          touchPoints: [{ x: start.x + by / 2, y: start.y + by }],
        });
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await expect.poll(async () => (await centre(grip)).x - start.x).toBeGreaterThan(9);
      const touched = await centre(grip);
      await grip.press("ArrowLeft");
      await expect.poll(async () => touched.x - (await centre(grip)).x).toBeGreaterThan(4);
    });
  }
});

test("the adversary's own loss is answered, and the cone turns by keyboard", async ({ app, page }) => {
  await app.open("view=sandbox&toy=adversary");
  await app.press("Pick the losses yourself");
  await app.press("Deal this loss");
  // The uniform strategy lost 0.5 on (0.8, 0.2), where B alone lost 0.2.
  await expect(page.locator(".duel .legend li").first()).toHaveText("CBA⁺0.3");
  await expect(page.getByText("will play A with probability 0.").first()).toBeVisible();
  await app.open("preset=biased-rps&round=4");
  const before = await page.locator(".shapes").first().innerHTML();
  await page.locator(".turntable").press("ArrowRight");
  expect(await page.locator(".shapes").first().innerHTML()).not.toBe(before);
  expect(await app.read("round")).toBe(4);
});

test("presentation mode shows one figure, and walks phase by phase", async ({ app, page }) => {
  await app.open("round=0");
  for (const key of ["p", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator("figure:visible")).toHaveCount(1);
  await expect(page.getByRole("radio", { name: "Observe" })).toBeChecked();
  await page.keyboard.press("Escape");
  await expect(page.locator("figure:visible")).toHaveCount(2);
});

test("with reduced motion, a phase does not move", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("round=3");
  await page.getByRole("radio", { name: "Add" }).click();
  const drawings = await page.locator(".shapes").evaluate(async (shapes) => {
    const seen = new Set();
    for (let frame = 0; frame < 20; frame++)
      seen.add(await new Promise((done) => requestAnimationFrame(() => done(shapes.innerHTML))));
    return seen.size;
  });
  expect(drawings).toBe(1);
});
