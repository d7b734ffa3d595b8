//! Which pair of strategies a run reports, and the interval that the pair certifies.

use super::Solver;
use super::schedule::Schedule;
use crate::problems::Bounds;

/// Rounding may cross two bounds by this fraction of their size, or of the interval that the run began with.
const CROSSING_SHARE: f64 = 1e-9;
/// Where all of those are near 0, it may still cross them by this fraction of the payoffs' range.
const CROSSING_FLOOR: f64 = 1e-12;

impl Solver {
    pub(crate) fn fill_averages(&self) {
        let mut averages = self.averages.borrow_mut();
        self.seats.iter().zip(&mut *averages).for_each(|(seat, average)| seat.average(self.theta_sum, average));
    }

    /// The bounds of the pair to report, which is left in `averages`.
    pub(super) fn bounds(&self) -> Bounds {
        let Some(finished) = &self.finishing.best else { return self.bounds_of_the_run() };
        // A pair that is right to rounding stays, since a vertex has none of an average's stray weights.
        if self.finishing.gap() > self.problem.units().precision() {
            let bounds = self.bounds_of_the_run();
            if self.width(bounds) < self.width(finished.bounds) {
                return bounds;
            }
        }
        self.averages.borrow_mut().clone_from(&finished.pair);
        finished.bounds
    }

    /// After a restart, these are of the pair restarted from, until the new averages are better.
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

    /// The problem's bounds, or the whole line where they are NaN or crossed by more than rounding.
    pub(crate) fn certify(&self, x: &[f64], y: &[f64]) -> Bounds {
        let Bounds { lower, upper } = self.problem.bounds(x, y);
        let units = self.problem.units();
        let sizes = [lower.abs(), upper.abs(), self.starting_gap].into_iter().filter(|size| size.is_finite());
        let slack = CROSSING_SHARE * sizes.fold(0.0, f64::max) + CROSSING_FLOOR * units.range / units.scale();
        if lower - upper <= slack {
            Bounds { lower, upper }
        } else {
            Bounds { lower: f64::NEG_INFINITY, upper: f64::INFINITY }
        }
    }

    pub(crate) fn width(&self, bounds: Bounds) -> f64 {
        (bounds.upper - bounds.lower).max(0.0) * self.problem.units().scale()
    }
}
