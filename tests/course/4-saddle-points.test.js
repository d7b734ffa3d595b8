import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { againstColumns, againstRows, dualityGap, solve } from "./games.js";
import { INTERVAL, cba, cbaPlus, decisionOf, regret, regretVector, runOn, simplex } from "./learners.js";
import {
  DEALS, INFORMATION_SETS, averages, cfr, counterfactualLosses, equally, improvement, linearly, lossFrom, matrixProblem,
  nodesOf, profileOf, saddleProblem, selfPlay, sides,
} from "./self-play.js";
import { answer, factor, fraction, inWords, readChapter, rounded, tableRow, thousands } from "./text.js";
import {
  add, assertAtMost, assertClose, combine, crossing, distance, grid, inner, max, mean, min, mix, norm, range, reaches,
  seeded, sum, transpose, uniform,
} from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("4-saddle-points.md");

const ROCK_PAPER_SCISSORS = [[0, -1, 3], [1, 0, -1], [-3, 1, 0]];
const PRODUCT = saddleProblem({ X: INTERVAL, Y: INTERVAL, M: [[1]] });

function playMatrix(game, learner, rounds, { alternate, predictive, start } = {}) {
  const problem = matrixProblem(game);
  const players = [learner(problem.X, { predictive, start }), learner(problem.Y, { predictive })];
  return selfPlay(problem, players, rounds, { alternate });
}

const playProduct = (starts, rounds) =>
  selfPlay(PRODUCT, starts.map((start) => cbaPlus(INTERVAL, { start: [start] })), rounds, { alternate: true });
const gapOfAverages = (game, rounds, theta) => dualityGap(game, ...averages(rounds, theta));
const promisedImprovement = ({ before, u }) => (u[0] > 0 ? distance(u, before) ** 2 / u[0] : 0);

test("a curved saddle", () => {
  const says = section("saddle-points");
  says`F(x, y) = x^2 + 2xy − y^2 − 2x`;
  const problem = saddleProblem({ X: INTERVAL, Y: INTERVAL, M: [[2]], a: 1, b: 1, c: [-2] });
  const [x, y] = [[-0.5], [0]];
  const [value, [f], [g]] = [problem.F(x, y), problem.f(x, y), problem.g(x, y)];
  const [bestX, bestY] = [problem.bestX(y), problem.bestY(x)];
  const [low, high] = [problem.F(bestX, y), problem.F(x, bestY)];
  says`x = ${x[0]} and y = ${y[0]} … F = ${value} … f = 2x + 2y − 2 = ${f} and g = 2x − 2y = ${g}`;
  says`x' = ${bestX[0]} … ${low} … ${value - low} … ${f} · (${x[0]} − ${bestX[0]}) = ${f * (x[0] - bestX[0])}`;
  says`y' = ${bestY[0]} … ${high} … ${high} − ${factor(low)} = ${problem.gap(x, y)}`;
  const saddle = [reaches((both) => problem.f([both], [both])[0], 0)];
  says`x = y = ${saddle[0]}`;
  assertClose([...problem.g(saddle, saddle), problem.gap(saddle, saddle)], [0, 0]);
});

test("self-play in rock, paper, scissors", () => {
  const says = section("equilibrium");
  const game = ROCK_PAPER_SCISSORS;
  ["Rock", "Paper", "Scissors"].forEach((name, i) => says`${tableRow(name, ...game[i])}`);
  const rounds = playMatrix(game, cbaPlus, 1000, { start: [0.7, 0.15, 0.15] });
  const [{ x, y }] = rounds;
  const [wins, pays] = [againstRows(game, y), againstColumns(game, x)];
  const [rowsRegret, columnsRegret] = sides(rounds.slice(0, 1)).map((side) => regret(simplex(3), side));
  const payment = rounded(inner(x, wins), 3);
  assertClose([wins[0], pays[1]], [max(wins), min(pays)]);
  says`plays ${x} … ${payment} … Rock … ${rounded(wins[0], 3)} … ${rowsRegret}`;
  says`pays ${payment} … Paper … ${pays[1]} … ${rounded(columnsRegret, 3)}`;
  says`${rounded(wins[0], 3)} − ${factor(pays[1])} ≈ ${rounded(rowsRegret + columnsRegret, 2)}`;

  const equilibrium = solve(game).x;
  says`equilibrium ${equilibrium} … [x] It keeps circling`;
  assertClose(averages(rounds, equally)[0], equilibrium, 0.05);
  assertAtMost(0.1, mean(rounds.slice(-200).map((round) => distance(round.x, equilibrium))));
});

