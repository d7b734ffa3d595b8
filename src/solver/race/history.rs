use crate::problems::Player;
use crate::solver::Solver;
use crate::solver::theory::Guarantee;
use serde::{Deserialize, Serialize};

/// Where a method stood after a round, in the user's units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sample {
    pub round: u64,
    pub seconds: f64,
    pub gap: f64,
    pub lower: f64,
    pub upper: f64,
    pub last_iterate_gap: f64,
    pub regrets: [f64; 2],
    pub bound: Option<f64>,
    pub diverged: bool,
}

impl Sample {
    pub fn of(solver: &Solver, seconds: f64, guarantee: Option<&Guarantee>) -> Self {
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

/// Every round up to 64, then 32 rounds in each doubling: about 600 samples for ten million rounds.
pub(crate) fn next_sampled_round(round: u64) -> u64 {
    let spacing = 1 << round.max(32).ilog2().saturating_sub(5);
    (round / spacing + 1) * spacing
}
