// Writing, keeping and sharing a lesson.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";
import { DISC, GAME, SAMPLE, answer, bringIntoSight, expectRound, faults, figureBlock } from "./lesson.js";
import { figures, lesson, markdown, openLesson, readouts } from "./lesson.js";

async function follow(app, link) {
  await app.page.evaluate((link) => (location.hash = link), link);
  await app.settle();
}

async function addToLesson(app, item, kind) {
  await app.menu("Export", item);
  await expect(app.page.getByText(`The ${kind} was added`)).toBeVisible();
}

/** Another person's browser, in which nothing is stored. */
async function withRecipient(app, browser, use) {
  const page = await browser.newPage();
  await use(app.on(page));
  await page.close();
}

test("typing updates the preview, and the lesson is kept after a reload and in a new tab", async ({ app, page }) => {
  await app.open("view=lesson");
  await expect(figures(page)).toHaveCount(1);
  await expect(faults(page)).toHaveText([]);
  const start = lesson(figureBlock(`${GAME}&round=8`), "Half is");
  await markdown(page).fill(start);
  await page.keyboard.type("$\\frac{1}{2}$, as P prints.");
  const typed = `${start}$\\frac{1}{2}$, as P prints.`;
  const paragraph = page.locator("article p", { hasText: "as P prints." });
  await expect(paragraph.locator("mfrac mn")).toHaveText(["1", "2"]);
  await expectRound(await bringIntoSight(figures(page)), 8);
  await expect(markdown(page)).toBeFocused();

  await app.reload();
  await expect(markdown(page)).toHaveValue(typed);
  const tab = await page.context().newPage();
  await app.on(tab).open("preset=rps");
  await app.on(tab).menu("Open", "My lesson");
  await expect(markdown(tab)).toHaveValue(typed);
});

