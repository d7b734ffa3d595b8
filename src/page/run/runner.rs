//! The page's side of the worker protocol: which request to send next, and what to do with the reply. It uses no
//! browser API.
//!
//! At most one request is in flight. A reply to an older job, or one that arrives after Pause, is dropped. Runs are
//! deterministic, so a worker that dies is replaced by one that replays to the same round.

use super::messages::{ProblemDetails, Reply, Request, Watch};
use super::playback::{Command, Mode, Need, PHASES, Playback, Start};
use super::results::ReferenceSolution;
use super::{Job, ShownFrame};
use crate::Error;
use crate::problems::Player;
use crate::solver::Status;
use std::rc::Rc;

/// A worker that dies this often within [`FAILURE_MILLISECONDS`] is not started again.
const MOST_FAILURES: usize = 3;
const FAILURE_MILLISECONDS: f64 = 10_000.0;

#[derive(Debug, PartialEq)]
pub(crate) enum Event {
    /// There is something new to draw.
    Changed,
    Refused(Error),
    Restarted,
    Failed(String),
}

/// The options that can change without restarting the comparison.
#[derive(Clone, Copy)]
pub(crate) struct RunOptions {
    /// Rounds per second.
    pub rate: f64,
    pub limit: u64,
    /// Whether the user plays one side. No step may then pass the limit, because the later moves have not been made.
    pub is_manual: bool,
    /// The duality gap at which Solve stops, as a fraction of the payoff range.
    pub target: f64,
    pub watch: Watch,
    pub phases: f64,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self { rate: 0.0, limit: 0, is_manual: false, target: 0.0, watch: Watch::of(Player::First), phases: PHASES }
    }
}

/// The state of the run for one render.
#[derive(Clone, PartialEq)]
pub(crate) struct Run {
    /// While an edited problem is loading, this is still a frame of the previous problem, and `is_busy` is true.
    pub shown: Option<ShownFrame>,
    pub mode: Mode,
    /// The round that is shown, or that a seek is moving to.
    pub round: u64,
    pub is_busy: bool,
    pub is_narrated: bool,
    pub phase: usize,
    /// See [`Playback::resting_phase`].
    pub resting_phase: Option<usize>,
    pub outcome: Option<Status>,
    /// How far a long replay has got.
    pub replayed_to: Option<u64>,
    /// The error with which the worker refused the job, if it did.
    pub refusal: Option<Error>,
}

/// The current job, and what the worker has reported about it.
struct Task {
    job: Rc<Job>,
    details: Option<Rc<ProblemDetails>>,
    /// `None` until the worker has replied, whether or not the problem has a reference solution.
    reference: Option<Rc<Option<ReferenceSolution>>>,
    refusal: Option<Error>,
    /// Whether the job was refused or its worker died too often. No more requests are then sent for it.
    is_abandoned: bool,
}

#[derive(Default)]
pub(super) struct Runner {
    pub playback: Playback,
    pub options: RunOptions,
    task: Option<Task>,
    shown: Option<ShownFrame>,
    replayed_to: Option<u64>,
    /// The job and the playback's need for which the request in flight was sent.
    in_flight: Option<(Rc<Job>, Option<Need>)>,
    failure_times: Vec<f64>,
}

impl Runner {
    pub fn set_options(&mut self, options: RunOptions) {
        if (self.options.limit, self.options.target) != (options.limit, options.target) {
            self.playback.outcome = None;
        }
        self.playback.rate = options.rate;
        self.playback.limit = options.limit;
        self.playback.set_phases(options.phases);
        self.options = options;
    }

    /// The old job's picture stays until the new one has a frame.
    pub fn load(&mut self, job: Job, start: Start) {
        self.task =
            Some(Task { job: Rc::new(job), details: None, reference: None, refusal: None, is_abandoned: false });
        self.playback.restart_at(start);
    }

    pub fn clear_picture(&mut self) {
        self.shown = None;
    }

    pub fn has_job(&self, job: &Job) -> bool {
        self.task.as_ref().is_some_and(|task| *task.job == *job)
    }

    /// Whether the worker has built the current job's problem.
    pub fn is_accepted(&self) -> bool {
        self.task.as_ref().is_some_and(|task| task.details.is_some())
    }

