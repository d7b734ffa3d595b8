// Presentation mode, hidden parts, and frames.
import { expect, test } from "./app.js";

const RACE = { problem: ".problem", figure: ".stage", chart: ".race", numbers: ".numbers", controls: ".transport" };

/** For each view, what each value of `hide` must take away. A view that lacks a part has no entry for it. */
const PARTS = {
  "round=3": { ...RACE, text: ".narration" },
  "view=trees&round=3": RACE,
  "view=logistic&round=3": RACE,
  "view=mdp&round=3": RACE,
  "view=approach&round=3": { ...RACE, numbers: ".numbers, .headline", text: ".narration, .reason" },
  "view=forecast&weather=coin:0.3&round=3": { ...RACE, text: ".narration, .reason" },
  "view=correlated&round=3": { ...RACE, numbers: "[data-readout$=gain]", text: ".narration" },
  "view=learn&lesson=forcing&round=3": {
    problem: ".small-table",
    figure: "[data-figure] figure",
    numbers: ".words .formula",
    controls: ".player, .knobs, .steps, .onward",
    text: "article > section > :is(h2, p, .box), .narration",
  },
  "view=learn&lesson=plus&round=3": { chart: 'figure[aria-label="What each learner plays"]' },
  "view=sandbox": { figure: "figure", numbers: ".verdict", controls: "input", text: ".text" },
  "view=sandbox&toy=adversary": { figure: "figure", chart: "canvas", numbers: ".legend b", controls: "input, select" },
  "view=experiments": {
    problem: ".intro",
    figure: "figure",
    chart: "figure",
    numbers: ".found, .fold",
    controls: "main button",
    text: ".claims",
  },
};

for (const [link, parts] of Object.entries(PARTS)) {
  test(`hide takes away each part of ${link}`, async ({ app, page }) => {
    const all = Object.entries({ header: "header", ...parts });
    const visible = (selector) => page.locator(`:is(${selector}):visible`);
    await app.open(link);
    for (const [part, selector] of all) await expect(visible(selector), part).not.toHaveCount(0);
    for (const [part, selector] of all) {
      await app.open(`${link}&hide=${part}`);
      await expect(page.locator(selector).first()).toBeAttached();
      for (const width of [760, 1366]) {
        await page.setViewportSize({ width, height: 768 });
        await expect(visible(selector), `${part} at ${width}`).toHaveCount(0);
      }
    }
  });
}

test("hiding the controls leaves the numbers that stand beside them", async ({ app, page }) => {
  await app.open("view=correlated&round=3&hide=controls");
  await expect(page.locator("[data-readout=swap-gain]")).toBeVisible();
});

// Each link comes with the edge that its words must stay above. On a slide, what passes that edge is cut off.
for (const [link, selector, edge] of [
  ["round=3", ".transport", "top"],
  ["view=approach&round=9", ".transport", "top"],
  ["view=correlated&round=9", ".transport", "top"],
  ["view=learn&lesson=minimax&round=3", ".slide-figure", "bottom"],
  ["view=learn&lesson=plus&round=3", ".slide-figure", "bottom"],
  ["view=learn&lesson=forecasts&round=3", ".slide-figure", "bottom"],
]) {
  test(`a projector shows all the words and numbers of ${link}`, async ({ app, page }) => {
    await app.open(`${link}&present=1`);
    for (const [width, height] of [
      [1024, 768],
      [1280, 720],
    ]) {
      await page.setViewportSize({ width, height });
      for (const phase of await page.getByRole("radiogroup", { name: "Phase" }).getByRole("radio").all()) {
        await phase.click();
        const overhang = await page.evaluate(
          ([selector, edge]) => {
            const box = (selector) => document.querySelector(selector).getBoundingClientRect();
            return box(".words > :last-child").bottom + document.querySelector(selector).scrollTop - box(selector)[edge];
          },
          [selector, edge],
        );
        expect(overhang, `at ${width}×${height}`).toBeLessThanOrEqual(0);
      }
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    }
  });
}

test("both panels of Figure 1 fit a frame of the documented size", async ({ app, page }) => {
  await page.setViewportSize({ width: 760, height: 620 });
  for (const hidden of ["", "header,problem,chart,numbers", "header,text,controls"]) {
    await app.open(`view=sandbox&hide=${hidden}`);
    for (const index of [0, 1]) await expect(page.locator(".captioned").nth(index)).toBeInViewport({ ratio: 0.99 });
  }
});
