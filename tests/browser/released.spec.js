// The keys of every release, and the links of release 09d24b4. The readouts in links.json were recorded from it.
import { readFileSync } from "node:fs";
import { keysInAddress } from "../released/address.js";
import { KEYS } from "../released/keys.js";
import { expect, expectClose, test } from "./app.js";

const { cases } = JSON.parse(readFileSync("tests/released/links.json", "utf8"));

/** Opens a link, and returns the keys of the link that the page writes in its place. */
async function rewritten(app, page, pairs) {
  await app.open(pairs.map(([key, text]) => `${key}=${encodeURIComponent(text)}`).join("&"));
  await expect(page).toHaveURL(/#v=1/);
  await expect(app.alert).toHaveCount(0);
  return keysInAddress(page);
}

for (const [view, keys] of Object.entries(KEYS)) {
  test(`the keys of ${view} keep their names and defaults`, async ({ app, page }) => {
    // A matrix without a game of its own is the opening game, which brings names.
    const start = view === "matrix" ? ["game", "1,2;3,1/3"] : ["view", view];
    const defaults = keys.map(([key, usual]) => [key, usual]);
    expect(await rewritten(app, page, [start, ...defaults])).toEqual(Object.fromEntries([start]));
    const others = [start, ...keys.map(([key, , other]) => [key, other])];
    expect(await rewritten(app, page, others)).toEqual(Object.fromEntries(others));
  });
}

for (const { link, readouts, value, texts } of cases) {
  test(`${link.slice(0, 70)} shows what it did`, async ({ app, page }) => {
    await app.open(link);
    for (const [key, wanted] of Object.entries(readouts ?? {})) expectClose(await app.read(key), wanted, 1e-9);
    if (value !== undefined) await app.expectValue(value, 1e-4);
    for (const [selector, wanted] of Object.entries(texts ?? {})) {
      await expect(page.locator(selector)).toHaveText(wanted);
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
