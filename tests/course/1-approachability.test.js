import assert from "node:assert/strict";
import test from "node:test";
import {
  PROMISES, SHIPPING, SQUARE, againstColumns, blackwell, disc, distanceTo, forcingStrategy, greedy, partsOfD, payoff,
  polygon, quadrant, repeat, scalarGame, segment, solveForPayer,
} from "./games.js";
import { fraction, inWords, linear, readChapter, rounded, tableRow } from "./text.js";
import {
  assertAtMost, assertClose, average, combine, crossing, distance, grid, inner, max, min, mix, norm, reaches, scale,
  subtract, sum, times, uniform,
} from "./vectors.js";

const { section, assertEveryNumberIsStated } = readChapter("1-approachability.md");

const [COST, DELAY] = PROMISES;
const TARGET = quadrant(PROMISES);
const [TRUCK, AIR, QUIET, BUSY, HALF] = [mix(1), mix(0), mix(1), mix(0), uniform(2)];
const CORNERS = [[0, 0], [4, 0], [3, 2], [0, 3]];
const FIRST_AVERAGE = [6, 6];

const ship = (x, y) => payoff(SHIPPING, x, y);
const keepsPromises = (point) => distanceTo(TARGET, point) < 1e-9;
const normalAt = (target, point) => subtract(point, target(point));

/** The half-plane of round 4 of the shipping game, with its normal vector scaled to start with 1. */
function fourthRound() {
  const rounds = repeat(SHIPPING, blackwell(SHIPPING, TARGET), greedy(SHIPPING, TARGET), 4);
  const normal = normalAt(TARGET, rounds[2].average);
  const w = scale(normal, 1 / normal[0]);
  return { rounds, w, level: inner(w, TARGET(rounds[2].average)), game: scalarGame(SHIPPING, w), x: rounds[3].x };
}

test("half by truck and half by air", () => {
  const says = section("vectors");
  says`cost of at most ${COST} … at most ${DELAY}`;
  const [quiet, busy] = [ship(HALF, QUIET), ship(HALF, BUSY)];
  says`x = ${HALF} … ${ship(TRUCK, QUIET)} and ${ship(AIR, QUIET)} … ${quiet}`;
  says`${ship(TRUCK, BUSY)} and ${ship(AIR, BUSY)} … ${busy} … ${average([quiet, busy])}`;
  assert.ok(keepsPromises(average([quiet, busy])) && !keepsPromises(busy));
  const rounds = repeat(SHIPPING, { choose: () => HALF }, greedy(SHIPPING, TARGET), 20);
  says`[x] The delay is too long … ${rounds.at(-1).average}`;
});

test("the order of play matters", () => {
  const says = section("minimax");
  says`cost at most ${COST}`;
  says`delay at most ${DELAY}`;
  for (const y of [QUIET, BUSY]) assert.ok(ship(TRUCK, y)[0] <= COST && ship(AIR, y)[1] <= DELAY);

  const [quietCost, busyDelay] = [(p) => ship(mix(p), QUIET)[0], (p) => ship(mix(p), BUSY)[1]];
  const [least, most] = [reaches(quietCost, COST), reaches(busyDelay, DELAY)];
  says`${linear(quietCost, "p")} … at most ${COST} only if p ≥ ${fraction(least)}`;
  says`${linear(busyDelay, "p")} … at most ${DELAY} only if p ≤ ${fraction(most)}`;
  assert.ok(most < least);

  const line = (p, coordinate, factor = 1) => (q) => factor * ship(mix(p), mix(1 - q))[coordinate];
  const turn = reaches(line(most, 0), COST);
  says`q ≤ ${fraction(turn)} … p = ${fraction(least)} … ${linear(line(least, 0), "q")}
    … ${linear(line(least, 1), "q")}`;
  says`q ≥ ${fraction(turn)} … p = ${fraction(most)} … (${linear(line(most, 0, 3), "q")})/3
    … (${linear(line(most, 1, 3), "q")})/3`;
  for (const q of grid(60)) assert.ok(keepsPromises(ship(mix(q <= turn ? least : most), mix(1 - q))));

  // Round n of the figure is the probability n/20.
  const round = 6;
  says`round=${round}}`;
  says`[x] A third or less … ${linear(busyDelay, "p")} … p = ${round / 20}`;
  assertClose(most, 1 / 3);
  assert.ok(keepsPromises(ship(mix(round / 20), BUSY)) && quietCost(round / 20) > COST);
});

