// What the tests of lessons share.
import { readFileSync } from "node:fs";
import { expect } from "./app.js";

/** A lesson that uses every feature of version 1. */
export const SAMPLE = readFileSync("tests/stored/lesson-v1.md", "utf8");

/** Its value is 1/7, with the strategies (3/7, 4/7) and (2/7, 5/7). */
export const GAME = "game=3,-1;-2,1";

/** The learner picks the first coordinate and the adversary the second, so the disc is excludable by 0.5 − 0.2. */
export const DISC = "view=approach&across=0,0;1,1&up=0,1;0,1&goal=disc:0.5,0.5,0.2";

/** A link to each view that may be a figure. The forecasts' usual weather would wait for the reader's moves. */
export const FIGURE_LINKS = [
  ...["matrix", "approach", "sandbox", "trees", "logistic", "mdp", "correlated"].map((view) => `view=${view}`),
  "view=forecast&weather=contrary",
];

/** The first block starts on line 6, and an empty line follows each. */
export const lesson = (...blocks) =>
  `---\nformat: blackwell-lesson\nversion: 1\ntitle: A test\n---\n${blocks.join("\n\n")}\n`;

/** It takes four lines, of which the link is the second. */
export const figureBlock = (link, attributes = "") => `\`\`\`figure ${attributes}\n#${link}\nA caption.\n\`\`\``;

export const figures = (page) => page.locator("article figure[data-figure]");
export const faults = (page) => page.locator(".lesson-fault");
export const markdown = (page) => page.getByRole("textbox", { name: "The lesson's Markdown" });

/** The running view of each figure within `scope`, once it has taken over from its still. */
export const running = (scope) => scope.locator(".layer:not(.still, .unready)");

export async function openLesson(app, text) {
  await app.open();
  await app.upload("lesson.md", text);
  await app.page.locator("article").waitFor();
  await app.settle();
}

/** Scrolls to a figure, and returns its running view. */
export async function bringIntoSight(figure) {
  await figure.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await expect(running(figure)).toBeVisible();
  return running(figure);
}

/** The value of every readout within `scope`, by its name. */
export function readouts(scope) {
  return scope
    .locator("[data-readout]")
    .evaluateAll((all) => Object.fromEntries(all.map(({ dataset }) => [dataset.readout, JSON.parse(dataset.value)])));
}

export const expectRound = (scope, round) =>
  expect(scope.locator('[data-readout="round"]')).toHaveAttribute("data-value", String(round));

/** Types numbers into the boxes of one question of an exercise, and returns the verdict's element. */
export async function answer(question, ...numbers) {
  for (const [index, number] of numbers.entries()) {
    await question.getByRole("textbox").nth(index).fill(number);
    await question.page().keyboard.press("Enter");
  }
  return question.getByRole("status");
}
