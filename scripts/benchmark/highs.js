// Time to a small gap, beside the linear programming solver HiGHS compiled to wasm, on the same games.
import { figure, median, normalGame, openSolver, printTable } from "./tools.js";

/** Rows, columns, seeds, and repeats of each run. */
const SIZES = [
  [100, 50, 15, 25],
  [300, 300, 7, 5],
  [1000, 1000, 3, 1],
];

/** The row player's linear program: the largest v that a mix x secures in every column. @param {number[][]} game */
function linearProgram(game) {
  const secured = game[0].map(
    (_, column) =>
      `${game.map((row, at) => `${row[column] < 0 ? "" : "+"}${row[column].toFixed(6)} x${at}`).join(" ")} - v >= 0`,
  );
  const total = game.map((_, at) => `x${at}`).join(" + ");
  return `Maximize\nv\nSubject To\n${secured.join("\n")}\n${total} = 1\nBounds\nv free\nEnd\n`;
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function againstHighs(browser, origin) {
  const [ours, page] = [await openSolver(browser, origin, "simd"), await browser.newPage()];
  await page.goto(`${origin}/blank/`);
  const highs = await page.evaluateHandle(async (path) => (await import(path)).default(), "/highs/highs.mjs");
  /** @param {string} data @param {Record<string, string | number>} options @param {number} repeats */
  const theirs = (data, options, repeats) =>
    highs.evaluate((highs, [data, options, repeats]) => {
      const runs = Array.from({ length: repeats }, () => {
        const started = performance.now();
        const model = highs.createModel({ format: "lp", data });
        model.options.set({ output_flag: false, ...options });
        const ready = performance.now();
        model.run();
        const run = { reading: ready - started, run: performance.now() - ready, value: model.getObjectiveValue() };
        model.dispose();
        return run;
      });
      return runs.sort((a, b) => a.run - b.run)[0];
    }, /** @type {const} */ ([data, options, repeats]));

  const rows = [];
  for (const [height, width, seeds, repeats] of SIZES) {
    /** @type {number[][]} */
    const results = [];
    for (let seed = 1; seed <= seeds; seed++) {
      const game = normalGame(height, width, 7919 * seed);
      const [text, program, method] = [game.join("\n"), linearProgram(game), "sp-cba-plus-restarted"];
      const [coarse, fine] = [
        await ours(text, 0, method, 1e-6, 1e7, repeats),
        await ours(text, 0, method, 1e-9, 1e7, repeats),
      ];
      // Crossover only turns the answer into a vertex, which a gap of 1e-6 does not need.
      const interior = await theirs(program, { solver: "ipm", run_crossover: "off" }, repeats);
      // Once simplex has taken twice as long, it is not the better one.
      const cap = Math.max(1000, 2 * interior.run);
      const simplex = await theirs(program, { solver: "simplex", time_limit: cap / 1000 }, repeats);
      if (Math.abs(interior.value - fine.lower) > 1e-6)
        throw new Error(`The values differ: ${fine.lower} and ${interior.value}`);
      results.push([
        coarse.setUp + coarse.run,
        fine.setUp + fine.run,
        simplex.run,
        interior.run,
        interior.reading,
        Number(simplex.run >= cap),
      ]);
    }
    const [coarse, fine, simplex, interior, reading, capped] = results[0].map((_, at) =>
      median(results.map((result) => result[at])),
    );
    const best = Math.min(simplex, interior);
    const times = [
      figure(coarse),
      figure(fine),
      `${capped ? "over " : ""}${figure(simplex)}`,
      figure(interior),
      figure(reading),
    ];
    rows.push([`${height}×${width}`, ...times, `${figure(best / coarse)}×`, `${figure(best / fine)}×`]);
  }
  const heading = [
    "game",
    "ours to 1e-6",
    "ours to 1e-9",
    "simplex",
    "interior point",
    "HiGHS reading",
    "faster at 1e-6",
    "at 1e-9",
  ];
  printTable("Restarted SP-CBA⁺ against HiGHS, in milliseconds (target: 5× faster at 1e-6)", heading, rows);
}
