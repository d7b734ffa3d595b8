// The keys of every release, and the links of release 09d24b4. The readouts in links.json were recorded from it.
import { readFileSync } from "node:fs";
import { keysInAddress } from "../released/address.js";
import { KEYS } from "../released/keys.js";
import { expect, expectClose, test } from "./app.js";

const { cases } = JSON.parse(readFileSync("tests/released/links.json", "utf8"));

/** Where the page has the text that a selector in links.json found in the release. */
const MOVED = { ".side h2": "article h2", ".legend li:not(:first-child)": ".demo:not(.diagram) .legend li:not(:first-child)" };

/** The page's words for the same section, or the same numbers, as a text in links.json. */
const REWORDED = {
  "The duality gap is 0.25, from 0 to 0.25": "The duality gap is 0.25−0=0.25.",
  "2.6 No step size": "3.9 No step size to tune",
  "3.2 Two learners": "4.2 Self-play finds an equilibrium",
};

/** Keys that a view needs, since without them it opens something that brings keys of its own. */
const STARTS = {
  // The opening game brings names.
  matrix: { game: "1,2;3,1/3" },
  // The lesson that the browser keeps brings its text.
  lesson: { view: "lesson", text: "A lesson" },
};

/** Opens a link, and returns the keys of the link that the page writes in its place. */
async function rewritten(app, page, keys) {
  const pairs = Object.entries(keys);
  await app.open(pairs.map(([key, text]) => `${key}=${encodeURIComponent(text)}`).join("&"));
  await expect(page).toHaveURL(/#v=1/);
  await expect(app.alert).toHaveCount(0);
  return keysInAddress(page);
}

for (const [view, keys] of Object.entries(KEYS)) {
  test(`the keys of ${view} keep their names and defaults`, async ({ app, page }) => {
    const start = STARTS[view] ?? { view };
    const defaults = Object.fromEntries(keys.map(([key, usual]) => [key, usual]));
    expect(await rewritten(app, page, { ...defaults, ...start })).toEqual(start);
    const others = { ...start, ...Object.fromEntries(keys.map(([key, , other]) => [key, other])) };
    expect(await rewritten(app, page, others)).toEqual(others);
  });
}

for (const { link, readouts, value, texts } of cases) {
  test(`${link.slice(0, 70)} shows what it did`, async ({ app, page }) => {
    await app.open(link);
    for (const [key, wanted] of Object.entries(readouts ?? {})) expectClose(await app.read(key), wanted, 1e-9);
    if (value !== undefined) await app.expectValue(value, 1e-4);
    for (const [selector, wanted] of Object.entries(texts ?? {})) {
      await expect(page.locator(MOVED[selector] ?? selector)).toHaveText(wanted.map((text) => REWORDED[text] ?? text));
    }
    await expect(app.alert).toHaveCount(0);
  });
}

test("a link with a round opens paused there, and plays on with playing=1", async ({ app }) => {
  await app.open("round=7");
  await expect(app.button("Play")).toBeVisible();
  await app.open("round=7&playing=1&speed=5");
  await expect.poll(() => app.read("round")).toBeGreaterThan(7);
});
