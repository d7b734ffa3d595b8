// Saddle-point problems, self-play, and counterfactual regret minimisation in Kuhn poker.

import { cbaPlus, simplex } from "./learners.js";
import { add, combine, inner, proportions, range, scale, sum, times, zeros } from "./vectors.js";

/** F(x, y) = a‖x‖² + ⟨x, My⟩ − b‖y‖² + ⟨c, x⟩ + ⟨d, y⟩ on X × Y, where x minimises. */
export function saddleProblem({ X, Y, M, a = 0, b = 0, c = zeros(M.length), d = zeros(M[0].length) }) {
  const minimiser = (set, curvature, slope) =>
    curvature === 0 ? set.best(slope) : set.project(scale(slope, -0.5 / curvature));
  const F = (x, y) => a * inner(x, x) + inner(x, times(M, y)) - b * inner(y, y) + inner(c, x) + inner(d, y);
  const bestX = (y) => minimiser(X, a, add(times(M, y), c));
  const bestY = (x) => minimiser(Y, b, scale(add(combine(M, x), d), -1));
  return {
    X,
    Y,
    F,
    bestX,
    bestY,
    f: (x, y) => add(add(times(M, y), c), scale(x, 2 * a)),
    g: (x, y) => add(add(combine(M, x), d), scale(y, -2 * b)),
    gap: (x, y) => F(x, bestY(x)) - F(bestX(y), y),
  };
}

export const matrixProblem = (game) =>
  saddleProblem({ X: simplex(game.length), Y: simplex(game[0].length), M: game.map((row) => scale(row, -1)) });

export const equally = () => 1;
export const linearly = (t) => t;

/** The rounds of self-play. In each, `faced` is the minimiser's decision that the maximiser observes. */
export function selfPlay(problem, [first, second], rounds, { alternate = false, omega = equally } = {}) {
  return range(rounds).map((index) => {
    const [t, x, y, before] = [index + 1, first.decision(), second.decision(), first.u];
    const f = problem.f(x, y);
    first.observe(f, omega(t));
    const faced = alternate ? first.decision() : x;
    const g = problem.g(faced, y);
    second.observe(scale(g, -1), omega(t));
    return { t, x, y, f, g, faced, before, v: first.v, u: first.u, secondAggregate: second.u };
  });
}

/** Each player's rounds, in the form that `regret` takes. */
export const sides = (rounds) => [rounds, rounds.map(({ t, y, g }) => ({ t, x: y, f: scale(g, -1) }))];

export function averages(rounds, theta) {
  const weights = proportions(rounds.map(({ t }) => theta(t)));
  return [combine(rounds.map(({ faced }) => faced), weights), combine(rounds.map(({ y }) => y), weights)];
}

export const improvement = ({ F }, { x, faced, y }) => F(x, y) - F(faced, y);

// In Kuhn poker, a history is a string of p (check or fold) and b (bet or call). An information set is a card followed
// by a history, and a profile maps each information set to the probabilities of p and b.

const CARDS = ["J", "Q", "K"];
export const DEALS = CARDS.flatMap((first) => CARDS.filter((card) => card !== first).map((second) => [first, second]));
export const INFORMATION_SETS = [["", "pb"], ["p", "b"]].map((histories) =>
  histories.flatMap((history) => CARDS.map((card) => card + history)),
);

export const profileOf = (strategyAt) =>
  Object.fromEntries(INFORMATION_SETS.flat().map((name) => [name, strategyAt(name)]));

/** A player's expected loss from this node on. */
export function lossFrom(profile, player, deal, history) {
  const showdown = CARDS.indexOf(deal[0]) < CARDS.indexOf(deal[1]) ? 1 : -1;
  const firstPlayersLoss = { pp: showdown, bp: -1, pbp: 1, bb: 2 * showdown, pbb: 2 * showdown }[history];
  if (firstPlayersLoss !== undefined) return player === 0 ? firstPlayersLoss : -firstPlayersLoss;
  const losses = ["p", "b"].map((action) => lossFrom(profile, player, deal, history + action));
  return inner(profile[deal[history.length % 2] + history], losses);
}

export const expectedLoss = (profile, player) =>
  sum(DEALS.map((deal) => lossFrom(profile, player, deal, ""))) / DEALS.length;

/** The nodes of an information set, each with the probability that the cards and the opponent lead to it. */
export function nodesOf(profile, name) {
  const history = name.slice(1);
  const player = history.length % 2;
  return DEALS.filter((deal) => deal[player] === name[0]).map((deal) => {
    // The opponent has moved at most once, and that was the latest move.
    const move = history === "" ? 1 : profile[deal[1 - player] + history.slice(0, -1)]["pb".indexOf(history.at(-1))];
    const losses = ["p", "b"].map((action) => lossFrom(profile, player, deal, history + action));
    return { weight: move / DEALS.length, losses };
  });
}

export function counterfactualLosses(profile, name) {
  const nodes = nodesOf(profile, name);
  return combine(nodes.map(({ losses }) => losses), nodes.map(({ weight }) => weight));
}

/** The profile at the start of each round of CFR, with CBA⁺ at each information set and with alternation. */
export function cfr(rounds) {
  const learners = profileOf(() => cbaPlus(simplex(2)));
  const current = () => profileOf((name) => learners[name].decision());
  return range(rounds).map(() => {
    const atStart = current();
    for (const names of INFORMATION_SETS) {
      const profile = current();
      for (const name of names) learners[name].observe(counterfactualLosses(profile, name));
    }
    return atStart;
  });
}
