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

/// Every round up to 64, then 32 rounds in each doubling: about 600 samples for ten million rounds.
pub(super) fn next_sampled_round(round: u64) -> u64 {
    let spacing = 1 << round.max(32).ilog2().saturating_sub(5);
    (round / spacing + 1) * spacing
}
