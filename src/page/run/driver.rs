//! Connects a [`Runner`] to a worker and to the screen's frames.

use super::messages::Request;
use super::playback::Start;
use super::runner::Runner;
use super::{Attachment, Channel, Command, Event, Job, Mode, Run, RunOptions};
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// A hidden tab gets no frames, and must not race to catch up afterwards.
pub(super) const LONGEST_TICK_SECONDS: f64 = 0.1;

#[derive(Default)]
struct Parts {
    runner: Runner,
    channel: Option<Rc<Channel>>,
    next_tick: Option<AnimationFrame>,
    on_event: Callback<Event>,
    on_tick: Callback<()>,
}

/// A clone steers the same run.
#[derive(Clone, Default)]
pub(crate) struct Driver(Rc<RefCell<Parts>>);

impl PartialEq for Driver {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Driver {
    pub fn follow_events(&self, on_event: Callback<Event>) {
        self.0.borrow_mut().on_event = on_event;
    }

    /// `on_tick` is told whenever the moment within a round moves, which the rest of the page need not know.
    pub fn follow_ticks(&self, on_tick: Callback<()>) {
        self.0.borrow_mut().on_tick = on_tick;
    }

    pub fn tune(&self, tuning: RunOptions) {
        self.0.borrow_mut().runner.tune(tuning);
        self.wake_soon();
    }

    pub fn load(&self, job: Job, start: Start) {
        self.0.borrow_mut().runner.load(job, start);
        self.wake_soon();
    }

    /// Loads a job, and plays its round `round` out once.
    pub fn load_and_tell(&self, job: Job, round: u64) {
        self.load(job, Start::after_round(Mode::Paused, round));
        let playback = &mut self.0.borrow_mut().runner.playback;
        playback.restart_within(Mode::Paused, round, [0.0, playback.phases]);
    }

    pub fn clear_picture(&self) {
        self.0.borrow_mut().runner.clear_picture();
    }

    /// Forgets the job, and ends the worker.
    pub fn unload(&self) {
        let mut parts = self.0.borrow_mut();
        parts.runner = Runner::default();
        parts.next_tick = None;
        if let Some(channel) = parts.channel.take() {
            channel.close();
        }
    }

    pub fn has_job(&self, job: &Job) -> bool {
        self.0.borrow().runner.has_job(job)
    }

    pub fn is_accepted(&self) -> bool {
        self.0.borrow().runner.is_accepted()
    }

    pub fn is_by_hand(&self) -> bool {
        self.0.borrow().runner.tuning.is_by_hand
    }

    /// The mode that the user asked for, also where the job has been refused.
    pub fn mode(&self) -> Mode {
        self.0.borrow().runner.playback.mode
    }

    pub fn moment(&self) -> f64 {
        self.0.borrow().runner.playback.moment
    }

    pub fn snapshot(&self) -> Run {
        self.0.borrow().runner.snapshot()
    }

    pub fn command(&self, command: Command) {
        self.0.borrow_mut().runner.command(command);
        self.wake();
        self.tell(Event::Changed);
        self.tell_tick();
    }

    fn tell(&self, event: Event) {
        let on_event = self.0.borrow().on_event.clone();
        on_event.emit(event);
    }

    fn tell_tick(&self) {
        let on_tick = self.0.borrow().on_tick.clone();
        on_tick.emit(());
    }

    /// Waits for the caller to finish, so that a new tuning sends no request about a job that is about to be replaced.
    fn wake_soon(&self) {
        let driver = self.clone();
        wasm_bindgen_futures::spawn_local(async move { driver.wake() });
    }

    /// Starts whatever is due: the next request, and the next tick.
    fn wake(&self) {
        self.ask();
        self.schedule_tick(None);
    }

    fn schedule_tick(&self, last_time: Option<f64>) {
        let mut parts = self.0.borrow_mut();
        if parts.next_tick.is_none() && parts.runner.needs_ticks() {
            let driver = self.clone();
            parts.next_tick = Some(request_animation_frame(move |time| driver.tick(last_time.unwrap_or(time), time)));
        }
    }

    fn tick(&self, last_time: f64, time: f64) {
        let mut parts = self.0.borrow_mut();
        parts.next_tick = None;
        let playback = &mut parts.runner.playback;
        let before = playback.clone();
        playback.tick(((time - last_time) / 1000.0).min(LONGEST_TICK_SECONDS));
        let has_moved = playback.moment != before.moment;
        let is_news =
            playback.mode != before.mode || playback.phase_at(playback.moment) != before.phase_at(before.moment);
        drop(parts);

        self.ask();
        self.schedule_tick(Some(time));
        if has_moved {
            self.tell_tick();
        }
        if is_news {
            self.tell(Event::Changed);
        }
    }

    fn ask(&self) {
        let mut parts = self.0.borrow_mut();
        let Some((request, job)) = parts.runner.next_request() else { return };
        let channel = parts.channel.get_or_insert_with(|| Rc::new(Channel::open(job.module()))).clone();
        let problem = if matches!(request, Request::Load { .. }) { job.encoded_problem() } else { Vec::new() };
        // Sent now, not when the future is first polled, so that the worker computes while the page draws.
        let reply = channel.ask(&request, Attachment::Bytes(problem));
        let driver = self.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let reply = reply.await;
            let mut parts = driver.0.borrow_mut();
            if parts.channel.as_ref().is_none_or(|present| !Rc::ptr_eq(present, &channel)) {
                return;
            }
            let event = match reply {
                Ok(reply) => parts.runner.receive(reply),
                Err(reason) => {
                    parts.channel = None;
                    parts.runner.lose_worker(reason, js_sys::Date::now())
                }
            };
            drop(parts);
            driver.wake();
            driver.tell(event.unwrap_or(Event::Changed));
        });
    }
}
