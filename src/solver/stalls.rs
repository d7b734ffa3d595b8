//! A second run, for when the search on a problem of the user's own has stalled.
//!
//! CBA⁺ moves its decision by about the size of a loss over the size of its aggregate, and a restart keeps that size.
//! So one huge gradient, such as that of eˣ at the far end of an interval, leaves every later step far too short.
//! Shrinking the aggregates cures that, but harms a problem that is merely slow, and the two cases are hard to tell
//! apart. The search therefore goes on unchanged, and a copy of it that shrinks its aggregates runs beside it.

use super::schedule::Schedule;
use super::{Report, Solver};

/// This many rounds without a restart count as the first stall. The wait then grows by the factor below.
const FIRST_WAIT: f64 = 100.0;
const WAIT_GROWTH: f64 = 1.2;
const SHRINKAGE: f64 = 0.1;

pub(super) struct SecondRun {
    /// `None` until the first run stalls.
    solver: Option<Solver>,
    wait: f64,
    /// The best of the first pair and the pairs at the stalls. Neither run keeps these.
    best: Report,
}

impl SecondRun {
    pub fn new(first_run: &Solver) -> Self {
        Self { solver: None, wait: FIRST_WAIT, best: first_run.report() }
    }

    /// Plays one round, if the first run has stalled by now.
    pub fn step(&mut self, first_run: &Solver) {
        let has_stalled = |solver: &Solver| solver.rounds_averaged as f64 >= self.wait;
        if self.solver.is_none() && has_stalled(first_run) {
            self.solver = Some(first_run.clone());
        }
        let Some(solver) = &mut self.solver else { return };
        if has_stalled(solver) && !solver.overflowed {
            self.best = better(self.best.clone(), solver.report());
            self.wait *= WAIT_GROWTH;
            restart_with_smaller_aggregates(solver);
        }
        solver.step();
    }

    pub fn has_reached(&self, tolerance: f64) -> bool {
        self.solver.as_ref().is_some_and(|solver| solver.has_reached(tolerance))
    }

    /// The best of `other` and all that this run has found.
    pub fn best_with(&self, other: Report) -> Report {
        self.solver.iter().map(Solver::report).chain([self.best.clone()]).fold(other, better)
    }
}

fn better(first: Report, second: Report) -> Report {
    if second.gap < first.gap { second } else { first }
}

fn restart_with_smaller_aggregates(solver: &mut Solver) {
    let bounds = solver.bounds_of_averages();
    if let Schedule::Restarting { last_gap, .. } = &mut solver.schedule {
        *last_gap = bounds.upper - bounds.lower;
    }
    for state in &mut solver.players {
        state.learner.shrink_aggregate(SHRINKAGE);
    }
    solver.restart_from_averages();
}
