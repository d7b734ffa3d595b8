// Each theorem, lemma and proposition with an inequality, on seeded random instances. Each test first quotes the bound.

import assert from "node:assert/strict";
import test from "node:test";
import {
  PROMISES, SHIPPING, SQUARE, againstColumns, againstRows, blackwell, disc, distanceTo, dualityGap, greedy, partsOfD,
  payoff, polygon, quadrant, reduction, repeat, scalarGame, segment, solve, solveForPayer,
} from "./games.js";
import {
  ball, cba, cbaPlus, forecaster, internalRegretMatching, regret, regretMatching, regretVector, run, simplex,
  swapRegret, threshold,
} from "./learners.js";
import {
  INFORMATION_SETS, averages, cfr, counterfactualLosses, equally, expectedLoss, improvement, linearly, matrixProblem,
  profileOf, saddleProblem, selfPlay, sides,
} from "./self-play.js";
import { readChapter } from "./text.js";
import {
  add, argmax, assertAtMost, assertClose, average, combine, distance, grid, inner, max, mean, min, mix, norm,
  positivePart, pure, range, scale, seeded, subtract, sum, times, transpose, uniform,
} from "./vectors.js";

const [games, approachability, regrets, cones, saddles, otherUses] = [
  "0-games", "1-approachability", "2-regret", "3-conic-blackwell", "4-saddle-points", "5-other-uses",
].map((name) => readChapter(`${name}.md`).section);

const SETS = [ball(1), ball(2, 0.3), ball(3, 5), simplex(2), simplex(4)];
const power = (exponent) => (t) => t ** exponent;
/** Pairs of weights ω and θ whose ratio θ/ω never decreases. */
const WEIGHTS = [[equally, equally], [equally, linearly], [linearly, linearly], [power(0.5), power(2)]];

function onInstances(count, check) {
  for (const seed of range(count)) check(seeded(seed + 1), seed);
}

const pointOf = (set, random) => set.project(scale(random.vector(set.centre.length), set.kappa));
const weightsUpTo = (T, weight) => range(T).map((index) => weight(index + 1));
/** The rounds so far, at a few times during a run. */
const prefixes = (rounds) => [1, 2, 3, 10, rounds.length / 2, rounds.length].map((T) => rounds.slice(0, T));

/** A random square table, with points whose convex hull is approachable because it contains every v(y, y). */
function approachableInstance(random, size) {
  const table = range(size).map(() => random.matrix(size, 2));
  const corners = range(size).flatMap((i) => range(i + 1).map((j) => average([table[i][j], table[j][i]])));
  return { table, corners, target: polygon(corners) };
}

const vectorAdversaries = (table, target, random) => [greedy(table, target), () => random.strategy(table[0].length)];

/** Losses of length L: at random, with a switch, against the latest decision, and against the learner's last move. */
function adversaries(set, L, random) {
  const n = set.centre.length;
  const withLengthL = (f) => (norm(f) > 1e-6 ? scale(f, L / norm(f)) : scale(pure(n, 0), L));
  const fixed = withLengthL(random.vector(n));
  let previous = set.centre;
  return [
    () => withLengthL(random.vector(n)),
    (t) => scale(fixed, t <= 30 ? 1 : -1),
    (_, x) => withLengthL(subtract(x, set.centre)),
    (_, x) => {
      const move = subtract(x, previous);
      previous = x;
      return withLengthL(move);
    },
  ];
}

/** Runs a learner on every decision set, against every adversary. */
function onRuns(learner, omega, check) {
  onInstances(SETS.length, (random, index) => {
    const [set, L] = [SETS[index], 0.1 + 3 * random.unit()];
    for (const adversary of adversaries(set, L, random)) {
      check(run(learner(set, { start: pointOf(set, random) }), adversary, 60, omega), set, L);
    }
  });
}

/** Losses between 0 and 1: at random, and on the action that the learner favours. */
const unitAdversaries = (n, random) => [() => range(n).map(random.unit), (_, x) => pure(n, argmax(x))];

