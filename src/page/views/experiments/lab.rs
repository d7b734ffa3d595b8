//! The experiment that is running, and each card's latest outcome. It goes on while other views are open.

use super::catalogue::CARDS;
use super::outcome::Outcome;
use super::panel::Panel;
use super::pool::{Finished, Pool};
use super::results::Results;
use super::state::{BY_ROUNDS_ONLY, Experiments};
use crate::page::shell::browser::storage;
use crate::page::shell::{Action, ByAddress, Shell};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

/// Charts are redrawn at most this often while results pour in, which leaves the processor to the trials.
const REDRAW_MILLISECONDS: f64 = 400.0;

/// What a card shows.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Showing {
    pub outcome: Option<ByAddress<Outcome>>,
    pub failure: Option<String>,
}

/// One card runs at a time, so that timings are undisturbed.
struct Running {
    card: usize,
    /// Whether it began by itself. Such a run gives way to one that is asked for.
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

#[derive(Clone, Copy, Default, PartialEq)]
enum Recall {
    #[default]
    NotBegun,
    UnderWay,
    Done,
}

#[derive(Default)]
struct Bookkeeping {
    cards: [Showing; CARDS.len()],
    /// Each card's last finished outcome, which comes back if a later run is cancelled or fails.
    finished: [Option<ByAddress<Outcome>>; CARDS.len()],
    running: Option<Running>,
    recall: Recall,
    is_in_sight: bool,
    /// The cards that have scrolled into sight, and wait for a preview.
    seen: Vec<usize>,
}

impl Bookkeeping {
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

    /// A card at rest shows an unfinished outcome only if it has no finished one.
    fn show_finished(&mut self, card: usize) {
        let is_at_rest = self.running.as_ref().is_none_or(|running| running.card != card);
        if is_at_rest && self.finished[card].is_some() {
            self.cards[card].outcome = self.finished[card].clone();
        }
    }
}

fn storage_name(card: usize) -> String {
    format!("figure {}", CARDS[card].id)
}

/// A clone is the same lab.
#[derive(Clone, Default)]
pub(super) struct Lab(Rc<RefCell<Bookkeeping>>);

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Lab {
    pub fn showing(&self, card: usize) -> Showing {
        self.0.borrow().cards[card].clone()
    }

    /// The card that is running, and whether as a preview.
    pub fn running(&self) -> Option<(usize, bool)> {
        self.0.borrow().running.as_ref().map(|running| (running.card, running.is_preview))
    }

    /// Whether stored outcomes are still on their way.
    pub fn is_recalling(&self) -> bool {
        self.0.borrow().recall == Recall::UnderWay
    }

    pub fn come_into_sight(&self, shell: &Shell) {
        let mut books = self.0.borrow_mut();
        books.is_in_sight = true;
        books.refresh();
        if books.recall == Recall::NotBegun {
            books.recall = Recall::UnderWay;
            spawn_local(self.clone().recall(shell.clone()));
        }
    }

    pub fn go_out_of_sight(&self) {
        let mut books = self.0.borrow_mut();
        books.is_in_sight = false;
        books.seen.clear();
    }

    pub fn see(&self, card: usize, shell: &Shell) {
        self.0.borrow_mut().seen.push(card);
        self.preview_next(shell);
    }

    /// Runs the quick, untimed charts of the first card in sight that has nothing to show.
    fn preview_next(&self, shell: &Shell) {
        let mut books = self.0.borrow_mut();
        let Bookkeeping { cards, seen, .. } = &mut *books;
        seen.retain(|&card| cards[card] == Showing::default());
        let is_idle = books.running.is_none() && books.recall == Recall::Done;
        let Some(&card) = books.seen.first().filter(|_| is_idle) else { return };
        drop(books);
        let options = Experiments { full: false, ..Experiments::clone(&shell.app().state.document.of()) };
        let untimed = if (CARDS[card].panels)(&options).iter().any(Panel::is_timed) { BY_ROUNDS_ONLY } else { "" };
        self.run(card, CARDS[card].preview(&options), options.setting() + untimed, true, shell);
    }

    async fn recall(self, shell: Shell) {
        for card in 0..CARDS.len() {
            let stored = storage::load_result(&storage_name(card)).await;
            if let Some(outcome) = stored.and_then(|bytes| Outcome::from_bytes(&bytes)) {
                let mut books = self.0.borrow_mut();
                books.finished[card].get_or_insert(ByAddress(Rc::new(outcome)));
                books.show_finished(card);
            }
        }
        self.0.borrow_mut().recall = Recall::Done;
        self.preview_next(&shell);
        shell.redraw();
    }

    pub fn start(&self, card: usize, options: &Experiments, shell: &Shell) {
        let interrupted = self.running().map(|(card, _)| card);
        if let Some(preview) = interrupted {
            let mut books = self.0.borrow_mut();
            books.cards[preview].outcome = None;
            books.seen.insert(0, preview);
        }
        self.run(card, (CARDS[card].panels)(options), options.setting(), false, shell);
    }

    fn run(&self, card: usize, panels: Vec<Panel>, setting: String, is_preview: bool, shell: &Shell) {
        let on_finished = {
            let (lab, shell) = (self.clone(), shell.clone());
            Callback::from(move |finished| lab.take(finished, &shell))
        };
        let mut books = self.0.borrow_mut();
        books.cards[card].failure = None;
        books.running = Some(Running {
            card,
            is_preview,
            results: panels.iter().cloned().map(Results::new).collect(),
            setting,
            trials_done: 0,
            trials: panels.iter().map(Panel::trials).sum(),
            drawn_at: 0.0,
            _pool: Pool::start(panels, on_finished),
        });
        books.refresh();
        drop(books);
        shell.redraw();
    }

    /// An unfinished outcome never replaces a finished one, on the page or in storage.
    pub fn cancel(&self, shell: &Shell) {
        self.0.borrow_mut().stop();
        self.preview_next(shell);
        shell.redraw();
    }

    fn take(&self, finished: Finished, shell: &Shell) {
        let mut books = self.0.borrow_mut();
        let is_in_sight = books.is_in_sight;
        let Some(running) = &mut books.running else { return };
        let card = running.card;
        match finished {
            Ok((trial, samples)) => {
                running.results[trial.panel].add(trial.entrant, samples);
                running.trials_done += 1;
                if running.is_complete() {
                    return spawn_local(self.clone().finish(card, running.outcome(), shell.clone()));
                }
                if !is_in_sight || js_sys::Date::now() - running.drawn_at < REDRAW_MILLISECONDS {
                    return;
                }
                books.refresh();
            }
            Err(failure) => {
                books.cards[card].failure = Some(failure);
                drop(books);
                return self.cancel(shell);
            }
        }
        drop(books);
        shell.redraw();
    }

    /// The card shows as finished only once a reload would not lose it.
    async fn finish(self, card: usize, outcome: ByAddress<Outcome>, shell: Shell) {
        // A preview is soon made again, and must not raise an error that nobody asked for.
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
