// A lesson's text: its format, its boxes and exercises, what a stranger may put in it, and its slides and notes.
import { listen } from "../../scripts/lib/static-server.js";
import { expect, expectClose, test } from "./app.js";
import { GAME, SAMPLE, answer, bringIntoSight, expectRound, faults, figureBlock } from "./lesson.js";
import { figures, lesson, openLesson, readouts, running } from "./lesson.js";

const FIRST_LESSON = String.raw`---
format: blackwell-lesson
version: 1
title: A first game
---
The value is $\frac{1}{7}$, and $$\max_x \min_y \langle x, Ay \rangle = \min_y \max_x \langle x, Ay \rangle.$$

${"```"}figure
#game=3,-1;-2,1&round=20
The first line is any link from Share, whole or from its ${"`#`"}. The rest is the caption.
${"```"}
`;

const named = (page, name) => page.locator(`#lesson-${name}`);

test("a lesson opens as an article with MathML, and its figure agrees with the full view", async ({ app, page }) => {
  await openLesson(app, FIRST_LESSON);
  const article = page.locator("article");
  await expect(article.getByRole("heading", { name: "A first game" })).toBeVisible();
  await expect(article.locator("p math mfrac").first().locator("mn")).toHaveText(["1", "7"]);
  await expect(article.locator('p math[display="block"]').first()).toContainText("max");
  await expect(figures(page).locator("> figcaption")).toContainText("Figure 1. The first line is any link from Share");
  await expect(page.locator("iframe")).toHaveCount(0);

  const inFigure = await readouts(await bringIntoSight(figures(page)));
  const [[top, bottom], [left, right]] = [inFigure["row-strategy"], inFigure["column-strategy"]];
  const [lower, upper] = [Math.min(3 * top - 2 * bottom, bottom - top), Math.max(3 * left - right, right - 2 * left)];
  expectClose([inFigure.round, inFigure.lower, inFigure.upper, inFigure.gap], [20, lower, upper, upper - lower], 1e-9);
  await app.open(`${GAME}&round=20`);
  await expect.poll(() => readouts(page)).toEqual(inFigure);
});

test("a Markdown table still opens as a game", async ({ app, page }) => {
  await app.open("preset=rps");
  await app.upload("game.md", "| | Left | Right |\n|---|---|---|\n| Top | 2 | 0 |\n| Bottom | 0 | 1 |\n");
  await expect.poll(() => app.cells()).toBe("2 0 0 1");
  await expect(page.locator("article")).toHaveCount(0);
});

test("the stored lesson of version 1 opens with no fault, numbered and cross-referenced", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  await expect(figures(page)).toHaveCount(3);
  await expect(faults(page)).toHaveText([]);
  await expect(app.alert).toHaveCount(0);
  await expect(page.locator("article section").first()).toHaveAttribute("lang", "en");

  await expect(named(page, "matching")).toHaveText("7.2 Regret matching");
  await expect(named(page, "thm-minimax")).toHaveText("Theorem 7.1 (von Neumann). Every matrix game satisfies (7.1).");
  await expect(named(page, "eq-minimax")).toContainText("(7.1)");
  await expect(page.locator(".box.remark .box-heading")).toHaveText("Remark.");
  await expect(page.locator("article p", { hasText: /^See Section/ })).toHaveText(
    "See Section 7.1, Theorem 7.1, Satz 7.2, Lemma 7.1, Algorithm 7.1, (7.1), Table 7.1, Figure 7.2 and Exercise 7.2.",
  );
  await expect(page.locator("p", { hasText: "The course has" }).getByRole("link")).toHaveAttribute(
    "href",
    /view=learn&lesson=lifting$/,
  );

  const table = named(page, "tbl-game");
  await expect(table.locator("caption")).toHaveText("Table 7.1. The row player’s winnings");
  await expect(table.getByRole("columnheader")).toHaveText(["Left", "Right"]);
  await expect(table.locator("tbody td")).toHaveText(["Top", "3", "−1", "Bottom", "−2", "1"]);
  await expect(table.locator("tbody td").nth(1)).toHaveCSS("text-align", "right");
  await expect(page.getByRole("img", { name: "One dot" })).toHaveJSProperty("naturalWidth", 1);

  await expect(page.locator("cite")).toHaveText("(Blackwell 1956, Theorem 3)");
  await page.locator("cite").getByRole("link").click();
  await expect(page.getByRole("list", { name: "References" }).getByText("D. Blackwell")).toBeInViewport();
  await page.getByRole("link", { name: "Theorem 7.1" }).click();
  await expect(named(page, "thm-minimax")).toBeInViewport();
});

