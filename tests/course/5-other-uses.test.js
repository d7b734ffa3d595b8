import assert from "node:assert/strict";
import test from "node:test";
import {
  againstColumns, againstRows, blackwell, distanceTo, greedy, quadrant, repeat, scalarGame, solve, solveForPayer,
} from "./games.js";
import { forecaster, internalRegretMatching } from "./learners.js";
import { factor, fraction, linear, percent, readChapter, rounded, tableRow, yesOrNo } from "./text.js";
import {
  assertAtMost, assertClose, average, combine, crossing, grid, inner, max, min, mix, proportions, pure, range, reaches,
  scale, subtract, sum, times, transpose, uniform,
} from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("5-other-uses.md");

// Each game is symmetric, so this is either player's matrix of winnings, with that player's own actions as its rows.
const CHICKEN = [[6, 2], [7, 0]];
const SHAPLEY = [[0, 1, 0], [0, 0, 1], [1, 0, 0]];

/** A lottery for Chicken that treats both drivers alike. */
function lottery(bothYield, crash) {
  const oneDares = (1 - bothYield - crash) / 2;
  return [[bothYield, oneDares], [oneDares, crash]];
}

/** What a driver gains by disobeying when told to yield, and when told to dare. */
const gains = (J) => [0, 1].map((i) => inner(J[i], subtract(CHICKEN[1 - i], CHICKEN[i])));
const isCorrelatedEquilibrium = (J) => max(gains(J)) < 1e-9;
const winnings = (J) => inner(J.flat(), CHICKEN.flat());
const [yielding, daring] = [0, 1].map((action) => (q) => againstRows(CHICKEN, mix(q))[action]);

function bestSymmetricLottery() {
  const lotteries = grid(40).flatMap((bothYield) => grid(40).map((crash) => lottery(bothYield, crash)));
  const equilibria = lotteries.filter((J) => min(J.flat()) >= 0 && isCorrelatedEquilibrium(J));
  return equilibria.reduce((best, J) => (winnings(J) > winnings(best) ? J : best));
}

function learnTogether(game, starts, rounds) {
  const learners = starts.map(internalRegretMatching);
  return range(rounds).map(() => {
    const [x, y] = learners.map((learner) => learner.decision());
    learners[0].observe(scale(times(game, y), -1));
    learners[1].observe(scale(times(game, x), -1));
    return { x, y, u: learners[0].u, joint: x.flatMap((probability) => scale(y, probability)) };
  });
}

/** A forecaster with five forecasts, after some days on which it rains if the expected forecast is below 50%. */
function afterContraryDays(days, choose = (ledger) => ledger.decision()) {
  const ledger = forecaster(4);
  for (const day of range(days)) {
    const x = choose(ledger, day);
    ledger.record(x, Number(inner(x, ledger.forecasts) < 0.5));
  }
  return ledger;
}

test("the sixth day of the forecaster", () => {
  const says = section("forecasts");
  const day = 6;
  const ledger = afterContraryDays(day - 1);
  const { forecasts, epsilon } = ledger;
  const [, low, high] = forecasts;
  says`about ${percent(low)} of the days … ${percent(low)} chance`;
  says`${forecasts.slice(0, -1).map(percent).join(", ")} or ${percent(forecasts.at(-1))}`;
  says`below ${percent(0.5)}`;
  says`m = ${forecasts.length - 1} … ε = ${fraction(epsilon)} … day ${day}`;
  assertClose(ledger.uses(), forecasts.map(() => 1));

  const pair = (of) => [of.excesses()[1], of.deficits()[2]];
  const [[a, b], x] = [pair(ledger), ledger.decision()];
  says`${percent(low)} … a = 1 − ${fraction(low)} − ${fraction(epsilon)} = ${fraction(a)}`;
  says`${percent(high)} … b = ${fraction(high)} − ${fraction(epsilon)} = ${fraction(b)}`;
  says`${percent(low)} with probability ${fraction(x[1])}, and ${percent(high)} with probability ${fraction(x[2])}`;

  const [dry, rain] = [0, 1].map((weather) => {
    const evening = afterContraryDays(day - 1);
    evening.record(x, weather);
    return subtract(pair(evening), [a, b]);
  });
  says`${fraction(x[1])} · ${fraction(rain[0] / x[1])} = ${fraction(rain[0])}
    … ${fraction(x[2])} · ${fraction(-rain[1] / x[2])} = ${fraction(-rain[1])}`;
  says`${scale(rain, 64)}/64 … (a, b) = ${scale([a, b], 8)}/8 … ${scale(dry, 64)}/64`;
  assertClose(times([dry, rain], [a, b]), [0, 0]);
});

