//! When a run clears its averages: to restart from them, or to try the next step size.

use crate::learners::Learner;
use crate::problems::Bounds;

/// Rounds between two looks at the gap.
pub(crate) const PERIOD: u64 = 10;
/// The multipliers α of §5.3.1.
pub(super) const TRIALS: [f64; 5] = [0.01, 0.1, 1.0, 10.0, 100.0];
/// A restart comes when the gap has fallen to this share of the gap at the last one.
/// Of 0.1, 0.2, 0.3, 0.37 and 0.5, those near 0.3 took the fewest rounds on normal games.
pub(super) const RESTART_SHARE: f64 = 0.3;

#[derive(Clone)]
pub(super) enum Schedule {
    Steady,
    /// `pair` is the pair last restarted from, once there are `bounds` for it.
    Restarting {
        last_gap: f64,
        pair: [Vec<f64>; 2],
        bounds: Option<Bounds>,
    },
    /// `spare` holds an unused pair of learners for each trial: the one seated after the trials comes from there.
    Tuning {
        gaps: Vec<f64>,
        waiting: Vec<[Box<dyn Learner>; 2]>,
        spare: Vec<[Box<dyn Learner>; 2]>,
    },
}

impl Schedule {
    /// Takes a pair of learners for each of [`TRIALS`]. The first is already seated.
    pub fn tuning(pairs: Vec<[Box<dyn Learner>; 2]>) -> Self {
        let waiting = pairs[1..].iter().rev().cloned().collect();
        Self::Tuning { gaps: Vec::with_capacity(pairs.len()), waiting, spare: pairs }
    }

    /// Ends a trial that reached `gap`, and returns the learners to seat next.
    pub fn next_trial(&mut self, gap: f64) -> Option<[Box<dyn Learner>; 2]> {
        let Self::Tuning { gaps, waiting, spare } = self else { return None };
        gaps.push(gap);
        if let Some(pair) = waiting.pop() {
            return Some(pair);
        }
        let least = crate::linalg::min(gaps);
        let best = spare.swap_remove(gaps.iter().position(|&gap| gap == least).unwrap_or(0));
        *self = Self::Steady;
        Some(best)
    }
}