test("live numbers follow their figure, and a question steers it", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  const [figure, remark] = [named(page, "fig-game"), page.locator(".box.remark")];
  await expect(remark).toContainText("is at round 3, and this one is at round 12.");
  const view = await bringIntoSight(figure);
  await view.getByRole("button", { name: "Step", exact: true }).click();
  await expectRound(view, 4);
  await expect(remark).toContainText("is at round 4, and this one is at round 12.");
  await expect(figure.locator(".live-number").last()).toHaveText(
    await view.locator('[data-readout="gap"]').textContent(),
  );

  const question = page.locator(".box.question");
  await expect(question.getByText("indifferent")).toHaveCount(0);
  await question.getByRole("button", { name: "Yes" }).click();
  await expect(question.getByRole("status")).toHaveText(/^Not so\. Both players can still/);
  await expectRound(view, 100);
  await expect(figure.locator(".in-full")).toHaveAttribute("href", /row=min/);
  await question.getByRole("button", { name: "No", exact: true }).click();
  await expect(question.getByRole("status")).toHaveText(/^Right\./);
  await question.getByRole("button", { name: "Clear this answer" }).click();
  await expectRound(view, 3);
  await expect(figure.locator(".in-full")).not.toHaveAttribute("href", /row=min/);
});

test("an algorithm's line follows the phase, and a proof's line lights the figure", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  const figure = named(page, "fig-quadrant");
  const view = await bringIntoSight(figure);
  const presentLine = named(page, "alg-matching").locator('[aria-current="step"]');
  await expect(presentLine).toContainText("Choose in proportion");
  await view.getByRole("radio", { name: "Add" }).click();
  await expect(presentLine).toContainText("Add them");
  await app.press("Show line 4 in the figure");
  await expect(view.getByRole("radio", { name: "Project" })).toBeChecked();
  const [pinned, line] = [await figure.boundingBox(), await presentLine.boundingBox()];
  expect.soft(line.y, "the line stays clear of the pinned figure").toBeGreaterThanOrEqual(pinned.y + pinned.height);

  const proof = page.locator(".box.proof");
  const sum = view.locator(".shapes > .ink-sum").first();
  await expect(proof.getByText("orthogonal")).toBeHidden();
  await proof.getByRole("button", { name: "Show the proof" }).click();
  await expect(view.getByRole("radio", { name: "Observe" })).toBeChecked();
  await expect(presentLine).toContainText("Observe the regrets");
  await app.press("Next line");
  await expect(view.getByRole("radio", { name: "Add" })).toBeChecked();
  await expect(proof.locator('[aria-current="step"]')).toContainText(/In the figure: .*\d/);
  await expect(view).toBeInViewport();
  await expect(sum).toHaveCSS("opacity", "1");
  const unlit = view.locator(".shapes > .ink-decision").first();
  await expect(unlit).not.toHaveCSS("opacity", "1");
  await proof.getByRole("button", { name: "Hide the proof" }).click();
  await expect(unlit).toHaveCSS("opacity", "1");
});

test("a term is marked once in a paragraph, and terms and symbols show their meaning", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  const term = page.locator("article p", { hasText: "Both learners" }).locator(".term");
  await expect(term).toHaveText(["learners"]);
  await term.hover();
  await expect(page.getByRole("tooltip")).toHaveText("The learner is the player whose side we take.");
  await page.mouse.move(0, 0);
  await page.locator("article p", { hasText: "Each round brings" }).locator(".symbols").first().focus();
  await expect(page.getByRole("tooltip")).toContainText("One round’s payoff vector.");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
});

