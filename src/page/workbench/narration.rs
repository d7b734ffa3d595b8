//! Decides which picture is shown, and how much of the round its animation has revealed. The other panels reveal no
//! more than the picture does.

use super::context::WorkbenchContext;
use super::{Picture, SolverView, WatchedLearner};
use crate::named::Named;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::run::{Run, ShownFrame};
use crate::problems::Player;

/// The number of phases in one learner's turn.
pub(super) const PHASES_PER_TURN: usize = PHASE_NAMES.len();

fn offers_both(view: &dyn SolverView) -> bool {
    view.has_two_cones() && view.script().is_none()
}

pub(super) fn shows_both(view: &dyn SolverView) -> bool {
    view.comparison().picture == Some(Picture::Both) && offers_both(view)
}

/// The number of turns in a round's animation: two if both cones are shown and the players alternate, or else one.
pub(super) fn turns(view: &dyn SolverView) -> usize {
    if shows_both(view) && view.method_settings()[0].alternation { 2 } else { 1 }
}

fn fits(picture: Picture, context: &WorkbenchContext, learner: &WatchedLearner) -> bool {
    match picture {
        Picture::Cone | Picture::Bars | Picture::Answer => true,
        Picture::Both => offers_both(&*context.view),
        Picture::ThreeD => learner.is_simplex_over(3),
        Picture::Chart => context.app.is_presenting(),
        // Outside a presentation, the triangle is drawn beside the 3D cone and has no tab of its own.
        Picture::Triangle if !context.app.is_presenting() => false,
        _ => context.view.offers(picture, learner),
    }
}

/// The available pictures, and the index of the one that is shown.
pub(super) fn pictures(context: &WorkbenchContext, learner: &WatchedLearner) -> (Vec<Picture>, usize) {
    let offered: Vec<_> = Picture::ALL.iter().copied().filter(|&picture| fits(picture, context, learner)).collect();
    let chosen = offered.iter().position(|&picture| Some(picture) == context.comparison.picture).unwrap_or(0);
    (offered, chosen)
}

impl Picture {
    pub(super) fn has_phases(self) -> bool {
        matches!(self, Self::Cone | Self::ThreeD | Self::Both | Self::Bars)
    }
}

/// For each player, whether their move has yet to be shown in this phase. `is_after_the_first` means that only the
/// second player's turn is animated, and the first player has already moved.
fn pending(phase: usize, turns: usize, is_after_the_first: bool) -> [bool; 2] {
    let is_pending = |turn: usize| phase + 1 < PHASES_PER_TURN * (turn + 1);
    [is_pending(0) && !is_after_the_first, is_pending(turns - 1)]
}

/// Marks as pending the moves that the picture's animation has not reached, so that no panel shows them early.
pub(super) fn as_narrated(context: &WorkbenchContext, mut run: Run) -> Run {
    let is_animated = |shown: &&mut ShownFrame| {
        let (offered, chosen) = pictures(context, &context.view.watched_learner(shown));
        offered[chosen].has_phases() && shown.recent_rounds().last().is_some_and(|record| record.trace.is_some())
    };
    if let Some(shown) = run.shown.as_mut().filter(|_| run.is_narrated).filter(is_animated) {
        let turns = turns(&*context.view);
        // With alternation, the second player responds to the first player's new decision.
        let is_after_the_first =
            turns == 1 && shown.viewer == Player::Second && shown.job.method_settings[0].alternation;
        shown.is_pending = pending(run.phase, turns, is_after_the_first);
    }
    run
}

#[test]
fn a_move_is_shown_from_its_projection_on() {
    let revealed = |turns, after| {
        (0..PHASES_PER_TURN * turns).map(move |phase| pending(phase, turns, after).map(|it| u8::from(!it)))
    };
    assert!(revealed(1, false).eq([[0, 0], [0, 0], [0, 0], [1, 1]]));
    assert!(revealed(1, true).eq([[1, 0], [1, 0], [1, 0], [1, 1]]));
    assert!(revealed(2, false).eq([[0, 0], [0, 0], [0, 0], [1, 0], [1, 0], [1, 0], [1, 0], [1, 1]]));
}
