//! A race to be run, and a frame of one.

use super::messages::{FixedPlayer, Frame, ProblemDetails, SolverSnapshot, encode};
use super::results::ReferenceSolution;
use super::{Module, Moment, Sample};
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

    /// Whether the two have the same answer, whichever methods they compare.
    pub fn has_problem_of(&self, other: &Self) -> bool {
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
    /// For each player, whether the picture has yet to show their move of this round.
    pub is_pending: [bool; 2],
}

impl ShownFrame {
    /// With the whole round shown, whatever the picture has got to.
    pub fn in_full(&self) -> Self {
        Self { is_pending: [false; 2], ..self.clone() }
    }

    fn solver_snapshot_if(&self, is_pending: bool) -> &SolverSnapshot {
        self.frame.before.as_ref().filter(|_| is_pending).unwrap_or(&self.frame.after)
    }

    /// The averages move once both players have.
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

    /// The viewer's latest rounds, this one included.
    pub fn moments(&self) -> &[Moment] {
        &self.frame.moments[self.viewer as usize]
    }

    /// Those of them that have been played out.
    pub fn past_moments(&self) -> &[Moment] {
        let moments = self.moments();
        &moments[..moments.len().saturating_sub(self.is_pending.contains(&true).into())]
    }

    /// Each method's samples, as far as they have been played out.
    pub fn curves(&self) -> impl Iterator<Item = &[Sample]> {
        let round = self.report().round;
        self.frame.curves.iter().map(move |samples| &samples[..samples.partition_point(|it| it.round <= round)])
    }
}

/// Frames are large, and are never changed.
impl PartialEq for ShownFrame {
    fn eq(&self, other: &Self) -> bool {
        let is_same_frame = Rc::ptr_eq(&self.frame, &other.frame) && Rc::ptr_eq(&self.reference, &other.reference);
        is_same_frame && (self.viewer, self.is_pending) == (other.viewer, other.is_pending)
    }
}
