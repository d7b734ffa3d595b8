//! The queries that a comparison of methods makes of a solver, in addition to its report.

use crate::problems::Player;
use crate::solver::schedule::GAP_CHECK_INTERVAL;
use crate::solver::{Solver, StepSize};

/// A method with a step size is given this many rounds to improve on its starting gap before it counts as diverged.
const GRACE_ROUNDS: u64 = 200;

impl Solver {
    pub(crate) fn round(&self) -> u64 {
        self.round
    }

    pub(crate) fn averages(&self) -> [Vec<f64>; 2] {
        self.fill_averages();
        self.averages.borrow().clone()
    }

    /// The duality gap of the latest decisions, whereas [`Solver::gap`] is that of their averages.
    pub(crate) fn last_iterate_gap(&self) -> f64 {
        self.width(self.certify(self.decision(Player::First), self.decision(Player::Second)))
    }

    /// Whether the numbers have overflowed, or an unproved step size has made the gap larger than it was at the start.
    pub(crate) fn has_diverged(&self, gap: f64) -> bool {
        let units = self.problem.units();
        let worse_off = gap > 1.001 * self.starting_gap * units.scale() + 1e-12 * units.range;
        // A theoretical step size may be slow, but is proved to converge.
        let is_unproved =
            self.settings.method.takes_step_size() && !matches!(self.settings.step_size, StepSize::Theoretical(_));
        self.overflowed || (is_unproved && self.rounds_averaged >= GRACE_ROUNDS && worse_off)
    }

    pub(crate) fn has_overflowed(&self) -> bool {
        self.overflowed
    }

    /// Whether this is one of the rounds at which a run checks its gap, and the gap is at most `target_gap`.
    pub(crate) fn is_solved(&self, target_gap: f64) -> bool {
        self.round.is_multiple_of(GAP_CHECK_INTERVAL) && self.has_reached(target_gap)
    }
}
