import assert from "node:assert/strict";
import test from "node:test";
import { segment } from "./games.js";
import {
  INTERVAL, ball, cba, cbaPlus, decisionOf, gradientDescent, liftedPayoff, regret, run, runOn, simplex, threshold,
} from "./learners.js";
import { linearly } from "./self-play.js";
import { fraction, inWords, linear, readChapter, rounded, tableRow, thousands } from "./text.js";
import {
  argmin, assertAtMost, assertClose, distance, inner, max, mean, min, norm, range, scale, seeded, subtract, sum, times,
  total,
} from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("3-conic-blackwell.md");

const LONG_RUN = 400;

/** The loss is −1 in the first half of the rounds, and 1 in the second. */
const withSwitch = (learner, rounds) => run(learner(INTERVAL), (t) => [t <= rounds / 2 ? -1 : 1], rounds);
const regretAgainst = (u) => (z) => inner([1, z], u);
const opposing = (_, [x]) => [x >= 0 ? 1 : -1];

test("four corners do not make a disc", () => {
  const says = section("beyond-simplex");
  const [f, corners] = [[-0.9, -1.2], [[1, 0], [0, 1], [-1, 0], [0, -1]]];
  const [best, losses] = [ball(2).best(f), times(corners, f)];
  says`f = ${f} … ${norm(f)} … ${best} … ${inner(f, best)} … ${corners[argmin(losses)]} … ${min(losses)}
    … at least ${min(losses) - inner(f, best)}`;

  const asked = [2, -1, 2];
  says`${asked[0]}, ${asked[1]} and ${asked[2]} … [x] ${INTERVAL.best([sum(asked)])[0]}`;
  says`add up to ${sum(asked)} … ${sum(asked)}z`;
});

test("the cone over the interval", () => {
  const says = section("lifting");
  const [x, f] = [-0.5, -2];
  const u = liftedPayoff(INTERVAL, [x], [f]);
  const [[best], projection] = [INTERVAL.best([f]), INTERVAL.ontoCone(u)];
  says`x = ${x} … f = ${f} … loses ${f * x} … ${u}`;
  says`${u}⟩ = ${linear(regretAgainst(u), "z")} … z = ${best} … ${regretAgainst(u)(best)}`;
  says`lost ${f * best} instead of ${f * x}`;
  says`${projection} … ${projection[1]}/${projection[0]} = ${decisionOf(INTERVAL, projection)[0]}`;

  // The figure's point is given across and then upwards.
  says`lesson-points=0.5,-1.5"} … [x] The origin`;
  assertClose(INTERVAL.ontoCone([-1.5, 0.5]), [0, 0]);
});

test("Moreau's decomposition", () => {
  const says = section("moreau");
  const [edges, u] = [[[1, 0], [1, 1]], [1, 3]];
  const onEdges = edges.map((edge) => segment([0, 0], scale(edge, 100))(u));
  const projection = onEdges[argmin(onEdges.map((point) => distance(point, u)))];
  const rest = subtract(u, projection);
  says`${edges[0]} and ${edges[1]} … u = ${u} … ${projection}`;
  says`${u} − ${projection} = ${rest} … ${inner(rest, edges[0])} and ${inner(rest, edges[1])}`;
  says`length of ${projection} … ${rounded(distance(u, rest), 2)}`;

  const [length, toCone] = [5, 3];
  const toPolar = Math.sqrt(length ** 2 - toCone ** 2);
  says`length ${length} … distance ${toCone}`;
  says`[x] ${toPolar} … ${toCone}^2 + ${toPolar}^2 = ${length}^2`;
});

test("three rounds of CBA", () => {
  const says = section("cba");
  const rounds = runOn(cba(INTERVAL), [[-2], [3], [-3]]);
  for (const { t, x, f, v, u } of rounds) says`${tableRow(t, fraction(x[0]), f[0], v, u, INTERVAL.ontoCone(u))}`;
  const [lost, losses] = [rounds.map(({ loss }) => loss), total(rounds.map(({ f }) => f))];
  const [best, R] = [INTERVAL.best(losses), regret(INTERVAL, rounds)];
  says`${lost[0]} + ${lost[1]} + ${lost[2]} = ${sum(lost)} … ${best[0]} … ${inner(best, losses)} … regret is ${R}`;
  const [d, L] = [norm(INTERVAL.ontoCone(rounds[2].u)), max(rounds.map(({ f }) => norm(f)))];
  says`d_3 = \sqrt{${d ** 2}} … L = ${L} … ${R} ≤ ${rounded(Math.SQRT2 * d, 2)} ≤ ${rounded(2 * L * Math.sqrt(3), 1)}`;
});