/** Runs a check on matrix games, on problems that are linear in x, and on curved problems. */
function onProblems(check) {
  onInstances(9, (random, index) => {
    const kind = ["matrix", "linear", "curved"][index % 3];
    const [X, Y] = [SETS[index % SETS.length], SETS[(index + 2) % SETS.length]];
    const [n, m] = [X.centre.length, Y.centre.length];
    const terms = { a: kind === "curved" ? random.unit() : 0, b: random.unit(), c: random.vector(n) };
    const M = random.matrix(n, m);
    check(kind === "matrix" ? matrixProblem(random.matrix(3, 4)) : saddleProblem({ X, Y, M, ...terms }), kind, random);
  });
}

const playersOf = ({ X, Y }, learner, random) => [X, Y].map((set) => learner(set, { start: pointOf(set, random) }));

/** A player who learns nothing, and moves to a random decision in each round. */
function wanderer(set, random) {
  let x = pointOf(set, random);
  return { decision: () => x, observe: () => (x = pointOf(set, random)) };
}

function bothRegrets({ X, Y }, rounds, theta) {
  const [first, second] = sides(rounds);
  return regret(X, first, theta) + regret(Y, second, theta);
}

test("the minimax theorem, and a duality gap that is never negative", () => {
  games("gap")`duality gap is never negative`;
  onInstances(30, (random) => {
    const game = random.matrix(3, 4);
    const [optimal, x, y] = [solve(game), random.strategy(3), random.strategy(4)];
    assertClose(dualityGap(game, optimal.x, optimal.y), 0);
    assertAtMost(min(againstColumns(game, x)), optimal.value);
    assertAtMost(optimal.value, max(againstRows(game, y)));
  });
});

test("the nearest point of a convex set, and no other, has the set behind its hyperplane", () => {
  approachability("projection")`⟨w, v − π⟩ ≤ 0`;
  onInstances(30, (random) => {
    const [corners, u] = [random.matrix(4, 2), scale(random.vector(2), 3)];
    const overshoot = (point) => max(corners.map((corner) => inner(subtract(u, point), subtract(corner, point))));
    const nearest = polygon(corners)(u);
    assertAtMost(overshoot(nearest), 0);
    for (const other of range(20).map(() => combine(corners, random.strategy(4)))) {
      assert.ok(distance(u, nearest) < distance(u, other) && overshoot(other) > 0);
    }
  });
});

test("every half-plane that contains an approachable set is forceable", () => {
  approachability("forcing")`every half-space that contains S is forceable`;
  onInstances(50, (random) => {
    const [{ table, corners }, w] = [approachableInstance(random, 3), random.vector(2)];
    assertAtMost(solveForPayer(scalarGame(table, w)).value, max(times(corners, w)));
  });
});

test("Blackwell's bound", () => {
  approachability("closing")`d_T ≤ \frac{D}{\sqrt{T}}`;
  const fixed = [{ table: SHIPPING, target: quadrant(PROMISES) }, { table: SQUARE, target: segment([0, 0], [4, 4]) }];
  onInstances(10, (random, index) => {
    const { table, target } = fixed[index] ?? approachableInstance(random, 2 + (index % 2));
    const D = sum(partsOfD(table, target));
    for (const adversary of vectorAdversaries(table, target, random)) {
      for (const { t, average } of repeat(table, blackwell(table, target), adversary, 60)) {
        assertAtMost(distanceTo(target, average), D / Math.sqrt(t));
      }
    }
  });
});

test("one fixed strategy excludes a disc that has a half-plane that is not forceable", () => {
  approachability("excludable")`d_T ≥ δ`;
  onInstances(10, (random) => {
    const [table, w] = [range(2).map(() => random.matrix(2, 2)), ball(2).best(random.vector(2))];
    const [{ y, value }, radius, delta] = [solveForPayer(scalarGame(table, w)), random.unit(), random.unit()];
    const target = disc(scale(w, value - delta - radius), radius);
    for (const { average } of repeat(table, blackwell(table, target), () => y, 20)) {
      assertAtMost(delta, distanceTo(target, average));
    }
    for (const p of grid(10)) assertAtMost(delta, distanceTo(target, payoff(table, mix(p), y)));
  });
});