test("projections", () => {
  const says = section("projection");
  const target = polygon(CORNERS);
  const [projection, w] = [target(FIRST_AVERAGE), normalAt(target, FIRST_AVERAGE)];
  const level = inner(w, projection);
  says`u = ${FIRST_AVERAGE} … π = ${projection} … w = ${w} … distance is ${norm(w)}`;
  says`⟨w, π⟩ = ${level} … ⟨w, v⟩ ≤ ${level}`;
  const others = CORNERS.filter((corner) => distance(corner, projection) > 0);
  const products = times(others, w);
  says`${others[0]}, ${others[1]} and ${others[2]} … ${products[0]}, ${products[1]} and ${products[2]}`;

  const [edgeNormal, point] = [[2, 1], [5.5, 2]];
  const edgeLevel = inner(edgeNormal, CORNERS[1]);
  assertClose(inner(edgeNormal, CORNERS[2]), edgeLevel);
  says`${CORNERS[2]} to ${CORNERS[1]} … ⟨${edgeNormal}, v⟩ = ${edgeLevel}`;
  says`${point} … ${inner(edgeNormal, point)} … ${inner(edgeNormal, point) - edgeLevel} too much`;
  const multiple = norm(normalAt(target, point)) / norm(edgeNormal);
  says`k times ${edgeNormal} … ‖${edgeNormal}‖^2 … ${inner(edgeNormal, edgeNormal)}k … k = ${multiple} … ${target(point)}`;

  const asked = [7, 3];
  says`cost at most ${COST} and delay at most ${DELAY} … ${asked}`;
  says`[ ] … ${PROMISES} … [x] … ${TARGET(asked)}`;
  says`${normalAt(TARGET, asked)} … cost at most ${COST}`;
});

test("forcing a half-plane in the shipping game", () => {
  const says = section("forcing");
  const { rounds, w, level, game, x } = fourthRound();
  const [first, third] = [rounds[0].average, rounds[2].average];
  says`average is ${first} … ${distanceTo(TARGET, first)} too long … π = ${TARGET(first)}
    and w = ${normalAt(TARGET, first)} … at most ${DELAY}`;
  assertClose(rounds[1].x, AIR);
  says`then ${ship(AIR, QUIET)[1]} or ${ship(AIR, BUSY)[1]}`;

  says`average is ${fraction(third)}`;
  says`corner ${TARGET(third)} … direction ${w}`;
  says`the delay is at most ${level}`;
  says`${tableRow("Truck", ...game[0])} ${tableRow("Air", ...game[1])}`;
  const [quiet, busy] = [0, 1].map((day) => (p) => againstColumns(game, mix(p))[day]);
  says`${linear(quiet, "p")} … ${linear(busy, "p")} … p = ${fraction(crossing(quiet, busy))}
    … ${solveForPayer(game).value} … less than ${level} … x = ${fraction(x)}`;

  const asked = [3, 6];
  says`payoff is ${asked}`;
  assertClose(forcingStrategy(SHIPPING, normalAt(TARGET, asked)), AIR);
  says`[x] Everything by air`;
  says`delay of ${ship(TRUCK, BUSY)[1]} or ${ship(HALF, BUSY)[1]}`;
});