test("the forecaster in the long run, and one that never randomises", () => {
  const says = section("forecasts");
  const ledger = afterContraryDays(500);
  says`${percent(0)} cannot have a deficit … ${percent(1)} has a deficit`;
  assertAtMost(max([ledger.deficits()[0], ledger.excesses().at(-1)]), 0);
  says`far outside the band, as several do`;
  assertAtMost(2, ledger.errors().filter((error, i) => Math.abs(error) > 2 * ledger.epsilon * ledger.uses()[i]).length);

  const scores = range(5).map((i) => afterContraryDays(20, () => pure(5, i)).score());
  says`[x] No … always says ${percent(0.5)}`;
  says`at least ${fraction(min(scores))} to … at least ${fraction(min(scores))}`;
  assertAtMost(min(scores), afterContraryDays(20, (_, day) => pure(5, day % 5)).score());
});

test("lotteries in Chicken", () => {
  const says = section("correlated-equilibria");
  const J = lottery(0.4, 0);
  const [[bothYield, oneDares]] = J;
  const [[calm, yielded], [dared, crashed]] = CHICKEN;
  says`probability ${bothYield} … probability ${oneDares}`;
  says`${bothYield} … from ${calm} to ${dared} … ${oneDares} … from ${yielded} to ${crashed}
    … ${bothYield * (dared - calm)} − ${oneDares * (yielded - crashed)} = ${gains(J)[0]}`;
  says`${oneDares} … from ${dared} to ${calm} … ${oneDares} · ${factor(calm - dared)} = ${gains(J)[1]}
    … ${winnings(J)}`;
  assert.ok(isCorrelatedEquilibrium(J));

  const q = crossing(yielding, daring);
  says`${linear(yielding, "q")} … ${linear(daring, "q")} … q = ${fraction(q)}
    … ${fraction(daring(q))} ≈ ${rounded(daring(q), 2)}`;
  const best = bestSymmetricLottery();
  says`probability ${fraction(best[0][0])}, they never crash … ${winnings(best)}`;
  assertClose(best[1][1], 0);

  const polite = lottery(1, 0);
  says`wins ${winnings(polite)} … ${winnings(best)} … [x] ${yesOrNo(isCorrelatedEquilibrium(polite))}
    … gains ${gains(polite)[0]}`;
});

test("two learners in Chicken settle on the symmetric Nash equilibrium", () => {
  const says = section("correlated");
  const start = 0.9;
  const rounds = learnTogether(CHICKEN, [mix(start), mix(start)], 300);
  const [first, second, third] = rounds;
  says`probability ${start} … ${yielding(start)} … ${daring(start)}
    … ${start} · ${daring(start) - yielding(start)} = ${first.u[0][1]} … ${first.u[1][0]}`;
  assertClose(second.x, [0, 1]);
  const [toDare, toYield] = [second.u[0][1], second.u[1][0]];
  says`won ${yielding(0)} … by ${yielding(0)}, to ${toYield} … ${toDare} \, q = ${toYield} \, (1 − q)`;
  says`${toYield}/${toDare + toYield} ≈ ${rounded(third.x[0], 3)}`;

  says`settle on the symmetric Nash equilibrium`;
  for (const strategy of [rounds.at(-1).x, rounds.at(-1).y]) assertClose(strategy[0], crossing(yielding, daring), 1e-3);
  says`each driver ${winnings(bestSymmetricLottery())} … [x] No`;
});

test("in Shapley's game the diagonal is rare", () => {
  section("correlated")`about a third of the time … much rarer`;
  const rounds = learnTogether(SHAPLEY, [[0.6, 0.3, 0.1], uniform(3)], 2000);
  const [x, y, joint] = ["x", "y", "joint"].map((part) => average(rounds.map((round) => round[part])));
  for (const frequency of [...x, ...y]) assertClose(frequency, 1 / 3, 0.05);
  for (const i of range(3)) assertAtMost(joint[4 * i], 0.5 * x[i] * y[i]);
});

