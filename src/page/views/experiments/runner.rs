//! Runs one experiment at a time, and keeps each card's latest outcome. A run continues while other views are open.

use super::catalogue::CARDS;
use super::outcome::Outcome;
use super::panel::Panel;
use super::pool::{Pool, TrialResult};
use super::results::Results;
use super::state::{BY_ROUNDS_ONLY, Experiments};
use crate::page::shell::browser::storage;
use crate::page::shell::{Action, ByAddress, Shell};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

/// The shortest interval between redraws of the charts while results arrive, so that drawing does not slow the trials.
const REDRAW_MILLISECONDS: f64 = 400.0;

/// What a card shows.
#[derive(Clone, Default, PartialEq)]
pub(super) struct CardStatus {
    pub outcome: Option<ByAddress<Outcome>>,
    pub failure: Option<String>,
}

/// The run in progress. Only one card runs at a time, so that runs do not disturb each other's timings.
struct Running {
    card: usize,
    /// Whether the run started automatically. A preview is interrupted when the user starts a run.
    is_preview: bool,
    _pool: Pool,
    results: Vec<Results>,
    setting: String,
    trials_done: usize,
    trials: usize,
    drawn_at: f64,
}

impl Running {
    fn is_complete(&self) -> bool {
        self.trials_done == self.trials
    }

    fn outcome(&self) -> ByAddress<Outcome> {
        let charts = self.results.iter().map(Results::chart).collect();
        ByAddress(Rc::new(Outcome {
            setting: self.setting.clone(),
            trials_done: self.trials_done,
            trials: self.trials,
            charts,
        }))
    }
}

/// The progress of loading earlier outcomes from browser storage.
#[derive(Clone, Copy, Default, PartialEq)]
enum LoadStatus {
    #[default]
    NotStarted,
    Loading,
    Done,
}

#[derive(Default)]
struct RunnerState {
    cards: [CardStatus; CARDS.len()],
    /// Each card's last finished outcome, which is shown again if a later run is cancelled or fails.
    finished: [Option<ByAddress<Outcome>>; CARDS.len()],
    running: Option<Running>,
    load_status: LoadStatus,
    is_view_open: bool,
    /// The cards that have scrolled into view and are waiting for a preview.
    preview_queue: Vec<usize>,
}

impl RunnerState {
    /// Updates the running card's outcome with the results so far.
    fn refresh(&mut self) {
        if let Some(running) = &mut self.running {
            running.drawn_at = js_sys::Date::now();
            self.cards[running.card].outcome = Some(running.outcome());
        }
    }

    fn stop(&mut self) {
        self.refresh();
        let Some(running) = self.running.take() else { return };
        if running.is_complete() {
            self.finished[running.card] = self.cards[running.card].outcome.clone();
        }
        self.show_finished(running.card);
    }

    /// Shows a card's last finished outcome, unless the card is running. An unfinished outcome stays only if the card
    /// has no finished one.
    fn show_finished(&mut self, card: usize) {
        let is_stopped = self.running.as_ref().is_none_or(|running| running.card != card);
        if is_stopped && self.finished[card].is_some() {
            self.cards[card].outcome = self.finished[card].clone();
        }
    }
}

fn storage_name(card: usize) -> String {
    format!("figure {}", CARDS[card].id)
}

/// A shared handle to the experiments' runs and outcomes. Clones refer to the same state.
#[derive(Clone, Default)]
pub(super) struct ExperimentRunner(Rc<RefCell<RunnerState>>);

impl PartialEq for ExperimentRunner {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl ExperimentRunner {
    pub fn status(&self, card: usize) -> CardStatus {
        self.0.borrow().cards[card].clone()
    }

    /// The index of the card that is running, and whether that run is a preview.
    pub fn running(&self) -> Option<(usize, bool)> {
        self.0.borrow().running.as_ref().map(|running| (running.card, running.is_preview))
    }

    /// Whether outcomes are still being loaded from browser storage.
    pub fn is_loading(&self) -> bool {
        self.0.borrow().load_status == LoadStatus::Loading
    }

    pub fn on_view_shown(&self, shell: &Shell) {
        let mut state = self.0.borrow_mut();
        state.is_view_open = true;
        state.refresh();
        if state.load_status == LoadStatus::NotStarted {
            state.load_status = LoadStatus::Loading;
            spawn_local(self.clone().load_stored(shell.clone()));
        }
    }

    pub fn on_view_hidden(&self) {
        let mut state = self.0.borrow_mut();
        state.is_view_open = false;
        state.preview_queue.clear();
    }

    pub fn request_preview(&self, card: usize, shell: &Shell) {
        self.0.borrow_mut().preview_queue.push(card);
        self.preview_next(shell);
    }

