// "Approach a set" on the real page: dragging with the verdict following, and long runs.
import { open, smoothness } from "./frames.js";
import { normalGame } from "./games.js";
import { figure, median, printTable } from "./tools.js";

const TARGETS = { disc: "disc:0.2,0.1,0.3", polygon: "polygon:0,0;1,0.2;0.3,0.9", point: "polygon:0.1,0" };

/** Six small triangles around the origin. */
const SIX_POLYGONS = Array.from({ length: 6 }, (_, part) => {
  const [x, y] = [Math.cos((part * Math.PI) / 3), Math.sin((part * Math.PI) / 3)];
  const corners = [
    [x - 0.2, y - 0.1],
    [x + 0.2, y - 0.1],
    [x, y + 0.2],
  ];
  return `polygon:${corners.map((corner) => corner.map((value) => value.toFixed(2))).join(";")}`;
}).join("|");

/** @param {number} side @param {number} seed @param {string} goal */
function link(side, seed, goal) {
  const half = (/** @type {number} */ stream) =>
    normalGame(side, side, 7919 * stream)
      .map((row) => row.map((value) => value.toFixed(2)))
      .join(";");
  return `#view=approach&across=${half(2 * seed)}&up=${half(2 * seed + 1)}&goal=${goal}`;
}

/** @param {import("@playwright/test").Page} page @param {string} handle */
async function dragging(page, handle) {
  const box = await page.getByRole("button", { name: handle }).boundingBox();
  if (!box) throw new Error(`There is no handle "${handle}".`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const [rate, longest] = await smoothness(page, () => page.mouse.move(x + 90, y - 75, { steps: 120 }));
  await page.close();
  return `${rate} (${longest})`;
}

/** The milliseconds from Solve until round 100,000 is on show. @param {import("@playwright/test").Page} page */
async function solving(page) {
  const time = await page.getByRole("button", { name: "Solve" }).evaluate(async (/** @type {HTMLElement} */ button) => {
    const started = performance.now();
    button.click();
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector('[data-readout="round"][data-value="100000"]'));
    return performance.now() - started;
  });
  await page.close();
  return time;
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function approach(browser, origin) {
  /** @type {string[][]} */
  const rows = [];
  for (const [name, goal] of Object.entries(TARGETS)) {
    const row = [name];
    for (const handle of ["The payoff vector R1·C1", "The place of the target"]) {
      row.push(await dragging(await open(browser, `${origin}/site/${link(8, 1, goal)}&round=20`), handle));
    }
    /** @type {number[]} */
    const times = [];
    for (const seed of [1, 2, 3])
      times.push(await solving(await open(browser, `${origin}/site/${link(4, seed, goal)}&round=0`)));
    rows.push([...row, `${figure(median(times))} ms`]);
  }
  printTable(
    "Approach a set: frames a second and the longest frame (target: 60), and a long run (target: under a second)",
    ["target set", "8×8, dragging a cell", "8×8, dragging the target", "4×4, 100,000 rounds"],
    rows,
  );
  const largest = `${origin}/site/${link(20, 1, SIX_POLYGONS)}&round=20`;
  const row = ["six polygons"];
  for (const handle of ["The payoff vector R20·C20", "The place of part 1 of the target"]) {
    row.push(await dragging(await open(browser, largest), handle));
  }
  printTable(
    "Approach a set, at its largest: frames a second and the longest frame",
    ["target set", "20×20, dragging a cell", "20×20, dragging a part"],
    [row],
  );
}
