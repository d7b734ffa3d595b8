//! Code shared by the figures about self-play. It runs the library's solver, and records every round.

use super::demo::{Pane, Playhead};
use crate::formats::Payoffs;
use crate::learners::trace::Trace;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::run::next_sampled_round;
use crate::problems::{Goal, Player, Problem};
use crate::solver::{Report, Settings, Solver};
use std::rc::Rc;

/// The decisions played in one round, and the solver's results after it.
pub(super) struct RoundRecord {
    pub report: Report,
    pub played: [Vec<f64>; 2],
    /// Each player's average regret.
    pub regrets: [f64; 2],
    pub last_iterate_gap: f64,
    /// The first player's trace of the round, in the solver's units.
    pub trace: Option<Trace>,
}

/// A run of the solver, computed in advance, with one record for each round.
pub(super) struct SolverRun(Vec<RoundRecord>);

pub(super) fn matrix_game(payoffs: &Payoffs) -> Rc<dyn Problem> {
    Rc::new(payoffs.game(Goal::Maximise, &Default::default()).expect("a test plays every figure"))
}

impl SolverRun {
    /// On a tree, the traces are those of `infoset`.
    pub fn new(problem: Rc<dyn Problem>, settings: Settings, rounds: u64, infoset: usize) -> Self {
        let mut solver = Solver::new(problem, settings).expect("a test plays every figure");
        let play = |_| {
            let played = Player::BOTH.map(|player| solver.decision(player).to_vec());
            let trace = solver.play(Some((Player::First, infoset)));
            RoundRecord {
                report: solver.report(),
                regrets: Player::BOTH.map(|player| solver.regret(player)),
                last_iterate_gap: solver.width(solver.certify(&played[0], &played[1])),
                played,
                trace,
            }
        };
        Self((0..rounds).map(play).collect())
    }

    pub fn rounds(&self) -> u64 {
        self.0.len() as u64
    }

    pub fn until(&self, round: u64) -> &[RoundRecord] {
        &self.0[..round as usize]
    }

    pub fn after(&self, round: u64) -> &RoundRecord {
        &self.0[round as usize - 1]
    }

    /// A chart series over the rounds completed so far.
    pub fn curve(&self, label: &str, pen: Pen, at: Playhead, value: fn(&RoundRecord) -> f64) -> Series {
        self.curve_until(label, pen, at.completed_rounds() as u64, value)
    }

    /// A chart series up to round `last`. Later rounds are sampled more sparsely.
    pub fn curve_until(&self, label: &str, pen: Pen, last: u64, value: fn(&RoundRecord) -> f64) -> Series {
        let following = |&round: &u64| (round < last).then(|| next_sampled_round(round).min(last));
        let rounds = std::iter::successors((last > 0).then_some(1), following);
        Series::new(label, pen, rounds.map(|round| [round as f64, value(self.after(round))]))
    }

    /// A log-log chart against the round. The vertical axis has the label `axis`, and covers at least the range `span`.
    pub fn chart(&self, title: &str, axis: &str, span: [f64; 2], series: Vec<Series>) -> Pane {
        let rounds = Scale::log("round").including([1.0, self.rounds() as f64]);
        Pane::chart(title, Plot { series, ..Plot::new(rounds, Scale::log(axis).including(span)) })
    }
}
