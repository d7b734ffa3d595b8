//! From strategies that are nearly optimal to a vertex that is right to rounding.

use crate::linalg::{Dense, DoubleDouble, Real, exchange, max, min, scale, shift_and_clamp};
use crate::problems::random::Random;
use crate::simplex_method::{Action, Basis, Homotopy, Sides, Step};

/// The least pivot of the first basis. One that is nearly singular would be a poor place to start.
const FIRST_PIVOT: f64 = 1e-5;
/// How often the method may set out, the later times from where rounding has stopped it.
const MOST_LEGS: usize = 3;
/// What the pivots of one attempt may cost in each precision; see [`Basis::pivot_cost`].
const BUDGET: f64 = 3e9;

/// A strategy of each side, and the loss of each action against the other side's strategy.
#[derive(Clone)]
struct Pair {
    mixes: Sides,
    losses: Sides,
}

impl Pair {
    fn new(matrix: &Dense, mixes: Sides) -> Self {
        let mut losses = mixes.clone();
        matrix.times(1.0, &mixes[1], &mut losses[0]);
        matrix.transposed_times(-1.0, &mixes[0], &mut losses[1]);
        Self { mixes, losses }
    }

    fn of_vertex<R: Real>(matrix: &Dense, basis: &Basis<R>, numbers: &Sides<R>) -> Option<Self> {
        let mut mixes: Sides =
            numbers.each_ref().map(|numbers| numbers.iter().map(|number| number.rounded()).collect());
        for (side, mix) in mixes.iter_mut().enumerate() {
            for (index, weight) in mix.iter_mut().enumerate() {
                // A degenerate vertex has weights that are 0 but for rounding.
                if !basis.holds(Action { side, index }) || *weight < 4.0 * f64::EPSILON {
                    *weight = 0.0;
                }
            }
            let total = shift_and_clamp(mix, 0.0);
            if !total.is_normal() {
                return None;
            }
            scale(mix, 1.0 / total);
        }
        Some(Self::new(matrix, mixes))
    }

    fn lower(&self) -> f64 {
        min(&self.losses[0])
    }

    fn upper(&self) -> f64 {
        -min(&self.losses[1])
    }

    fn gap(&self) -> f64 {
        self.upper() - self.lower()
    }

    /// Each bound rests on one side's strategy alone, so the best of each may come from different vertices.
    fn keep_the_better(&mut self, mut other: Self) {
        for side in (0..2).filter(|&side| min(&other.losses[side]) > min(&self.losses[side])).collect::<Vec<_>>() {
            std::mem::swap(&mut self.losses[side], &mut other.losses[side]);
            std::mem::swap(&mut self.mixes[1 - side], &mut other.mixes[1 - side]);
        }
    }
}

/// A cell that is the most of its row and the least of its column. Only those within the bounds can be.
fn saddle_point(matrix: &Dense, start: &Pair) -> Option<Sides> {
    let [lower, upper] = [start.lower() - 1e-9, start.upper() + 1e-9];
    let rows = matrix.rows().enumerate().filter(|(_, row)| row.iter().all(|&loss| loss <= upper));
    let (row, most) = rows.map(|(index, row)| (index, max(row))).min_by(|a, b| a.1.total_cmp(&b.1))?;
    let column = matrix.columns().position(|column| most >= lower && column.iter().all(|&loss| loss >= most))?;
    let mut mixes = start.mixes.each_ref().map(|mix| vec![0.0; mix.len()]);
    mixes[0][row] = 1.0;
    mixes[1][column] = 1.0;
    Some(mixes)
}

/// For each action, its weight less its loss beyond the value. That is above 0 for those that seem to be in use.
fn promise(start: &Pair) -> Sides {
    let value = 0.5 * (start.lower() + start.upper());
    let of_side = |side: usize, value: f64| {
        start.mixes[side].iter().zip(&start.losses[side]).map(|(weight, loss)| weight - (loss - value)).collect()
    };
    [of_side(0, value), of_side(1, -value)]
}

/// The most promising actions of each side, equally many.
fn likely_support(promise: &Sides) -> [Vec<usize>; 2] {
    let in_use = promise.iter().flatten().filter(|&&promise| promise > 0.0).count();
    let size = in_use.div_ceil(2).clamp(1, promise[0].len().min(promise[1].len()));
    promise.each_ref().map(|promise| {
        let mut ranked: Vec<usize> = (0..promise.len()).collect();
        ranked.sort_unstable_by(|&a, &b| promise[b].total_cmp(&promise[a]));
        ranked.truncate(size);
        ranked
    })
}

