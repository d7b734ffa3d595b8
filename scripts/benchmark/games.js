// The problems that are given to us and to HiGHS alike, and their linear programs.

/** The Lehmer generator MINSTD, on (0, 1). @param {number} seed */
function uniform(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** @param {number} rows @param {number} columns @param {(row: number, column: number) => number} cell */
const table = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column) + 0));

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * A seeded game of normal payoffs to six decimals, by Box and Muller's transform.
 * @param {number} rows @param {number} columns @param {number} seed
 */
export function normalGame(rows, columns, seed) {
  const unit = uniform(seed);
  const draw = () => Math.sqrt(-2 * Math.log(unit())) * Math.cos(2 * Math.PI * unit());
  return table(rows, columns, () => Number(draw().toFixed(6)));
}

/** @param {number} soldiers @param {number} fields @returns {number[][]} */
function splits(soldiers, fields) {
  if (fields === 1) return [[soldiers]];
  const firsts = Array.from({ length: soldiers + 1 }, (_, first) => first);
  return firsts.flatMap((first) => splits(soldiers - first, fields - 1).map((rest) => [first, ...rest]));
}

/** Ten soldiers on five fields. @param {(lead: number) => number} payoff of the lead in fields won */
export function blotto(payoff) {
  const plans = splits(10, 5);
  return table(1001, 1001, (i, j) => payoff(sum(plans[i].map((own, field) => Math.sign(own - plans[j][field])))));
}

/** @param {number} size @param {number} seed */
export function tournament(size, seed) {
  const draws = normalGame(size, size, seed);
  return table(size, size, (i, j) => Math.sign(draws[i][j] - draws[j][i]));
}

/** @param {number} size @param {number} rank @param {number} seed */
export function lowRank(size, rank, seed) {
  const factors = normalGame(2 * size, rank, seed);
  return table(size, size, (i, j) => sum(factors[i].map((own, at) => own * factors[size + j][at])));
}

/** @param {number[]} weights @param {string} name */
const terms = (weights, name) =>
  weights.flatMap((weight, at) => (weight === 0 ? [] : `${weight < 0 ? "" : "+"}${weight} ${name}${at}`)).join(" ");

/** @param {number[][]} rows */
const transposed = (rows) => table(rows[0].length, rows.length, (i, j) => rows[j][i]);

/** The row player's linear program, and where it has another shape the column player's. @param {number[][]} game */
export function gamePrograms(game) {
  /** @param {string} sense @param {number[][]} lines @param {string} relation */
  const program = (sense, lines, relation) => {
    const limits = lines.map((line) => `${terms(line, "x")} - v ${relation} 0`).join("\n");
    const total = lines[0].map((_, at) => `x${at}`).join(" + ");
    return `${sense}\nv\nSubject To\n${limits}\n${total} = 1\nBounds\nv free\nEnd\n`;
  };
  const first = program("Maximize", transposed(game), ">=");
  return game.length === game[0].length ? [first] : [first, program("Minimize", game, "<=")];
}

/** An MDP of the paper's Garnet size, as our file and as its two linear programs. @param {number} seed */
export function garnet(seed) {
  const [states, actions, discount] = [100, 50, 0.95];
  const unit = uniform(seed);
  const distribution = () => {
    const keys = Array.from({ length: states }, unit);
    const cut = keys.toSorted((a, b) => a - b)[states / 2];
    const weights = keys.map((key) => (key < cut ? -Math.log(unit()) : 0));
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  };
  const rewards = table(states, actions, () => 10 * unit());
  const transitions = rewards.map((row) => row.map(distribution));
  const slacks = transitions.flatMap((row, state) =>
    row.map((chances) => chances.map((chance, next) => Number(next === state) - discount * chance)),
  );
  const [gains, start] = [rewards.flat(), (1 - discount) / states];
  const values = slacks.map((line, pair) => `${terms(line, "v")} >= ${gains[pair]}`).join("\n");
  const free = rewards.map((_, state) => `v${state} free`).join("\n");
  const flows = transposed(slacks).map((line) => `${terms(line, "m")} = ${start}`);
  return {
    text: JSON.stringify({ discount, rewards, transitions }),
    programs: [
      `Minimize\n${terms(Array(states).fill(start), "v")}\nSubject To\n${values}\nBounds\n${free}\nEnd\n`,
      `Maximize\n${terms(gains, "m")}\nSubject To\n${flows.join("\n")}\nEnd\n`,
    ],
  };
}
