//! Plays a [`Timeline`] as the playback controls direct, computing for a short time in each animation frame.

use super::driver::LONGEST_TICK_SECONDS;
use super::playback::{Need, Playback};
use super::timeline::{Simulation, Snapshot, Timeline};
use super::{Command, Mode};
use crate::solver::Status;
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// How long to compute in one animation frame during normal playback, when the picture must stay smooth.
const SMOOTH_MILLISECONDS: f64 = 8.0;
/// How long to compute in one animation frame while seeking or solving.
const BUSY_MILLISECONDS: f64 = 45.0;
/// The Solve command stops at this round or, if the run has already reached it, at the next power of ten.
const SOLVE_STOP_ROUND: u64 = 100_000;

/// The state of the run for one render. While a seek is in progress, the snapshot is of an intermediate round.
#[derive(Clone)]
pub(crate) struct PlaybackStatus {
    pub snapshot: Rc<Snapshot>,
    pub mode: Mode,
    /// The round that is shown, or that a seek is moving to.
    pub round: u64,
    pub limit: u64,
    pub phase: usize,
    /// See [`Playback::resting_phase`].
    pub resting_phase: Option<usize>,
    /// Whether the run is paused at the end of a round's animation.
    pub is_between_rounds: bool,
    /// Whether the last round that can be played is shown, and its animation has finished.
    pub is_at_end: bool,
    pub is_busy: bool,
    pub is_narrated: bool,
}

impl PartialEq for PlaybackStatus {
    fn eq(&self, other: &Self) -> bool {
        let place = |it: &Self| (it.mode, it.round, it.limit, it.phase, it.resting_phase);
        let flags = |it: &Self| [it.is_between_rounds, it.is_at_end, it.is_busy, it.is_narrated];
        Rc::ptr_eq(&self.snapshot, &other.snapshot) && place(self) == place(other) && flags(self) == flags(other)
    }
}

struct LoadedSimulation {
    playback: Playback,
    timeline: Timeline,
    snapshot: Rc<Snapshot>,
}

impl LoadedSimulation {
    /// Moves the timeline towards the round that the playback needs, computing for about `milliseconds` at most.
    fn compute(&mut self, milliseconds: f64) {
        let Some(need) = self.playback.need() else { return };
        let limit = self.playback.limit;
        let goal = match need {
            Need::Show(round) => round,
            Need::Run { from, to_target: true } => {
                SOLVE_STOP_ROUND.max(10_u64.pow(from.max(1).ilog10() + 1)).min(limit)
            }
            Need::Run { to_target: false, .. } => limit,
        };
        let deadline = js_sys::Date::now() + milliseconds;
        let has_arrived = self.timeline.seek(goal, &|| js_sys::Date::now() >= deadline);
        self.snapshot = Rc::new(self.timeline.snapshot());
        if has_arrived || matches!(need, Need::Run { .. }) {
            self.playback.receive(need, self.timeline.round(), has_arrived.then_some(Status::RoundLimit));
        }
    }

    fn playback_status(&self) -> PlaybackStatus {
        let playback = &self.playback;
        PlaybackStatus {
            snapshot: self.snapshot.clone(),
            mode: playback.mode,
            round: playback.round(),
            limit: playback.limit,
            phase: playback.phase_at(self.moment()),
            resting_phase: playback.resting_phase(),
            is_between_rounds: playback.mode == Mode::Paused && !playback.is_busy() && self.moment() == playback.phases,
            is_at_end: self.snapshot.round == playback.limit && self.moment() == playback.phases,
            is_busy: playback.is_busy(),
            is_narrated: playback.is_narrated(),
        }
    }

    fn moment(&self) -> f64 {
        if self.playback.shown == Some(self.snapshot.round) { self.playback.moment } else { self.playback.phases }
    }
}

#[derive(Default)]
struct AnimatorState {
    loaded: Option<LoadedSimulation>,
    next_frame: Option<AnimationFrame>,
    on_change: Callback<()>,
    on_tick: Callback<()>,
}

/// A shared handle: clones control the same run.
#[derive(Clone, Default)]
pub(crate) struct Animator(Rc<RefCell<AnimatorState>>);

