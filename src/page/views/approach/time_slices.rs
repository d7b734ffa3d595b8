//! Computes a slow verdict in short time slices, so that the page stays responsive.

use super::simulation::ApproachSimulation;
use super::state::ApproachState;
use crate::page::playground::PlaygroundContext;
use crate::page::run::playback::SPEEDS;
use gloo_timers::callback::Interval;
use yew::prelude::*;

const SLICE_MILLISECONDS: f64 = 10.0;
const PAUSE_MILLISECONDS: u32 = 4;
/// A small game is given long enough for its verdict to come in the same frame, even on a slow machine.
const SMALL_GAME_MILLISECONDS: f64 = 100.0;
/// A game is small if its cells, counted once for each part of the target, are at most this many.
const MOST_CELLS_OF_SMALL_GAME: usize = 64;

fn contest_within(
    milliseconds: f64,
    state: &ApproachState,
    earlier: Option<&ApproachSimulation>,
) -> ApproachSimulation {
    let deadline = js_sys::Date::now() + milliseconds;
    ApproachSimulation::with_deadline(state, earlier, &|| js_sys::Date::now() >= deadline)
}

/// The simulation after an edit, given one time slice. Its verdict may be unfinished.
pub(super) fn first_slice(state: &ApproachState, earlier: Option<&ApproachSimulation>) -> ApproachSimulation {
    let is_small = state.across.values.len() * state.target.parts.len() <= MOST_CELLS_OF_SMALL_GAME;
    contest_within(if is_small { SMALL_GAME_MILLISECONDS } else { SLICE_MILLISECONDS }, state, earlier)
}

/// Runs one more time slice. If that finishes the verdict, the game is replayed up to the current round, and playback
/// resumes.
fn next_slice(context: &PlaygroundContext) {
    let Some(playback_status) = context.animator.playback_status() else { return };
    let waiting: &ApproachSimulation = playback_status.snapshot.of();
    if !waiting.is_deciding() {
        return;
    }
    let simulation = contest_within(SLICE_MILLISECONDS, &waiting.state, Some(waiting));
    if simulation.is_deciding() {
        return;
    }
    context.animator.replace(Box::new(simulation));
    context.animator.set_rate(SPEEDS[*context.speed]);
    context.app.shell.redraw();
}

/// While the verdict is unfinished, this hook holds playback at the current round and runs time slices on a timer.
#[hook]
pub(super) fn use_time_slices(context: &PlaygroundContext) {
    let context = context.clone();
    use_effect(move || {
        let is_deciding =
            context.animator.playback_status().is_some_and(|now| now.snapshot.of::<ApproachSimulation>().is_deciding());
        let timer = is_deciding.then(move || {
            context.animator.set_rate(0.0);
            Interval::new(PAUSE_MILLISECONDS, move || next_slice(&context))
        });
        move || drop(timer)
    });
}
