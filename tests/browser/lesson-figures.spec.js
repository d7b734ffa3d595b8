// The live figures of a lesson.
import { expect, expectClose, test } from "./app.js";
import { DISC, FIGURE_LINKS, GAME, bringIntoSight, expectRound, faults, figureBlock } from "./lesson.js";
import { figures, lesson, openLesson, readouts, running } from "./lesson.js";

test("a link to any view that may be a figure is drawn, with the full view's readouts", async ({ app, page }) => {
  const links = FIGURE_LINKS.map((link) => `${link}&round=7`);
  await openLesson(app, lesson(...links.map((link) => figureBlock(link))));
  await expect(figures(page)).toHaveCount(links.length);
  const inFigures = [];
  for (const [index, link] of links.entries()) {
    const view = await bringIntoSight(figures(page).nth(index));
    await expect.soft(view.locator("svg .shapes > *").filter({ visible: true }).first(), link).toBeVisible();
    // The sandbox has no readouts.
    if (!link.includes("sandbox")) await expectRound(view, 7);
    await expect(faults(page), link).toHaveText([]);
    inFigures.push(await readouts(view));
  }
  for (const [index, link] of links.entries()) {
    await app.open(link);
    await expect.poll(() => readouts(page), link).toEqual(inFigures[index]);
  }
});

test("two figures of one link have their own states, and Open in full carries one", async ({ app, page }) => {
  const block = figureBlock(`${GAME}&round=5`, '{show="picture numbers table transport"}');
  await openLesson(app, lesson(block, block));
  const first = await bringIntoSight(figures(page).first());
  await first.getByLabel("Row 1, column 1", { exact: true }).fill("5");
  await page.keyboard.press("Enter");
  await first.getByRole("textbox", { name: "Go to round" }).fill("40");
  await page.keyboard.press("Enter");
  await expectRound(first, 40);

  const second = await bringIntoSight(figures(page).last());
  await expectRound(second, 5);
  await expect(second.getByLabel("Row 1, column 1", { exact: true })).toHaveValue("3");

  await expectRound(await bringIntoSight(figures(page).first()), 40);
  await figures(page).first().getByRole("link", { name: "Open in full" }).click();
  await expect(page.locator("article")).toHaveCount(0);
  await expectRound(page, 40);
  expect(await app.cells()).toBe("5 -1 -2 1");
  // The value is (ad − bc) / (a − b − c + d).
  await app.expectValue(3 / 9, 1e-4);
  await page.goBack();
  await expect(figures(page)).toHaveCount(2);
});

test("show chooses a figure's parts, controls its controls, and draw its colours", async ({ app, page }) => {
  const text = lesson(
    figureBlock("preset=biased-rps&round=3"),
    figureBlock("game=1,2;3,4&round=3", '{show="chart table" controls="row"}'),
    figureBlock("preset=biased-rps&round=3", '{draw="cone before"}'),
  );
  await openLesson(app, text);
  const parts = { picture: ".pictures", words: ".narration", numbers: ".numbers", chart: ".race", table: ".problem" };
  const expectParts = async (view, shown) => {
    for (const [part, selector] of Object.entries({ ...parts, transport: ".transport" })) {
      await expect(view.locator(selector), part).toBeVisible({ visible: shown.includes(part) });
    }
  };
  const inked = (view, ink) => view.locator(`.pictures .shapes > .ink-${ink}`);

  const usual = await bringIntoSight(figures(page).nth(0));
  await expectParts(usual, ["picture", "words", "numbers", "transport"]);
  for (const ink of ["cone", "before", "step", "after"]) await expect(inked(usual, ink), ink).not.toHaveCount(0);

  const chosen = await bringIntoSight(figures(page).nth(1));
  await expectParts(chosen, ["chart", "table"]);
  // The saddle point is 3 if the row player maximises, and 2 if it minimises.
  const value = async () => (await readouts(chosen)).answer?.lower;
  expectClose(await value(), 3, 1e-4);
  await chosen.locator(".named-controls").getByRole("combobox").selectOption({ index: 1 });
  await expect.poll(value).toBeCloseTo(2, 3);

  const sparse = await bringIntoSight(figures(page).nth(2));
  for (const ink of ["cone", "before"]) await expect(inked(sparse, ink), ink).not.toHaveCount(0);
  for (const ink of ["step", "after"]) await expect(inked(sparse, ink), ink).toHaveCount(0);
});

test("links to the course, a lesson, the experiments and stored work are refused in place", async ({ app, page }) => {
  const links = ["view=learn", "view=lesson", "view=experiments", "work=12345", `${DISC}&round=6`];
  await openLesson(app, lesson(...links.map((link) => figureBlock(link))));
  await expect(faults(page)).toHaveText([
    /^Line 7: Figure 1 .* cannot be part of a lesson/,
    /^Line 12: Figure 2 .* cannot be part of a lesson/,
    /^Line 17: Figure 3 .* cannot be part of a lesson/,
    /^Line 22: Figure 4 .* work= link/,
  ]);
  const { round, verdict, margin } = await readouts(await bringIntoSight(figures(page)));
  expect([round, verdict]).toEqual([6, "excludable"]);
  expectClose(margin, 0.3, 1e-6);
});

test("of thirty figures only those in sight run, and scrolling takes no more memory", async ({ app, page }) => {
  test.setTimeout(180_000);
  const block = (_, index) => figureBlock(`${FIGURE_LINKS[index % FIGURE_LINKS.length]}&round=${index + 1}`);
  await openLesson(app, lesson(...Array.from({ length: 30 }, block)));
  await expect(figures(page).filter({ has: page.locator("svg") })).toHaveCount(30);

  // A figure starts a little before it comes into the window.
  const runningOutOfSight = () =>
    page.locator(".layer:not(.still)").evaluateAll((layers) => {
      const boxes = layers.map((layer) => layer.closest("[data-figure]").getBoundingClientRect());
      return boxes.filter(({ top, bottom }) => bottom < -100 || top > innerHeight + 100).length;
    });
  const scrollDownAndUp = async () => {
    for (const index of [6, 15, 28, 19, 9, 0]) {
      await expectRound(await bringIntoSight(figures(page).nth(index)), index + 1);
      await expect.poll(runningOutOfSight).toBe(0);
    }
    // A window has room for parts of three figures. Each has a worker for its run, and one for its answer.
    expect(await running(page).count()).toBeLessThanOrEqual(3);
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(6);
    return page.evaluate(async () => {
      const module = await import(new URL(document.querySelector("script[data-js]").dataset.js, document.baseURI));
      return (await module.default()).memory.buffer.byteLength;
    });
  };
  const afterFirst = await scrollDownAndUp();
  await scrollDownAndUp();
  expect(await scrollDownAndUp()).toBeLessThanOrEqual(afterFirst + 2 ** 20);
  await expect(faults(page)).toHaveText([]);
});