/// The rank of an evenly spread sample if that is low, and otherwise the shorter side. No basis is larger than the
/// rank, so on a matrix of low rank pivots are far cheaper than rounds.
pub(super) fn likely_rank(matrix: &Dense) -> usize {
    const SAMPLE: usize = 48;
    let shape = [matrix.rows().len(), matrix.columns().len()];
    let side = shape[0].min(shape[1]);
    if side < 2 * SAMPLE {
        return side;
    }
    let line = |row: usize| {
        let row = matrix.row(row * shape[0] / SAMPLE);
        (0..SAMPLE).map(|column| row[column * shape[1] / SAMPLE]).collect::<Vec<f64>>()
    };
    let mut sample: Vec<Vec<f64>> = (0..SAMPLE).map(line).collect();
    // A sample of a sparse matrix misses most of its rank.
    let commonest = sample[0][1];
    let is_sparse = sample.iter().flatten().filter(|&&entry| entry == commonest).count() > SAMPLE * SAMPLE * 3 / 4;
    let rank = exchange(&mut sample.clone(), 1e-11, &|| false).len();
    // Where the pivots only fade away, the matrix is ill-conditioned instead, and a good start matters all the more.
    let is_sharp = exchange(&mut sample, 1e-5, &|| false).len() == rank;
    if rank < SAMPLE - 2 && is_sharp && !is_sparse { rank } else { side }
}

/// `matrix` holds the row player's losses, at size 1. Gives the best pair found, which may miss the `target` gap.
pub(super) fn finish(
    matrix: &Dense,
    start: [&[f64]; 2],
    target: f64,
    attempt: u32,
    is_interrupted: &dyn Fn() -> bool,
) -> Sides {
    let mut best = Pair::new(matrix, start.map(Vec::from));
    if let Some(pure) = saddle_point(matrix, &best) {
        return pure;
    }
    let start = best.clone();
    let mut random = Random::new(attempt);
    pivot_from::<f64>(matrix, &start, target, &mut random, &mut best, is_interrupted);
    // On a matrix that is nearly singular, a double has too few digits to tell which pivot is next.
    if best.gap() > target && !is_interrupted() {
        pivot_from::<DoubleDouble>(matrix, &start, target, &mut random, &mut best, is_interrupted);
    }
    best.mixes
}

fn pivot_from<R: Real>(
    matrix: &Dense,
    start: &Pair,
    target: f64,
    random: &mut Random,
    best: &mut Pair,
    is_interrupted: &dyn Fn() -> bool,
) {
    let promise = promise(start);
    let mut basis =
        Basis::<R>::new(matrix, 1.0 - start.lower(), &likely_support(&promise), FIRST_PIVOT, is_interrupted);
    let (mut numbers, _) = basis.numbers(1);
    let mut pivots_left = 100 + 10 * (promise[0].len() + promise[1].len());
    let mut spent = 0.0;
    for leg in 0..MOST_LEGS {
        // The first leg sets out from the averages, and a later one from near its own vertex.
        let worst = numbers.iter().flatten().fold(1e-9, |worst, number| (-number.rounded()).max(worst));
        let jitter = if leg == 0 { 0.1 * start.gap().max(1e-6) } else { worst };
        let padded = |Action { side, index }, number: f64| {
            let base = if leg == 0 { promise[side][index] } else { number };
            base.abs() + jitter * (0.5 + random.unit())
        };
        let mut homotopy = Homotopy::new(basis, numbers, 0.02 * target, padded);
        let mut step = Step::Pivoted;
        while step == Step::Pivoted && pivots_left > 0 && spent < BUDGET && !is_interrupted() {
            step = homotopy.step();
            pivots_left -= 1;
            spent += homotopy.basis.pivot_cost();
        }
        basis = homotopy.basis;
        let (refined, error) = basis.numbers(2);
        numbers = refined;
        if error > 0.1 * target {
            basis = basis.renewed(1e4 * R::EPSILON, is_interrupted);
            numbers = basis.numbers(3).0;
        }
        let found = Pair::of_vertex(matrix, &basis, &numbers);
        match found {
            Some(found) if found.gap() <= target => *best = found,
            Some(found) => best.keep_the_better(found),
            None => {}
        }
        if best.gap() <= target || step == Step::Pivoted {
            return;
        }
    }
}
