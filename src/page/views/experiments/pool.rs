//! Runs an experiment's trials on a pool of workers. Dropping the pool terminates the workers at once.

use super::panel::Panel;
use crate::page::run::messages::{Reply, Request, encode};
use crate::page::run::{Attachment, Channel, Module, Sample};
use crate::page::shell::browser::window;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use yew::Callback;

const MOST_WORKERS: usize = 8;

/// One run of one method on one problem instance of a panel. All three fields are indices.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub panel: usize,
    pub instance: usize,
    pub method: usize,
}

/// A trial with its samples, or why the experiment stopped.
pub(super) type TrialResult = Result<(Trial, Vec<Sample>), String>;
type Queue = RefCell<VecDeque<Trial>>;

/// The state that the workers' tasks share. Trials with a budget of rounds and timed trials have separate queues.
struct Shared {
    panels: Vec<Panel>,
    by_rounds: Queue,
    timed: Queue,
    active_workers: Cell<usize>,
    on_finished: RefCell<Callback<TrialResult>>,
}

pub(super) struct Pool {
    channels: Vec<Rc<Channel>>,
    shared: Rc<Shared>,
}

/// Queues the timed or the untimed trials: the first instance of every panel, then the second, and so on, so that all
/// the charts fill in together.
fn interleaved_trials(panels: &[Panel], is_timed: bool) -> VecDeque<Trial> {
    let mut trials = VecDeque::new();
    for instance in 0..panels.iter().map(|panel| panel.instances.len()).max().unwrap_or(0) {
        for (index, panel) in panels.iter().enumerate() {
            if panel.is_timed() == is_timed && instance < panel.instances.len() {
                trials.extend((0..panel.methods.len()).map(|method| Trial { panel: index, instance, method }));
            }
        }
    }
    trials
}

impl Pool {
    pub fn start(panels: Vec<Panel>, on_finished: Callback<TrialResult>) -> Self {
        let by_rounds = interleaved_trials(&panels, false);
        let workers =
            (window().navigator().hardware_concurrency() as usize).min(by_rounds.len()).clamp(1, MOST_WORKERS);
        let shared = Rc::new(Shared {
            by_rounds: by_rounds.into(),
            timed: interleaved_trials(&panels, true).into(),
            active_workers: workers.into(),
            on_finished: on_finished.into(),
            panels,
        });
        let channels: Vec<_> = (0..workers).map(|_| Rc::new(Channel::open(Module::Solver))).collect();
        for channel in &channels {
            wasm_bindgen_futures::spawn_local(run_trials(channel.clone(), shared.clone()));
        }
        Self { channels, shared }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.shared.on_finished.take();
        for channel in &self.channels {
            channel.close();
        }
    }
}

async fn run_trials(channel: Rc<Channel>, shared: Rc<Shared>) {
    drain(&channel, &shared, &shared.by_rounds).await;
    // The last worker to finish takes the timed trials, so that they have the processor to themselves.
    if shared.active_workers.replace(shared.active_workers.get() - 1) == 1 {
        drain(&channel, &shared, &shared.timed).await;
    }
}

async fn drain(channel: &Channel, shared: &Shared, queue: &Queue) {
    let next = || queue.borrow_mut().pop_front();
    while let Some(trial) = next() {
        let panel = &shared.panels[trial.panel];
        let settings = panel.methods[trial.method].settings.clone();
        let request = Request::Trial { settings, budget: panel.budget };
        let finished = match channel.ask(&request, Attachment::Bytes(encode(&panel.instances[trial.instance]))).await {
            Ok(Reply::Trial(samples)) => Ok((trial, samples)),
            Ok(Reply::Refused(error)) => Err(error.to_string()),
            Ok(_) => Err("a worker gave no answer".into()),
            Err(reason) => Err(format!("a worker failed ({reason})")),
        };
        let has_failed = finished.is_err();
        let on_finished = shared.on_finished.borrow().clone();
        on_finished.emit(finished);
        if has_failed {
            return;
        }
    }
}
