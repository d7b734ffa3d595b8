//! Connects a [`Runner`] to a web worker and to the browser's animation frames.

use super::messages::Request;
use super::playback::Start;
use super::runner::Runner;
use super::{Attachment, Channel, Command, Event, Job, Mode, Run, RunOptions};
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// The most time that one animation frame may count for. A hidden tab gets no animation frames, and playback must not
/// jump ahead when the tab is shown again.
pub(super) const LONGEST_TICK_SECONDS: f64 = 0.1;

#[derive(Default)]
struct DriverState {
    runner: Runner,
    channel: Option<Rc<Channel>>,
    next_tick: Option<AnimationFrame>,
    on_event: Callback<Event>,
    on_tick: Callback<()>,
}

/// A shared handle: clones control the same run.
#[derive(Clone, Default)]
pub(crate) struct Driver(Rc<RefCell<DriverState>>);

impl PartialEq for Driver {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Driver {
    pub fn set_on_event(&self, on_event: Callback<Event>) {
        self.0.borrow_mut().on_event = on_event;
    }

    /// Sets the callback for each change of [`Driver::moment`]. Only the animated picture has to be redrawn then.
    pub fn set_on_tick(&self, on_tick: Callback<()>) {
        self.0.borrow_mut().on_tick = on_tick;
    }

    pub fn set_options(&self, options: RunOptions) {
        self.0.borrow_mut().runner.set_options(options);
        self.wake_soon();
    }

    pub fn load(&self, job: Job, start: Start) {
        self.0.borrow_mut().runner.load(job, start);
        self.wake_soon();
    }

    /// Loads a job, animates round `round` once, and stays paused at its end.
    pub fn load_and_animate(&self, job: Job, round: u64) {
        self.load(job, Start::after_round(Mode::Paused, round));
        let playback = &mut self.0.borrow_mut().runner.playback;
        playback.restart_within(Mode::Paused, round, [0.0, playback.phases]);
    }

    pub fn clear_picture(&self) {
        self.0.borrow_mut().runner.clear_picture();
    }

    /// Discards the job and terminates the worker.
    pub fn unload(&self) {
        let mut state = self.0.borrow_mut();
        state.runner = Runner::default();
        state.next_tick = None;
        if let Some(channel) = state.channel.take() {
            channel.close();
        }
    }

    pub fn has_job(&self, job: &Job) -> bool {
        self.0.borrow().runner.has_job(job)
    }

    pub fn is_accepted(&self) -> bool {
        self.0.borrow().runner.is_accepted()
    }

    pub fn is_manual(&self) -> bool {
        self.0.borrow().runner.options.is_manual
    }

    /// The mode that the user asked for, even if the worker has refused the job.
    pub fn mode(&self) -> Mode {
        self.0.borrow().runner.playback.mode
    }

    /// The animation's position within the round, measured in phases.
    pub fn moment(&self) -> f64 {
        self.0.borrow().runner.playback.moment
    }

    pub fn snapshot(&self) -> Run {
        self.0.borrow().runner.snapshot()
    }

    pub fn command(&self, command: Command) {
        self.0.borrow_mut().runner.command(command);
        self.wake();
        self.emit_event(Event::Changed);
        self.emit_tick();
    }

    fn emit_event(&self, event: Event) {
        let on_event = self.0.borrow().on_event.clone();
        on_event.emit(event);
    }

    fn emit_tick(&self) {
        let on_tick = self.0.borrow().on_tick.clone();
        on_tick.emit(());
    }

    /// Defers [`Driver::wake`] until the caller has finished, so that a change of options does not send a request about
    /// a job that is about to be replaced.
    fn wake_soon(&self) {
        let driver = self.clone();
        wasm_bindgen_futures::spawn_local(async move { driver.wake() });
    }

    /// Sends the next request and schedules the next animation frame, if they are needed.
    fn wake(&self) {
        self.send_next_request();
        self.schedule_tick(None);
    }

    fn schedule_tick(&self, last_time: Option<f64>) {
        let mut state = self.0.borrow_mut();
        if state.next_tick.is_none() && state.runner.needs_ticks() {
            let driver = self.clone();
            state.next_tick = Some(request_animation_frame(move |time| driver.tick(last_time.unwrap_or(time), time)));
        }
    }

    fn tick(&self, last_time: f64, time: f64) {
        let mut state = self.0.borrow_mut();
        state.next_tick = None;
        let playback = &mut state.runner.playback;
        let before = playback.clone();
        playback.tick(((time - last_time) / 1000.0).min(LONGEST_TICK_SECONDS));
        let has_moved = playback.moment != before.moment;
        let has_changed =
            playback.mode != before.mode || playback.phase_at(playback.moment) != before.phase_at(before.moment);
        drop(state);

        self.send_next_request();
        self.schedule_tick(Some(time));
        if has_moved {
            self.emit_tick();
        }
        if has_changed {
            self.emit_event(Event::Changed);
        }
    }

    fn send_next_request(&self) {
        let mut state = self.0.borrow_mut();
        let Some((request, job)) = state.runner.next_request() else { return };
        let channel = state.channel.get_or_insert_with(|| Rc::new(Channel::open(job.module()))).clone();
        let problem = if matches!(request, Request::Load { .. }) { job.encoded_problem() } else { Vec::new() };
        // Sent now, not when the future is first polled, so that the worker computes while the page draws.
        let reply = channel.ask(&request, Attachment::Bytes(problem));
        let driver = self.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let reply = reply.await;
            let mut state = driver.0.borrow_mut();
            if state.channel.as_ref().is_none_or(|current| !Rc::ptr_eq(current, &channel)) {
                return;
            }
            let event = match reply {
                Ok(reply) => state.runner.receive(reply),
                Err(reason) => {
                    state.channel = None;
                    state.runner.handle_worker_failure(reason, js_sys::Date::now())
                }
            };
            drop(state);
            driver.wake();
            driver.emit_event(event.unwrap_or(Event::Changed));
        });
    }
}
