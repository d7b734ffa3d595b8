//! Which pair of strategies a run reports, and the interval that the pair certifies.

use super::Solver;
use super::schedule::Schedule;
use crate::problems::Bounds;

/// Rounding may put the lower bound above the upper by this fraction of their size, or of the starting gap.
const CROSSING_FRACTION: f64 = 1e-9;
/// A further allowance, as a fraction of the payoffs' range, for when the bounds and the starting gap are all near 0.
const CROSSING_FLOOR: f64 = 1e-12;

impl Solver {
    pub(crate) fn fill_averages(&self) {
        let mut averages = self.averages.borrow_mut();
        self.players.iter().zip(&mut *averages).for_each(|(state, average)| state.average(self.theta_sum, average));
    }

    /// The bounds of the pair to report, which is left in `averages`.
    pub(super) fn bounds(&self) -> Bounds {
        let Some(finished) = &self.finishing.best else { return self.bounds_of_the_run() };
        // A result of the finishing step that is exact up to rounding is always preferred, because a vertex is free of
        // the tiny probabilities that an average leaves on unused actions.
        if self.finishing.gap() > self.problem.units().precision() {
            let bounds = self.bounds_of_the_run();
            if self.width(bounds) < self.width(finished.bounds) {
                return bounds;
            }
        }
        self.averages.borrow_mut().clone_from(&finished.pair);
        finished.bounds
    }

    /// The bounds of the averages, or those of the pair at the last restart if they are tighter. The chosen pair is
    /// left in `averages`.
    fn bounds_of_the_run(&self) -> Bounds {
        let bounds = self.bounds_of_averages();
        match &self.schedule {
            Schedule::Restarting { pair, bounds: Some(kept), .. } if self.width(*kept) < self.width(bounds) => {
                self.averages.borrow_mut().clone_from(pair);
                *kept
            }
            _ => bounds,
        }
    }

    pub(super) fn bounds_of_averages(&self) -> Bounds {
        self.fill_averages();
        let [x, y] = &*self.averages.borrow();
        self.certify(x, y)
    }

    /// The problem's bounds for this pair. They are replaced by −∞ and ∞ if either is NaN, or if the lower exceeds the
    /// upper by more than rounding explains.
    pub(crate) fn certify(&self, x: &[f64], y: &[f64]) -> Bounds {
        let Bounds { lower, upper } = self.problem.bounds(x, y);
        let units = self.problem.units();
        let sizes = [lower.abs(), upper.abs(), self.starting_gap].into_iter().filter(|size| size.is_finite());
        let slack = CROSSING_FRACTION * sizes.fold(0.0, f64::max) + CROSSING_FLOOR * units.range / units.scale();
        if lower - upper <= slack {
            Bounds { lower, upper }
        } else {
            Bounds { lower: f64::NEG_INFINITY, upper: f64::INFINITY }
        }
    }

    /// The duality gap of these bounds, in the user's units.
    pub(crate) fn width(&self, bounds: Bounds) -> f64 {
        (bounds.upper - bounds.lower).max(0.0) * self.problem.units().scale()
    }
}
