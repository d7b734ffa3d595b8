// Small zero-sum games, games with vector payoffs, and Blackwell's algorithm.

import {
  TOLERANCE, add, argmin, combine, distance, inner, max, min, norm, pure, range, scale, solveEquations, subtract,
  times, transpose, uniform, zeros,
} from "./vectors.js";

/** What Row's strategy wins against each column. */
export const againstColumns = (game, x) => combine(game, x);
/** What Column's strategy pays against each row. */
export const againstRows = (game, y) => times(game, y);
export const dualityGap = (game, x, y) => max(againstRows(game, y)) - min(againstColumns(game, x));

const knownSubsets = [];

/** The subsets of this size of the numbers below `length`. They are kept, since every round asks for the same ones. */
function subsets(length, size) {
  if (size === 0) return [[]];
  const endingIn = (last) => subsets(last, size - 1).map((others) => [...others, last]);
  knownSubsets[length] ??= [];
  return (knownSubsets[length][size] ??= range(length).flatMap(endingIn));
}

/** The strategy on these rows that wins the same against these columns, if there is one. */
function equaliser(game, rows, columns) {
  const equalWinnings = columns.map((j) => [...rows.map((i) => game[i][j]), -1, 0]);
  const solution = solveEquations([...equalWinnings, [...rows.map(() => 1), 0, 1]]);
  const strategy = solution && game.map((_, i) => (rows.includes(i) ? solution[rows.indexOf(i)] : 0));
  return strategy && min(strategy) > -TOLERANCE ? strategy : undefined;
}

/** Optimal strategies and the value, found by trying every square submatrix. Row maximises. */
export function solve(game) {
  for (let size = Math.min(game.length, game[0].length); size > 0; size--) {
    for (const rows of subsets(game.length, size)) {
      for (const columns of subsets(game[0].length, size)) {
        const x = equaliser(game, rows, columns);
        const y = x && equaliser(transpose(game), columns, rows);
        if (y && dualityGap(game, x, y) < TOLERANCE) return { x, y, value: inner(x, againstRows(game, y)) };
      }
    }
  }
  throw new Error(`No equilibrium was found for ${JSON.stringify(game)}.`);
}

/** The same for a game in which Row pays. */
export function solveForPayer(game) {
  const { x, y, value } = solve(game.map((row) => scale(row, -1)));
  return { x, y, value: -value };
}

/** The rows are truck and air, the columns are quiet and busy, and an entry is a cost and a delay. */
export const SHIPPING = [[[1, 2], [3, 8]], [[9, 1], [5, 2]]];
export const PROMISES = [5, 4];
export const SQUARE = [[[0, 0], [0, 4]], [[4, 0], [4, 4]]];

export const payoff = (table, x, y) => combine(table.map((row) => combine(row, y)), x);
export const scalarGame = (table, w) => table.map((row) => times(row, w));

// A target set is given by its projection.

export const quadrant = (corner) => (point) => point.map((value, i) => Math.min(value, corner[i]));

export const disc = (centre, radius) => (point) =>
  add(centre, scale(subtract(point, centre), Math.min(1, radius / distance(point, centre))));

export const segment = (from, to) => (point) => {
  const along = subtract(to, from);
  const share = inner(subtract(point, from), along) / inner(along, along);
  return add(from, scale(along, Math.max(0, Math.min(1, share))));
};

/** The convex hull of distinct points in the plane. */
export function polygon(corners) {
  const chords = subsets(corners.length, 2).map(([i, j]) => segment(corners[i], corners[j]));
  return (point) => {
    const candidates = chords.map((chord) => chord(point));
    const nearest = candidates[argmin(candidates.map((candidate) => distance(candidate, point)))];
    const isInside = corners.some((corner) => inner(subtract(point, nearest), subtract(corner, nearest)) > TOLERANCE);
    return isInside ? point : nearest;
  };
}

export const distanceTo = (target, point) => distance(point, target(point));

/** The two parts of the constant D in Blackwell's bound. */
export function partsOfD(table, target) {
  const entries = table.flat();
  const width = max(entries.flatMap((a) => entries.map((b) => distance(a, b))));
  return [width, max(entries.map((entry) => distanceTo(target, entry)))];
}

export function forcingStrategy(table, w) {
  return norm(w) < TOLERANCE ? uniform(table.length) : solveForPayer(scalarGame(table, scale(w, 1 / norm(w)))).x;
}

export const blackwell = (table, target) => ({
  choose: (average) => forcingStrategy(table, average ? subtract(average, target(average)) : [0]),
});

/** Approaches the convex hull of `corners`, with normal vectors that the no-regret learner `box` chooses. */
export function reduction(table, corners, box) {
  const [directions, losses, furthestPoints] = [[], [], []];
  return {
    directions,
    losses,
    furthestPoints,
    choose: () => forcingStrategy(table, box.decision()),
    observe(v) {
      const w = box.decision();
      const reach = max(times(corners, w));
      // Ties are broken as in the figure: by the nearest point if there is no direction, and else by the last corner.
      const s = norm(w) === 0 ? polygon(corners)(v) : corners.findLast((at) => inner(at, w) > reach - TOLERANCE);
      directions.push(w);
      furthestPoints.push(s);
      losses.push(subtract(s, v));
      box.observe(subtract(s, v));
    },
  };
}

/** The adversary that leaves the average furthest from the target. Columns that do equally well take turns. */
export const greedy = (table, target) => (x, sumSoFar, t) => {
  const columns = range(table[0].length).map((j) => pure(table[0].length, (j + t) % table[0].length));
  const distances = columns.map((y) => distanceTo(target, scale(add(sumSoFar, payoff(table, x, y)), 1 / t)));
  return columns[distances.findIndex((value) => value > max(distances) - TOLERANCE)];
};

/** The rounds of a repeated game. `draw` turns the learner's strategy into what is played. */
export function repeat(table, learner, adversary, rounds, draw = (x) => x) {
  const history = [];
  let sumSoFar = zeros(table[0][0].length);
  for (let t = 1; t <= rounds; t++) {
    const x = learner.choose(history.at(-1)?.average);
    const y = adversary(x, sumSoFar, t);
    const v = payoff(table, draw(x), y);
    learner.observe?.(v);
    sumSoFar = add(sumSoFar, v);
    history.push({ t, x, y, v, average: scale(sumSoFar, 1 / t) });
  }
  return history;
}
