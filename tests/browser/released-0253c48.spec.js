// What release 0253c48 added to the promises: links, lessons, exercises and stored data, all recorded from that
// release. Its keys and their defaults are in released.spec.js.
import { readFileSync } from "node:fs";
import { keysInAddress } from "../released/address.js";
import { SETS, exercisesOn, expectSolved, marks, numbersIn } from "../released/exercises.js";
import { LESSONS } from "../released/lessons.js";
import { expect, expectClose, test } from "./app.js";

const readJson = (path) => JSON.parse(readFileSync(`tests/${path}`, "utf8"));

/** A matcher for a JSON value, in which each number may be off by the tolerance and an object may have more fields. */
function near(wanted, tolerance) {
  if (typeof wanted === "number") return expect.closeTo(wanted, -Math.log10(2 * tolerance));
  if (Array.isArray(wanted)) return wanted.map((item) => near(item, tolerance));
  if (wanted === null || typeof wanted !== "object") return wanted;
  const fields = Object.entries(wanted).map(([key, item]) => [key, near(item, tolerance)]);
  return expect.objectContaining(Object.fromEntries(fields));
}

function readouts(page) {
  return page.locator("[data-readout][data-value]").evaluateAll((elements) => {
    return Object.fromEntries(elements.map(({ dataset }) => [dataset.readout, JSON.parse(dataset.value)]));
  });
}

// A link has a tolerance of its own where its numbers come from a search that stops when it is near enough.
for (const [subject, cases] of Object.entries(readJson("released/links-0253c48.json"))) {
  test(`links show what they did: ${subject}`, async ({ app, page }) => {
    for (const { link, readouts: wanted, tolerance = 1e-9 } of cases) {
      await app.open(link);
      await expect.poll(() => readouts(page), { message: link }).toEqual(near(wanted, tolerance));
      await expect(app.alert, link).toHaveCount(0);
    }
  });
}