test("Blackwell's bound in mean square, with sampled actions", () => {
  approachability("sampling")`\mathbb{E}[d_T^2] ≤ \frac{D^2}{T}`;
  for (const [table, target] of [[SHIPPING, quadrant(PROMISES)], [SQUARE, segment([0, 0], [4, 4])]]) {
    const [random, D] = [seeded(1), sum(partsOfD(table, target))];
    const runs = range(12).map(() => repeat(table, blackwell(table, target), greedy(table, target), 60, random.draw));
    transpose(runs).forEach((outcomes, index) => {
      assertAtMost(mean(outcomes.map(({ average }) => distanceTo(target, average) ** 2)), D ** 2 / (index + 1));
    });
  }
});

test("the regret of regret matching and of RM⁺", () => {
  regrets("regret-game")`⟨w, v⟩ = 0`;
  regrets("regret-matching")`R_T ≤ \sqrt{\sum_{t=1}^T ‖v_t‖^2}`;
  regrets("regret-matching")`R_T ≤ \sqrt{nT}`;
  regrets("quadrant")`R_T ≤ ‖u_T‖ ≤ \sqrt{\sum_{t=1}^T ‖v_t‖^2}`;
  onInstances(8, (random, index) => {
    const [n, plus] = [2 + (index % 4), index >= 4];
    for (const adversary of unitAdversaries(n, random)) {
      for (const rounds of prefixes(run(regretMatching(n, { plus }), adversary, 200))) {
        const { u, next } = rounds.at(-1);
        const bound = norm(rounds.flatMap(({ v }) => v));
        assertClose(inner(positivePart(u), regretVector(next, random.vector(n))), 0);
        assertAtMost(regret(simplex(n), rounds), norm(positivePart(u)));
        assertAtMost(norm(positivePart(u)), bound);
        assertAtMost(bound, Math.sqrt(n * rounds.length));
      }
    }
  });
});

test("the distance is at most the average regret of the black box", () => {
  regrets("back")`d_T ≤ \frac{R_T}{T}`;
  onInstances(6, (random, index) => {
    const { table, corners, target } = approachableInstance(random, 2);
    for (const adversary of vectorAdversaries(table, target, random)) {
      const learner = reduction(table, corners, (index % 2 ? cba : cbaPlus)(ball(2)));
      for (const { t, average } of repeat(table, learner, adversary, 50)) {
        const boxRounds = range(t).map((i) => ({ x: learner.directions[i], f: learner.losses[i] }));
        assertAtMost(distanceTo(target, average), regret(ball(2), boxRounds) / t);
      }
    }
  });
});

test("both formulas for the projection give Moreau's decomposition, and the lemma on cones holds", () => {
  cones("computing")`\sum_{i=1}^n [\hat u_i − τ]_+ − τ = \tilde u`;
  cones("computing")`\frac{\tilde u + ‖\hat u‖}{2} \left(1, \frac{\hat u}{‖\hat u‖}\right)`;
  cones("moreau")`d(u, C^\circ) = ‖π_C(u)‖ … at most ‖u‖`;
  cones("moreau")`⟨w, u⟩ ≤ ⟨w, π_C(u)⟩ ≤ ‖w‖ \, d(u, C^\circ)`;
  cones("moreau")`⟨w, w'⟩ ≥ 0`;
  onInstances(300, (random, index) => {
    const set = SETS[index % SETS.length];
    const [u, other] = random.matrix(2, set.centre.length + 1);
    const [projection, polarPoint] = [set.ontoCone(u), subtract(other, set.ontoCone(other))];
    const rest = subtract(u, projection);
    assertClose(sum(positivePart(u.slice(1).map((value) => value - threshold(u)))) - threshold(u), u[0]);

    // The projection is in the cone, the rest is in the polar cone, and the two are orthogonal.
    const [height, ...base] = projection;
    const decision = height > 1e-9 ? scale(base, set.kappa / height) : set.centre;
    assertClose(scale([set.kappa, ...set.project(decision)], Math.abs(height) / set.kappa), projection);
    assertAtMost(inner(rest, [set.kappa, ...set.best(scale(rest.slice(1), -1))]), 0);
    assertClose(inner(projection, rest), 0);

    const [w, otherW] = range(2).map(() => scale([set.kappa, ...pointOf(set, random)], random.unit()));
    assertAtMost(distance(u, rest), distance(u, polarPoint));
    assertAtMost(distance(u, projection), distance(u, w));
    assertAtMost(norm(projection), norm(u));
    assertAtMost(inner(w, u), inner(w, projection));
    assertAtMost(inner(w, projection), norm(w) * distance(u, rest));
    assertAtMost(0, inner(w, otherW));
  });
});

