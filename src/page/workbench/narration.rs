//! Which picture is on show, and what it has told of the round so far. The other panels keep step with it.

use super::context::WorkbenchContext;
use super::{Picture, SolverView, WatchedLearner};
use crate::named::Named;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::run::{Run, ShownFrame};
use crate::problems::Player;

/// The phases of one learner's round.
pub(super) const TURN: usize = PHASE_NAMES.len();

fn offers_both(view: &dyn SolverView) -> bool {
    view.has_two_cones() && view.script().is_none()
}

pub(super) fn shows_both(view: &dyn SolverView) -> bool {
    view.comparison().picture == Some(Picture::Both) && offers_both(view)
}

/// Where both cones are shown and the players alternate, a round is one turn after the other.
pub(super) fn turns(view: &dyn SolverView) -> usize {
    if shows_both(view) && view.method_settings()[0].alternation { 2 } else { 1 }
}

fn fits(picture: Picture, context: &WorkbenchContext, learner: &WatchedLearner) -> bool {
    match picture {
        Picture::Cone | Picture::Bars | Picture::Answer => true,
        Picture::Both => offers_both(&*context.view),
        Picture::Solid => learner.mixes(3),
        Picture::Chart => context.app.is_presenting(),
        // Otherwise it stands beside the cone.
        Picture::Triangle if !context.app.is_presenting() => false,
        _ => context.view.offers(picture, learner),
    }
}

/// The pictures on offer, and the index of the one on show.
pub(super) fn pictures(context: &WorkbenchContext, learner: &WatchedLearner) -> (Vec<Picture>, usize) {
    let offered: Vec<_> = Picture::ALL.iter().copied().filter(|&picture| fits(picture, context, learner)).collect();
    let chosen = offered.iter().position(|&picture| Some(picture) == context.comparison.picture).unwrap_or(0);
    (offered, chosen)
}

impl Picture {
    pub(super) fn has_phases(self) -> bool {
        matches!(self, Self::Cone | Self::Solid | Self::Both | Self::Bars)
    }
}

/// For each player, whether their move is still to be shown in this phase.
fn pending(phase: usize, turns: usize, is_after_the_first: bool) -> [bool; 2] {
    let is_pending = |turn: usize| phase + 1 < TURN * (turn + 1);
    [is_pending(0) && !is_after_the_first, is_pending(turns - 1)]
}

/// The run with nothing on show that the picture has yet to tell.
pub(super) fn as_narrated(context: &WorkbenchContext, mut run: Run) -> Run {
    let is_told = |shown: &&mut ShownFrame| {
        let (offered, chosen) = pictures(context, &context.view.watched_learner(shown));
        offered[chosen].has_phases() && shown.moments().last().is_some_and(|moment| moment.trace.is_some())
    };
    if let Some(shown) = run.shown.as_mut().filter(|_| run.is_narrated).filter(is_told) {
        let turns = turns(&*context.view);
        // The second player's turn answers the first player's new decision.
        let is_after_the_first =
            turns == 1 && shown.viewer == Player::Second && shown.job.method_settings[0].alternation;
        shown.is_pending = pending(run.phase, turns, is_after_the_first);
    }
    run
}

#[test]
fn a_move_is_shown_from_its_projection_on() {
    let told = |turns, after| (0..TURN * turns).map(move |phase| pending(phase, turns, after).map(|it| u8::from(!it)));
    assert!(told(1, false).eq([[0, 0], [0, 0], [0, 0], [1, 1]]));
    assert!(told(1, true).eq([[1, 0], [1, 0], [1, 0], [1, 1]]));
    assert!(told(2, false).eq([[0, 0], [0, 0], [0, 0], [1, 0], [1, 0], [1, 0], [1, 0], [1, 1]]));
}
