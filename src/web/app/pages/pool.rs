//! Runs an experiment's trials on a pool of workers. Dropping the pool ends them at once.

use crate::experiments::{Budget, Panel, Trial};
use crate::solver::race::Sample;
use crate::web::browser::{Channel, window};
use crate::web::messages::{Reply, Request};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use yew::Callback;

const MOST_WORKERS: usize = 8;

/// A trial's panel, entrant and samples, or why the experiment stopped.
pub(super) type Finished = Result<(usize, usize, Vec<Sample>), String>;
type Queue = RefCell<VecDeque<(usize, usize, Trial)>>;

struct Shared {
    by_rounds: Queue,
    timed: Queue,
    at_work: Cell<usize>,
    on_finished: RefCell<Callback<Finished>>,
}

pub(super) struct Pool {
    channels: Vec<Rc<Channel>>,
    shared: Rc<Shared>,
}

impl Pool {
    pub fn start(panels: &[Panel], on_finished: Callback<Finished>) -> Self {
        let of_panel = |(index, panel): (usize, &Panel)| {
            panel
                .trials()
                .enumerate()
                .map(|(order, (entrant, trial))| (order, (index, entrant, trial)))
                .collect::<Vec<_>>()
        };
        let mut trials: Vec<_> = panels.iter().enumerate().flat_map(of_panel).collect();
        // An instance of every panel, then the next of each: all the charts fill in together.
        trials.sort_by_key(|(order, (panel, ..))| order / panels[*panel].entrants.len());
        let (by_rounds, timed): (VecDeque<_>, _) = trials
            .into_iter()
            .map(|(_, trial)| trial)
            .partition(|(.., trial)| matches!(trial.budget, Budget::Rounds(_)));
        let workers =
            (window().navigator().hardware_concurrency() as usize).min(by_rounds.len()).clamp(1, MOST_WORKERS);
        let shared = Rc::new(Shared {
            by_rounds: by_rounds.into(),
            timed: timed.into(),
            at_work: workers.into(),
            on_finished: on_finished.into(),
        });
        let channels: Vec<_> = (0..workers).map(|_| Rc::new(Channel::solver())).collect();
        channels.iter().for_each(|channel| wasm_bindgen_futures::spawn_local(work(channel.clone(), shared.clone())));
        Self { channels, shared }
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.shared.on_finished.take();
        self.channels.iter().for_each(|channel| channel.close());
    }
}

async fn work(channel: Rc<Channel>, shared: Rc<Shared>) {
    drain(&channel, &shared, &shared.by_rounds).await;
    // The last worker to finish takes the timed trials, so that they have the processor to themselves.
    if shared.at_work.replace(shared.at_work.get() - 1) == 1 {
        drain(&channel, &shared, &shared.timed).await;
    }
}

async fn drain(channel: &Channel, shared: &Shared, queue: &Queue) {
    let next = || queue.borrow_mut().pop_front();
    while let Some((panel, entrant, trial)) = next() {
        let finished = match channel.ask(&Request::Trial(trial), None).await {
            Ok(Reply::Trial(samples)) => Ok((panel, entrant, samples)),
            Ok(Reply::Refused(error)) => Err(error.to_string()),
            Ok(_) => Err("a worker gave no answer".into()),
            Err(reason) => Err(format!("a worker failed ({reason})")),
        };
        let (has_failed, on_finished) = (finished.is_err(), shared.on_finished.borrow().clone());
        on_finished.emit(finished);
        if has_failed {
            return;
        }
    }
}