test("an author's exercise, and those made from games, are checked", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  const asked = (exercise, name) => named(page, exercise).getByRole("group", { name });
  const expectVerdict = async (question, numbers, verdict) =>
    expect(await answer(question, ...numbers)).toContainText(verdict);

  await expectVerdict(asked("exr-own", "The value"), ["0.2"], "✗");
  await expectVerdict(asked("exr-own", "The value"), ["0.14"], "Right");
  await expectVerdict(asked("exr-own", "strategy"), ["4/7", "3/7"], "✗");
  await expectVerdict(asked("exr-own", "strategy"), ["3/7", "57%"], "Right");
  await asked("exr-own", "saddle point").getByRole("button", { name: "no" }).click();
  await expectVerdict(asked("exr-own", "saddle point"), [], "Right");
  const solution = page.getByText("Make the other player indifferent.");
  await expect(solution).toBeHidden();
  await named(page, "exr-own").locator("summary", { hasText: "Solution" }).click();
  await expect(solution).toBeVisible();

  // In the game 2, 0; 0, 1, indifference means 2p = 1 − p for both players.
  await expectVerdict(asked("exr-matrix", "row player"), ["1/2", "1/2"], "✗");
  await expectVerdict(asked("exr-matrix", "row player"), ["1/3", "2/3"], "Right");
  await expectVerdict(asked("exr-matrix", "column player"), ["0.33", "0.67"], "Right");
  await expectVerdict(asked("exr-matrix", "The value"), ["-2/3"], "Check the sign");
  await expectVerdict(asked("exr-matrix", "The value"), ["2/3"], "Right");

  // The adversary holds the second coordinate at 0, which is 0.5 from the centre of a disc of radius 0.2.
  await expect(named(page, "exr-vector")).toContainText("Can the learner approach the disc?");
  for (const [choice, verdict] of Object.entries({ approachable: "✗", excludable: "Right" })) {
    await asked("exr-vector", "This target is").getByRole("button", { name: choice }).click();
    await expectVerdict(asked("exr-vector", "This target is"), [], verdict);
  }
  await expectVerdict(asked("exr-vector", "The margin"), ["0.5"], "✗");
  await expectVerdict(asked("exr-vector", "The margin"), ["0.3"], "Right");
});

test("a stranger's HTML stays text, and their links and pictures run and fetch nothing", async ({ app, page }) => {
  const requests = [];
  const server = await listen((request, response) => response.end(String(requests.push(request.url))), 0);
  try {
    const html = [
      "<script>window.wasRun = true</script>",
      `<img src="${server.origin}/tag.png" onerror="window.wasRun = true">`,
      'Some <b onclick="window.wasRun = true">bold</b> words',
    ];
    const text = lesson(
      "[Press here](javascript:window.wasRun=true)",
      `![Remote](${server.origin}/remote.png)`,
      "![Vector](data:image/svg+xml;base64,PHN2Zy8+)",
      ...html,
      String.raw`$\text{<img src=x onerror=window.wasRun=true>}$ and $\href{javascript:window.wasRun=true}{x}$`,
      `[Elsewhere](${server.origin}/page)`,
    );
    await openLesson(app, text);
    const article = page.locator("article");
    for (const source of html) await expect(article).toContainText(source);
    await expect(article.locator("script, img, [onclick], [onerror]")).toHaveCount(0);
    await expect(article.locator("[href]")).toHaveText(["Elsewhere"]);
    await expect(article.getByRole("link")).toHaveAttribute("rel", /noopener/);
    await expect(faults(page)).toContainText(["Line 6: a link must", "Line 8: a picture must", "Line 10: a picture"]);
    await article.getByText("Press here").click();
    expect(await page.evaluate(() => window.wasRun)).toBeUndefined();
    expect(requests).toEqual([]);
  } finally {
    server.close();
  }
});

test("each fault is marked with its line and its cause, and the rest is shown", async ({ app, page }) => {
  const text = lesson(
    String.raw`A bad formula: $\nonsense{x}$.`,
    figureBlock("game=1,2;3"),
    "::: riddle\nInside an unknown box.\n:::",
    "See @nowhere.",
    figureBlock(`${GAME}&round=2`, '{show="sound"}'),
    figureBlock(`${GAME}&round=5`),
    "The {{weight}} is unknown.",
    "::: theorem\nThe last words.",
  );
  await openLesson(app, text);
  await expect(faults(page)).toHaveText([
    /^Line 6: this formula cannot be set: .*nonsense/,
    /^Line 9: Figure 1 cannot be shown: .*row 2/i,
    /^Line 13: .*riddle/,
    /^Line 17: .*nowhere/,
    /^Line (19|20): Figure 2 cannot be shown: show.*sound/,
    /^Line 29: .*weight/,
    /^Line 31: this box is never closed/,
  ]);
  await expect(page.getByText("Inside an unknown box.")).toBeVisible();
  await expect(page.getByText("The last words.")).toBeVisible();
  await expectRound(await bringIntoSight(figures(page)), 5);
});