test("Theorem 2 of the paper: the regret of CBA", () => {
  cones("cba")`≤ \sqrt{2} κ d_T ≤ 2κL \sqrt{\sum_{t=1}^T ω_t^2}`;
  for (const name of ["cba", "summary-3"]) cones(name)`2κL\sqrt{T}`;
  for (const omega of [equally, linearly, power(-1)]) {
    onRuns(cba, omega, (all, set, L) => {
      for (const rounds of prefixes(all)) {
        const middle = Math.SQRT2 * set.kappa * norm(set.ontoCone(rounds.at(-1).u));
        assertAtMost(regret(set, rounds, omega), middle);
        assertAtMost(middle, 2 * set.kappa * L * norm(weightsUpTo(rounds.length, omega)));
      }
    });
  }
});

test("Theorems 3 and 4 of the paper, and the lemma on interval regret", () => {
  cones("plus")`\sum_{t=r}^T ω_t ⟨f_t, x_t − z⟩ ≤ 2κL \sqrt{\sum_{t=1}^T ω_t^2}`;
  cones("weights")`≤ 2κL \, \frac{θ_T}{ω_T} \sqrt{\sum_{t=1}^T ω_t^2}`;
  cones("tracking")`≤ 2κLK \, \frac{θ_T}{ω_T} \sqrt{\sum_{t=1}^T ω_t^2}`;
  cones("tracking")`at most 2κLK\sqrt{T}`;
  for (const [omega, theta] of WEIGHTS) {
    onRuns(cbaPlus, omega, (all, set, L) => {
      for (const rounds of prefixes(all)) {
        const T = rounds.length;
        const intervalBound = 2 * set.kappa * L * norm(weightsUpTo(T, omega));
        const bound = (intervalBound * theta(T)) / omega(T);
        for (let start = 0; start < T; start += 5) assertAtMost(regret(set, rounds.slice(start), omega), intervalBound);
        for (const K of [1, 2, 5].filter((pieces) => T % pieces === 0)) {
          const pieces = range(K).map((k) => rounds.slice((k * T) / K, ((k + 1) * T) / K));
          assertAtMost(sum(pieces.map((piece) => regret(set, piece, theta))), K * bound);
        }
      }
    });
  }
});

test("scaling the losses changes no decision of CBA or of CBA⁺", () => {
  cones("step-size")`does not change any decision`;
  onInstances(10, (random, index) => {
    const [set, learner] = [SETS[index % SETS.length], index % 2 ? cba : cbaPlus];
    const losses = random.matrix(30, set.centre.length);
    const decisions = (alpha) => run(learner(set), (t) => scale(losses[t - 1], alpha), 30).flatMap(({ x }) => x);
    assertClose(decisions(1000 * random.unit()), decisions(1), 1e-6);
  });
});

