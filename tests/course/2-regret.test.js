import assert from "node:assert/strict";
import test from "node:test";
import { SQUARE, distanceTo, greedy, quadrant, reduction, repeat, segment } from "./games.js";
import {
  ball, cbaPlus, followTheLeader, regret, regretMatching, regretVector, run, runOn, simplex,
} from "./learners.js";
import { answer, fraction, inWords, readChapter, rounded, tableRow } from "./text.js";
import {
  add, argmin, assertAtMost, assertClose, average, inner, min, positivePart, proportions, pure, reaches, scale,
  seeded, subtract, sum, total,
} from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("2-regret.md");

/** The losses in the figures of regret matching and of RM⁺. */
const LOSSES = [[1, 3], [3, 1], [0, 3], [0, 4], [3, 0]];

test("follow the leader", () => {
  const says = section("regret");
  const alternating = (t) => (t === 1 ? [0.5, 0] : pure(2, 1 - (t % 2)));
  const rounds = run(followTheLeader(2), alternating, 1000);
  const totals = (T) => total(rounds.slice(0, T).map(({ f }) => f));
  const firstFour = rounds.slice(0, 4);
  for (const { t, x, f, loss } of firstFour) {
    says`${tableRow(t, f, totals(t), { 0: "B", 0.5: "half and half", 1: "A" }[x[0]], loss)}`;
  }
  says`lost ${sum(firstFour.map(({ loss }) => loss))} … ${min(totals(4))} … regret is ${regret(simplex(2), firstFour)}`;
  says`tends to ${fraction(Number((regret(simplex(2), rounds) / rounds.length).toFixed(2)))}`;
  assertAtMost(regret(simplex(2), run(regretMatching(2), alternating, 1000)), 0.1 * regret(simplex(2), rounds));

  const random = seeded(1);
  says`[x] Its average regret tends to 0`;
  assertAtMost(regret(simplex(2), run(followTheLeader(2), () => [random.unit(), random.unit()], 2000)) / 2000, 0.02);
});

test("regret as a vector payoff", () => {
  const says = section("regret-game");
  const [left, right] = [[2, 0], [0, 1]];
  says`losses ${left} … gives ${right}`;
  says`${average([[1, 0], [1, 1]])} is the average of ${[1, 0]} and ${[1, 1]}`;
  says`part of ${[3, -1]} is ${positivePart([3, -1])}`;
  const [{ x, loss, v, u, next }] = runOn(regretMatching(2), [left]);
  says`plays ${x} … ${left} … loses ${loss} … (${loss} − ${left[0]}, ${loss} − ${left[1]}) = ${v}`;
  says`w = ${positivePart(u)} … ${left} … ${regretVector(next, left)} … ${right} … ${regretVector(next, right)}`;

  const asked = [-1.5, 0.5];
  says`${asked[1]} for B, and ${asked[0]} for A … [x] Only B … ${asked} is ${positivePart(asked)}`;
  assertClose(regretMatching(2, { u: asked }).decision(), [0, 1]);
});

test("three rounds of regret matching", () => {
  const says = section("regret-matching");
  const rounds = runOn(regretMatching(2), LOSSES.slice(0, 3));
  for (const { t, x, f, loss, v, u } of rounds) says`${tableRow(t, x, f, loss, v, u)}`;
  const squares = rounds.map(({ v }) => inner(v, v));
  says`is ${regret(simplex(2), rounds)} … \sqrt{${squares.join(" + ")}} ≈ ${rounded(Math.sqrt(sum(squares)), 2)}`;
  says`step ${rounds[1].v} … ${positivePart(rounds[0].u)} … ${rounds[0].u}`;

  const u = [3, -2, 1];
  says`aggregate is ${u}`;
  says`[ ] … ${fraction(proportions(u.map(Math.abs)))} … [x] … ${fraction(regretMatching(3, { u }).decision())}`;
  says`part is ${positivePart(u)} … ${sum(positivePart(u))}`;
});

test("RM⁺ forgets a negative regret", () => {
  const says = section("quadrant");
  const [first, second, third, fourth, fifth] = runOn(regretMatching(2, { plus: true }), LOSSES);
  const added = add(third.u, fourth.v);
  says`becomes ${first.u}, ${second.u} and ${third.u}`;
  says`round ${fourth.t} … ${fourth.x} … ${fourth.f} … ${fourth.loss} … v = ${fourth.v} … u^+ = ${added}
    … ${fourth.u}`;
  says`round ${fifth.t} … ${fifth.f} … ${fifth.u} … ${fraction(fifth.next[1])}`;
  const plain = runOn(regretMatching(2), LOSSES).at(-1);
  says`${inWords(plain.t)} rounds … aggregate ${plain.u}`;
  assertClose(plain.next, [1, 0]);

  const [before, after] = [added, fourth.u].map((point) => distanceTo(quadrant([0, 0]), point));
  assertClose(before, after);
  says`${added} to ${fourth.u} … [x] It stays the same … ${after} for both`;
});

test("a no-regret learner chooses the normal vector", () => {
  const says = section("back");
  const ends = [[0, 0], [4, 4]];
  const [target, learner] = [segment(...ends), reduction(SQUARE, ends, cbaPlus(ball(2)))];
  const rounds = repeat(SQUARE, learner, greedy(SQUARE, target), 400);
  const [, before, after] = rounds.map(({ average }) => average);
  says`average is ${before} … ${rounded(learner.directions[2], 2)} … s_3 = ${learner.furthestPoints[2]}`;
  for (const entry of SQUARE.flat()) assertAtMost(inner(learner.directions[2], entry), 0);
  says`v_3 = ${rounds[2].v} … ${fraction(after)} … ${rounded(distanceTo(target, before), 3)}
    to ${rounded(distanceTo(target, after), 2)}`;
  says`f_3 = ${learner.losses[2]}`;
  for (const w of [learner.directions[3], subtract(after, target(after))]) says`direction ${scale(w, 1 / w[0])}`;
  says`[x] Yes`;
  assertAtMost(distanceTo(target, rounds.at(-1).average), 0.1);
});

test("the exercises", () => {
  const says = section("problems-2");
  const u = [1, 2];
  const learner = () => regretMatching(2, { plus: true, u });
  const x = learner().decision();
  says`aggregate ${u} … ${fraction(x)}`;
  const regretForA = (difference) => regretVector(x, [difference, 0])[0];
  const needed = reaches(regretForA, -u[0]);
  says`${answer(needed)}`;
  says`(a + ${u[1]}b)/${sum(u)} − a … ${fraction(regretForA(1))}(a − b)`;
  says`a − b ≥ ${fraction(needed)}`;
  assertClose(runOn(learner(), [[7 + needed, 7]])[0].next, [0, 1]);
  assert.ok(runOn(learner(), [[needed - 0.01, 0]])[0].next[0] > 0);

  says`at least T/2`;
  const random = seeded(2);
  const pureLearner = { decision: () => pure(2, argmin(random.vector(2))), observe() {} };
  assertAtMost(100 / 2, regret(simplex(2), run(pureLearner, (_, played) => played, 100)));

  const rounds = run(regretMatching(3, { plus: true }), () => random.vector(3), 50);
  const tails = rounds.map((_, start) => total(rounds.slice(start).map(({ v }) => v)));
  assertClose(rounds.at(-1).u, [0, 1, 2].map((i) => Math.max(0, ...tails.map((tail) => tail[i]))));
});

test("every number in Chapter 2 is checked", assertEveryNumberIsStated);
