//! The exact finishing step for matrix games. Starting from nearly optimal strategies, the simplex method pivots to a
//! vertex that is optimal up to rounding error.

use crate::linalg::{Dense, DoubleDouble, Real, gauss_jordan, max, min, scale, shift_and_clamp};
use crate::problems::random::Random;
use crate::simplex_method::{Action, Basis, Homotopy, Sides, Step};

/// The smallest pivot accepted when building the first basis. A nearly singular basis would be a poor start.
const SMALLEST_FIRST_PIVOT: f64 = 1e-5;
/// The limit on runs of the simplex method. Each run after the first starts where rounding error stopped the last.
const MOST_RUNS: usize = 3;
/// The limit on the total cost of the pivots, for one attempt in one precision; see [`Basis::pivot_cost`].
const BUDGET: f64 = 3e9;

/// A mixed strategy for each player, and the loss of each action against the opponent's strategy.
#[derive(Clone)]
struct StrategyPair {
    strategies: Sides,
    losses: Sides,
}

impl StrategyPair {
    fn new(matrix: &Dense, strategies: Sides) -> Self {
        let mut losses = strategies.clone();
        matrix.times(1.0, &strategies[1], &mut losses[0]);
        matrix.transposed_times(-1.0, &strategies[0], &mut losses[1]);
        Self { strategies, losses }
    }

    fn of_vertex<R: Real>(matrix: &Dense, basis: &Basis<R>, basic_values: &Sides<R>) -> Option<Self> {
        let mut strategies: Sides =
            basic_values.each_ref().map(|basic_values| basic_values.iter().map(|number| number.rounded()).collect());
        for (side, strategy) in strategies.iter_mut().enumerate() {
            for (index, weight) in strategy.iter_mut().enumerate() {
                // At a degenerate vertex, some weights differ from 0 only by rounding error.
                if !basis.contains(Action { side, index }) || *weight < 4.0 * f64::EPSILON {
                    *weight = 0.0;
                }
            }
            let total = shift_and_clamp(strategy, 0.0);
            if !total.is_normal() {
                return None;
            }
            scale(strategy, 1.0 / total);
        }
        Some(Self::new(matrix, strategies))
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

    /// Keeps the better strategy for each player. Each bound depends on only one player's strategy, so the two may come
    /// from different vertices.
    fn keep_the_better(&mut self, mut other: Self) {
        for side in (0..2).filter(|&side| min(&other.losses[side]) > min(&self.losses[side])).collect::<Vec<_>>() {
            std::mem::swap(&mut self.losses[side], &mut other.losses[side]);
            std::mem::swap(&mut self.strategies[1 - side], &mut other.strategies[1 - side]);
        }
    }
}

/// Looks for a pure equilibrium: an entry that is the maximum of its row and the minimum of its column. Only entries
/// within the bounds of `start` can qualify.
fn saddle_point(matrix: &Dense, start: &StrategyPair) -> Option<Sides> {
    let [lower, upper] = [start.lower() - 1e-9, start.upper() + 1e-9];
    let rows = matrix.rows().enumerate().filter(|(_, row)| row.iter().all(|&loss| loss <= upper));
    let (row, most) = rows.map(|(index, row)| (index, max(row))).min_by(|a, b| a.1.total_cmp(&b.1))?;
    let column = matrix.columns().position(|column| most >= lower && column.iter().all(|&loss| loss >= most))?;
    let mut strategies = start.strategies.each_ref().map(|strategy| vec![0.0; strategy.len()]);
    strategies[0][row] = 1.0;
    strategies[1][column] = 1.0;
    Some(strategies)
}

/// Scores each action by its probability minus the amount by which its loss exceeds the estimated value. A positive
/// score suggests that the action is in the support of an optimal strategy.
fn support_scores(start: &StrategyPair) -> Sides {
    let value = 0.5 * (start.lower() + start.upper());
    let of_side = |side: usize, value: f64| {
        start.strategies[side].iter().zip(&start.losses[side]).map(|(weight, loss)| weight - (loss - value)).collect()
    };
    [of_side(0, value), of_side(1, -value)]
}

/// The actions with the highest scores, the same number for each player.
fn likely_support(scores: &Sides) -> [Vec<usize>; 2] {
    let in_use = scores.iter().flatten().filter(|&&score| score > 0.0).count();
    let size = in_use.div_ceil(2).clamp(1, scores[0].len().min(scores[1].len()));
    scores.each_ref().map(|scores| {
        let mut ranked: Vec<usize> = (0..scores.len()).collect();
        ranked.sort_unstable_by(|&a, &b| scores[b].total_cmp(&scores[a]));
        ranked.truncate(size);
        ranked
    })
}

/// Estimates the matrix's rank: the rank of an evenly spaced submatrix if that is low, and otherwise the smaller
/// dimension. No basis is larger than the rank, so on a low-rank matrix pivots are far cheaper than rounds.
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
    // A submatrix of a sparse matrix greatly underestimates its rank.
    let commonest = sample[0][1];
    let is_sparse = sample.iter().flatten().filter(|&&entry| entry == commonest).count() > SAMPLE * SAMPLE * 3 / 4;
    let rank = gauss_jordan(&mut sample.clone(), 1e-11, &|| false).len();
    // If the rank depends on the threshold, the matrix is ill-conditioned rather than of low rank, and a good starting
    // point matters even more.
    let is_sharp = gauss_jordan(&mut sample, 1e-5, &|| false).len() == rank;
    if rank < SAMPLE - 2 && is_sharp && !is_sparse { rank } else { side }
}