test("a tangent can only exaggerate a gain", () => {
  saddles("saddle-points")`F(x, y) − F(x', y) &≤ ⟨f, x − x'⟩, \\ F(x, y') − F(x, y) &≤ ⟨g, y' − y⟩`;
  onProblems(({ X, Y, F, f, g }, _, random) => {
    const [x, y, otherX, otherY] = [X, Y, X, Y].map((set) => pointOf(set, random));
    assertAtMost(F(x, y) - F(otherX, y), inner(f(x, y), subtract(x, otherX)));
    assertAtMost(F(x, otherY) - F(x, y), inner(g(x, y), subtract(otherY, y)));
  });
});

test("Theorems 1 and 6 of the paper: the regrets bound the duality gap, for any decisions", () => {
  saddles("equilibrium")`≤ \frac{R_T^x + R_T^y}{θ_1 + \dots + θ_T}`;
  saddles("alternation")`≤ \frac{R_T^x + R_T^y − \sum_t θ_t I_t}{θ_1 + \dots + θ_T}`;
  onProblems((problem, kind, random) => {
    for (const learner of [cbaPlus, (set) => wanderer(set, random)]) {
      for (const alternate of [false, true]) {
        for (const rounds of prefixes(selfPlay(problem, playersOf(problem, learner, random), 40, { alternate }))) {
          for (const theta of [equally, linearly]) {
            // Without alternation, every improvement is 0.
            const improvements = sum(rounds.map((round) => theta(round.t) * improvement(problem, round)));
            const bound = (bothRegrets(problem, rounds, theta) - improvements) / sum(weightsUpTo(rounds.length, theta));
            (kind === "matrix" ? assertClose : assertAtMost)(problem.gap(...averages(rounds, theta)), bound);
          }
        }
      }
    }
  });
});

test("Theorem 5 of the paper: the rate of self-play", () => {
  saddles("rates")`≤ 4κL \, \frac{θ_T}{ω_T} \, \frac{\sqrt{\sum_t ω_t^2}}{\sum_t θ_t}`;
  const rate = (T, omega, theta) => ((theta(T) / omega(T)) * norm(weightsUpTo(T, omega))) / sum(weightsUpTo(T, theta));
  onProblems((problem, _, random) => {
    for (const [omega, theta] of WEIGHTS) {
      for (const learner of omega === theta ? [cba, cbaPlus] : [cbaPlus]) {
        for (const rounds of prefixes(selfPlay(problem, playersOf(problem, learner, random), 100, { omega }))) {
          const kappa = max([problem.X.kappa, problem.Y.kappa]);
          const L = max(rounds.flatMap(({ f, g }) => [norm(f), norm(g)]));
          assertAtMost(problem.gap(...averages(rounds, theta)), 4 * kappa * L * rate(rounds.length, omega, theta));
        }
      }
    }
  });

  saddles("rates")`\frac{κL \, (q + 1)}{\sqrt{p + 1} \, \sqrt{T}}`;
  for (const [p, q] of [[0, 0], [0, 1], [1, 1], [1, 2], [3, 5]]) {
    assertAtMost(rate(1000, power(p), power(q)), (q + 1) / Math.sqrt((p + 1) * 1000));
  }
});

test("Theorem 7 of the paper: the improvement from an alternating step", () => {
  saddles("alternation-gain")`I_t ≥ \frac{κ}{ω_t \, \tilde u_t} \, ‖u_t − u_{t−1}‖^2`;
  onProblems((problem, kind, random) => {
    if (kind === "curved") return;
    for (const learner of [cba, cbaPlus]) {
      for (const omega of [equally, linearly]) {
        for (const round of selfPlay(problem, playersOf(problem, learner, random), 50, { alternate: true, omega })) {
          const [before, after] = [round.before, round.u].map(problem.X.ontoCone);
          const promised = (problem.X.kappa * distance(after, before) ** 2) / (omega(round.t) * after[0]);
          if (after[0] > 1e-9) assertAtMost(promised, improvement(problem, round));
          else assertClose(improvement(problem, round), 0);
        }
      }
    }
  });
});

