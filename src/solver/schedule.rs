//! When a run clears its averages: to restart from them, or to try the next step size.

use crate::learners::Learner;
use crate::problems::Bounds;

/// The number of rounds between two checks of the gap.
pub(crate) const GAP_CHECK_INTERVAL: u64 = 10;
/// The step-size multipliers α that tuning tries (§5.3.1).
pub(super) const TUNING_MULTIPLIERS: [f64; 5] = [0.01, 0.1, 1.0, 10.0, 100.0];
/// A run restarts when the gap has fallen to this fraction of the gap at the previous restart. Of 0.1, 0.2, 0.3, 0.37
/// and 0.5, those near 0.3 took the fewest rounds on games with normally distributed payoffs.
pub(super) const RESTART_FRACTION: f64 = 0.3;

#[derive(Clone)]
pub(super) enum Schedule {
    /// The averages are never cleared.
    Steady,
    /// `last_gap`, `pair` and `bounds` describe the averages at the last restart. Before the first restart, `last_gap`
    /// is the starting gap, `bounds` is `None`, and `pair` is not used.
    Restarting { last_gap: f64, pair: [Vec<f64>; 2], bounds: Option<Bounds> },
    /// `gaps` has the results of the completed trials, and `untried` the learners of the remaining ones, last first.
    /// `fresh` has an unused copy of every trial's learners, so that the best step size can start from the beginning.
    Tuning { gaps: Vec<f64>, untried: Vec<[Box<dyn Learner>; 2]>, fresh: Vec<[Box<dyn Learner>; 2]> },
}

impl Schedule {
    /// Takes a pair of learners for each of [`TUNING_MULTIPLIERS`]. The solver is already running the first pair.
    pub fn tuning(pairs: Vec<[Box<dyn Learner>; 2]>) -> Self {
        let untried = pairs[1..].iter().rev().cloned().collect();
        Self::Tuning { gaps: Vec::with_capacity(pairs.len()), untried, fresh: pairs }
    }

    /// Ends a trial that reached `gap`, and returns the learners that play next.
    pub fn next_trial(&mut self, gap: f64) -> Option<[Box<dyn Learner>; 2]> {
        let Self::Tuning { gaps, untried, fresh } = self else { return None };
        gaps.push(gap);
        if let Some(pair) = untried.pop() {
            return Some(pair);
        }
        let least = crate::linalg::min(gaps);
        let best = fresh.swap_remove(gaps.iter().position(|&gap| gap == least).unwrap_or(0));
        *self = Self::Steady;
        Some(best)
    }
}