test("what is past a limit is marked in place", async ({ app, page }) => {
  const picture = (length) => `![Large](${"data:image/png;base64,".padEnd(length, "A")})`;
  const cases = [
    [`$${"1".repeat(2001)}$`, /2,?000/],
    [`$${"\\pi ".repeat(201)}x$`, /200 /],
    [`$${"{".repeat(21)}x${"}".repeat(21)}$`, /20 /],
    [picture(400_001), /400,000/],
    [`${"> ".repeat(17)}Too deep`, /16 deep/],
    [`${"::: remark\n".repeat(17)}Too deep\n${":::\n".repeat(17)}`, /16 deep/],
    [figureBlock(`${GAME}&round=100001`), /100,000/],
    [`\`\`\`exercises\n${"average ".repeat(101)}\n\`\`\``, /only 100 exercises/],
  ];
  const within = [`$${"1".repeat(2000)}$`, picture(400_000), `${"> ".repeat(16)}Deep enough`];
  await openLesson(app, lesson(...cases.map(([block]) => block), ...within));
  await expect(faults(page)).toHaveText(cases.map(([, cause]) => cause));
  await expect.soft(page.getByText("Deep enough")).toBeVisible();

  // A figure that cannot be shown counts too, and takes no time to draw.
  await app.upload("many.md", lesson(...Array(101).fill(figureBlock("view=experiments"))));
  await expect(faults(page).nth(99)).toContainText("Figure 100 cannot be shown");
  await expect(faults(page).nth(100)).toHaveText("Line 506: a lesson may have only 100 figures.");
});

test("a lesson that is too large, or of a later version, is refused", async ({ app, page }) => {
  await app.open();
  await app.upload("large.md", lesson("Words.").padEnd(1_000_001, "More words.\n"));
  await expect(app.alert).toContainText("at most 1,000,000 bytes");
  await app.upload("later.md", lesson("Words.").replace("version: 1", "version: 2"));
  await expect(app.alert).toContainText("newer version");
  await expect(page.locator("article")).toHaveCount(0);
});

test("P shows slides, the arrows turn them, and Escape goes back to the article", async ({ app, page }) => {
  const text = lesson(
    "## First",
    "Running text that a statement displaces.",
    figureBlock(`${GAME}&round=4`),
    "::: theorem\nEvery game has a value.\n:::",
    "## Second",
    "Only a paragraph.",
    figureBlock("preset=rps&round=9"),
  );
  await openLesson(app, text);
  const [slide, count] = [page.locator(".slide"), page.locator(".slide-controls [role=status]")];
  await page.keyboard.press("p");
  await expect(count).toHaveText("Slide 1 of 2");
  await expect(slide.getByText("Every game has a value.")).toBeInViewport();
  await expect(page.getByText("Running text")).toHaveCount(0);
  await expectRound(running(slide), 4);
  await expect(running(slide)).toBeInViewport({ ratio: 0.99 });

  await page.keyboard.press("ArrowRight");
  await expect(count).toHaveText("Slide 2 of 2");
  await expect(slide.getByText("Only a paragraph.")).toBeInViewport();
  await expectRound(running(slide), 9);
  await page.keyboard.press("Shift+ArrowRight");
  await expectRound(running(slide), 10);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await expect(count).toHaveText("Slide 1 of 2");

  await page.keyboard.press("Escape");
  await expect(slide).toHaveCount(0);
  await expect(page.getByText("Running text")).toBeVisible();
  await expect(figures(page)).toHaveCount(2);
});

test("in print, proofs are unfolded, figures are vector stills, and there are no controls", async ({ app, page }) => {
  await openLesson(app, SAMPLE);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("The step is orthogonal to the aggregate.")).toBeVisible();
  await expect(page.getByText("Make the other player indifferent.")).toBeHidden();
  await expect(figures(page)).toHaveCount(3);
  for (const figure of await figures(page).all()) {
    await expect(figure.locator("svg .shapes > *").filter({ visible: true }).first()).toBeVisible();
  }
  // A question's choices and an algorithm's line numbers are printed as text, and a payoff table as a table.
  const controls = page.locator(":is(button, select, textarea, input):not(.choices *, .line-number, .problem *)");
  const shown = controls.filter({ visible: true });
  expect(await shown.evaluateAll((all) => all.map((control) => control.outerHTML.slice(0, 100)))).toEqual([]);
});

test("on a phone, answering a question leaves it in sight, and the live numbers sound", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openLesson(app, SAMPLE);
  await app.press("Dismiss");
  const question = page.locator(".question");
  await question.getByRole("button", { name: "No" }).click();
  await expect(page.locator(".pinned [data-readout=round]")).toHaveAttribute("data-value", "100");
  await expect(question.getByRole("status")).toBeInViewport();
  await expect(faults(page)).toHaveCount(0);
});
