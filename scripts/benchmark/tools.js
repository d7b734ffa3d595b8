import { execFileSync } from "node:child_process";

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** @param {number} value */
export function figure(value) {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** @param {string} title @param {string[]} heading @param {string[][]} rows */
export function printTable(title, heading, rows) {
  const lines = [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

/** Runs one measurement of peers.py. @param {string[]} words @returns {number[]} */
export function peer(...words) {
  // These settings can hold OpenBLAS to a slow kernel, which would flatter us.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  return JSON.parse(execFileSync("python", ["scripts/benchmark/peers.py", ...words], { encoding: "utf8", env }));
}

/** @typedef {{ setUp: number, run: number, rounds: number, lower: number, upper: number, bytes: number }} Measured */
/**
 * @typedef {(problem: string, seed: number, method: string, gap: number, rounds: number, repeats?: number)
 *   => Promise<Measured>} Measure
 */

/**
 * Opens a page that holds one build of the solver. Times are milliseconds, and those of the best repeat.
 * @param {import("@playwright/test").Browser} browser @param {string} origin @param {string} build
 * @returns {Promise<Measure>}
 */
export async function openSolver(browser, origin, build) {
  const page = await browser.newPage();
  await page.goto(`${origin}/blank/`);
  await page.addScriptTag({ url: `/${build}/bench.js` });
  const module = await page.evaluateHandle((path) => wasm_bindgen({ module_or_path: path }), `/${build}/bench_bg.wasm`);
  return (problem, seed, method, gap, rounds, repeats = 1) =>
    module.evaluate((exports, [problem, seed, method, gap, rounds, repeats]) => {
      const runs = Array.from({ length: repeats }, () => wasm_bindgen.measure(problem, seed, method, gap, rounds));
      const [setUp, run, played, lower, upper] = runs.sort((a, b) => a[0] + a[1] - b[0] - b[1])[0];
      return { setUp, run, rounds: played, lower, upper, bytes: exports.memory.buffer.byteLength };
    }, /** @type {const} */ ([problem, seed, method, gap, rounds, repeats]));
}
