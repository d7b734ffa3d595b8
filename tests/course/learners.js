// Decision sets, the learners of Chapters 2, 3 and 5, and their regrets.

import { disc, solveForPayer } from "./games.js";
import {
  TOLERANCE, add, argmin, combine, inner, max, min, norm, positivePart, proportions, pure, range, scale, subtract, sum,
  uniform, zeros,
} from "./vectors.js";

// A decision set has its κ, a centre, a best decision against a loss, and projections onto itself and onto its cone.

export const ball = (n, radius = 1) => ({
  kappa: radius,
  centre: zeros(n),
  best: (f) => scale(f, -radius / (norm(f) || 1)),
  project: disc(zeros(n), radius),
  ontoCone([height, ...rest]) {
    if (norm(rest) <= height) return [height, ...rest];
    if (norm(rest) <= -height) return zeros(n + 1);
    return scale([1, ...scale(rest, 1 / norm(rest))], (height + norm(rest)) / 2);
  },
});

export const INTERVAL = ball(1);

/** The sums of the k largest coordinates, for k from 0. */
function sumsOfLargest(vector) {
  const sums = [0];
  for (const value of vector.toSorted((a, b) => b - a)) sums.push(sums.at(-1) + value);
  return sums;
}

/** The τ with Σ[û_i − τ]₊ − τ = ũ. The left side is the largest of n + 1 falling lines, so τ is their largest root. */
export const threshold = ([height, ...rest]) => max(sumsOfLargest(rest).map((part, k) => (part - height) / (k + 1)));

const above = (vector, level) => vector.map((value) => Math.max(value - level, 0));

export const simplex = (n) => ({
  kappa: 1,
  centre: uniform(n),
  best: (f) => pure(n, argmin(f)),
  project: (point) => above(point, max(sumsOfLargest(point).slice(1).map((part, k) => (part - 1) / (k + 1)))),
  ontoCone(u) {
    const tau = threshold(u);
    return [u[0] + tau, ...above(u.slice(1), tau)];
  },
});

export const regretVector = (x, f) => f.map((loss) => inner(f, x) - loss);
export const liftedPayoff = (set, x, f) => [inner(f, x) / set.kappa, ...scale(f, -1)];

/** The decision on the ray through a point of the cone. */
export const decisionOf = (set, [height, ...rest], start = set.centre) =>
  height > 1e-12 ? scale(rest, set.kappa / height) : start;

// A learner has a decision, and observes a loss vector with a weight. Most keep an aggregate u and the last payoff v.

export function regretMatching(n, { plus = false, u = zeros(n) } = {}) {
  return {
    u,
    decision() {
      return max(this.u) > 0 ? proportions(positivePart(this.u)) : uniform(n);
    },
    observe(f) {
      this.v = regretVector(this.decision(), f);
      this.u = plus ? positivePart(add(this.u, this.v)) : add(this.u, this.v);
    },
  };
}

export function cba(set, { plus = false, predictive = false, start = set.centre } = {}) {
  let x = start;
  return {
    u: zeros(start.length + 1),
    decision: () => x,
    observe(f, weight = 1) {
      this.v = liftedPayoff(set, x, f);
      const added = add(this.u, scale(this.v, weight));
      const projected = set.ontoCone(added);
      this.u = plus ? projected : added;
      x = decisionOf(set, predictive ? set.ontoCone(add(this.u, this.v)) : projected, start);
    },
  };
}

export const cbaPlus = (set, options) => cba(set, { ...options, plus: true });

export function followTheLeader(n) {
  let totals = zeros(n);
  return {
    decision: () => proportions(totals.map((loss) => Number(loss === min(totals)))),
    observe: (f) => (totals = add(totals, f)),
  };
}

export function gradientDescent(set, stepSize) {
  let x = set.centre;
  return { decision: () => x, observe: (f) => (x = set.project(subtract(x, scale(f, stepSize)))) };
}

/** A strategy whose flows balance at every action: an optimal strategy of the game in the exercise of Chapter 5. */
export function stationary(rates) {
  const outMinusIn = rates.map((row, i) => row.map((rate, k) => (i === k ? sum(row) : 0) - rate));
  return solveForPayer(outMinusIn).x;
}

/** Its aggregate is the matrix of internal regrets. */
export function internalRegretMatching(start) {
  let x = start;
  return {
    u: start.map(() => zeros(start.length)),
    decision: () => x,
    observe(f) {
      this.u = this.u.map((row, i) => row.map((regret, k) => regret + x[i] * (f[i] - f[k])));
      x = max(this.u.flat()) > TOLERANCE ? stationary(this.u.map(positivePart)) : start;
    },
  };
}

export const swapRegret = (internalRegrets) => sum(internalRegrets.map(max));

/** The rounds of a learner against an adversary, which is a function of the round and the decision. */
export function run(learner, adversary, rounds, weight = () => 1) {
  return range(rounds).map((index) => {
    const [t, x] = [index + 1, learner.decision()];
    const f = adversary(t, x);
    learner.observe(f, weight(t));
    return { t, x, f, loss: inner(f, x), v: learner.v, u: learner.u, next: learner.decision() };
  });
}

export const runOn = (learner, losses) => run(learner, (t) => losses[t - 1], losses.length);

/** The regret over these rounds, against the best fixed decision for them. */
export function regret(set, rounds, weight = () => 1) {
  const weights = rounds.map(({ t }) => weight(t));
  const losses = combine(rounds.map(({ f }) => f), weights);
  return inner(rounds.map(({ x, f }) => inner(f, x)), weights) - inner(losses, set.best(losses));
}

/** The ledger of a forecaster who may say 0, 1/m, …, 1. A day's weather is 1 for rain and 0 otherwise. */
export function forecaster(m) {
  const [forecasts, epsilon] = [range(m + 1).map((i) => i / m), 1 / (2 * m)];
  let [uses, errors] = [zeros(m + 1), zeros(m + 1)];
  return {
    forecasts,
    epsilon,
    uses: () => uses,
    errors: () => errors,
    excesses: () => subtract(errors, scale(uses, epsilon)),
    deficits: () => scale(add(errors, scale(uses, epsilon)), -1),
    score: () => sum(errors.map(Math.abs)) / sum(uses),
    decision() {
      const [a, b] = [this.excesses(), this.deficits()];
      const settled = range(m + 1).find((i) => a[i] <= 0 && b[i] <= 0);
      if (settled !== undefined) return pure(m + 1, settled);
      const lower = range(m).find((i) => a[i] > 0 && b[i + 1] > 0);
      return combine([pure(m + 1, lower), pure(m + 1, lower + 1)], proportions([b[lower + 1], a[lower]]));
    },
    record(x, weather) {
      uses = add(uses, x);
      errors = errors.map((error, i) => error + x[i] * (weather - forecasts[i]));
    },
  };
}