/// Returns the best pair of strategies found, whose gap may exceed `target`. `matrix` contains the row player's losses,
/// scaled to a magnitude of about 1.
pub(super) fn finish(
    matrix: &Dense,
    start: [&[f64]; 2],
    target: f64,
    attempt: u32,
    is_interrupted: &dyn Fn() -> bool,
) -> Sides {
    let mut best = StrategyPair::new(matrix, start.map(Vec::from));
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
    best.strategies
}

/// Runs the simplex method in the precision `R`, from a basis guessed from `start`, and records improvements in `best`.
fn pivot_from<R: Real>(
    matrix: &Dense,
    start: &StrategyPair,
    target: f64,
    random: &mut Random,
    best: &mut StrategyPair,
    is_interrupted: &dyn Fn() -> bool,
) {
    let scores = support_scores(start);
    let mut basis =
        Basis::<R>::new(matrix, 1.0 - start.lower(), &likely_support(&scores), SMALLEST_FIRST_PIVOT, is_interrupted);
    let (mut basic_values, _) = basis.basic_values(1);
    let mut pivots_left = 100 + 10 * (scores[0].len() + scores[1].len());
    let mut spent = 0.0;
    for run in 0..MOST_RUNS {
        // The first run starts from the average strategies, and a later run from near the vertex already reached.
        let worst = basic_values.iter().flatten().fold(1e-9, |worst, number| (-number.rounded()).max(worst));
        let jitter = if run == 0 { 0.1 * start.gap().max(1e-6) } else { worst };
        let padded = |Action { side, index }, number: f64| {
            let base = if run == 0 { scores[side][index] } else { number };
            base.abs() + jitter * (0.5 + random.unit())
        };
        let mut homotopy = Homotopy::new(basis, basic_values, 0.02 * target, padded);
        let mut step = Step::Pivoted;
        while step == Step::Pivoted && pivots_left > 0 && spent < BUDGET && !is_interrupted() {
            step = homotopy.step();
            pivots_left -= 1;
            spent += homotopy.basis.pivot_cost();
        }
        basis = homotopy.basis;
        let (refined, error) = basis.basic_values(2);
        basic_values = refined;
        if error > 0.1 * target {
            basis = basis.reinverted(1e4 * R::EPSILON, is_interrupted);
            basic_values = basis.basic_values(3).0;
        }
        let found = StrategyPair::of_vertex(matrix, &basis, &basic_values);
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