test("links keep the pictures and choices that no readout shows", async ({ app, page }) => {
  for (const link of [
    "view=trees&picture=both",
    "view=correlated&picture=chart",
    "view=learn&lesson=closing&lesson-rival=random",
  ]) {
    await app.open(link);
    await expect(page).toHaveURL(/#v=1/);
    expect(keysInAddress(page)).toEqual(Object.fromEntries(new URLSearchParams(link)));
    await expect(app.alert, link).toHaveCount(0);
  }
});

/** The words that are in the window without scrolling, apart from any list of contents. */
function wordsInSight(page) {
  return page.locator("main").evaluate((main) => {
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    let words = "";
    while (walker.nextNode()) {
      range.selectNode(walker.currentNode);
      const { top, bottom, width } = range.getBoundingClientRect();
      const isInSight = width > 0 && bottom > 0 && top < innerHeight;
      if (isInSight && !walker.currentNode.parentElement.closest("nav")) words += ` ${walker.currentNode.data}`;
    }
    return words;
  });
}

test("each lesson opens on its topic", async ({ app, page }) => {
  test.slow();
  for (const [lesson, topic] of Object.entries(LESSONS)) {
    await app.open(`view=learn&lesson=${lesson}`);
    await expect.poll(() => wordsInSight(page), { message: lesson }).toMatch(topic);
    await expect(page).toHaveURL(/#v=1/);
    expect(keysInAddress(page).lesson ?? "vectors").toBe(lesson);
    await expect(app.alert, lesson).toHaveCount(0);
  }
});

test("a link to a round of a lesson has that round as its readout, without scrolling", async ({ app, page }) => {
  test.slow();
  // These two figures have no rounds.
  for (const lesson of Object.keys(LESSONS).filter((lesson) => !["lifting", "gap"].includes(lesson))) {
    // The forecaster's figure begins after its first days.
    const round = lesson === "forecasts" ? "7" : "3";
    await app.open(`view=learn&lesson=${lesson}&round=${round}`);
    await expect(page.locator("[data-readout=round]"), lesson).toHaveAttribute("data-value", round);
  }
});

/** Each given number must be in the exercise, as many times as it was given. */
async function expectGiven(exercise, given, message) {
  const shown = await numbersIn(exercise);
  for (const number of given.split(" ")) {
    expect(shown, message).toContain(number);
    shown.splice(shown.indexOf(number), 1);
  }
}

for (const [set, lessons] of Object.entries(SETS)) {
  test(`set ${set} keeps its exercises and their answers`, async ({ app, page }) => {
    for (const [lesson, recorded] of Object.entries(lessons)) {
      await app.open(`view=learn&lesson=${lesson}&set=${set}`);
      await expect(exercisesOn(page)).toHaveCount(recorded.length);
      for (const [index, { id, given, answers, choice }] of recorded.entries()) {
        const exercise = exercisesOn(page).nth(index);
        await expectGiven(exercise, given, id);
        expect(await marks(exercise), id).not.toContain(true);
        for (const [box, text] of answers.split(" ").entries()) await exercise.getByRole("textbox").nth(box).fill(text);
        await page.keyboard.press("Enter");
        if (choice) await exercise.getByRole("button", { name: new RegExp(`^${choice}`, "i") }).click();
        await expectSolved(exercise, id);
      }
    }
  });
}

test("the homework has all the exercises of its set", async ({ app, page }) => {
  const recorded = Object.values(SETS[2026]).flat();
  await app.open("view=learn&lesson=homework&set=2026");
  await expect(exercisesOn(page)).toHaveCount(recorded.length);
  for (const [index, { id, given }] of recorded.entries()) await expectGiven(exercisesOn(page).nth(index), given, id);
});

/** Makes the database as the release left it, before the page first runs. A record is `[store, key, value]`. */
async function leaveInStorage(page, records) {
  const blank = `${process.env.SITE}blank`;
  await page.route(blank, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(blank);
  await page.evaluate(async (records) => {
    const opening = indexedDB.open("blackwell", 1);
    opening.onupgradeneeded = () => ["entries", "work"].forEach((name) => opening.result.createObjectStore(name));
    await new Promise((done) => (opening.onsuccess = done));
    const transaction = opening.result.transaction(["entries", "work"], "readwrite");
    for (const [store, key, value] of records) transaction.objectStore(store).put(value, key);
    await new Promise((done) => (transaction.oncomplete = done));
    opening.result.close();
  }, records);
}

const resultRecord = ({ key, base64 }) => ["work", key, new Uint8Array(Buffer.from(base64, "base64"))];

const typedIn = (scope) => scope.getByRole("textbox").evaluateAll((boxes) => boxes.map((box) => box.value));

// The student answered three lessons' questions, solved the first chapter of set 7, and began an exercise of set 1.
test("stored progress of version 1 opens whole", async ({ app, page }) => {
  await leaveInStorage(page, [resultRecord(readJson("stored/progress-v1.json"))]);

  await app.open("view=learn&lesson=exercises-1&set=7");
  for (const [index, { id, answers }] of SETS[7]["exercises-1"].entries()) {
    await expectSolved(exercisesOn(page).nth(index), id);
    expect(await typedIn(exercisesOn(page).nth(index))).toEqual(answers.split(" "));
  }
  const linkTo = (lesson) => page.locator(`nav a[href$="lesson=${lesson}"]`);
  const doneMark = (lesson) => linkTo(lesson).getByRole("img", { includeHidden: true });
  for (const lesson of ["vectors", "exercises-1"]) await expect(doneMark(lesson)).toHaveCount(1);
  await expect(doneMark("minimax")).toHaveCount(0);

  await app.open("view=learn&lesson=exercises-3");
  await expect.poll(() => typedIn(exercisesOn(page).first())).toEqual(["−99", "0,25", ""]);
  expect(await marks(exercisesOn(page).first())).toEqual([false, false, false]);

  for (const [lesson, chosen] of Object.entries({ vectors: 2, plus: 1, gap: 2 })) {
    await app.open(`view=learn&lesson=${lesson}`);
    await expect(page.locator(".question [aria-pressed]").nth(chosen), lesson).toHaveAttribute("aria-pressed", "true");
  }
  await expect(app.alert).toHaveCount(0);
});

// Figure 4 is timed, so the page cannot have computed these numbers again.
test("an experiment's stored result of version 1 opens whole", async ({ app, page }) => {
  const stored = readJson("stored/experiment-v1.json");
  await leaveInStorage(page, [resultRecord(stored)]);
  await app.open("view=experiments");
  const card = page.locator('[data-figure="4"]');
  await expect(card.locator("figure")).toHaveCount(4);
  await expect(card).toContainText("0.0289");

  const csv = String(await app.download(() => card.getByRole("button", { name: "CSV" }).click()));
  const lines = csv.trim().split("\n").slice(1);
  const rows = lines.map((line) => line.split(",").slice(-4).map(Number));
  const sums = [0, 1, 2, 3].map((column) => rows.reduce((sum, row) => sum + row[column], 0));
  expect(rows).toHaveLength(stored.exported.rows);
  expectClose(sums, stored.exported.sums, 1e-9);
  await expect(app.alert).toHaveCount(0);
});

/** The stored work and the saved file hold the same work, with the forecasts open. */
async function expectWorkOfFiveViews(app, page) {
  const { state } = readJson("stored/browser-v2-views.json").work;
  const keysOf = (view) => {
    const pairs = state.flatMap((key, at) => (at % 2 === 0 ? [[...key.split("."), state[at + 1]]] : []));
    return Object.fromEntries(pairs.filter(([owner]) => owner === view).map(([, key, text]) => [key, text]));
  };
  // No link carries a record of days unless it is the weather.
  const { record, ...forecast } = keysOf("forecast");
  await expect.poll(() => keysInAddress(page)).toEqual({ view: "forecast", ...forecast });
  await expect.poll(() => app.read("round")).toBe(5);
  await page.locator('select:has(option[value="record"])').selectOption("record");
  await expect.poll(() => keysInAddress(page).record).toBe(record);

  for (const view of ["approach", "correlated", "trees", "matrix"]) {
    await page.locator(`header a[href$="view=${view}"]`).first().dispatchEvent("click");
    await expect.poll(() => ({ view: "matrix", ...keysInAddress(page) })).toEqual({ view, ...keysOf(view) });
    await app.settle();
  }
  await expect(app.alert).toHaveCount(0);
}

test("stored work of version 2 is listed, and opens with the work of five views", async ({ app, page }) => {
  const { entry, work } = readJson("stored/browser-v2-views.json");
  await leaveInStorage(page, [
    ["entries", entry.id, entry],
    ["work", entry.id, work],
  ]);
  await app.open("round=0");
  await app.menu("Open", entry.title);
  await expectWorkOfFiveViews(app, page);
});

test("a saved file of version 1 opens with the work of five views", async ({ app, page }) => {
  await app.open("round=0");
  await app.upload("saved.json", readFileSync("tests/stored/saved-v1-views.json"));
  await expectWorkOfFiveViews(app, page);
});
