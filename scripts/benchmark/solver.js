// The cost of a round, and the other three problems, beside their peers.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { figure, median, openSolver, peer, printTable } from "./tools.js";

const SEEDS = [1, 2, 3, 4, 5];

/**
 * Microseconds a round for each case: the median over seeds of the best repeat.
 * The cases take turns within each repeat, so that a slow spell of the machine hits them alike.
 * @param {[import("./tools.js").Measure, string, string][]} cases @param {number} rounds @param {number} repeats
 */
async function microseconds(cases, rounds, repeats) {
  const best = cases.map(() => SEEDS.map(() => Infinity));
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [at, seed] of SEEDS.entries()) {
      for (const [index, [measure, problem, method]] of cases.entries()) {
        best[index][at] = Math.min(
          best[index][at],
          (1000 * (await measure(problem, seed, method, -1, rounds)).run) / rounds,
        );
      }
    }
  }
  return best.map(median);
}

/** @param {string} name @param {number} ours @param {number} theirs @param {string} unit @param {string} target */
const faster = (name, ours, theirs, unit, target) => [
  name,
  `${figure(ours)} ${unit}`,
  `${figure(theirs)} ${unit}`,
  `${figure(theirs / ours)}× faster`,
  target,
];
/** @param {string} name @param {number} ours @param {number} theirs @param {string} target */
const costs = (name, ours, theirs, target) => [
  name,
  `${figure(ours)} µs`,
  `${figure(theirs)} µs`,
  `${figure(ours / theirs)}× the time`,
  target,
];
const HEADING = ["measure", "ours", "compared with", "ratio", "goal"];

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function rounds(browser, origin) {
  const [simd, portable, fresh] = await Promise.all(
    ["simd", "portable", "simd"].map((build) => openSolver(browser, origin, build)),
  );
  const small = await microseconds(
    [
      [simd, "100×50", "sp-cba-plus"],
      [simd, "100×50", "rm-plus"],
    ],
    5000,
    15,
  );
  const big = "1000×1000";
  const large = await microseconds(
    [
      [simd, big, "sp-cba-plus"],
      [simd, big, "rm-plus"],
      [portable, big, "sp-cba-plus"],
    ],
    1000,
    5,
  );
  const before = (await fresh("1×1", 1, "rm", -1, 1)).bytes;
  const grown = (await fresh(big, 1, "sp-cba-plus-finished", -1, 1000)).bytes - before;
  printTable("Rounds of SP-CBA⁺ on normal games", HEADING, [
    faster("100×50, against NumPy", small[0], peer("matrix")[0], "µs", "15×"),
    costs("100×50, against our RM⁺", small[0], small[1], "at most 1.5×"),
    costs("1000×1000, against our RM⁺", large[0], large[1], "at most 1.1×"),
    faster("1000×1000, against our build without SIMD", large[0], large[2], "µs", "2×"),
    [
      "1000×1000 with the finish, wasm memory against the matrix",
      `${figure(grown / 1e6)} MB`,
      "8 MB",
      `${figure(grown / 8e6)}×`,
      "at most 4×",
    ],
  ]);
}

/** @param {import("@playwright/test").Browser} browser @param {string} origin */
export async function otherProblems(browser, origin) {
  const simd = await openSolver(browser, origin, "simd");
  const leduc = await microseconds(
    [
      [simd, "leduc", "rm-plus"],
      [simd, "leduc", "sp-cba-plus"],
    ],
    1000,
    5,
  );
  const [garnet] = await microseconds([[simd, "garnet", "sp-cba-plus"]], 1000, 5);
  const [coarse, fine] = [
    await simd("leduc", 1, "sp-cba-plus-restarted", 1e-4, 1e6, 15),
    await simd("leduc", 1, "sp-cba-plus-restarted", 1e-9, 1e6, 15),
  ].map(({ setUp, run }) => setUp + run);
  const [toCoarse, crateRound] = peer("cfr");
  const rows = [
    faster("Leduc to a gap of 1e-4, against the cfr crate", coarse, toCoarse, "ms", "10×"),
    ["Leduc to 1e-9", `${figure(fine)} ms`, "not reached", "", ""],
    faster("Leduc, a CFR⁺ round, against a round of the cfr crate", leduc[0], crateRound, "µs", ""),
    faster("the same, against OpenSpiel", leduc[0], peer("leduc")[0], "µs", ""),
    costs("Leduc, an SP-CBA⁺ round, against our CFR⁺", leduc[1], leduc[0], "at most 2×"),
    faster("Garnet, 1,000 SP-CBA⁺ rounds, against NumPy", garnet, peer("garnet")[0], "ms", "faster"),
  ];
  if (process.env.BLACKWELL_PUBLIC_DATA) {
    const file = `${process.env.BLACKWELL_PUBLIC_DATA}/libsvm/australian_scale`;
    const ours = await simd(readFileSync(file, "utf8"), 0, "sp-cba-plus", 1e-6, 100_000, 9);
    const [whole, solver, optimum] = peer("logistic", file);
    if (Math.abs(ours.upper - optimum) > 2e-6) throw new Error(`The optima differ: ${ours.upper} and ${optimum}`);
    rows.push(
      faster(
        "australian_scale to a gap of 1e-6, against CVXPY with Clarabel",
        ours.setUp + ours.run,
        whole,
        "ms",
        "faster",
      ),
    );
    rows.push(faster("the same, against Clarabel's own solve time", ours.run, solver, "ms", ""));
  } else {
    rows.push(["australian_scale: skipped without BLACKWELL_PUBLIC_DATA", "", "", "", ""]);
  }
  printTable("The other problems", HEADING, rows);

  const answers = [];
  for (const tree of ["kuhn", "leduc", "leduc&ranks=5", "sheriff", "search&moves=4", "search"]) {
    const state = Object.fromEntries(new URLSearchParams(`view=trees&tree=${tree}`));
    const file = JSON.stringify({ format: "blackwell", version: 1, state });
    const found = await simd(file, 1, "sp-cba-plus-finished", 1e-11, 100_000, 3);
    const others = [];
    for (const method of ["rm-plus", "dcfr"]) others.push(await simd(file, 1, method, -1, found.rounds));
    const gaps = [found, ...others].map(({ lower, upper }) => (upper - lower).toExponential(0));
    answers.push([tree, figure(found.rounds), `${figure(found.run)} ms`, ...gaps]);
  }
  printTable("Trees to 1e-11", ["tree", "rounds", "time", "gap", "CFR⁺'s then", "discounted CFR's"], answers);

  const folder = `${process.env.BLACKWELL_PUBLIC_DATA}/libsvm`;
  const raw = process.env.BLACKWELL_PUBLIC_DATA ? [`${folder}/splice`, `${folder}/australian`] : [];
  const fits = [];
  for (const file of ["tests/samples/unscaled.csv", ...raw]) {
    const text = readFileSync(file, "utf8");
    const { setUp, run, lower, upper } = await simd(text, 1, "sp-cba-plus-finished", 1e-12, 100, 5);
    fits.push([basename(file), `${figure(setUp + run)} ms`, (upper - lower).toExponential(0)]);
  }
  printTable("Unscaled samples (target: 1e-6 within two seconds)", ["file", "time", "gap"], fits);
}
