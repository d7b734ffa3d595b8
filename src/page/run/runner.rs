//! Which request a worker needs next, and what its reply changes, with no browser in it.
//!
//! One request is out at a time. A reply to an older job, or one that arrives after Pause, is dropped.
//! Runs are deterministic, so a worker that dies is replaced and replays to where the old one was.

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

/// What can change without starting the race again.
#[derive(Clone, Copy)]
pub(crate) struct RunOptions {
    /// Rounds a second.
    pub rate: f64,
    pub limit: u64,
    /// Whether no step may pass the limit, because the moves that lie beyond it have not been made.
    pub is_by_hand: bool,
    pub target: f64,
    pub watch: Watch,
    pub phases: f64,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self { rate: 0.0, limit: 0, is_by_hand: false, target: 0.0, watch: Watch::of(Player::First), phases: PHASES }
    }
}

/// The run as one rendering sees it.
#[derive(Clone, PartialEq)]
pub(crate) struct Run {
    /// While a changed problem loads, this is still the one before, and `is_busy` holds.
    pub shown: Option<ShownFrame>,
    pub mode: Mode,
    /// The round that the page is on, or going to.
    pub round: u64,
    pub is_busy: bool,
    pub is_narrated: bool,
    pub phase: usize,
    /// See [`Playback::resting_phase`].
    pub resting_phase: Option<usize>,
    pub outcome: Option<Status>,
    /// How far a long replay has got.
    pub replayed_to: Option<u64>,
    /// What the solver has against the problem.
    pub refusal: Option<Error>,
}

/// The present job, and what the worker has said about it.
struct Task {
    job: Rc<Job>,
    details: Option<Rc<ProblemDetails>>,
    /// `None` until the worker has replied, whether or not the problem has a reference solution.
    reference: Option<Rc<Option<ReferenceSolution>>>,
    refusal: Option<Error>,
    is_dead: bool,
}

#[derive(Default)]
pub(super) struct Runner {
    pub playback: Playback,
    pub tuning: RunOptions,
    task: Option<Task>,
    shown: Option<ShownFrame>,
    replayed_to: Option<u64>,
    /// The job and the need of the request that is out.
    asked: Option<(Rc<Job>, Option<Need>)>,
    failure_times: Vec<f64>,
}

impl Runner {
    pub fn tune(&mut self, tuning: RunOptions) {
        if (self.tuning.limit, self.tuning.target) != (tuning.limit, tuning.target) {
            self.playback.outcome = None;
        }
        self.playback.rate = tuning.rate;
        self.playback.limit = tuning.limit;
        self.playback.set_phases(tuning.phases);
        self.tuning = tuning;
    }

    /// The old job's picture stays until the new one has a frame.
    pub fn load(&mut self, job: Job, start: Start) {
        self.task = Some(Task { job: Rc::new(job), details: None, reference: None, refusal: None, is_dead: false });
        self.playback.restart_at(start);
    }

    pub fn clear_picture(&mut self) {
        self.shown = None;
    }

    pub fn has_job(&self, job: &Job) -> bool {
        self.task.as_ref().is_some_and(|task| *task.job == *job)
    }

    /// Whether the worker has built the present job.
    pub fn is_accepted(&self) -> bool {
        self.task.as_ref().is_some_and(|task| task.details.is_some())
    }

    fn live_task(&self) -> Option<&Task> {
        self.task.as_ref().filter(|task| !task.is_dead)
    }

    pub fn needs_ticks(&self) -> bool {
        self.live_task().is_some() && self.playback.needs_ticks()
    }

    pub fn command(&mut self, command: Command) {
        if self.tuning.is_by_hand {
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

    /// The request to send now, if any, and its job. It counts as out until [`Runner::receive`].
    pub fn next_request(&mut self) -> Option<(Request, Rc<Job>)> {
        let task = self.live_task().filter(|_| self.asked.is_none())?;
        let RunOptions { limit, target, watch, .. } = self.tuning;
        let looks_elsewhere = self.shown.as_ref().is_some_and(|shown| shown.frame.watch != watch);
        let need = self.playback.need().or(looks_elsewhere.then_some(Need::Show(self.playback.wanted)));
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
        self.asked = Some((job.clone(), need));
        Some((request, job))
    }

    /// Takes the reply to the request that is out. Returns what there is to tell the user, if anything.
    pub fn receive(&mut self, reply: Reply) -> Option<Event> {
        self.replayed_to = None;
        let (job, need) = self.asked.take()?;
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
                task.is_dead = true;
                task.refusal = Some(error.clone());
                return Some(Event::Refused(error));
            }
            Reply::Frame(_) | Reply::Answer(_) | Reply::Trial(_) => {}
        }
        None
    }

    /// The worker died at the time `now`, in milliseconds. The next request is for a new one.
    pub fn lose_worker(&mut self, reason: String, now: f64) -> Option<Event> {
        self.asked = None;
        self.replayed_to = None;
        self.failure_times.retain(|time| now - time < FAILURE_MILLISECONDS);
        self.failure_times.push(now);
        let task = self.task.as_mut()?;
        let had_loaded = task.details.take().is_some();
        task.is_dead = self.failure_times.len() >= MOST_FAILURES;
        if task.is_dead { Some(Event::Failed(reason)) } else { had_loaded.then_some(Event::Restarted) }
    }
}

#[cfg(all(test, feature = "worker"))]
mod tests;