test("in Kuhn poker, the regret is at most the sum of the positive counterfactual regrets", () => {
  saddles("trees")`at most the sum … of the positive parts`;
  const random = seeded(1);
  const arbitrary = range(5).map(() => profileOf(() => random.strategy(2)));
  for (const [profiles, theta] of [[cfr(10), linearly], [arbitrary, equally]]) {
    const weights = weightsUpTo(profiles.length, theta);
    INFORMATION_SETS.forEach((names, player) => {
      const roundsAt = (name) =>
        profiles.map((at, i) => ({ t: i + 1, x: at[name], f: counterfactualLosses(at, name) }));
      const bound = sum(positivePart(names.map((name) => regret(simplex(2), roundsAt(name), theta))));
      const lossWith = (changes) => inner(weights, profiles.map((at) => expectedLoss({ ...at, ...changes }, player)));
      const lost = lossWith({});
      for (const bits of range(2 ** names.length)) {
        const plan = Object.fromEntries(names.map((name, i) => [name, pure(2, (bits >> i) & 1)]));
        assertAtMost(lost - lossWith(plan), bound);
      }
    });
  }
});

test("the calibration score", () => {
  otherUses("forecasts")`\frac{1}{2m} + \sqrt{\frac{(m + 1)(2 + 2ε^2)}{T}}`;
  onInstances(4, (random, index) => {
    const m = [1, 2, 4, 10][index];
    const contrary = (x, ledger) => Number(inner(x, ledger.forecasts) < 0.5);
    const worsening = (x, ledger) => Number(inner(x, ledger.errors()) >= 0);
    for (const weather of [contrary, worsening, () => Number(random.unit() < 0.3)]) {
      const ledger = forecaster(m);
      for (let T = 1; T <= 400; T++) {
        const x = ledger.decision();
        ledger.record(x, weather(x, ledger));
        assertAtMost(ledger.score(), 1 / (2 * m) + Math.sqrt(((m + 1) * (2 + 2 * ledger.epsilon ** 2)) / T));
      }
    }
  });
});

test("a stationary distribution keeps the swap regret small", () => {
  otherUses("correlated")`\sum_i x_i \, w_{ik} = x_k \sum_i w_{ki}`;
  otherUses("correlated")`at most B \sqrt{n(n − 1) T}`;
  onInstances(3, (random, index) => {
    const [n, B, offset] = [2 + index, 5 * random.unit(), random.unit()];
    for (const adversary of unitAdversaries(n, random)) {
      const losses = (t, x) => add(scale(adversary(t, x), B), scale(uniform(n), offset));
      for (const { t, u, next } of run(internalRegretMatching(random.strategy(n)), losses, 100)) {
        const w = u.map(positivePart);
        assertClose(combine(w, next), next.map((probability, k) => probability * sum(w[k])), 1e-6);
        assertAtMost(swapRegret(u), B * Math.sqrt(n * (n - 1) * t));
      }
    }
  });
});

test("the uninformed player approaches a quadrant whose corner gives a line above val", () => {
  otherUses("incomplete-information")`\text{val}(p) ≤ p c_1 + (1 − p) c_2`;
  onInstances(4, (random) => {
    const [table, tilt] = [range(3).map(() => random.matrix(2, 2)), random.vector(2)];
    // The line is raised until it touches val on a grid, and then by as much as val can rise between two grid points.
    const [steps, excess] = [50, (p) => solveForPayer(scalarGame(table, mix(p))).value - inner(mix(p), tilt)];
    const steepest = max(table.flat().map((entry) => Math.abs(inner(subtract(entry, tilt), [1, -1]))));
    const lift = max(grid(steps).map(excess)) + steepest / (2 * steps);
    const target = quadrant(add(tilt, [lift, lift]));
    const D = sum(partsOfD(table, target));
    for (const { t, average } of repeat(table, blackwell(table, target), greedy(table, target), 100)) {
      assertAtMost(distanceTo(target, average), D / Math.sqrt(t));
    }
  });
});