test("with random or switching losses, the regret of CBA often equals the middle bound", () => {
  section("cba")`often equals the middle bound`;
  function shareOfEqualities(rounds) {
    const slack = ({ t, u }) => Math.SQRT2 * norm(INTERVAL.ontoCone(u)) - regret(INTERVAL, rounds.slice(0, t));
    return mean(rounds.map((round) => Number(slack(round) < 1e-9)));
  }
  const random = seeded(1);
  const randomRuns = range(5).map(() => run(cba(INTERVAL), () => [random.unit() < 0.5 ? 1 : -1], LONG_RUN));
  assertAtMost(0.2, mean(randomRuns.map(shareOfEqualities)));
  assertAtMost(0.9, shareOfEqualities(withSwitch(cba, LONG_RUN)));
});

test("the projection onto the cone over the simplex", () => {
  const says = section("computing");
  const [height, bars] = [2, [3, 2, -1]];
  const [u, set] = [[height, ...bars], simplex(3)];
  says`\tilde u = ${height} and \hat u = ${bars} … (${bars[0]} − τ) + (${bars[1]} − τ) − τ = ${height}
    … τ = ${threshold(u)} … ${set.ontoCone(u)} … ${fraction(decisionOf(set, set.ontoCone(u)))}`;
  const [a, b] = [[1, 1, 0], [1, 0, 1]];
  says`${a} and ${b} … ${(Math.acos(inner(a, b) / (norm(a) * norm(b))) * 180) / Math.PI}°`;
  says`[x] It ${threshold([0.5, ...bars]) > threshold(u) ? "rises" : "falls"}`;
});

test("CBA⁺ notices a switch, and CBA does not", () => {
  const says = section("plus");
  const length = 12;
  const [plain, plus] = [withSwitch(cba, length), withSwitch(cbaPlus, length)];
  const [last, first, second, third] = plus.slice(length / 2 - 1);
  says`${length} rounds`;
  says`payoff ${last.v} … round ${last.t} … ${plain[last.t - 1].u} … still ${last.u}`;
  says`round ${first.t} … ${first.v} … ${first.u} … ${fraction(second.x[0])} in round ${second.t}
    … round ${third.t} … ${third.x[0]} … ${plain[first.t - 1].u}`;
  for (const { x } of [...plain.slice(1), ...plus.slice(1, first.t)]) assertClose(x, [1]);
  for (const { x } of plus.slice(third.t - 1)) assertClose(x, third.x);

  const stretch = 10;
  const atSwitch = (learner) => withSwitch(learner, stretch * length)[stretch * last.t - 1].u;
  says`script-rounds=${stretch * length}`;
  says`${inWords(stretch)} times longer. Which`;
  says`[x] Only CBA - … about ${inWords(stretch)} times as far`;
  assertClose(norm(atSwitch(cba)) / norm(plain[last.t - 1].u), stretch, 1);
  assertClose(atSwitch(cbaPlus), last.u);
});

test("linear averaging after a switch", () => {
  const says = section("weights");
  const T = LONG_RUN;
  const [plain, plus] = [withSwitch(cba, T), withSwitch(cbaPlus, T)];
  const weightOf = (rounds) => sum(rounds.map(({ t }) => t));
  const averageRegret = (rounds) => regret(INTERVAL, rounds, linearly) / weightOf(rounds);
  const bound = (t) => (4 * Math.sqrt(t)) / (t + 1);
  // The corner is the last round in which the decision 1 is still the best fixed decision.
  const corner = plain.findLast((last) => sum(plain.slice(0, last.t).map(({ t, f }) => t * f[0])) < 0).t;
  says`after round ${T / 2} … near round ${corner}`;
  says`at most 4κL\sqrt{T}/(T + 1)`;
  assertClose(bound(T), (2 * T * Math.sqrt(T)) / weightOf(plain));
  says`T = ${T} … κ = L = 1 … ${bound(T) * (T + 1)}/${T + 1} ≈ ${rounded(bound(T), 2)}`;

  const about = (value) => fraction(Number(value.toFixed(2)));
  const share = (rounds, loss) => sum(rounds.map((round) => round.t * loss(round))) / weightOf(plain);
  const [early, late] = [plain.slice(0, T / 2), plain.slice(T / 2)].map((half) => share(half, ({ loss }) => loss));
  says`${about(early)} + ${about(late)} = ${about(early + late)} … −1 … ${about(share(plain, ({ f }) => -f[0]))}
    … about ${about(averageRegret(plain))}`;
  assert.ok(averageRegret(plain) > bound(T) && averageRegret(plus) < 0);
  for (const { t } of plus) assertAtMost(averageRegret(plus.slice(0, t)), bound(t));
});

