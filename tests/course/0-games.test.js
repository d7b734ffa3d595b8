import assert from "node:assert/strict";
import test from "node:test";
import {
  PROMISES, SHIPPING, againstColumns, againstRows, blackwell, distanceTo, dualityGap, greedy, payoff, quadrant, repeat,
  solve,
} from "./games.js";
import { answer, factor, fraction, inWords, linear, readChapter, yesOrNo } from "./text.js";
import { argmax, argmin, assertAtMost, assertClose, max, min, mix, reaches, transpose, uniform } from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("0-games.md");

const FIRST_GAME = [[3, -1], [-2, 1]];
const FIRST_STRATEGY = [0.8, 0.2];

const rowsLine = (game, column) => linear((p) => againstColumns(game, mix(p))[column], "p");
const columnsLine = (game, row) => linear((q) => againstRows(game, mix(q))[row], "q");
const expectation = (x, payments) => `${x[0]} · ${factor(payments[0])} + ${x[1]} · ${factor(payments[1])}`;

test("the shipper's promises", () => {
  const says = section("intro");
  const [target, half] = [quadrant(PROMISES), uniform(2)];
  const play = (learner) => repeat(SHIPPING, learner, greedy(SHIPPING, target), 400);
  says`cost … at most ${PROMISES[0]} … delay … at most ${PROMISES[1]}`;
  says`delay ${play({ choose: () => half }).at(-1).average[1] - PROMISES[1]} too long`;

  const rounds = play(blackwell(SHIPPING, target));
  assert.ok(rounds[2].average.every((value, i) => value > PROMISES[i]));
  assertAtMost(distanceTo(target, rounds.at(-1).average), 0.02);

  const delay = (busy) => payoff(SHIPPING, half, mix(1 - busy))[1];
  says`[x] ${yesOrNo(delay(0.5) <= PROMISES[1])}`;
  assert.ok(reaches(delay, PROMISES[1]) > 0.5, "The fixed plan fails only if most days are busy.");
});

test("what a mixed strategy guarantees", () => {
  const says = section("games");
  const [x, columns] = [FIRST_STRATEGY, transpose(FIRST_GAME)];
  says`plays U … loses ${-min(FIRST_GAME[0])} … plays D … loses ${-min(FIRST_GAME[1])}`;
  const wins = againstColumns(FIRST_GAME, x);
  says`x = ${x} … ${expectation(x, columns[0])} = ${wins[0]} … ${expectation(x, columns[1])} = ${wins[1]}`;
  says`guarantees ${min(wins)}`;
  says`${rowsLine(FIRST_GAME, 0)} against L … ${rowsLine(FIRST_GAME, 1)} against R`;

  const optimal = solve(FIRST_GAME);
  says`p = ${fraction(optimal.x[0])} … ${fraction(optimal.value)}`;
  says`[x] No … ${fraction(optimal.value)}`;
  assertClose(...againstColumns(FIRST_GAME, optimal.x));
});

test("the value of a game with three columns", () => {
  const says = section("minimax-theorem");
  const game = [[5, 4, 1], [0, 3, 6]];
  const { x, y, value } = solve(game);
  says`${rowsLine(game, 0)} against L … ${rowsLine(game, 2)} against R … p = ${x[0]} … height ${value}`;
  says`Against M … ${againstColumns(game, x)[1]} … x = ${x} … at least ${value}`;
  const [up, down] = againstRows(game, y);
  says`y = ${y} … (${game[0][0]} + ${game[0][2]})/2 = ${up} … (${game[1][0]} + ${game[1][2]})/2 = ${down}`;
  says`at most ${value} … value is ${value}`;

  const [floors, ceilings] = [game.map(min), transpose(game).map(max)];
  says`[x] ${yesOrNo(max(floors) === min(ceilings))} … ${max(floors)}, by playing ${"UD"[argmax(floors)]}`;
  says`${min(ceilings)}, by playing ${"LMR"[argmin(ceilings)]}`;
});

test("the duality gap", () => {
  const says = section("gap");
  const [x, y] = [FIRST_STRATEGY, [0.6, 0.4]];
  const [wins, pays] = [againstColumns(FIRST_GAME, x), againstRows(FIRST_GAME, y)];
  says`x = ${x} and y = ${y} … is ${"LR"[argmin(wins)]} … ${min(wins)}`;
  says`${expectation(y, FIRST_GAME[0])} = ${pays[0]} … ${pays[1]} … response is ${"UD"[argmax(pays)]}`;
  says`between ${min(wins)} and ${max(pays)} … gap is ${dualityGap(FIRST_GAME, x, y)}`;

  const coin = uniform(2);
  const half = (value) => fraction(value).replace("1/2", "½");
  const [coinWins, coinPays] = [againstColumns(FIRST_GAME, coin), againstRows(FIRST_GAME, coin)];
  says`[ ] ½ … [x] ${dualityGap(FIRST_GAME, coin, coin)}`;
  says`${half(coinWins[0])} against L and ${half(coinWins[1])} against R … ${min(coinWins)}`;
  says`${half(coinPays[0])} against U and ${half(coinPays[1])} against D … ${max(coinPays)}`;
});

test("the length of Blackwell's paper", () => {
  const [first, last] = [1, 8];
  section("summary-0")`${inWords(last - first + 1)} pages`;
  section("summary-0")`${first}–${last}, 1956`;
});

test("the exercises", () => {
  const says = section("problems-0");
  const game = [[4, 0], [1, 2]];
  const { x, y, value } = solve(game);
  const smallGap = 0.05;
  says`gap is below ${smallGap}`;
  assertAtMost(dualityGap(game, mix(x[0] + 0.01), mix(y[0] - 0.01)), smallGap);
  says`${answer(x)} … ${answer(y)} … ${answer(value)}`;
  says`${rowsLine(game, 0)} against L and ${rowsLine(game, 1)} against R … ${fraction(x[0])} … ${fraction(value)}`;
  says`${columnsLine(game, 0)} against U and ${columnsLine(game, 1)} … ${fraction(y[0])} … ${fraction(value)}`;
  says`wins ${fraction(solve(FIRST_GAME).value)} against both … pays ${FIRST_GAME[0][0]} against U`;
});

test("every number in Chapter 0 is checked", assertEveryNumberIsStated);
