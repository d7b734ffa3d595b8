// Vectors and matrices as plain arrays, seeded randomness, and comparisons that allow for floating-point error.

import assert from "node:assert/strict";

export const TOLERANCE = 1e-9;

export const range = (length) => Array(length).fill(0).map((_, index) => index);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const mean = (numbers) => sum(numbers) / numbers.length;
export const min = (numbers) => Math.min(...numbers);
export const max = (numbers) => Math.max(...numbers);
export const argmin = (numbers) => numbers.indexOf(min(numbers));
export const argmax = (numbers) => numbers.indexOf(max(numbers));

export const zeros = (length) => Array(length).fill(0);
export const uniform = (length) => Array(length).fill(1 / length);
export const pure = (length, action) => range(length).map((index) => Number(index === action));
/** The strategy that gives the first of two actions the probability p. */
export const mix = (p) => [p, 1 - p];
/** Equally spaced numbers from 0 to 1. */
export const grid = (steps) => range(steps + 1).map((step) => step / steps);

export const add = (a, b) => a.map((value, i) => value + b[i]);
export const subtract = (a, b) => a.map((value, i) => value - b[i]);
export const scale = (a, factor) => a.map((value) => value * factor);
export const inner = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);
export const norm = (a) => Math.sqrt(inner(a, a));
export const distance = (a, b) => norm(subtract(a, b));
export const positivePart = (a) => a.map((value) => Math.max(value, 0));
export const proportions = (a) => scale(a, 1 / sum(a));

export const transpose = (matrix) => matrix[0].map((_, j) => matrix.map((row) => row[j]));
export const times = (matrix, a) => matrix.map((row) => inner(row, a));
export const total = (vectors) => vectors.reduce(add);
export const combine = (vectors, weights) =>
  vectors[0].map((_, i) => vectors.reduce((result, vector, k) => result + weights[k] * vector[i], 0));
export const average = (vectors) => scale(total(vectors), 1 / vectors.length);

/** Where a linear function of one variable has this value. */
export const reaches = (line, value) => (value - line(0)) / (line(1) - line(0));
/** Where two linear functions of one variable are equal. */
export const crossing = (first, second) => reaches((p) => first(p) - second(p), 0);

/** Gauss–Jordan elimination on rows that end in their right sides. A singular system gives undefined. */
export function solveEquations(equations) {
  const rows = equations.map((row) => [...row]);
  for (let k = 0; k < rows.length; k++) {
    for (let i = k + 1; i < rows.length; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[k], rows[i]] = [rows[i], rows[k]];
    }
    if (Math.abs(rows[k][k]) < 1e-12) return undefined;
    for (const row of rows) {
      const multiple = row === rows[k] ? 0 : row[k] / rows[k][k];
      for (let j = k; j < row.length; j++) row[j] -= multiple * rows[k][j];
    }
  }
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/** Random numbers from the generator Mulberry32. */
export function seeded(seed) {
  let state = seed;
  function unit() {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
  const normal = () => Math.sqrt(-2 * Math.log(1 - unit())) * Math.cos(2 * Math.PI * unit());
  const vector = (length) => range(length).map(normal);
  return {
    unit,
    vector,
    matrix: (rows, columns) => range(rows).map(() => vector(columns)),
    strategy: (length) => proportions(vector(length).map((value) => value ** 2)),
    /** The pure strategy of an action that is drawn from x. */
    draw(x) {
      let rest = unit();
      return pure(x.length, x.findIndex((probability, i) => (rest -= probability) < 0 || i === x.length - 1));
    },
  };
}

export function assertAtMost(value, bound) {
  if (!(value <= bound + TOLERANCE * (1 + Math.abs(bound)))) assert.fail(`${value} is not at most ${bound}.`);
}

/** Compares two numbers, or two vectors. */
export function assertClose(actual, expected, tolerance = TOLERANCE) {
  const [a, b] = [[actual].flat(), [expected].flat()];
  if (!(a.length === b.length && distance(a, b) <= tolerance)) {
    assert.fail(`${actual} is not within ${tolerance} of ${expected}.`);
  }
}
