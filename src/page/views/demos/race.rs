//! What the figures on two learners share: the library's solver, with every round kept.

use super::demo::{At, Pane};
use crate::formats::Payoffs;
use crate::learners::trace::Trace;
use crate::page::draw::Pen;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::run::next_sampled_round;
use crate::problems::{Goal, Player, Problem};
use crate::solver::{Report, Settings, Solver};
use std::rc::Rc;

/// Where the players stand after a round.
pub(super) struct Standing {
    pub report: Report,
    pub played: [Vec<f64>; 2],
    /// Each player's average regret.
    pub regrets: [f64; 2],
    pub last_iterate_gap: f64,
    /// The first player's round, in the solver's units.
    pub trace: Option<Trace>,
}

pub(super) struct Race(Vec<Standing>);

pub(super) fn matrix_game(payoffs: &Payoffs) -> Rc<dyn Problem> {
    Rc::new(payoffs.game(Goal::Maximise, &Default::default()).expect("a test plays every figure"))
}

impl Race {
    /// On a tree, the traces are those of `infoset`.
    pub fn new(problem: Rc<dyn Problem>, settings: Settings, rounds: u64, infoset: usize) -> Self {
        let mut solver = Solver::new(problem, settings).expect("a test plays every figure");
        let play = |_| {
            let played = Player::BOTH.map(|player| solver.decision(player).to_vec());
            let trace = solver.play(Some((Player::First, infoset)));
            Standing {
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

    pub fn until(&self, round: u64) -> &[Standing] {
        &self.0[..round as usize]
    }

    pub fn after(&self, round: u64) -> &Standing {
        &self.0[round as usize - 1]
    }

    /// As far as the picture has got.
    pub fn curve(&self, label: &str, pen: Pen, at: At, value: fn(&Standing) -> f64) -> Series {
        self.curve_until(label, pen, at.past() as u64, value)
    }

    /// Late rounds are thinned out.
    pub fn curve_until(&self, label: &str, pen: Pen, last: u64, value: fn(&Standing) -> f64) -> Series {
        let following = |&round: &u64| (round < last).then(|| next_sampled_round(round).min(last));
        let rounds = std::iter::successors((last > 0).then_some(1), following);
        Series::new(label, pen, rounds.map(|round| [round as f64, value(self.after(round))]))
    }

    /// `span` is the least and the most that the upright axis must hold.
    pub fn chart(&self, title: &str, axis: &str, span: [f64; 2], series: Vec<Series>) -> Pane {
        let rounds = Scale::log("round").holding([1.0, self.rounds() as f64]);
        Pane::chart(title, Plot { series, ..Plot::new(rounds, Scale::log(axis).holding(span)) })
    }
}
