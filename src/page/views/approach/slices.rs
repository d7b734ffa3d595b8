//! Computes a slow verdict in short time slices, so that the page stays responsive.

use super::contest::Contest;
use super::state::Approaching;
use crate::page::playground::Sitting;
use crate::page::run::playback::SPEEDS;
use gloo_timers::callback::Interval;
use yew::prelude::*;

const SLICE_MILLISECONDS: f64 = 10.0;
const PAUSE_MILLISECONDS: u32 = 4;
/// A small game is given long enough for its verdict to come in the same frame, even on a slow machine.
const SMALL_GAME_MILLISECONDS: f64 = 100.0;
/// A game is small if its cells, counted once for each part of the target, are at most this many.
const MOST_CELLS_OF_SMALL_GAME: usize = 64;

fn contest_within(milliseconds: f64, state: &Approaching, earlier: Option<&Contest>) -> Contest {
    let deadline = js_sys::Date::now() + milliseconds;
    Contest::with_deadline(state, earlier, &|| js_sys::Date::now() >= deadline)
}

/// The simulation after an edit, given one time slice. Its verdict may be unfinished.
pub(super) fn first_slice(state: &Approaching, earlier: Option<&Contest>) -> Contest {
    let is_small = state.across.values.len() * state.target.parts.len() <= MOST_CELLS_OF_SMALL_GAME;
    contest_within(if is_small { SMALL_GAME_MILLISECONDS } else { SLICE_MILLISECONDS }, state, earlier)
}

/// Runs one more time slice. If that finishes the verdict, the game is replayed up to the current round, and playback
/// resumes.
fn next_slice(sitting: &Sitting) {
    let Some(showing) = sitting.animator.showing() else { return };
    let waiting: &Contest = showing.snapshot.of();
    if !waiting.is_deciding() {
        return;
    }
    let contest = contest_within(SLICE_MILLISECONDS, &waiting.state, Some(waiting));
    if contest.is_deciding() {
        return;
    }
    sitting.animator.replace(Box::new(contest));
    sitting.animator.set_rate(SPEEDS[*sitting.speed]);
    sitting.app.shell.redraw();
}

/// While the verdict is unfinished, this hook holds playback at the current round and runs time slices on a timer.
#[hook]
pub(super) fn use_time_slices(sitting: &Sitting) {
    let sitting = sitting.clone();
    use_effect(move || {
        let is_deciding = sitting.animator.showing().is_some_and(|now| now.snapshot.of::<Contest>().is_deciding());
        let timer = is_deciding.then(move || {
            sitting.animator.set_rate(0.0);
            Interval::new(PAUSE_MILLISECONDS, move || next_slice(&sitting))
        });
        move || drop(timer)
    });
}