test("the rates of self-play", () => {
  const says = section("rates");
  const [game, T] = [ROCK_PAPER_SCISSORS, 1000];
  const L = max([...game, ...transpose(game)].map(norm));
  says`L = \sqrt{${L ** 2}}`;
  const general = (theta) => (4 * L * theta(T) * Math.sqrt(T)) / sum(range(T).map((index) => theta(index + 1)));
  assertClose([general(equally), general(linearly)], [(4 * L) / Math.sqrt(T), (8 * L * Math.sqrt(T)) / (T + 1)]);
  says`4κL/\sqrt{T} … ${general(equally)} after ${thousands(T)} rounds`;
  says`8κL\sqrt{T}/(T + 1) … ${rounded(general(linearly), 2)}`;
  const plain = gapOfAverages(game, playMatrix(game, cba, T), equally);
  const plus = gapOfAverages(game, playMatrix(game, cbaPlus, T), linearly);
  says`about ${rounded(plain, 2)} for CBA with equal weights, and ${rounded(plus, 2)} for CBA⁺`;
  const shrinkage = 10;
  says`[ ] ${shrinkage} times … [x] ${shrinkage ** 2} times`;
});

test("alternation and linear averaging cut the gap of random games to a tenth or less", () => {
  const says = section("alternation");
  const [size, T] = [30, 1000];
  says`${size} actions`;
  says`After ${thousands(T)} rounds … [x] A tenth or less`;
  for (const seed of [1, 2]) {
    const game = seeded(seed).matrix(size, size);
    const both = gapOfAverages(game, playMatrix(game, cbaPlus, T, { alternate: true }), linearly);
    assertAtMost(both, 0.1 * gapOfAverages(game, playMatrix(game, cbaPlus, T), equally));
  }
});

test("the first round of alternation on F(x, y) = xy", () => {
  const says = section("alternation");
  const [first, second] = playProduct([1, 1], 2);
  const [gap, gain] = [PRODUCT.gap(first.faced, first.y), improvement(PRODUCT, first)];
  says`x_1 = y_1 = ${first.x[0]} … f_1 = ${first.f[0]} … ${first.u} … x_2 = ${second.x[0]} … g_1 = x_2 = ${first.g[0]}
    … ${-first.g[0]} … ${first.secondAggregate} … y_2 = ${second.y[0]} … (x_2, y_1) = ${[...first.faced, ...first.y]}
    … gap is ${gap}`;
  const [minimisers, maximisers] = sides([first]).map((side) => regret(INTERVAL, side));
  says`regret is ${minimisers}. The maximiser`;
  says`regret is ${maximisers} as well`;
  says`I_1 = 1 − (−1) = ${gain} … ${minimisers} + ${maximisers} − ${gain} = ${gap}`;
});

test("the improvement on F(x, y) = xy", () => {
  const says = section("alternation-gain");
  const [first, second] = playProduct([1, 1], 2);
  says`u_1 = ${first.u} … x_2 = y_2 = ${second.x[0]}`;
  says`f_2 = ${second.f[0]} … ${second.v} and u_2 = ${second.u} … x_3 = ${second.faced[0]}`;
  says`I_2 = ${improvement(PRODUCT, second)} … ‖${second.v}‖^2/${second.u[0]} = ${promisedImprovement(second)}`;

  says`exact unless the projection moves the aggregate to a new edge`;
  const starts = grid(8).map((share) => 2 * share - 1);
  const rounds = starts.flatMap((x) => starts.flatMap((y) => playProduct([x, y], 12)));
  const inexact = rounds.filter((round) => improvement(PRODUCT, round) > promisedImprovement(round) + 1e-9);
  assertAtMost(inexact.length, 0.1 * rounds.length);
  for (const { before, v, u } of inexact) {
    assert.ok(distance(add(before, v), u) > 0 && distance(decisionOf(INTERVAL, before), decisionOf(INTERVAL, u)) > 0);
  }
});

test("the last iterate converges only with both prediction and alternation", () => {
  const says = section("prediction");
  const { u, v, faced } = playProduct([1, 1], 2)[1];
  says`${u} after the payoff ${v} … played ${faced[0]} … ${u} + ${v} = ${add(u, v)}
    … ${fraction(decisionOf(INTERVAL, INTERVAL.ontoCone(add(u, v)))[0])}`;

  const game = [[3, 0, -3], [0, 3, -4], [0, 0, 1]];
  const { x, y, value } = solve(game);
  says`${game[0]}, ${game[1]} and ${game[2]} … ${fraction(x)} wins ${fraction(value)} … ${fraction(y)}
    pays ${fraction(value)} … ${fraction([x[0], y[0]])}`;

  const play = (options) => playMatrix(game, cbaPlus, 400, options);
  const lateGap = (rounds) => mean(rounds.slice(-50).map((round) => dualityGap(game, round.x, round.y)));
  const plain = play({ alternate: true });
  assertAtMost(lateGap(play({ alternate: true, predictive: true })), 1e-3);
  assertAtMost(0.02, lateGap(plain));
  says`With simultaneous moves … keep circling`;
  assertAtMost(0.02, lateGap(play({ predictive: true })));
  says`[x] It still converges`;
  assertAtMost(gapOfAverages(game, plain, linearly), 0.5 * gapOfAverages(game, plain.slice(0, 100), linearly));
});

