import { STEPS, centre, expect, test } from "./app.js";

const drawn = (page) =>
  page.locator("[data-figure] .shapes").evaluateAll((drawings) => drawings.map((drawing) => drawing.innerHTML).join());

test("Next leads through the course, each released figure plays by itself, and each question is answered", async ({
  app,
  page,
}) => {
  test.setTimeout(300_000);
  await app.open("view=learn&lesson=intro");
  const visited = [];
  const next = page.locator(".onward .primary");
  while ((await next.textContent()).startsWith("Next")) {
    const section = (await page.locator('nav a[aria-current="step"]').getAttribute("href")).split("lesson=")[1];
    visited.push(section);
    await expect(page.locator(".lesson-fault"), section).toHaveCount(0);
    if (STEPS.includes(section)) {
      await page.locator("[data-figure]").first().scrollIntoViewIfNeeded();
      await expect(page.locator("[data-figure] figcaption [aria-live]").first()).not.toBeEmpty();
      const before = await drawn(page);
      await expect.poll(async () => (await drawn(page)) === before, { message: `${section} is frozen` }).toBe(false);
    }
    if (await page.locator(".question").count()) {
      await page.locator(".question button").first().press("Enter");
      await expect(page.locator(".question [role=status]")).toHaveText(/^(Right|Not so)/);
      await expect(page.locator('nav a[aria-current="step"]').getByRole("img", { name: "done" })).toHaveCount(1);
      await expect(page.locator(".lesson-fault"), section).toHaveCount(0);
    }
    await next.click();
    await app.settle();
  }
  expect(visited).toEqual(expect.arrayContaining([...STEPS, "exercises-4", "glossary"]));
});

test("an exercise is solved by dragging, and the page says so", async ({ app, page }) => {
  await app.open("view=learn&lesson=problems-1");
  const figure = page.locator(".exercise [data-figure]");
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.getByRole("status")).toHaveText("Not solved yet. ");
  // The corner starts at (5, 4). Lowered to the end of the busy segment, only a mixed strategy excludes the target.
  const corner = figure.getByLabel("The corner of the target");
  const { x, y } = await centre(corner);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 50, { steps: 5 });
  await page.mouse.up();
  await expect(figure.getByRole("status")).toHaveText("✓ Solved. ");
  await expect(figure).toContainText("The mixed strategy");
});

test("the glossary lists its terms in order, each with the section that introduces it", async ({ app, page }) => {
  await app.open("view=learn&lesson=glossary");
  const entries = page.getByRole("list", { name: "Glossary" }).getByRole("listitem");
  await expect(entries.first()).toContainText("adversary");
  await entries.filter({ hasText: "A Nash equilibrium is" }).getByRole("link").click();
  await expect(page).toHaveURL(/lesson=gap/);
});

test("on a phone, a figure waits until the reader has come down to it", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await app.open("view=learn");
  await expect(page.locator("[data-figure]").first()).not.toBeInViewport();
  await page.waitForTimeout(500);
  const before = await drawn(page);
  expect(before).not.toBe("");
  await page.waitForTimeout(1500);
  expect(await drawn(page)).toBe(before);
  await page.locator("[data-figure]").first().scrollIntoViewIfNeeded();
  await expect(app.button("Pause")).toBeVisible();
  // The running figure has taken the place of its still, and must go on changing.
  await expect(page.locator("[data-figure] .shapes")).toHaveCount(1);
  const started = await drawn(page);
  await expect.poll(async () => (await drawn(page)) === started).toBe(false);
});

test("a proof is read a line at a time, with its part of the figure and the round's numbers", async ({ app, page }) => {
  await app.open("view=learn&lesson=quadrant&round=3");
  await page.getByRole("button", { name: "Show the proof" }).click();
  await app.press("Next line");
  // The aggregate (1, 2) takes the step (2, −1).
  await expect(page.locator(".proof .present")).toHaveText(/10=5\+5$/);
  await expect(page.locator(".proof li").nth(1)).toHaveAttribute("aria-current", "step");
  await expect(page.locator(".proof li[aria-current]")).toHaveCount(1);
  await expect(page.getByRole("radio", { name: "Add" })).toBeChecked();
  await expect(page.locator(".shapes > .ink-step").first()).toHaveCSS("opacity", "1");
  await expect(page.locator(".shapes > .ink-polar").first()).not.toHaveCSS("opacity", "1");
  await page.getByRole("slider", { name: "Round" }).fill("2");
  await expect(page.locator(".proof .present")).toHaveText(/5=1\+4$/);
});

test("a term or symbol shows its meaning, and a symbol lights its arrow", async ({ app, page }) => {
  await app.open("view=learn&lesson=quadrant&round=4");
  await page.locator("article .term", { hasText: "projection" }).first().focus();
  await expect(page.getByRole("tooltip")).toContainText("nearest to it");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await page.locator("article .symbol.ink-step").first().hover();
  await expect(page.getByRole("tooltip")).toContainText("payoff vector");
  await expect(page.locator(".shapes > .ink-step").first()).toHaveCSS("opacity", "1");
  await expect(page.locator(".shapes > .ink-before").first()).not.toHaveCSS("opacity", "1");
});

