//! Plays a [`Timeline`] as the transport asks, a slice in each of the screen's frames.

use super::driver::LONGEST_TICK_SECONDS;
use super::playback::{Need, Playback};
use super::timeline::{Simulation, Snapshot, Timeline};
use super::{Command, Mode};
use crate::solver::Status;
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// How long to compute in a frame: briefly while the picture should stay smooth, and longer to get somewhere.
const SMOOTH_MILLISECONDS: f64 = 8.0;
const BUSY_MILLISECONDS: f64 = 45.0;
/// Solve stops here, or at the next power of ten.
const SOLVED_ROUND: u64 = 100_000;

/// The run as one rendering sees it. While a round is being reached, the snapshot is of one on the way.
#[derive(Clone)]
pub(crate) struct Showing {
    pub snapshot: Rc<Snapshot>,
    pub mode: Mode,
    /// The round that the page is on, or going to.
    pub round: u64,
    pub limit: u64,
    pub phase: usize,
    /// See [`Playback::resting_phase`].
    pub resting_phase: Option<usize>,
    /// Whether the run is paused, with the round on show played out.
    pub is_between_rounds: bool,
    /// Whether the last round that can be played is on show, and has been played out.
    pub is_at_end: bool,
    pub is_busy: bool,
    pub is_narrated: bool,
}

impl PartialEq for Showing {
    fn eq(&self, other: &Self) -> bool {
        let place = |it: &Self| (it.mode, it.round, it.limit, it.phase, it.resting_phase);
        let flags = |it: &Self| [it.is_between_rounds, it.is_at_end, it.is_busy, it.is_narrated];
        Rc::ptr_eq(&self.snapshot, &other.snapshot) && place(self) == place(other) && flags(self) == flags(other)
    }
}

struct Loaded {
    playback: Playback,
    timeline: Timeline,
    snapshot: Rc<Snapshot>,
}

impl Loaded {
    fn serve(&mut self, milliseconds: f64) {
        let Some(need) = self.playback.need() else { return };
        let limit = self.playback.limit;
        let goal = match need {
            Need::Show(round) => round,
            Need::Run { from, to_target: true } => SOLVED_ROUND.max(10_u64.pow(from.max(1).ilog10() + 1)).min(limit),
            Need::Run { to_target: false, .. } => limit,
        };
        let deadline = js_sys::Date::now() + milliseconds;
        let has_arrived = self.timeline.seek(goal, &|| js_sys::Date::now() >= deadline);
        self.snapshot = Rc::new(self.timeline.snapshot());
        if has_arrived || matches!(need, Need::Run { .. }) {
            self.playback.receive(need, self.timeline.round(), has_arrived.then_some(Status::RoundLimit));
        }
    }

    fn showing(&self) -> Showing {
        let playback = &self.playback;
        Showing {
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
struct Parts {
    loaded: Option<Loaded>,
    next_frame: Option<AnimationFrame>,
    on_change: Callback<()>,
    on_tick: Callback<()>,
}

/// A clone steers the same run.
#[derive(Clone, Default)]
pub(crate) struct Animator(Rc<RefCell<Parts>>);

impl PartialEq for Animator {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Animator {
    /// `on_change` is told when the round, its phase or the mode changes.
    pub fn follow_changes(&self, on_change: Callback<()>) {
        self.0.borrow_mut().on_change = on_change;
    }

    /// `on_tick` is told whenever the moment within a phase moves, which only the picture needs to know.
    pub fn follow_ticks(&self, on_tick: Callback<()>) {
        self.0.borrow_mut().on_tick = on_tick;
    }

    /// Starts at the round that `playback` wants. A near one is reached at once.
    pub fn load(&self, start: Box<dyn Simulation>, playback: Playback) {
        let timeline = Timeline::new(start);
        let mut loaded = Loaded { snapshot: Rc::new(timeline.snapshot()), timeline, playback };
        loaded.serve(SMOOTH_MILLISECONDS);
        self.0.borrow_mut().loaded = Some(loaded);
        self.schedule(None);
    }

    /// Puts another game in the place of the loaded one, at the same position.
    pub fn replace(&self, start: Box<dyn Simulation>) {
        let playback = self.0.borrow().loaded.as_ref().map(|loaded| loaded.playback.clone());
        if let Some(mut playback) = playback {
            playback.replay();
            self.load(start, playback);
        }
    }

    pub fn unload(&self) {
        let mut parts = self.0.borrow_mut();
        parts.loaded = None;
        parts.next_frame = None;
    }

    pub fn set_rate(&self, rate: f64) {
        if let Some(loaded) = &mut self.0.borrow_mut().loaded {
            loaded.playback.rate = rate;
        }
        self.schedule(None);
    }

    pub fn showing(&self) -> Option<Showing> {
        self.0.borrow().loaded.as_ref().map(Loaded::showing)
    }

    /// A round near the one on show, replayed without changing what is on show.
    pub fn snapshot_of(&self, round: u64) -> Option<Snapshot> {
        let mut parts = self.0.borrow_mut();
        let timeline = &mut parts.loaded.as_mut()?.timeline;
        timeline.seek(round, &|| false);
        Some(timeline.snapshot())
    }

    pub fn moment(&self) -> f64 {
        self.0.borrow().loaded.as_ref().map_or(0.0, Loaded::moment)
    }

    pub fn command(&self, command: Command) {
        self.change(|loaded| {
            let playback = &mut loaded.playback;
            playback.command_within_limit(command);
            if playback.mode != Mode::Solving {
                loaded.serve(SMOOTH_MILLISECONDS);
            }
        });
        self.schedule(None);
    }

    /// Makes a change, and tells whoever needs to know.
    fn change(&self, change: impl FnOnce(&mut Loaded)) {
        let mut parts = self.0.borrow_mut();
        let Some(loaded) = &mut parts.loaded else { return };
        let before = loaded.showing();
        let moment = loaded.moment();
        change(loaded);
        let listener = if loaded.showing() != before {
            parts.on_change.clone()
        } else if loaded.moment() != moment {
            parts.on_tick.clone()
        } else {
            return;
        };
        drop(parts);
        listener.emit(());
    }

    fn schedule(&self, last_time: Option<f64>) {
        let mut parts = self.0.borrow_mut();
        let is_due = |Loaded { playback, .. }: &Loaded| playback.needs_ticks() || playback.need().is_some();
        if parts.next_frame.is_none() && parts.loaded.as_ref().is_some_and(is_due) {
            let animator = self.clone();
            parts.next_frame =
                Some(request_animation_frame(move |time| animator.tick(last_time.unwrap_or(time), time)));
        }
    }

    fn tick(&self, last_time: f64, time: f64) {
        self.0.borrow_mut().next_frame = None;
        self.change(|loaded| {
            loaded.playback.tick(((time - last_time) / 1000.0).min(LONGEST_TICK_SECONDS));
            loaded.serve(if loaded.playback.is_busy() { BUSY_MILLISECONDS } else { SMOOTH_MILLISECONDS });
        });
        self.schedule(Some(time));
    }
}