test("Blackwell's bound in the square game, and one step of the average", () => {
  const says = section("closing");
  const parts = partsOfD(SQUARE, segment([0, 0], [4, 4]));
  const [D, rounds] = [sum(parts), 400];
  const bound = (T) => D / Math.sqrt(T);
  says`${parts[0] / Math.SQRT2}\sqrt{2} apart … ${parts[1] / Math.SQRT2}\sqrt{2} from`;
  says`D = ${D / Math.SQRT2}\sqrt{2} ≈ ${rounded(D, 2)} … ${rounds} rounds … ${Math.ceil(100 * bound(rounds)) / 100}`;

  const [target, t, v] = [polygon(CORNERS), 3, [6, -2]];
  const [projection, w] = [target(FIRST_AVERAGE), normalAt(target, FIRST_AVERAGE)];
  const next = combine([FIRST_AVERAGE, v], mix(t / (t + 1)));
  says`with t = ${t}`;
  says`u_${t} = ${FIRST_AVERAGE} … ${norm(w)} … π = ${projection} … v = ${v} … distance ${distance(v, projection)}`;
  says`⟨${w}, ${subtract(v, projection)}⟩ = ${inner(w, subtract(v, projection))} … ${next}`;
  says`\sqrt{${distanceTo(target, next) ** 2}} ≈ ${rounded(distanceTo(target, next), 2)}`;

  const shrinkage = 10;
  says`bound ${inWords(shrinkage)} times smaller`;
  says`[ ] ${shrinkage} times … [x] ${shrinkage ** 2} times … one power of ten … two powers of ten`;
  assertClose(bound(shrinkage ** 2), bound(1) / shrinkage);
});

test("an excludable disc", () => {
  const says = section("excludable");
  const [centre, radius] = [[2, 1.5], 1.5];
  const gapAgainst = (size, q) => {
    const nearest = segment(payoff(SQUARE, mix(0), mix(q)), payoff(SQUARE, mix(1), mix(q)))(centre);
    return distanceTo(disc(centre, size), nearest);
  };
  const margin = (size) => max(grid(40).map((q) => gapAgainst(size, q)));
  says`centre at ${centre} … radius ${radius} … height ${centre[1] + radius}`;
  says`sets it to ${solveForPayer(scalarGame(SQUARE, [0, 1])).value} … ${gapAgainst(radius, 0)} away
    … margin is ${margin(radius)}`;
  const ends = [mix(1), mix(0)].map((y) => payoff(SQUARE, HALF, y));
  const enough = max(ends.map((end) => distance(end, centre)));
  says`reaches ${enough} … ${ends[0]} to ${ends[1]} … x = ${HALF}`;
  assert.ok(margin(enough - 0.01) > 0);
  says`lesson-radius=3`;
  says`[x] ${margin(3) === 0 ? "Approachable" : "Excludable"}`;
});

test("sampled actions", () => {
  const says = section("sampling");
  const { level, game, x } = fourthRound();
  says`at most ${level} … ${fraction(x)} … ${fraction(x[0])} … ${game[0][1]} … ${fraction(x[1])} … ${game[1][1]}
    … ${againstColumns(game, x)[1]}`;
  const answers = [ship(TRUCK, BUSY), ship(AIR, QUIET)];
  const [least, most] = PROMISES.map((promise, i) => reaches((p) => combine(answers, mix(p))[i], promise));
  says`pays ${answers[0]} … pays ${answers[1]} … at least ${fraction(least)} … at most ${fraction(most)}`;
});

test("the exercises", () => {
  const says = section("problems-1");
  const corner = ship(AIR, BUSY);
  assertClose(distanceTo(quadrant(corner), ship(TRUCK, QUIET)), 0);
  says`corner at ${corner} … ${ship(TRUCK, QUIET)} … ${ship(AIR, BUSY)}`;
  const leastDelay = ship(mix(reaches((p) => ship(mix(p), HALF)[0], corner[0])), HALF)[1];
  says`y = ${fraction(HALF)} … ${ship(TRUCK, HALF)} to ${ship(AIR, HALF)} … at most ${corner[0]} … ${leastDelay}`;
  assert.ok(leastDelay > corner[1]);

  const ends = [mix(1), mix(0)].map((y) => payoff(SQUARE, HALF, y));
  const payoffs = grid(20).map((p) => payoff(SQUARE, mix(p), HALF));
  says`${ends[0]} and ${ends[1]} … x = ${fraction(HALF)}`;
  says`y = ${fraction(HALF)} … always ${payoffs[0][1]}
    … at least ${min(payoffs.flatMap((v) => ends.map((end) => distance(v, end))))}`;

  const centre = average(SQUARE.flat());
  says`single point ${centre}`;
  for (const p of grid(20)) assertAtMost(2, distance(payoff(SQUARE, mix(p), mix(1)), centre));
});

test("every number in Chapter 1 is checked", assertEveryNumberIsStated);