    /// If nothing is running or loading, runs the untimed panels, at the quick sizes, of the first queued card that has
    /// nothing to show.
    fn preview_next(&self, shell: &Shell) {
        let mut state = self.0.borrow_mut();
        let RunnerState { cards, preview_queue, .. } = &mut *state;
        preview_queue.retain(|&card| cards[card] == CardStatus::default());
        let is_idle = state.running.is_none() && state.load_status == LoadStatus::Done;
        let Some(&card) = state.preview_queue.first().filter(|_| is_idle) else { return };
        drop(state);
        let options = Experiments { full: false, ..Experiments::clone(&shell.app().state.document.of()) };
        let untimed = if (CARDS[card].panels)(&options).iter().any(Panel::is_timed) { BY_ROUNDS_ONLY } else { "" };
        self.run(card, CARDS[card].preview(&options), options.setting() + untimed, true, shell);
    }

    async fn load_stored(self, shell: Shell) {
        for card in 0..CARDS.len() {
            let stored = storage::load_result(&storage_name(card)).await;
            if let Some(outcome) = stored.and_then(|bytes| Outcome::from_bytes(&bytes)) {
                let mut state = self.0.borrow_mut();
                state.finished[card].get_or_insert(ByAddress(Rc::new(outcome)));
                state.show_finished(card);
            }
        }
        self.0.borrow_mut().load_status = LoadStatus::Done;
        self.preview_next(&shell);
        shell.redraw();
    }

    pub fn start(&self, card: usize, options: &Experiments, shell: &Shell) {
        let interrupted = self.running().map(|(card, _)| card);
        if let Some(preview) = interrupted {
            let mut state = self.0.borrow_mut();
            state.cards[preview].outcome = None;
            state.preview_queue.insert(0, preview);
        }
        self.run(card, (CARDS[card].panels)(options), options.setting(), false, shell);
    }

    fn run(&self, card: usize, panels: Vec<Panel>, setting: String, is_preview: bool, shell: &Shell) {
        let on_finished = {
            let (runner, shell) = (self.clone(), shell.clone());
            Callback::from(move |finished| runner.on_trial_finished(finished, &shell))
        };
        let mut state = self.0.borrow_mut();
        state.cards[card].failure = None;
        state.running = Some(Running {
            card,
            is_preview,
            results: panels.iter().cloned().map(Results::new).collect(),
            setting,
            trials_done: 0,
            trials: panels.iter().map(Panel::trials).sum(),
            drawn_at: 0.0,
            _pool: Pool::start(panels, on_finished),
        });
        state.refresh();
        drop(state);
        shell.redraw();
    }

    /// Stops the current run. Its unfinished outcome never replaces a finished one, on the page or in storage.
    pub fn cancel(&self, shell: &Shell) {
        self.0.borrow_mut().stop();
        self.preview_next(shell);
        shell.redraw();
    }

    fn on_trial_finished(&self, finished: TrialResult, shell: &Shell) {
        let mut state = self.0.borrow_mut();
        let is_view_open = state.is_view_open;
        let Some(running) = &mut state.running else { return };
        let card = running.card;
        match finished {
            Ok((trial, samples)) => {
                running.results[trial.panel].add(trial.method, samples);
                running.trials_done += 1;
                if running.is_complete() {
                    return spawn_local(self.clone().finish(card, running.outcome(), shell.clone()));
                }
                if !is_view_open || js_sys::Date::now() - running.drawn_at < REDRAW_MILLISECONDS {
                    return;
                }
                state.refresh();
            }
            Err(failure) => {
                state.cards[card].failure = Some(failure);
                drop(state);
                return self.cancel(shell);
            }
        }
        drop(state);
        shell.redraw();
    }

    /// Stores the outcome and then ends the run, so that a reload cannot lose a result that is shown as finished.
    async fn finish(self, card: usize, outcome: ByAddress<Outcome>, shell: Shell) {
        // A preview is not stored: it is quick to compute again, and a storage error would surprise a user who started
        // no run.
        let is_preview = self.running() == Some((card, true));
        let stored =
            if is_preview { Ok(()) } else { storage::store_result(&storage_name(card), &outcome.to_bytes()).await };
        if self.0.borrow().running.as_ref().is_some_and(Running::is_complete) {
            self.0.borrow_mut().stop();
        }
        if let Err(error) = stored {
            let figure = CARDS[card].id;
            shell.send(Action::Fail(format!("Figure {figure} is not stored: {error}. Save its numbers as CSV.")));
        }
        self.preview_next(&shell);
        shell.redraw();
    }
}
