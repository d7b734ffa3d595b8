// Random use. scripts/soak runs it for ten minutes.
import { readFileSync } from "node:fs";
import { expect, expectClose, test } from "./app.js";

const SECONDS = Number(process.env.BLACKWELL_SOAK_SECONDS ?? 20);
const FILES = [
  "1,2,3\n4,0,-1",
  "3 -1\n-2",
  "+1 1:1\n-1 1:-2",
  "1,234;2\n3;4",
  "(3, 3) (0, 5)\n(5, 0) (1, 1)",
  "0110100",
  ...["bluff.efg", "machine.json", "game.xlsx"].map((name) => readFileSync(`tests/samples/${name}`)),
];

test("random use brings no panic, no stale result and no growth in memory", async ({ app, page }) => {
  test.setTimeout(1000 * (SECONDS + 120));
  let state = 1;
  const pick = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
  const poke = (selector, act = (element) => element.click()) =>
    page
      .locator(selector)
      .elementHandles()
      .then(async (found) => {
        if (found.length > 0) await pick(found).evaluate(act, state);
        await Promise.all(found.map((handle) => handle.dispose()));
      });
  const actions = [
    () => poke("header nav a"),
    () => poke(".transport button"),
    () => poke(".transport button"),
    () =>
      poke(
        "main [type=radio], main [type=checkbox], .toolbar button, .notice button, .your-move button, " +
          ".question button, .onward button, .card > .row button:first-child",
      ),
    () =>
      poke("main select", (list, seed) => {
        list.selectedIndex = seed % list.length;
        list.dispatchEvent(new Event("change", { bubbles: true }));
      }),
    () =>
      poke(".cell input", (input, seed) => {
        input.value = ["1/3", "-7", "x", "", "1e150", "0"][seed % 6];
        input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }),
    () =>
      poke(".handle", (handle, seed) =>
        handle.dispatchEvent(
          new KeyboardEvent("keydown", { key: ["ArrowUp", "ArrowLeft", "Enter"][seed % 3], bubbles: true }),
        ),
      ),
    () =>
      page.setInputFiles("input[type=file]", {
        name: "file",
        mimeType: "text/plain",
        buffer: Buffer.from(pick(FILES)),
      }),
    () => page.keyboard.press(pick(["Control+z", "Control+y", "+", "-"])),
  ];

  const devtools = await page.context().newCDPSession(page);
  /** Leaves whatever is running for a game with a known answer, and measures memory there. */
  const checkpoint = async () => {
    // An experiment would go on behind the game.
    await page.evaluate(() => (location.hash = "view=experiments"));
    // A handle to the element would keep its whole page alive.
    await page.locator("article").first().waitFor();
    await page.evaluate(() => document.querySelector('article[aria-busy="true"] > .row button')?.click());
    await page.evaluate(() => (location.hash = "v=1&game=3,-1;-2,1&round=100"));
    await expect
      .poll(() => page.locator('main[aria-busy="false"] [data-readout=round][data-value="100"]').count())
      .toBe(1);
    expectClose(await app.read("gap"), 0.01767208874142895, 1e-9);
    await expect.poll(() => page.workers().length).toBe(1);
    await devtools.send("HeapProfiler.collectGarbage");
    const wasm = await page.evaluate(async () => {
      const module = await import(new URL(document.querySelector("script[data-js]").dataset.js, document.baseURI));
      return (await module.default()).memory.buffer.byteLength;
    });
    const worker = await page.workers()[0].evaluate(async () => (await wasm_bindgen({})).memory.buffer.byteLength);
    return {
      heap: (await devtools.send("Runtime.getHeapUsage")).usedSize,
      wasm,
      worker,
      nodes: (await devtools.send("Memory.getDOMCounters")).nodes,
    };
  };

  await app.open();
  const [samples, end] = [[], Date.now() + 1000 * SECONDS];
  while (Date.now() < end || samples.length < 6) {
    for (let count = 0; count < 60; count++) await pick(actions)();
    await expect(page.getByText(/internal error|worker failed|started again|NaN/)).toHaveCount(0);
    samples.push(await checkpoint());
  }
  const [halfway, last] = [samples[(samples.length - 1) >> 1], samples.at(-1)];
  console.log(
    `${60 * samples.length} actions. Halfway: ${JSON.stringify(halfway)}. At the end: ${JSON.stringify(last)}.`,
  );
  // wasm memory never shrinks, so the page's stands at the most that it has shown. The worker is a new one each time.
  const room = { heap: 1.5e6, wasm: 4e6, worker: 2 ** 18 };
  for (const [kind, bytes] of Object.entries(room)) expect(last[kind] - halfway[kind], kind).toBeLessThan(bytes);
  expect(last.nodes - halfway.nodes).toBeLessThan(3000);
});
