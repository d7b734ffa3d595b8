use super::playback::{Command, Mode, Need, Playback};
use super::{Run, Shown};
use crate::Error;
use crate::problems::Player;
use crate::web::app::Same;
use crate::web::browser::Channel;
use crate::web::messages::{Details, Job, Reference, Reply, Request, Watch};
use gloo_render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// A worker that dies this often within ten seconds is not started again.
const MOST_FAILURES: usize = 3;

pub(in crate::web::app) enum Event {
    Changed,
    Refused(Error),
    Restarted,
    Failed(String),
}

/// The present problem, and what the worker has said about it.
struct Task {
    job: Rc<Job>,
    details: Option<Rc<Details>>,
    reference: Option<Rc<Reference>>,
    is_dead: bool,
}

struct Inner {
    playback: Playback,
    target: f64,
    watch: Watch,
    task: Option<Task>,
    shown: Option<Rc<Shown>>,
    replayed_to: Option<u64>,
    channel: Option<Rc<Channel>>,
    is_asking: bool,
    failure_times: Vec<f64>,
    next_tick: Option<AnimationFrame>,
    on_tick: Callback<()>,
}

pub(in crate::web::app) struct Runner {
    inner: RefCell<Inner>,
    on_event: Callback<Event>,
}

impl Runner {
    pub fn new(on_event: Callback<Event>) -> Self {
        let (playback, task, shown, replayed_to, channel, failure_times, next_tick, on_tick) = Default::default();
        let (target, watch, is_asking) = (0.0, Watch { player: Player::First, infoset: 0 }, false);
        let inner = Inner {
            playback,
            target,
            watch,
            task,
            shown,
            replayed_to,
            channel,
            is_asking,
            failure_times,
            next_tick,
            on_tick,
        };
        Self { inner: RefCell::new(inner), on_event }
    }

    pub fn tune(&self, rate: f64, limit: u64, target: f64, watch: Watch) {
        let inner = &mut *self.inner.borrow_mut();
        if (inner.playback.limit, inner.target) != (limit, target) {
            inner.playback.outcome = None;
        }
        (inner.playback.rate, inner.playback.limit, inner.target, inner.watch) = (rate, limit, target, watch);
    }

    /// With `keep_picture`, the old problem stays on the screen until the new one has a frame.
    pub fn load(&self, job: Job, (mode, round): (Mode, u64), keep_picture: bool) {
        let inner = &mut *self.inner.borrow_mut();
        inner.task = Some(Task { job: Rc::new(job), details: None, reference: None, is_dead: false });
        inner.shown = inner.shown.take().filter(|_| keep_picture);
        inner.playback.restart(mode, round);
    }

    pub fn unload(&self) {
        let inner = &mut *self.inner.borrow_mut();
        (inner.task, inner.shown) = (None, None);
    }

    pub fn has_job(&self, job: &Job) -> bool {
        self.inner.borrow().task.as_ref().is_some_and(|task| *task.job == *job)
    }

    /// Whether the solver has nothing against the present document.
    pub fn is_accepted(&self) -> bool {
        self.inner.borrow().task.as_ref().is_none_or(|task| task.details.is_some())
    }

    pub fn mode(&self) -> Mode {
        self.inner.borrow().playback.mode
    }

    pub fn has_ended(&self) -> bool {
        self.inner.borrow().playback.outcome.is_some()
    }

    pub fn moment(&self) -> f64 {
        self.inner.borrow().playback.moment
    }

    /// The round that the page is on or going to, in a view with a run.
    pub fn round(&self) -> Option<u64> {
        let inner = self.inner.borrow();
        inner
            .task
            .as_ref()
            .map(|_| if inner.playback.is_busy() { inner.playback.wanted } else { inner.playback.shown.unwrap_or(0) })
    }

    pub fn shown(&self) -> Option<Rc<Shown>> {
        self.inner.borrow().shown.clone()
    }

    /// `on_tick` is told whenever the moment within a round moves, which the rest of the page need not know.
    pub fn follow_ticks(&self, on_tick: Callback<()>) {
        self.inner.borrow_mut().on_tick = on_tick;
    }

    pub fn snapshot(self: &Rc<Self>) -> Run {
        let inner = self.inner.borrow();
        let (playback, is_live) = (&inner.playback, inner.task.as_ref().is_some_and(|task| !task.is_dead));
        Run {
            runner: Same(self.clone()),
            shown: inner.shown.clone().map(Same),
            mode: if is_live { playback.mode } else { Mode::Paused },
            is_busy: is_live
                && (playback.is_busy() || inner.task.as_ref().is_some_and(|task| task.reference.is_none())),
            is_narrated: playback.is_narrated(),
            outcome: playback.outcome,
            replay: inner.replayed_to.filter(|_| playback.is_busy()).map(|reached| [reached, playback.wanted]),
        }
    }

    pub fn command(self: &Rc<Self>, command: Command) {
        let on_tick = {
            let inner = &mut *self.inner.borrow_mut();
            inner.playback.command(command);
            inner.on_tick.clone()
        };
        self.wake();
        self.on_event.emit(Event::Changed);
        on_tick.emit(());
    }

