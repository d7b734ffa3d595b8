//! A small zero-sum game, solved exactly up to rounding by the simplex method.

use crate::linalg::{max, min, shift_and_clamp, sum};
use crate::simplex_method::{Rule, Tableau};

/// Entries of the tableau below this are rounding error. The losses in the tableau are scaled to lie from 1 to 2.
const NOISE: f64 = 1e-12;
/// The half-widths of the ranges to which [`minimax_near`] clamps the losses in its second and third attempts, as
/// multiples of the game's spacing.
const WIDE_WINDOW: f64 = 1e6;
pub(super) const NARROW_WINDOW: f64 = 1e3;

/// The solution of a game whose row player minimises.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Minimax {
    /// The game's value: the smallest expected loss of any row against `reply`.
    pub value: f64,
    /// An optimal mixed strategy of the row player.
    pub mix: Vec<f64>,
    /// An optimal mixed strategy of the column player.
    pub reply: Vec<f64>,
}

pub(super) fn uniform_strategy(actions: usize) -> Vec<f64> {
    vec![1.0 / actions as f64; actions]
}

pub(super) fn pure_strategy(actions: usize, action: usize) -> Vec<f64> {
    let mut mix = vec![0.0; actions];
    mix[action] = 1.0;
    mix
}

/// The weights divided by their sum. Any weight that rounding made negative is first set to 0.
pub(super) fn normalised(mut weights: Vec<f64>) -> Vec<f64> {
    shift_and_clamp(&mut weights, 0.0);
    let total = sum(&weights);
    for weight in &mut weights {
        *weight /= total;
    }
    weights
}

/// Solves the game whose `losses` are listed row by row.
pub(super) fn minimax(columns: usize, losses: &[f64]) -> Minimax {
    let rows = losses.len() / columns;
    let least = min(losses);
    let range = max(losses) - least;
    if range < f64::MIN_POSITIVE {
        return Minimax { value: least, mix: uniform_strategy(rows), reply: uniform_strategy(columns) };
    }
    // The largest Σx with Mᵀx ≤ 1 is the inverse of the value. Normalised, that x is the row player's strategy, and the
    // dual solution is the column player's.
    let mut lines = Vec::with_capacity((rows + 1) * (columns + 1));
    for column in 0..columns {
        lines.extend((0..rows).map(|row| 1.0 + (losses[row * columns + column] - least) / range));
        lines.push(1.0);
    }
    let mut tableau = Tableau::new(rows, lines, NOISE);
    tableau.set_objective(|_| 1.0);
    let size = rows + columns;
    for pivots in 0..50 * size {
        // The largest-coefficient rule is fast but can cycle, so a long run switches to Bland's rule, which cannot.
        let rule = if pivots > 3 * size { Rule::Bland } else { Rule::LargestGain };
        if !tableau.improve(rule) {
            break;
        }
    }
    let [mix, reply] = [tableau.solution(), tableau.dual_solution()].map(normalised);
    Minimax { value: least_loss(losses, &reply), mix, reply }
}

/// The loss of the best row against the column player's strategy.
fn least_loss(losses: &[f64], reply: &[f64]) -> f64 {
    let against_reply = |row: &[f64]| row.iter().zip(reply).map(|(loss, probability)| loss * probability).sum::<f64>();
    losses.chunks(reply.len()).map(against_reply).fold(f64::INFINITY, f64::min)
}

/// The loss of the row player's strategy against the best column.
fn greatest_loss(losses: &[f64], mix: &[f64]) -> f64 {
    let columns = losses.len() / mix.len();
    let against_mix = |column: usize| {
        losses[column..].iter().step_by(columns).zip(mix).map(|(loss, probability)| loss * probability).sum::<f64>()
    };
    (0..columns).map(against_mix).fold(f64::NEG_INFINITY, f64::max)
}

/// Solves a game in which differences as small as `spacing` matter, and whose value is to be compared with `level`.
///
/// The simplex method is only accurate relative to the range of the losses. If that is not enough, the game is solved
/// again with its extreme losses clamped, and each player keeps whichever strategy does best in the true game.
pub(super) fn minimax_near(columns: usize, losses: &[f64], level: f64, spacing: f64) -> Minimax {
    let mut best = minimax(columns, losses);
    let mut upper = greatest_loss(losses, &best.mix);
    for window in [WIDE_WINDOW * spacing, NARROW_WINDOW * spacing] {
        if upper - best.value <= 1e-9 * spacing {
            break;
        }
        let centre = level.max(best.value).min(upper);
        let clamped: Vec<f64> = losses.iter().map(|loss| (loss - centre).max(-window).min(window)).collect();
        let Minimax { mix, reply, .. } = minimax(columns, &clamped);
        let conceded = greatest_loss(losses, &mix);
        if conceded < upper {
            upper = conceded;
            best.mix = mix;
        }
        let secured = least_loss(losses, &reply);
        if secured > best.value {
            best.value = secured;
            best.reply = reply;
        }
    }
    best
}
