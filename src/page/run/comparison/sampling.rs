//! Takes a [`Sample`] of a solver for the charts.

use super::guarantee::Guarantee;
use crate::page::run::Sample;
use crate::problems::Player;
use crate::solver::Solver;

impl Sample {
    pub(super) fn of(solver: &Solver, seconds: f64, guarantee: Option<&Guarantee>) -> Self {
        let report = solver.report();
        Self {
            round: report.round,
            gap: report.gap,
            lower: report.lower,
            upper: report.upper,
            last_iterate_gap: solver.last_iterate_gap(),
            regrets: Player::BOTH.map(|player| solver.regret(player)),
            bound: guarantee.map(|guarantee| guarantee.after(solver)),
            diverged: solver.has_diverged(report.gap),
            seconds,
        }
    }
}