test("the worth of a secret", () => {
  const says = section("incomplete-information");
  const games = [[[4, 0, 2], [4, 0, -2]], [[0, 4, -2], [0, 4, 2]]];
  for (const [up, down] of games) says`${tableRow("U", ...up)} ${tableRow("D", ...down)}`;
  const averageGame = (p) => [0, 1].map((row) => combine(games.map((game) => game[row]), mix(p)));
  const val = (p) => solve(averageGame(p)).value;
  const [left, middle, right] = range(3).map((column) => (p) => averageGame(p)[0][column]);
  says`${linear(left, "p")} and M costs ${linear(middle, "p")}`;
  says`U wins ${linear(right, "p")} and D wins ${linear((p) => -right(p), "p")} … |${linear(right, "p")}|`;
  for (const p of grid(40)) assertClose(val(p), min([left(p), middle(p), Math.abs(right(p))]));
  says`\text{val}(${fraction(0.5)}) = ${val(0.5)}`;

  const chancesOfU = [3 / 4, 1 / 4];
  says`game 1, Row draws U with probability ${fraction(chancesOfU[0])} … 2 … ${fraction(chancesOfU[1])}`;
  const [afterU, afterD] = [chancesOfU, chancesOfU.map((p) => 1 - p)].map((chances) => proportions(chances)[0]);
  const [againstU, againstD] = [averageGame(afterU)[0], averageGame(afterD)[1]];
  says`probability ${fraction(afterU)} … ${againstU[0]} for L, ${againstU[1]} for M, and ${againstU[2]} for R`;
  says`probability ${fraction(afterD)} … ${againstD[0]}, ${againstD[1]} and ${againstD[2]}
    … at least ${min([...againstU, ...againstD])}`;
  const peak = max(grid(40).map(val));
  const peaks = grid(40).filter((p) => val(p) > peak - 1e-9);
  assertClose(peaks, [afterD, afterU]);
  says`from ${fraction(0.5)} to ${fraction(peaks[1])} or to ${fraction(peaks[0])}`;
  says`never exceeds ${peak} … c_1 = c_2 = ${peak}`;

  const table = range(3).map((column) => [0, 1].map((row) => games.map((game) => game[row][column])));
  const target = quadrant([peak, peak]);
  const rounds = repeat(table, blackwell(table, target), greedy(table, target), 200);
  assertAtMost(distanceTo(target, rounds.at(-1).average), 0.1);

  const [smaller, w] = [0.9, mix(afterU)];
  says`at most ${smaller} … [x] No … w = ${fraction(w)}
    … (${fraction(w[0])}) = ${solveForPayer(scalarGame(table, w)).value} … more than ${smaller}`;
  assert.ok(min(againstColumns(transpose(scalarGame(table, w)), [1, 0])) > smaller, "Playing U excludes the quadrant.");
});

test("the exercises", () => {
  const says = section("problems-5");
  const [[calm, yielded], [dared, crashed]] = CHICKEN;
  const crash = reaches((p) => gains(lottery(0, p))[1], 0);
  const J = lottery(0, crash);
  const oneDares = J[0][1];
  says`probability ${crash} … ${oneDares} … ${crash} · ${yielded - crashed} − ${oneDares} · ${dared - calm}
    = ${gains(J)[1]} … ${oneDares} · ${dared} + ${oneDares} · ${yielded} = ${winnings(J)}`;
  says`less than 4`;
  assert.ok(isCorrelatedEquilibrium(J) && winnings(J) < 4);

  const [perfect, useless] = [forecaster(2), forecaster(2)];
  const [never, half, always] = perfect.forecasts;
  for (const weather of [1, 0]) {
    perfect.record(pure(3, 2 * weather), weather);
    useless.record(pure(3, 1), weather);
  }
  says`Let ${percent(half)} be`;
  says`${percent(always)} and ${percent(never)} … ${percent(half)} … +${fraction(1 - half)} and ${fraction(-half)}
    … score is ${sum([perfect.score(), useless.score()])}`;
});

test("every number in Chapter 5 is checked", assertEveryNumberIsStated);
