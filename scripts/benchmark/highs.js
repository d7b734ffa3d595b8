// The time to the answer, beside the linear programming solver HiGHS compiled to wasm, on the same problems.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { open } from "./frames.js";
import { blotto, gamePrograms, garnet, lowRank, normalGame, tournament } from "./games.js";
import { figure, median, printTable } from "./tools.js";

/** @typedef {{ text: string, programs: string[] }} Problem */
/** @typedef {Record<string, string | number>} Options */

/** Each is tried with presolve and without. @type {[string, Options][]} */
const METHODS = [
  ["interior point", { solver: "ipm" }],
  ["dual simplex", { solver: "simplex", simplex_strategy: 1 }],
  ["primal simplex", { solver: "simplex", simplex_strategy: 4 }],
  ["interior point, no crossover", { solver: "ipm", run_crossover: "off" }],
];

/** @param {number[][]} game @returns {Problem} */
const ofGame = (game) => ({ text: game.join("\n"), programs: gamePrograms(game) });

/**
 * A name, the problem of a seed, and how many seeds and repeats.
 * @type {[string, (seed: number) => Problem, number, number][]}
 */
const CASES = [
  ["normal 100×50", (seed) => ofGame(normalGame(100, 50, seed)), 15, 15],
  ["normal 300×300", (seed) => ofGame(normalGame(300, 300, seed)), 7, 3],
  ["normal 1000×1000", (seed) => ofGame(normalGame(1000, 1000, seed)), 3, 1],
  ["Blotto 1001×1001, by fields", () => ofGame(blotto((lead) => lead)), 1, 2],
  ["Blotto 1001×1001, by majority", () => ofGame(blotto(Math.sign)), 1, 2],
  ["tournament 501×501", (seed) => ofGame(tournament(501, seed)), 3, 1],
  ["rank 5, 300×300", (seed) => ofGame(lowRank(300, 5, seed)), 3, 3],
  ["rank 20, 1000×1000", (seed) => ofGame(lowRank(1000, 20, seed)), 1, 2],
  ["Garnet MDP, 100×50", garnet, 3, 3],
];

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
async function openBoth(browser, origin) {
  const page = await browser.newPage();
  await page.goto(`${origin}/blank/`);
  await page.addScriptTag({ url: "/simd/bench.js" });
  await page.evaluate((path) => wasm_bindgen({ module_or_path: path }), "/simd/bench_bg.wasm");
  const highs = await page.evaluateHandle(async (path) => (await import(path)).default(), "/highs/highs.mjs");
  return {
    /** The clock is coarse, so a short answer is run many times over. @param {string} text @param {number} repeats */
    ours: (text, repeats) =>
      page.evaluate(([text, repeats]) => {
        const times = Math.ceil(5 / Math.max(wasm_bindgen.measure_answer(text, 1)[0], 0.2));
        const runs = Array.from({ length: repeats }, () => wasm_bindgen.measure_answer(text, times));
        const [run, lower, upper] = runs.sort((a, b) => a[0] - b[0])[0];
        return { run, lower, upper };
      }, /** @type {const} */ ([text, repeats])),
    /** @param {string} data @param {Options} options @param {number} repeats */
    theirs: (data, options, repeats) =>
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
      }, /** @type {const} */ ([data, options, repeats])),
  };
}

/**
 * The program and the options with which HiGHS is fastest. A setting is cut off once it cannot be that.
 * @param {Awaited<ReturnType<typeof openBoth>>["theirs"]} theirs @param {Problem} problem @param {number} value
 * @param {number} repeats
 */
async function bestSetting(theirs, { programs }, value, repeats) {
  let best = { name: "", program: 0, options: /** @type {Options} */ ({}), run: 120_000 };
  for (const [name, method] of METHODS) {
    for (const presolve of ["off", "on"]) {
      for (const [program, data] of programs.entries()) {
        const options = { ...method, presolve };
        const tried = await theirs(data, { ...options, time_limit: (best.run + 20) / 1000 }, repeats);
        if (tried.run < best.run && Math.abs(tried.value - value) < 1e-6) {
          best = { name: `${name}, presolve ${presolve}`, program, options, run: tried.run };
        }
      }
    }
  }
  return best;
}

/**
 * From choosing the file to the answer on the screen.
 * @param {import("@playwright/test").Browser} browser @param {string} origin @param {string} text
 */
async function onThePage(browser, origin, text) {
  const folder = mkdtempSync(`${tmpdir()}/blackwell-`);
  writeFileSync(`${folder}/game.csv`, text);
  const times = [];
  for (let repeat = 0; repeat < 5; repeat++) {
    const page = await open(browser, `${origin}/site/#round=0`);
    // Timed within the page, which leaves out the time that the harness takes to hand over the file.
    const clock = await page.evaluateHandle(() => ({
      elapsed: new Promise((done) => {
        const watch = async () => {
          const started = performance.now();
          const readout = () => document.querySelector("[data-readout=answer]")?.getAttribute("data-value") ?? "";
          do await new Promise(requestAnimationFrame);
          while (readout().length < 1000);
          done(performance.now() - started);
        };
        document.addEventListener("change", watch, { capture: true, once: true });
      }),
    }));
    await page.setInputFiles("input[type=file]", `${folder}/game.csv`);
    times.push(Number(await clock.evaluate(({ elapsed }) => elapsed)));
    await page.close();
  }
  rmSync(folder, { recursive: true });
  return median(times);
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function againstHighs(browser, origin) {
  const { ours, theirs } = await openBoth(browser, origin);
  const rows = [];
  for (const [name, make, seeds, repeats] of CASES) {
    /** @type {number[][]} */
    const results = [];
    let setting;
    for (let seed = 1; seed <= seeds; seed++) {
      const problem = make(7919 * seed);
      const own = await ours(problem.text, Math.max(repeats, 3));
      setting ??= await bestSetting(theirs, problem, own.lower, repeats);
      const peer = await theirs(problem.programs[setting.program], setting.options, repeats);
      if (own.upper - own.lower > 1e-10 || Math.abs(peer.value - own.lower) > 1e-6) {
        throw new Error(`On ${name}, we have [${own.lower}, ${own.upper}], and HiGHS ${peer.value}`);
      }
      results.push([own.run, peer.run, peer.reading + peer.run]);
    }
    const [own, peer, withReading] = results[0].map((_, at) => median(results.map((result) => result[at])));
    rows.push([name, figure(own), figure(peer), setting?.name ?? "", `${figure(peer / own)}×`]);
    if (name === "normal 1000×1000") {
      const whole = await onThePage(browser, origin, make(7919).text);
      const ratio = `${figure(withReading / whole)}×`;
      rows.push(["the same, from file to screen", figure(whole), figure(withReading), "with its reading", ratio]);
    }
  }
  const heading = ["problem", "ours", "HiGHS", "its best setting", "faster"];
  printTable("The answer to 1e-12 against HiGHS, in milliseconds", heading, rows);
}
