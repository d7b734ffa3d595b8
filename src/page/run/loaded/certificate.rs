//! The bounds that a pair of mixed strategies proves for a matrix game, allowing for rounding errors.
//!
//! The solver works on scaled payoffs, so its rounding errors are proportional to the largest payoff in the game. Here
//! every sum is recomputed from the original payoffs, with an error bound that depends only on the terms of that sum.

use crate::formats::Payoffs;
use crate::linalg::{max, min, sum};
use crate::problems::{Goal, Player};

pub(super) struct Certificate {
    /// For each player, an interval that contains the payoff of a best response to the other player's strategy.
    pub best_payoffs: [[f64; 2]; 2],
    /// For each player and action, an interval that contains how much less it earns than a best response.
    pub reduced_costs: [Vec<[f64; 2]>; 2],
}

fn maximises(player: Player, row_goal: Goal) -> bool {
    (player == Player::First) == (row_goal == Goal::Maximise)
}

/// Adds `weight` times each payoff to its column's pair of totals: the sum, and the sum of absolute values.
#[inline(never)]
fn add_row(totals: &mut [[f64; 2]], weight: f64, payoffs: &[f64]) {
    for ([total, size], payoff) in totals.iter_mut().zip(payoffs) {
        *total += weight * payoff;
        *size += (weight * payoff).abs();
    }
}

/// The weighted sum of a row's payoffs, and the sum of the terms' absolute values.
#[inline(never)]
fn weigh_row(weights: &[f64], payoffs: &[f64]) -> [f64; 2] {
    let terms = weights.iter().zip(payoffs).map(|(weight, payoff)| weight * payoff);
    terms.fold([0.0; 2], |[total, size], term| [total + term, size + term.abs()])
}

/// Lower and upper bounds on the expected payoff of each of `player`'s actions against the opponent's strategy.
fn action_payoffs(payoffs: &Payoffs, player: Player, opponent: &[f64]) -> [Vec<f64>; 2] {
    let total_weight = sum(opponent);
    let weights: Vec<f64> = opponent.iter().map(|weight| weight.max(0.0) / total_weight).collect();
    let rows = payoffs.values.chunks(payoffs.columns);
    let totals = if player == Player::First {
        rows.map(|row| weigh_row(&weights, row)).collect()
    } else {
        let mut totals = vec![[0.0; 2]; payoffs.columns];
        for (row, &weight) in rows.zip(&weights).filter(|(_, weight)| **weight > 0.0) {
            add_row(&mut totals, weight, row);
        }
        totals
    };
    // The error in a sum of n terms is at most n·ε/2 times the sum of their absolute values, and normalising the
    // weights adds as much again. The extra 4ε covers the rounding of the typed payoffs, the weights and these bounds.
    let terms = weights.iter().filter(|weight| **weight > 0.0).count();
    let relative_error = (terms + 4) as f64 * f64::EPSILON;
    [-1.0, 1.0].map(|side| totals.iter().map(|[total, size]| total + side * relative_error * size).collect())
}

impl Certificate {
    pub fn of(payoffs: &Payoffs, row_goal: Goal, strategies: [&[f64]; 2]) -> Self {
        let [first, second] = Player::BOTH.map(|player| {
            let [least, most] = action_payoffs(payoffs, player, strategies[player.opponent() as usize]);
            let is_maximiser = maximises(player, row_goal);
            let best = if is_maximiser { [max(&least), max(&most)] } else { [min(&least), min(&most)] };
            let reduced_cost = |(least, most): (&f64, &f64)| match is_maximiser {
                true => [(best[0] - most).max(0.0), best[1] - least],
                false => [(least - best[1]).max(0.0), most - best[0]],
            };
            (best, least.iter().zip(&most).map(reduced_cost).collect())
        });
        Self { best_payoffs: [first.0, second.0], reduced_costs: [first.1, second.1] }
    }

    /// The interval that contains the game's value: no best response earns less than the value.
    pub fn value(&self) -> [f64; 2] {
        let [first, second] = self.best_payoffs;
        [first[0].min(second[0]), first[1].max(second[1])]
    }
}