    /// Starts whatever is due: the next request, and the next tick.
    pub fn wake(self: &Rc<Self>) {
        self.ask();
        self.schedule_tick(None);
    }

    fn schedule_tick(self: &Rc<Self>, last_time: Option<f64>) {
        let (inner, runner) = (&mut *self.inner.borrow_mut(), self.clone());
        if inner.next_tick.is_some()
            || !inner.playback.needs_ticks()
            || inner.task.as_ref().is_none_or(|task| task.is_dead)
        {
            return;
        }
        inner.next_tick = Some(request_animation_frame(move |time| {
            let (moved, stopped, on_tick) = {
                let inner = &mut *runner.inner.borrow_mut();
                let before = (inner.playback.moment, inner.playback.mode);
                // A hidden tab gets no ticks, and must not race to catch up afterwards.
                inner.playback.tick(((time - last_time.unwrap_or(time)) / 1000.0).min(0.1));
                inner.next_tick = None;
                (inner.playback.moment != before.0, inner.playback.mode != before.1, inner.on_tick.clone())
            };
            runner.ask();
            runner.schedule_tick(Some(time));
            moved.then(|| on_tick.emit(()));
            stopped.then(|| runner.on_event.emit(Event::Changed));
        }));
    }

    fn ask(self: &Rc<Self>) {
        let (inner, runner) = (&mut *self.inner.borrow_mut(), self.clone());
        let Some((job, request, need)) = inner.next_request().filter(|_| !inner.is_asking) else { return };
        inner.is_asking = true;
        let channel = inner.channel.get_or_insert_with(|| Rc::new(Channel::solver())).clone();
        // Sent now, not when the future is first polled, so that the worker computes while the page draws.
        let reply = channel.ask(&request, None);
        wasm_bindgen_futures::spawn_local(async move {
            let reply = reply.await;
            let event = runner.inner.borrow_mut().receive(&job, need, reply);
            runner.wake();
            event.into_iter().chain([Event::Changed]).for_each(|event| runner.on_event.emit(event));
        });
    }
}

impl Inner {
    fn next_request(&self) -> Option<(Rc<Job>, Request, Option<Need>)> {
        let task = self.task.as_ref().filter(|task| !task.is_dead)?;
        let (playback, watch) = (&self.playback, self.watch);
        let looks_elsewhere = self.shown.as_ref().is_some_and(|shown| shown.frame.watch != watch);
        let need = playback.need().or(looks_elsewhere.then_some(Need::Show(playback.wanted)));
        let request = match need {
            _ if task.details.is_none() => Request::Load(Job::clone(&task.job)),
            _ if task.reference.is_none() && playback.shown.is_some() => Request::Reference,
            Some(Need::Show(round)) => Request::Show { round, watch },
            Some(Need::Run { from, to_target }) => {
                Request::Run { from, limit: playback.limit, target: to_target.then_some(self.target), watch }
            }
            None => return None,
        };
        Some((task.job.clone(), request, need))
    }

    fn receive(&mut self, job: &Rc<Job>, need: Option<Need>, reply: Result<Reply, String>) -> Option<Event> {
        (self.is_asking, self.replayed_to) = (false, None);
        let reply = match reply {
            Ok(reply) => reply,
            Err(reason) => return self.lose_worker(reason),
        };
        let task = self.task.as_mut().filter(|task| Rc::ptr_eq(&task.job, job))?;
        match reply {
            Reply::Loaded(details) => task.details = Some(details.into()),
            Reply::Replaying(round) => self.replayed_to = Some(round),
            Reply::Frame(frame) if self.playback.receive(need?, frame.report.round, frame.outcome) => {
                let (details, reference) = (task.details.clone()?, task.reference.clone().unwrap_or_default());
                self.shown = Some(Rc::new(Shown { job: job.clone(), details, reference, frame: frame.into() }));
            }
            Reply::Reference(reference) => {
                let reference = task.reference.insert(Rc::new(reference)).clone();
                self.shown = self.shown.take().map(|shown| Rc::new(Shown { reference, ..Shown::clone(&shown) }));
            }
            Reply::Refused(error) => {
                task.is_dead = true;
                return Some(Event::Refused(error));
            }
            Reply::Frame(_) | Reply::Imported(_) | Reply::Trial(_) => {}
        }
        None
    }

    /// Runs are deterministic, so a new worker can replay to where the old one was.
    fn lose_worker(&mut self, reason: String) -> Option<Event> {
        let now = js_sys::Date::now();
        self.failure_times.retain(|time| now - time < 10_000.0);
        self.failure_times.push(now);
        self.channel = None;
        let task = self.task.as_mut()?;
        task.is_dead = self.failure_times.len() >= MOST_FAILURES;
        match task.details.take() {
            _ if task.is_dead => Some(Event::Failed(reason)),
            loaded => loaded.map(|_| Event::Restarted),
        }
    }
}
