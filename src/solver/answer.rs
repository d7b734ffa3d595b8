//! A problem's answer: a pair of strategies, and what they certify.

use crate::linalg::min;
use crate::problems::{Domain, Player, Problem};
use serde::{Deserialize, Serialize};

/// How far rounding may have moved a bound, relative to the largest payoff: 64 times the spacing of doubles.
const ROUNDING_ALLOWANCE: f64 = 64.0 * f64::EPSILON;

/// A pair of strategies and what they certify, in the user's sign and units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// The value is at least this.
    pub lower: f64,
    /// The value is at most this.
    pub upper: f64,
    /// The interval's width.
    pub gap: f64,
    /// Whether the gap is within the tolerance, which by default is 1e-12 of the payoffs' range. If not, the interval
    /// is the best that was found.
    pub is_solved: bool,
    /// The first player's strategy.
    pub x: Vec<f64>,
    /// The second player's strategy.
    pub y: Vec<f64>,
    /// For each player with a mixed strategy, each action's reduced cost: how much worse it does than a best response.
    /// The list of any other player is empty.
    pub costs: [Vec<f64>; 2],
}

impl Answer {
    /// The interval, widened by as much as rounding may have moved its ends.
    pub(crate) fn widened_for_rounding(&self, problem: &dyn Problem) -> [f64; 2] {
        let allowance = |end: f64| ROUNDING_ALLOWANCE * (problem.units().range + end.abs());
        [self.lower - allowance(self.lower), self.upper + allowance(self.upper)]
    }
}

/// Each action's reduced cost, as in [`Answer::costs`]. A cost that is within rounding error is reported as 0.
pub(crate) fn costs(problem: &dyn Problem, pair: [&[f64]; 2]) -> [Vec<f64>; 2] {
    let units = problem.units();
    Player::BOTH.map(|player| {
        if !matches!(problem.domain(player), Domain::Set(set) if set.is_simplex()) {
            return Vec::new();
        }
        let mut losses = pair[player as usize].to_vec();
        problem.loss(player, pair[0], pair[1], &mut losses);
        let least = min(&losses);
        // One huge payoff makes the problem's precision coarse, which would hide real costs. So the rounding error is
        // also estimated from the actions that are played, and the smaller estimate is used.
        let played = losses.iter().zip(pair[player as usize]).filter(|(_, probability)| **probability > 0.0);
        let spread_in_play = played.map(|(loss, _)| loss - least).fold(0.0, f64::max);
        let noise = units.precision().min(spread_in_play + 1e-12 * least.abs());
        let cost = |loss: f64| if loss - least > noise { (loss - least) * units.scale() } else { 0.0 };
        losses.into_iter().map(cost).collect()
    })
}