test("figures from two views, and an exercise, are added to my lesson in turn", async ({ app, page }) => {
  await app.open("game=2,0;0,1&round=6");
  await addToLesson(app, "Add to my lesson", "figure");
  await addToLesson(app, "Set this as an exercise", "exercise");
  await follow(app, `${DISC}&round=9`);
  await expectRound(page, 9);
  await addToLesson(app, "Add to my lesson", "figure");
  await page.getByRole("link", { name: "Open my lesson" }).click();

  await expect(markdown(page)).toHaveValue(/figure.*\n#.*game=2,0;0,1[^]*```exercise\n[^]*figure.*\n#.*view=approach/);
  await expect(figures(page)).toHaveCount(2);
  await expectRound(await bringIntoSight(figures(page).first()), 6);
  const second = await bringIntoSight(figures(page).last());
  expect(await readouts(second)).toMatchObject({ round: 9, verdict: "excludable" });
  await expect(await answer(page.getByRole("group", { name: "The value" }), "2/3")).toContainText("Right");
  await expect(faults(page)).toHaveText([]);
});

test("a game that is too large is not set as an exercise", async ({ app }) => {
  await app.open("random=uniform,9,9&round=1");
  await app.menu("Export", "Set this as an exercise");
  await expect(app.alert).toContainText("up to 8 actions a side");
});

test("Copy a chapter starts from the course, and the earlier lesson stays under Open", async ({ app, page }) => {
  await app.open("view=lesson");
  await markdown(page).fill(lesson("My own words."));
  await app.menu("Copy a chapter", "Approachability");
  await expect(markdown(page)).toHaveValue(readFileSync(`${process.env.SITE_FOLDER}/course/1-approachability.md`, "utf8"));
  await expect(page.locator("article").getByRole("heading", { name: "1.1 Games with vector payoffs" })).toBeVisible();
  await app.settle();
  await expect(faults(page)).toHaveText([]);
  expect((await app.storedWork()).join()).toContain("Lesson: A test");
});

test("Save as Markdown gives back the file that was opened, and a link opens it", async ({ app, page, browser }) => {
  await openLesson(app, SAMPLE);
  expect(String(await app.download(() => app.press("Save as Markdown")))).toBe(SAMPLE);
  await page.getByRole("radio", { name: "Edit" }).click();
  await expect(markdown(page)).toHaveValue(SAMPLE);
  const link = await app.share();
  await withRecipient(app, browser, async (recipient) => {
    await recipient.open(link);
    await expect(figures(recipient.page)).toHaveCount(3);
    await expect(markdown(recipient.page)).toHaveCount(0);
    expect(String(await recipient.download(() => recipient.press("Save as Markdown")))).toBe(SAMPLE);
  });
});

test("a lesson that comes by a link does not take the place of mine", async ({ app, page }) => {
  const mine = lesson("My own words.");
  await openLesson(app, mine);
  await follow(app, `view=lesson&text=${encodeURIComponent(lesson("The words of a stranger."))}`);
  await expect(page.locator("article")).toContainText("The words of a stranger.");
  await app.menu("Open", "My lesson");
  await expect(markdown(page)).toHaveValue(mine);
});

test("a lesson that is too long for a link is shared as a file", async ({ app, page, browser }) => {
  // Hashes do not compress: these hold 12,800 bytes, and a link has at most 8,000 characters.
  const hashes = Array.from({ length: 400 }, (_, index) => createHash("sha256").update(String(index)).digest("hex"));
  const text = lesson(figureBlock(`${GAME}&round=8`), ...hashes);
  await openLesson(app, text);
  await app.press("Share");
  await expect(page.getByText("too large for a link")).toBeVisible();
  const file = await app.download(() => app.press("Save as a file"));
  await withRecipient(app, browser, async (recipient) => {
    await recipient.open();
    await recipient.upload("blackwell.json", file);
    await expectRound(await bringIntoSight(figures(recipient.page)), 8);
    expect(String(await recipient.download(() => recipient.press("Save as Markdown")))).toBe(text);
  });
});

test("a figure that another tab adds appears in the editor, and later typing keeps it", async ({ app, page, context }) => {
  await app.open("view=lesson");
  await markdown(page).fill(lesson("First words."));
  await expect(page.locator("article")).toContainText("First words.");

  const other = app.on(await context.newPage());
  await other.open("view=sandbox");
  await addToLesson(other, "Add to my lesson", "figure");
  await expect(markdown(page)).toHaveValue(/First words[^]*view=sandbox/);
  await markdown(page).press("Control+End");
  await markdown(page).pressSequentially("Last words.");
  await expect(page.locator("article")).toContainText("Last words.");

  await other.page.getByRole("link", { name: "Open my lesson" }).click();
  await expect(markdown(other.page)).toHaveValue(/First words[^]*view=sandbox[^]*Last words/);
});

test("a mistyped key is a fault, and a click on it puts the cursor on its line", async ({ app, page }) => {
  await app.open("view=lesson");
  const text = lesson("Words.", figureBlock("gaem=1,2;3,4"));
  await markdown(page).fill(text);
  await page.getByText("“gaem” is not a key").click();
  await expect(markdown(page)).toBeFocused();
  expect(await markdown(page).evaluate((box) => box.selectionStart)).toBe(text.indexOf("#gaem"));
});

test("on a slide, the arrows go through an open proof before they turn the slide", async ({ app, page }) => {
  await app.open("view=learn&lesson=forcing&round=3");
  await app.press("Share");
  await page.keyboard.press("Escape");
  await page.locator("article h2").click();
  await page.keyboard.press("p");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
  // The definition, the proposition and the example come first. The proof's slide states the proposition again.
  for (let slide = 1; slide < 4; slide++) await app.press("Next slide");
  await expect(page.locator(".slide")).toContainText("Proposition");
  await page.getByRole("button", { name: "Show the proof" }).click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".proof-controls")).toContainText("Line 2 of");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".proof-controls")).toContainText("Line 1 of");
});

test("text that could not be stored is not replaced by the older lesson that was", async ({ app, page }) => {
  await app.open("view=lesson");
  await markdown(page).fill(lesson("Older words."));
  await expect(page.locator("article")).toContainText("Older words.");
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (value, key) {
      if (key === "result lesson") throw new DOMException("full", "QuotaExceededError");
      return put.call(this, value, key);
    };
  });
  await markdown(page).fill(lesson("Newer words."));
  await expect(page.locator("article")).toContainText("Newer words.");
  await app.go("Sandbox");
  await app.menu("Open", "My lesson");
  await app.settle();
  await expect(markdown(page)).toHaveValue(/Newer words/);
});
