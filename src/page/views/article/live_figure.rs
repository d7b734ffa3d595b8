//! The state of one figure, through which the surrounding text reads and controls it.

use super::signal::Signal;
use crate::Result;
use crate::named::Named;
use crate::page::run::Command;
use crate::page::shell::embedding::{Embedding, Opened};
use crate::page::shell::keys::{Record, link};
use crate::page::shell::state::UndoMode;
use crate::page::shell::{Action, Position, Views};
use crate::page::views::demos;
use crate::page::views::demos::state::{Demonstration, FigureName};
use crate::page::views::downloading::downloaded_together;
use std::cell::{Cell, RefCell};
use yew::Callback;

// The named figures, and the solver that some of them run, are downloaded only for a lesson that uses one.
downloaded_together!(figures: demos);

/// The phase and the values that a figure showed when it was last rendered.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Status {
    pub phase: Option<usize>,
    /// The name of each value, and its text in the format that `prose` renders.
    pub values: Vec<(String, String)>,
}

/// What the figure emphasises for the current line of a proof.
#[derive(Clone, PartialEq)]
pub(super) struct Highlight {
    /// The CSS classes of the colours to highlight.
    pub inks: Option<String>,
    /// The name of the live value that the line quotes.
    pub value: Option<String>,
}

pub(super) struct LiveFigure {
    pub link: String,
    pub embedding: Result<Embedding>,
    /// Notified when the figure must be rendered again.
    pub needs_redraw: Signal,
    /// Notified when `status` has changed.
    pub status_changed: Signal,
    status: RefCell<Option<Status>>,
    pub highlight: RefCell<Option<Highlight>>,
    /// Whether it stays at the top of the window while the reader goes through a proof or a question below it.
    pub is_pinned: Cell<bool>,
    pub is_visible: Cell<bool>,
}

/// Opens the first line of a figure block. A line with a `#` is a link. Any other line is the name of a built-in figure
/// followed by optional link keys, and `overrides` take precedence over those keys.
fn open(views: &Views, line: &str, overrides: &Record) -> Result<Opened> {
    if line.contains('#') {
        return Opened::from_link(views, line);
    }
    let (name, keys) = line.split_once('&').unwrap_or((line, ""));
    FigureName::from_id(name)
        .map_err(|error| error.at("the first line is not a link with a # in it, or a named figure"))?;
    let mut record = link::read(keys)?;
    record.push("figure", name.to_string());
    record.append(overrides.clone());
    Opened::from_keys::<Demonstration>(&record, figures::demos)
}

impl LiveFigure {
    /// If `position` specifies a round, it replaces the position in the link.
    pub fn new(views: &Views, link: &str, overrides: &Record, position: Position) -> Self {
        let needs_redraw = Signal::default();
        let embed = |mut opened: Opened| {
            if position.round.is_some() {
                opened.position = position;
            }
            let needs_redraw = needs_redraw.clone();
            Embedding::new(opened, Callback::from(move |()| needs_redraw.notify()))
        };
        Self {
            link: link.into(),
            embedding: open(views, link, overrides).map(embed),
            needs_redraw,
            status_changed: Signal::default(),
            status: RefCell::default(),
            highlight: RefCell::default(),
            is_pinned: Cell::default(),
            is_visible: Cell::default(),
        }
    }

    pub fn is_named(&self) -> bool {
        !self.link.contains('#')
    }

    /// `None` until the figure has been drawn once.
    pub fn status(&self) -> Option<Status> {
        self.status.borrow().clone()
    }

    pub fn set_status(&self, status: Status) {
        if self.status.replace(Some(status.clone())) != Some(status) {
            self.status_changed.notify();
        }
    }

    pub fn pin(&self, is_pinned: bool) {
        self.is_pinned.set(is_pinned);
        self.needs_redraw.notify();
    }

    pub fn set_highlight(&self, highlight: Option<Highlight>) {
        if let Ok(embedding) = &self.embedding {
            embedding.view.focus_on(&embedding.app(), highlight.as_ref().and_then(|it| it.value.as_deref()));
        }
        self.highlight.replace(highlight);
        self.needs_redraw.notify();
    }

    /// Plays one phase, counted from 0, of the current round.
    pub fn go_to_phase(&self, phase: usize) {
        let Ok(embedding) = &self.embedding else { return };
        if embedding.is_running() {
            embedding.view.command(&embedding.app(), Command::Phase(phase));
        } else {
            let round = embedding.position().round.unwrap_or(0).max(1);
            embedding.stop_at(Position { round: Some(round), phase: Some(phase + 1), playing: false });
        }
    }

    /// Sets some of the figure's link keys. With a `round`, it restarts there; otherwise it reacts as to any edit.
    pub fn reveal(&self, keys: Record, round: Option<u64>) {
        let Ok(embedding) = &self.embedding else { return };
        if round.is_some() {
            embedding.stop_at(Position { round, ..Position::default() });
        }
        embedding.shell.send(Action::Edit(UndoMode::Separate, Box::new(move |document| document.set_keys(&keys))));
    }

    /// Restores the figure to the state in its link.
    pub fn reset(&self, views: &Views) {
        let (Ok(embedding), Ok(opened)) = (&self.embedding, open(views, &self.link, &Record::default())) else {
            return;
        };
        embedding.stop_at(opened.position);
        let restore = move |document: &mut _| {
            *document = opened.document;
            Ok(())
        };
        embedding.shell.send(Action::Edit(UndoMode::Separate, Box::new(restore)));
    }
}