test("counterfactual losses in Kuhn poker", () => {
  const says = section("trees");
  says`first player has ${inWords(INFORMATION_SETS[0].length)}`;
  const profile = profileOf(() => uniform(2));
  const [facingBet] = nodesOf(profile, "Jpb");
  const losses = counterfactualLosses(profile, "Jpb");
  says`${fraction(1 / DEALS.length)} … ${fraction(profile.Qp[1])} … weight ${fraction(facingBet.weight)}`;
  says`Folding loses ${facingBet.losses[0]} … ${fraction(losses[0])} … ${facingBet.losses[1]} … ${fraction(losses[1])}
    … ${fraction(mean(losses))}`;
  const regrets = regretVector(uniform(2), losses);
  says`${fraction(regrets[0])} and ${fraction(regrets[1])}`;
  assertClose(runOn(cbaPlus(simplex(2)), [losses])[0].next, [1, 0]);

  const [opening] = nodesOf(profile, "J");
  const after = (history) => lossFrom(profile, 0, ["J", "Q"], history);
  const [checking, betting] = counterfactualLosses(profile, "J");
  says`weight ${fraction(opening.weight)} … ${after("bp")} or ${after("bb")} … ${after("b")} … ${after("pp")}
    … ${after("pb")} … ${after("p")} … ${fraction(betting)} for betting and ${fraction(checking)} for checking`;
});

test("the first player bluffs about a third as often as it bets with the king", () => {
  section("trees")`[x] Sometimes … a third as often`;
  const profiles = cfr(300);
  const bets = (card) => sum(profiles.map((profile, index) => (index + 1) * profile[card][1]));
  assertClose(bets("J") / bets("K"), 1 / 3, 0.03);
});

test("robust regression and Markov decision processes", () => {
  const says = section("applications");
  const [losses, slack] = [[0.2, 1], 0.1];
  const worst = mix(0.5 - slack);
  assert.ok(inner(worst, losses) > inner(mix(0.5 + slack), losses));
  says`${losses[0]} and ${losses[1]} … ${uniform(2)[0]} by at most ${slack} … ${mean(losses)} … ${worst}
    … ${inner(worst, losses)}`;

  const [rewards, gamma] = [[1, 3], 1 / 2];
  const violations = (x) => rewards.map((reward) => reward + gamma * x - x);
  const repaired = (x) => x + max(violations(x)) / (1 - gamma);
  const terms = (reward, discount) => range(1000).map((k) => reward * discount ** k);
  const series = terms(max(rewards), gamma);
  says`${rewards[0]} and ${rewards[1]} … γ = ${fraction(gamma)}`;
  says`by ${violations(0)[0]} and by ${violations(0)[1]} … F = ${max(violations(0))}`;
  says`${max(rewards)}/(1 − γ) = ${repaired(0)} … ${series.slice(0, 3).map(fraction).join(" + ")} + \dots
    = ${sum(series)}`;
  for (const x of [-4, 2.5, 9]) assertClose(repaired(x), sum(series));

  const discount = 0.95;
  const value = crossing((x) => x, (x) => 1 + discount * x);
  assertClose(sum(terms(1, discount)), value);
  says`reward 1 … ${discount}`;
  says`[ ] ${1 + discount} … [x] ${value}`;
  says`as large, which is ${(1 - discount) * value}`;
});

test("the caption of the grid world gives the settings of the page", () => {
  const says = section("applications");
  const setting = (file, pattern) => {
    const match = pattern.exec(readFileSync(new URL(`../../src/${file}`, import.meta.url), "utf8"));
    assert.ok(match, `src/${file} has nothing like ${pattern}.`);
    return match[1];
  };
  const world = setting("formats/spec/keys.rs", /key\("grid", "(.*)"/);
  const tiles = (letter) => inWords([...world].filter((tile) => tile === letter).length);
  says`γ = ${setting("formats/spec/keys.rs", /key\("discount", "(.*)"/)}`;
  says`${tiles("g").replace(/^./, (first) => first.toUpperCase())} tile … 1 … ${tiles("p")} tiles … −1`;
  says`one time in ${inWords(1 / setting("problems/mdp/grid_world.rs", /action \+ 1, ([\d.]+)/))}`;
});

test("the exercises", () => {
  const says = section("problems-4");
  says`F(x, y) = x^2 + xy − y^2 + 3y`;
  const problem = saddleProblem({ X: INTERVAL, Y: INTERVAL, M: [[1]], a: 1, b: 1, d: [3] });
  const y = problem.bestY([-1]);
  const x = problem.bestX(y);
  assertClose(problem.gap(x, y), 0);
  says`${answer([...x, ...y])}`;
  says`y = ${y[0]} … f = 2x + ${problem.f([0], y)[0]} is 0 at x = ${fraction(x[0])}
    … g = ${fraction(problem.g(x, y)[0])}`;

  const cycle = [[1, 1], [-1, 1], [-1, -1], [1, -1]];
  const rounds = cycle.map(([first, second]) => ({ x: [first], y: [second], f: [second], g: [first] }));
  says`${cycle[0]}, ${cycle[1]}, ${cycle[2]}, ${cycle[3]}`;
  for (const side of sides(rounds)) says`both regrets are ${regret(INTERVAL, side)}`;
  says`saddle point ${combine(cycle, uniform(4))}`;
  for (const round of rounds) says`|x| + |y| = ${PRODUCT.gap(round.x, round.y)}`;
});

test("every number in Chapter 4 is checked", assertEveryNumberIsStated);