test("tracking regret after a switch", () => {
  const says = section("tracking");
  const [T, K] = [LONG_RUN, 2];
  // The best sequence loses −1 in every round.
  const [plain, plus] = [cba, cbaPlus].map((it) => withSwitch(it, T).map(({ x, loss }) => ({ x, behind: loss + 1 })));
  const trackingRegret = (rounds) => sum(rounds.map(({ behind }) => behind));
  const slips = plus.filter(({ behind }) => behind > 1e-9);
  says`only ${inWords(slips.length)} rounds`;
  for (const { x, behind } of slips) says`plays ${fraction(x[0])}, which costs ${fraction(behind)} more`;
  says`regret is ${fraction(trackingRegret(plus))}`;
  says`${plain.at(-1).behind} more … last ${plain.filter(({ behind }) => behind === 2).length} rounds
    … ${trackingRegret(plain)} … 2 · ${K} · \sqrt{${T}} = ${2 * K * Math.sqrt(T)}`;
});

test("the units of the losses matter to gradient descent, and not to CBA⁺", () => {
  const says = section("step-size");
  const [set, stepSize, small, large] = [simplex(2), 0.1, 0.01, 100];
  const play = (learner, unit) => run(learner, (t) => (t % 3 === 2 ? [unit, 0] : [0, unit]), 40);
  const descent = (unit) => play(gradientDescent(set, stepSize), unit);
  const conic = (unit) => play(cbaPlus(set), unit);
  const [first] = descent(1);
  says`play ${first.x}`;
  says`η = ${stepSize} … ${subtract(first.x, scale(first.f, stepSize))} … ${first.next}
    … ${small} … ${descent(small)[0].next} … ${large} … ${descent(large)[0].next}`;
  says`payoff ${conic(1)[0].v} … ${conic(1)[0].u} … ${large} … ${conic(large)[0].u} … ${conic(large)[0].next}`;

  const swings = (rounds) => rounds.map(({ x, next }) => Math.abs(next[0] - x[0]));
  assertAtMost(max(swings(conic(1)).slice(-10)), 0.25 * max(swings(conic(1))));
  const power = 3;
  says`scale=${power}`;
  says`${thousands(10 ** power)} times larger … [x] Those of gradient descent`;
  assertAtMost(0.5, max(swings(descent(small * 10 ** power)).slice(-3)));
  for (const unit of [small, large, large * 10 ** power]) {
    assertClose(conic(unit).flatMap(({ x }) => x), conic(1).flatMap(({ x }) => x));
  }
});

test("the exercises", () => {
  const says = section("problems-3");
  const u = [-1, -2];
  const projection = INTERVAL.ontoCone(u);
  says`u = ${u} … ${linear(regretAgainst(u), "z")} … ${regretAgainst(u)(-1)} for z = −1 … ${projection}
    … ${decisionOf(INTERVAL, projection)[0]}`;

  const random = seeded(2);
  for (const n of range(4)) {
    const rest = random.vector(n + 1);
    const outside = [norm(rest) * (2 * random.unit() - 1), ...rest];
    const remainder = scale([-1, ...scale(rest, 1 / norm(rest))], (norm(rest) - outside[0]) / 2);
    assertClose(subtract(outside, ball(n + 1).ontoCone(outside)), remainder);
  }
  says`remainder is 1/2(‖\hat u‖ − \tilde u) times (−1, z)`;

  says`at least T.`;
  assertAtMost(100, sum(run(cbaPlus(INTERVAL), opposing, 100).map(({ loss }) => loss + 1)));
});

test("every number in Chapter 3 is checked", assertEveryNumberIsStated);
