//! The description of a comparison of methods, and one frame of its results as the page shows it.

use super::messages::{FixedPlayer, Frame, ProblemDetails, SolverSnapshot, encode};
use super::results::ReferenceSolution;
use super::{Module, Sample, TracedRound};
use crate::formats::spec::ProblemSpec;
use crate::problems::Player;
use crate::solver::{Report, Settings};
use std::rc::Rc;

/// A problem, and the methods to compare on it.
#[derive(PartialEq)]
pub(crate) struct Job {
    pub problem: ProblemSpec,
    pub method_settings: Vec<Settings>,
}

impl Job {
    /// The smallest worker that can solve the problem.
    pub fn module(&self) -> Module {
        if matches!(self.problem, ProblemSpec::Matrix(_)) { Module::MatrixSolver } else { Module::Solver }
    }

    /// Whether the two jobs have the same problem and fixed player, and so the same answer. Their methods may differ.
    pub fn has_same_problem(&self, other: &Self) -> bool {
        self.problem == other.problem && self.fixed() == other.fixed()
    }

    pub fn fixed(&self) -> Option<FixedPlayer> {
        let player = self.fixed_player()?;
        Some(FixedPlayer { player, strategy: self.method_settings[0].starts[player as usize].clone() })
    }

    pub fn fixed_player(&self) -> Option<Player> {
        self.method_settings[0].script.as_ref()?.fixed_player()
    }

    pub fn encoded_problem(&self) -> Vec<u8> {
        encode(&self.problem)
    }
}

/// A frame with the problem that it belongs to, so that no figure mixes two problems.
#[derive(Clone)]
pub(crate) struct ShownFrame {
    pub job: Rc<Job>,
    pub details: Rc<ProblemDetails>,
    pub reference: Rc<Option<ReferenceSolution>>,
    pub frame: Rc<Frame>,
    /// The player whose learner is drawn.
    pub viewer: Player,
    /// For each player, whether the animation has yet to reach their move in this round.
    pub is_pending: [bool; 2],
}

impl ShownFrame {
    /// The same frame with both players' moves shown, however far the animation has got.
    pub fn with_both_moves(&self) -> Self {
        Self { is_pending: [false; 2], ..self.clone() }
    }

    fn solver_snapshot_if(&self, is_pending: bool) -> &SolverSnapshot {
        self.frame.before.as_ref().filter(|_| is_pending).unwrap_or(&self.frame.after)
    }

    /// The state before the round until both players' moves have been shown, and then the state after it.
    pub fn solver_snapshot(&self) -> &SolverSnapshot {
        self.solver_snapshot_if(self.is_pending.contains(&true))
    }

    pub fn report(&self) -> &Report {
        &self.solver_snapshot().report
    }

    pub fn average(&self, player: Player) -> &[f64] {
        match player {
            Player::First => &self.report().x,
            Player::Second => &self.report().y,
        }
    }

    pub fn decision(&self, player: Player) -> &[f64] {
        &self.solver_snapshot_if(self.is_pending[player as usize]).decisions[player as usize]
    }

    /// The records of the viewer's latest rounds, including this one.
    pub fn recent_rounds(&self) -> &[TracedRound] {
        &self.frame.recent_rounds[self.viewer as usize]
    }

    /// The same records, but without this round's while a move in it has yet to be shown.
    pub fn past_rounds(&self) -> &[TracedRound] {
        let recent_rounds = self.recent_rounds();
        &recent_rounds[..recent_rounds.len().saturating_sub(self.is_pending.contains(&true).into())]
    }

    /// Each method's samples, up to the last round whose moves have been shown.
    pub fn curves(&self) -> impl Iterator<Item = &[Sample]> {
        let round = self.report().round;
        self.frame.curves.iter().map(move |samples| &samples[..samples.partition_point(|it| it.round <= round)])
    }
}

/// Frames are compared by address, because they are large and never change.
impl PartialEq for ShownFrame {
    fn eq(&self, other: &Self) -> bool {
        let is_same_frame = Rc::ptr_eq(&self.frame, &other.frame) && Rc::ptr_eq(&self.reference, &other.reference);
        is_same_frame && (self.viewer, self.is_pending) == (other.viewer, other.is_pending)
    }
}
