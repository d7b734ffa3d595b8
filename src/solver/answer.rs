//! A problem's answer, by the best route that the crate has.

use super::schedule::PERIOD;
use super::{Method, Report, Solver};
use crate::Result;
use crate::linalg::min;
use crate::problems::{Domain, Player, Problem};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What the rounds of one answer may cost in all; see [`Problem::round_cost`]. Counting work, and not time, gives the
/// same answer on every machine.
const BUDGET: f64 = 1e10;
const FEWEST_ROUNDS: f64 = 200.0;
const MOST_ROUNDS: f64 = 300_000.0;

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
    /// Whether the gap is at most 1e-12 of the payoffs' range. If not, the interval is the best that was found.
    pub is_solved: bool,
    /// The first player's strategy.
    pub x: Vec<f64>,
    /// The second player's strategy.
    pub y: Vec<f64>,
    /// For each player with a mixed strategy, each action's reduced cost: how much worse it does than a best response.
    /// The list of any other player is empty.
    pub costs: [Vec<f64>; 2],
}

/// Solves `problem` to full precision, or as nearly as a fixed amount of work allows: under a minute on a laptop.
///
/// ```
/// use blackwell::problems::{Goal, MatrixGame};
///
/// let game = MatrixGame::new(3, 2, vec![3.0, -1.0, -2.0, 1.0, 0.0, 0.0], Goal::Maximise)?;
/// let answer = blackwell::solver::answer(std::rc::Rc::new(game))?;
/// assert!(answer.is_solved && (answer.lower - 1.0 / 7.0).abs() < 1e-12);
/// // The last row is not played, and would win 1/7 less.
/// assert!(answer.x[2] == 0.0 && (answer.costs[0][2] - 1.0 / 7.0).abs() < 1e-12);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub fn answer(problem: Rc<dyn Problem>) -> Result<Answer> {
    let mut search = Search::new(problem)?;
    while !search.advance() {}
    Ok(search.best())
}

/// The same, a few rounds at a time.
pub(crate) struct Search {
    solver: Solver,
    target: f64,
    limit: u64,
}

impl Search {
    pub fn new(problem: Rc<dyn Problem>) -> Result<Self> {
        let units = problem.units();
        let limit = (BUDGET / problem.round_cost()).clamp(FEWEST_ROUNDS, MOST_ROUNDS) as u64;
        Ok(Self {
            solver: Solver::new(problem, Method::SpCbaPlusFinished)?,
            target: units.precision() * units.scale(),
            limit,
        })
    }

    /// Returns whether the search is over.
    pub fn advance(&mut self) -> bool {
        self.solver.advance_to(self.solver.round + PERIOD);
        !self.solver.awaits_finish() && (self.solver.round >= self.limit || self.solver.has_reached(self.target))
    }

    /// From 0 to 1: the share of the digits that have been won, or of the rounds that have been spent.
    #[cfg(feature = "worker")]
    pub fn progress(&self) -> f64 {
        let start = self.solver.starting_gap * self.solver.problem.units().scale();
        let won = (start / self.solver.gap()).ln() / (start / self.target).ln();
        (self.solver.round as f64 / self.limit as f64).max(won).min(1.0)
    }

    pub fn report(&self) -> Report {
        self.solver.report()
    }

    pub fn best(&self) -> Answer {
        let Report { lower, upper, gap, x, y, .. } = self.report();
        let costs = costs(&*self.solver.problem, [&x, &y]);
        Answer { lower, upper, gap, is_solved: gap <= self.target, x, y, costs }
    }
}

pub(crate) fn costs(problem: &dyn Problem, pair: [&[f64]; 2]) -> [Vec<f64>; 2] {
    let units = problem.units();
    Player::BOTH.map(|player| {
        if !matches!(problem.domain(player), Domain::Set(set) if set.is_simplex()) {
            return Vec::new();
        }
        let mut losses = pair[player as usize].to_vec();
        problem.loss(player, pair[0], pair[1], &mut losses);
        let least = min(&losses);
        // One huge payoff makes the problem's precision coarse, so an unplayed action is judged by the losses that count.
        let played = losses.iter().zip(pair[player as usize]).filter(|(_, probability)| **probability > 0.0);
        let spread_in_play = played.map(|(loss, _)| loss - least).fold(0.0, f64::max);
        let noise = units.precision().min(spread_in_play + 1e-12 * least.abs());
        let cost = |loss: f64| if loss - least > noise { (loss - least) * units.scale() } else { 0.0 };
        losses.into_iter().map(cost).collect()
    })
}
