//! Computes a problem's answer in a separate worker, so that the comparison of methods is not slowed down.

use super::messages::{AnswerReport, Reply, Request};
use super::{Attachment, Channel, Job};
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

/// A worker that is still busy with an outdated problem after this long is terminated.
const OUTDATED_WORK_MILLISECONDS: u32 = 200;
/// An idle worker waits this long for the next edit, and is then terminated to free its memory.
const IDLE_MILLISECONDS: u32 = 2000;

/// The state of the search for the answer. `Found` contains the best answer so far, which may not be the final one.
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
struct AnswererState {
    job: Option<Rc<Job>>,
    answer_status: AnswerStatus,
    /// Whether jobs may be sent to the worker. This is false until the comparison's worker has accepted a job, so that
    /// the figure appears first on a first visit.
    is_enabled: bool,
    is_searching: bool,
    channel: Option<Rc<Channel>>,
    termination_timer: Option<Timeout>,
    on_change: Callback<()>,
}

/// A shared handle: clones refer to the same search and the same worker.
#[derive(Clone, Default)]
pub(crate) struct Answerer(Rc<RefCell<AnswererState>>);

impl Answerer {
    pub fn answer_status(&self) -> AnswerStatus {
        self.0.borrow().answer_status.clone()
    }

    /// Discards the current answer and starts on that of `job`, unless `job` has the same problem as the current job.
    pub fn set_job(&self, job: Job, on_change: Callback<()>) {
        let mut state = self.0.borrow_mut();
        state.on_change = on_change;
        if state.job.as_ref().is_some_and(|current| current.has_same_problem(&job)) {
            return;
        }
        state.job = Some(Rc::new(job));
        state.answer_status = AnswerStatus::Waiting;
        if state.is_searching && state.termination_timer.is_none() {
            state.termination_timer = Some(self.terminate_worker_after(OUTDATED_WORK_MILLISECONDS));
        }
        if state.is_enabled {
            self.start(&mut state);
        }
    }

    /// Allows jobs to be sent to the worker, starting with the current one.
    pub fn enable(&self) {
        let mut state = self.0.borrow_mut();
        if !std::mem::replace(&mut state.is_enabled, true) {
            self.start(&mut state);
        }
    }

    fn start(&self, state: &mut AnswererState) {
        if !std::mem::replace(&mut state.is_searching, true) {
            wasm_bindgen_futures::spawn_local(self.clone().search());
        }
    }

    pub fn unload(&self) {
        self.terminate_worker();
        let mut state = self.0.borrow_mut();
        *state = AnswererState { is_searching: state.is_searching, ..AnswererState::default() };
    }

    fn terminate_worker(&self) {
        if let Some(channel) = self.0.borrow_mut().channel.take() {
            channel.close();
        }
    }

    fn terminate_worker_after(&self, milliseconds: u32) -> Timeout {
        let answerer = self.clone();
        Timeout::new(milliseconds, move || answerer.terminate_worker())
    }

    /// The job whose search needs more computation, if any, and whether it has yet to be sent to the worker.
    fn pending_job(&self) -> Option<(Rc<Job>, bool)> {
        let state = self.0.borrow();
        let job = state.job.clone().filter(|_| state.is_enabled)?;
        match &state.answer_status {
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
        reply.inspect_err(|_| self.terminate_worker())
    }

    /// Sends requests until the current job's answer is final. The first time that the worker dies, it is replaced.
    async fn search(self) {
        let mut has_failed = false;
        while let Some((job, is_new)) = self.pending_job() {
            self.0.borrow_mut().termination_timer = None;
            let reply = self.ask(&job, is_new).await;
            let mut state = self.0.borrow_mut();
            if state.job.as_ref().is_none_or(|current| !Rc::ptr_eq(current, &job)) {
                continue;
            }
            state.answer_status = match reply {
                Ok(Reply::Answer(found)) => AnswerStatus::Found(job, found.into()),
                Ok(Reply::Refused(error)) => AnswerStatus::Failed(error.to_string()),
                Err(reason) if has_failed => AnswerStatus::Failed(reason),
                _ => {
                    has_failed = true;
                    AnswerStatus::Waiting
                }
            };
            let on_change = state.on_change.clone();
            drop(state);
            on_change.emit(());
        }
        let mut state = self.0.borrow_mut();
        state.is_searching = false;
        state.termination_timer = Some(self.terminate_worker_after(IDLE_MILLISECONDS));
    }
}
