//! Which picture is on show, and what it has told of the round so far. The other panels keep step with it.

use super::desk::Desk;
use super::{Bench, Picture, WatchedLearner};
use crate::named::Named;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::run::{Run, Shown};
use crate::problems::Player;

/// The phases of one learner's round.
pub(super) const TURN: usize = PHASE_NAMES.len();

fn offers_both(bench: &dyn Bench) -> bool {
    bench.has_two_cones() && bench.script().is_none()
}

pub(super) fn shows_both(bench: &dyn Bench) -> bool {
    bench.race().picture == Some(Picture::Both) && offers_both(bench)
}

/// Where both cones are shown and the players alternate, a round is one turn after the other.
pub(super) fn turns(bench: &dyn Bench) -> usize {
    if shows_both(bench) && bench.entrants()[0].alternation { 2 } else { 1 }
}

fn fits(picture: Picture, desk: &Desk, learner: &WatchedLearner) -> bool {
    match picture {
        Picture::Cone | Picture::Bars | Picture::Answer => true,
        Picture::Both => offers_both(&*desk.bench),
        Picture::Solid => learner.mixes(3),
        Picture::Chart => desk.app.is_presenting(),
        // Otherwise it stands beside the cone.
        Picture::Triangle if !desk.app.is_presenting() => false,
        _ => desk.bench.offers(picture, learner),
    }
}

/// The pictures on offer, and the index of the one on show.
pub(super) fn pictures(desk: &Desk, learner: &WatchedLearner) -> (Vec<Picture>, usize) {
    let offered: Vec<_> = Picture::ALL.iter().copied().filter(|&picture| fits(picture, desk, learner)).collect();
    let chosen = offered.iter().position(|&picture| Some(picture) == desk.race.picture).unwrap_or(0);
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
pub(super) fn as_told(desk: &Desk, mut run: Run) -> Run {
    let is_told = |shown: &&mut Shown| {
        let (offered, chosen) = pictures(desk, &desk.bench.watched_learner(shown));
        offered[chosen].has_phases() && shown.moments().last().is_some_and(|moment| moment.trace.is_some())
    };
    if let Some(shown) = run.shown.as_mut().filter(|_| run.is_narrated).filter(is_told) {
        let turns = turns(&*desk.bench);
        // The second player's turn answers the first player's new decision.
        let is_after_the_first = turns == 1 && shown.viewer == Player::Second && shown.job.entrants[0].alternation;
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