impl PartialEq for Animator {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Animator {
    /// Sets the callback for each change of the round, the phase or the mode.
    pub fn set_on_change(&self, on_change: Callback<()>) {
        self.0.borrow_mut().on_change = on_change;
    }

    /// Sets the callback for each movement of the animation within a phase. Only the picture has to be redrawn then.
    pub fn set_on_tick(&self, on_tick: Callback<()>) {
        self.0.borrow_mut().on_tick = on_tick;
    }

    /// Starts at the round that `playback` asks for. An early round is reached before this function returns.
    pub fn load(&self, start: Box<dyn Simulation>, playback: Playback) {
        let timeline = Timeline::new(start);
        let mut loaded = LoadedSimulation { snapshot: Rc::new(timeline.snapshot()), timeline, playback };
        loaded.compute(SMOOTH_MILLISECONDS);
        self.0.borrow_mut().loaded = Some(loaded);
        self.schedule(None);
    }

    /// Replaces the loaded simulation, and replays the new one to the same round and moment.
    pub fn replace(&self, start: Box<dyn Simulation>) {
        let playback = self.0.borrow().loaded.as_ref().map(|loaded| loaded.playback.clone());
        if let Some(mut playback) = playback {
            playback.replay();
            self.load(start, playback);
        }
    }

    pub fn unload(&self) {
        let mut state = self.0.borrow_mut();
        state.loaded = None;
        state.next_frame = None;
    }

    pub fn set_rate(&self, rate: f64) {
        if let Some(loaded) = &mut self.0.borrow_mut().loaded {
            loaded.playback.rate = rate;
        }
        self.schedule(None);
    }

    pub fn playback_status(&self) -> Option<PlaybackStatus> {
        self.0.borrow().loaded.as_ref().map(LoadedSimulation::playback_status)
    }

    /// Replays to `round` without changing what is shown. There is no deadline, so `round` should be near the current
    /// round.
    pub fn snapshot_of(&self, round: u64) -> Option<Snapshot> {
        let mut state = self.0.borrow_mut();
        let timeline = &mut state.loaded.as_mut()?.timeline;
        timeline.seek(round, &|| false);
        Some(timeline.snapshot())
    }

    pub fn moment(&self) -> f64 {
        self.0.borrow().loaded.as_ref().map_or(0.0, LoadedSimulation::moment)
    }

    pub fn command(&self, command: Command) {
        self.change(|loaded| {
            let playback = &mut loaded.playback;
            playback.command_within_limit(command);
            if playback.mode != Mode::Solving {
                loaded.compute(SMOOTH_MILLISECONDS);
            }
        });
        self.schedule(None);
    }

    /// Applies `change`, and then calls `on_change` or `on_tick` according to what has changed.
    fn change(&self, change: impl FnOnce(&mut LoadedSimulation)) {
        let mut state = self.0.borrow_mut();
        let Some(loaded) = &mut state.loaded else { return };
        let before = loaded.playback_status();
        let moment = loaded.moment();
        change(loaded);
        let listener = if loaded.playback_status() != before {
            state.on_change.clone()
        } else if loaded.moment() != moment {
            state.on_tick.clone()
        } else {
            return;
        };
        drop(state);
        listener.emit(());
    }

    fn schedule(&self, last_time: Option<f64>) {
        let mut state = self.0.borrow_mut();
        let is_due =
            |LoadedSimulation { playback, .. }: &LoadedSimulation| playback.needs_ticks() || playback.need().is_some();
        if state.next_frame.is_none() && state.loaded.as_ref().is_some_and(is_due) {
            let animator = self.clone();
            state.next_frame =
                Some(request_animation_frame(move |time| animator.tick(last_time.unwrap_or(time), time)));
        }
    }

    fn tick(&self, last_time: f64, time: f64) {
        self.0.borrow_mut().next_frame = None;
        self.change(|loaded| {
            loaded.playback.tick(((time - last_time) / 1000.0).min(LONGEST_TICK_SECONDS));
            loaded.compute(if loaded.playback.is_busy() { BUSY_MILLISECONDS } else { SMOOTH_MILLISECONDS });
        });
        self.schedule(Some(time));
    }
}
