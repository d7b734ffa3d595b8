//! Gets a problem's answer from a worker of its own, so that the race is not held up.

use super::messages::{AnswerReport, Reply, Request};
use super::{Attachment, Channel, Job};
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// A worker that is still busy with an old problem after this long is ended.
const PATIENCE_MILLISECONDS: u32 = 200;
/// An idle worker waits this long for the next edit, and then gives its memory back.
const IDLE_MILLISECONDS: u32 = 2000;

/// What there is to show of the answer.
#[derive(Clone, Default)]
pub(crate) enum AnswerStatus {
    #[default]
    Waiting,
    Found(Rc<Job>, Rc<AnswerReport>),
    Failed(String),
}

impl PartialEq for AnswerStatus {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Found(_, own), Self::Found(_, other)) => Rc::ptr_eq(own, other),
            (Self::Failed(own), Self::Failed(other)) => own == other,
            (Self::Waiting, Self::Waiting) => true,
            _ => false,
        }
    }
}

#[derive(Default)]
struct Parts {
    job: Option<Rc<Job>>,
    answer_status: AnswerStatus,
    /// Whether jobs may be sent. That waits until the race has taken one, so a first visit shows its figure first.
    is_released: bool,
    is_at_work: bool,
    channel: Option<Rc<Channel>>,
    ending: Option<Timeout>,
    on_change: Callback<()>,
}

/// A clone is the same answerer.
#[derive(Clone, Default)]
pub(crate) struct Answerer(Rc<RefCell<Parts>>);

impl Answerer {
    pub fn answer_status(&self) -> AnswerStatus {
        self.0.borrow().answer_status.clone()
    }

    /// Drops the present answer, unless the job has the same problem.
    pub fn pose(&self, job: Job, on_change: Callback<()>) {
        let mut parts = self.0.borrow_mut();
        parts.on_change = on_change;
        if parts.job.as_ref().is_some_and(|present| present.has_problem_of(&job)) {
            return;
        }
        parts.job = Some(Rc::new(job));
        parts.answer_status = AnswerStatus::Waiting;
        if parts.is_at_work && parts.ending.is_none() {
            parts.ending = Some(self.end_worker_after(PATIENCE_MILLISECONDS));
        }
        if parts.is_released {
            self.start(&mut parts);
        }
    }

    pub fn release(&self) {
        let mut parts = self.0.borrow_mut();
        if !std::mem::replace(&mut parts.is_released, true) {
            self.start(&mut parts);
        }
    }

    fn start(&self, parts: &mut Parts) {
        if !std::mem::replace(&mut parts.is_at_work, true) {
            wasm_bindgen_futures::spawn_local(self.clone().search());
        }
    }

    pub fn unload(&self) {
        self.end_worker();
        let mut parts = self.0.borrow_mut();
        *parts = Parts { is_at_work: parts.is_at_work, ..Parts::default() };
    }

    fn end_worker(&self) {
        if let Some(channel) = self.0.borrow_mut().channel.take() {
            channel.close();
        }
    }

    fn end_worker_after(&self, milliseconds: u32) -> Timeout {
        let answerer = self.clone();
        Timeout::new(milliseconds, move || answerer.end_worker())
    }

    /// The job that wants another slice, and whether it is yet to be sent.
    fn due(&self) -> Option<(Rc<Job>, bool)> {
        let parts = self.0.borrow();
        let job = parts.job.clone().filter(|_| parts.is_released)?;
        match &parts.answer_status {
            AnswerStatus::Waiting => Some((job, true)),
            AnswerStatus::Found(_, found) if found.progress.is_some() => Some((job, false)),
            AnswerStatus::Found(..) | AnswerStatus::Failed(_) => None,
        }
    }

    async fn ask(&self, job: &Job, is_new: bool) -> Result<Reply, String> {
        let channel = self.0.borrow_mut().channel.get_or_insert_with(|| Rc::new(Channel::open(job.module()))).clone();
        let (request, problem) = match is_new {
            true => (Request::StartAnswer { fixed: job.fixed() }, job.encoded_problem()),
            false => (Request::ContinueAnswer, Vec::new()),
        };
        let reply = channel.ask(&request, Attachment::Bytes(problem)).await;
        reply.inspect_err(|_| self.end_worker())
    }

    async fn search(self) {
        let mut has_failed = false;
        while let Some((job, is_new)) = self.due() {
            self.0.borrow_mut().ending = None;
            let reply = self.ask(&job, is_new).await;
            let mut parts = self.0.borrow_mut();
            if parts.job.as_ref().is_none_or(|present| !Rc::ptr_eq(present, &job)) {
                continue;
            }
            parts.answer_status = match reply {
                Ok(Reply::Answer(found)) => AnswerStatus::Found(job, found.into()),
                Ok(Reply::Refused(error)) => AnswerStatus::Failed(error.to_string()),
                Err(reason) if has_failed => AnswerStatus::Failed(reason),
                _ => {
                    has_failed = true;
                    AnswerStatus::Waiting
                }
            };
            let on_change = parts.on_change.clone();
            drop(parts);
            on_change.emit(());
        }
        let mut parts = self.0.borrow_mut();
        parts.is_at_work = false;
        parts.ending = Some(self.end_worker_after(IDLE_MILLISECONDS));
    }
}