test("exercises are marked, hint at slips, and are remembered", async ({ app, page }) => {
  const answer = async (question, ...texts) => {
    const group = page.getByRole("group", { name: question });
    for (const [index, text] of texts.entries()) await group.getByRole("textbox").nth(index).fill(text);
    await page.keyboard.press("Enter");
    await app.settle();
    return group.getByRole("status");
  };
  await app.open("view=learn&lesson=exercises-1&set=1");
  // Four rounds at (4, 0), and then (9, 3).
  await expect(await answer("The new average", "6.5", "1,5")).toContainText("stands for several rounds");
  await expect(await answer("The new average", "5", "3/5")).toContainText("Right");
  // The columns give 7p and 8 − 3p, which must be at most 6.
  for (const probability of ["2/3", "0.8"]) {
    await expect(await answer("The probability of U", probability)).toContainText("Right");
  }
  await app.reload();
  await expect(page.getByText("2 of 4 solved")).toBeVisible();
  await app.type("Problem set", "2");
  await expect(page.getByText("0 of 4 solved")).toBeVisible();
  await expect(page).toHaveURL(/set=2/);
});

test("a problem set prints with its solutions or without", async ({ app, page }) => {
  await page.emulateMedia({ media: "print" });
  for (const [solutions, count] of [
    [0, 0],
    [1, 13],
  ]) {
    await app.open(`view=learn&lesson=homework&solutions=${solutions}`);
    await expect(page.locator(".exercise:visible")).toHaveCount(13);
    await expect(page.locator(".exercise ol:visible")).toHaveCount(count);
    await expect(page.locator(":is(header, nav, .set-controls):visible")).toHaveCount(0);
  }
});

test("the blank sheet prints nothing typed or opened, and the key prints every answer", async ({ app, page }) => {
  const question = page.getByRole("group", { name: "The new average" });
  await app.open("view=learn&lesson=homework&set=1");
  await question.getByRole("textbox").first().fill("5");
  await page.getByText("The working", { exact: true }).first().click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".exercise :is(ol, input):visible")).toHaveCount(0);
  await expect(question.locator(".printed-boxes > :visible")).toHaveText(["", ""]);

  await page.emulateMedia({ media: "screen" });
  await page.getByLabel("With solutions").check();
  await page.getByText("The working", { exact: true }).first().click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".exercise ol:visible")).toHaveCount(13);
  // Four rounds at (4, 0), and then (9, 3).
  await expect(question.locator(".printed-boxes > :visible")).toHaveText(["5", "3/5"]);
  // The columns give 7p and 8 − 3p, which must be at most 6.
  await expect(page.locator(".printed-boxes", { hasText: "2/3 to 6/7" })).toBeVisible();
});

test("rounded percentages are right in set 7, exercise 2b", async ({ app, page }) => {
  await app.open("view=learn&lesson=homework&set=7");
  const question = page.locator(".exercise", { hasText: "2b." }).getByRole("group").first();
  for (const [index, text] of ["17%", "50%", "33%"].entries()) {
    await question.getByRole("textbox").nth(index).fill(text);
  }
  await page.keyboard.press("Enter");
  await expect(question.getByRole("status")).toContainText("Right");
});

test("what a question reveals stays on its own page, and goes when its answer is cleared", async ({ app, page }) => {
  const forecaster = page.getByRole("combobox", { name: "Forecaster" });
  await app.open("view=learn&lesson=forecasts");
  await page.locator(".question button").first().click();
  await expect(page).toHaveURL(/lesson-forecaster=frequency/);
  await app.choose("Chapter", "homework");
  await expect(page).toHaveURL(/#v=1&view=learn&lesson=homework$/);
  await app.choose("Chapter", "5");
  await expect(forecaster).toHaveValue("blackwell");
  await page.locator(".question button").first().click();
  await expect(forecaster).toHaveValue("frequency");

  await app.press("Clear this answer");
  await expect(forecaster).toHaveValue("blackwell");
  await expect(page.getByRole("button", { name: "Show the proof" })).toBeVisible();
  await app.reload();
  await expect(page.locator(".question [role=status]")).toBeEmpty();
  await expect(page.getByRole("img", { name: "done" })).toHaveCount(0);
});

test("an answer that could not be stored is stored together with the next one", async ({ app, page }) => {
  await app.open("view=learn&lesson=forecasts");
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (value, key) {
      if (key === "result course" && !window.hasRoom) throw new DOMException("full", "QuotaExceededError");
      return put.call(this, value, key);
    };
  });
  await page.locator(".question button").first().click();
  await expect(page.getByRole("alert")).toContainText("does not store your answers");
  await page.evaluate(() => (window.hasRoom = true));
  await page.evaluate(() => (location.hash = "view=learn&lesson=plus"));
  await expect(page.getByRole("combobox", { name: "Forecaster" })).toHaveCount(0);
  await page.locator(".question button").first().click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.open("view=learn&lesson=forecasts");
  await expect(page.locator(".question [role=status]").first()).not.toBeEmpty();
});

test("all progress can be cleared, which puts every figure back", async ({ app, page }) => {
  await app.open("view=learn&lesson=forecasts");
  await page.locator(".question button").first().click();
  await app.press("Next");
  await app.press("Clear all progress…");
  await app.press("Clear every answer and tick");
  await app.press("Previous");
  await expect(page.getByRole("combobox", { name: "Forecaster" })).toHaveValue("blackwell");
  await app.reload();
  await expect(page.locator(".question [role=status]")).toBeEmpty();
  await expect(page.getByRole("img", { name: "done" })).toHaveCount(0);
});

test("a view whose code fails to arrive says so, and can be tried again", async ({ app, page }) => {
  await page.route("**/split_*.wasm", (route) => route.abort());
  await app.open("view=learn&lesson=plus");
  await expect(app.alert).toContainText("could not be loaded");
  await page.unroute("**/split_*.wasm");
  await app.press("Try again");
  await expect(page.getByRole("heading", { name: "keeping the projection" })).toBeVisible();
});