    fn live_task(&self) -> Option<&Task> {
        self.task.as_ref().filter(|task| !task.is_abandoned)
    }

    pub fn needs_ticks(&self) -> bool {
        self.live_task().is_some() && self.playback.needs_ticks()
    }

    pub fn command(&mut self, command: Command) {
        if self.options.is_manual {
            self.playback.command_within_limit(command);
        } else {
            self.playback.command(command);
        }
    }

    pub fn snapshot(&self) -> Run {
        let playback = &self.playback;
        Run {
            shown: self.shown.clone(),
            mode: if self.live_task().is_some() { playback.mode } else { Mode::Paused },
            round: playback.round(),
            is_busy: self.live_task().is_some_and(|task| playback.is_busy() || task.reference.is_none()),
            is_narrated: playback.is_narrated(),
            phase: playback.phase_at(playback.moment),
            resting_phase: playback.resting_phase(),
            outcome: playback.outcome,
            replayed_to: self.replayed_to.filter(|_| playback.is_busy()),
            refusal: self.task.as_ref().and_then(|task| task.refusal.clone()),
        }
    }

    /// The request to send now, if any, and its job. The request is in flight until [`Runner::receive`] is called.
    pub fn next_request(&mut self) -> Option<(Request, Rc<Job>)> {
        let task = self.live_task().filter(|_| self.in_flight.is_none())?;
        let RunOptions { limit, target, watch, .. } = self.options;
        let has_watch_changed = self.shown.as_ref().is_some_and(|shown| shown.frame.watch != watch);
        let need = self.playback.need().or(has_watch_changed.then_some(Need::Show(self.playback.wanted)));
        let request = if task.details.is_none() {
            let method_settings = task.job.method_settings.clone();
            Request::Load { script: method_settings[0].script.clone(), method_settings }
        } else if task.reference.is_none() && self.playback.shown.is_some() {
            Request::Reference
        } else {
            match need? {
                Need::Show(round) => Request::Show { round, watch },
                Need::Run { from, to_target } => {
                    Request::Run { from, limit, target: to_target.then_some(target), watch }
                }
            }
        };
        let job = task.job.clone();
        self.in_flight = Some((job.clone(), need));
        Some((request, job))
    }

    /// Handles the reply to the request in flight. Returns an event if the user must be told something.
    pub fn receive(&mut self, reply: Reply) -> Option<Event> {
        self.replayed_to = None;
        let (job, need) = self.in_flight.take()?;
        let task = self.task.as_mut().filter(|task| Rc::ptr_eq(&task.job, &job))?;
        match reply {
            Reply::Loaded(details) => task.details = Some(details.into()),
            Reply::Replaying(round) => self.replayed_to = Some(round),
            Reply::Frame(frame) if self.playback.receive(need?, frame.after.report.round, frame.outcome) => {
                let details = task.details.clone()?;
                let reference = task.reference.clone().unwrap_or_default();
                let viewer = frame.watch.player;
                self.shown =
                    Some(ShownFrame { job, details, reference, viewer, frame: frame.into(), is_pending: [false; 2] });
            }
            Reply::Reference(reference) => {
                let reference = task.reference.insert(Rc::new(reference));
                self.shown.as_mut()?.reference = reference.clone();
            }
            Reply::Refused(error) => {
                task.is_abandoned = true;
                task.refusal = Some(error.clone());
                return Some(Event::Refused(error));
            }
            Reply::Frame(_) | Reply::Answer(_) | Reply::Trial(_) => {}
        }
        None
    }

    /// Records that the worker died at the time `now`, in milliseconds. The next request will be for a new worker.
    pub fn handle_worker_failure(&mut self, reason: String, now: f64) -> Option<Event> {
        self.in_flight = None;
        self.replayed_to = None;
        self.failure_times.retain(|time| now - time < FAILURE_MILLISECONDS);
        self.failure_times.push(now);
        let task = self.task.as_mut()?;
        let had_loaded = task.details.take().is_some();
        task.is_abandoned = self.failure_times.len() >= MOST_FAILURES;
        if task.is_abandoned { Some(Event::Failed(reason)) } else { had_loaded.then_some(Event::Restarted) }
    }
}

#[cfg(all(test, feature = "worker"))]
mod tests;
