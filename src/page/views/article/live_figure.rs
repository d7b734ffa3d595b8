//! One figure of a lesson, as the text around it sees and steers it.

use super::signal::Signal;
use crate::Result;
use crate::named::Named;
use crate::page::run::Command;
use crate::page::shell::embedding::{Embedding, Opened};
use crate::page::shell::keys::{Record, link};
use crate::page::shell::state::Step;
use crate::page::shell::{Action, Position, Views};
use crate::page::views::demos;
use crate::page::views::demos::state::{Demonstration, FigureName};
use crate::page::views::downloading::downloaded_together;
use std::cell::{Cell, RefCell};
use yew::Callback;

// A lesson that has no named figure does without their code, and without the solver that some of them run.
downloaded_together!(figures: demos);

/// What a figure last showed.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Status {
    pub phase: Option<usize>,
    /// Names, and texts for `prose`.
    pub values: Vec<(String, String)>,
}

/// The line of a proof that is being read.
#[derive(Clone, PartialEq)]
pub(super) struct Spotlight {
    /// The classes of the inks to light.
    pub inks: Option<String>,
    pub value: Option<String>,
}

pub(super) struct LiveFigure {
    pub link: String,
    pub embedding: Result<Embedding>,
    /// Raised when the figure must be drawn again, and when its status has changed.
    pub redraws: Signal,
    pub changes: Signal,
    status: RefCell<Option<Status>>,
    pub spotlight: RefCell<Option<Spotlight>>,
    /// Whether it stays at the top of the window while the reader goes through a proof or a question below it.
    pub is_pinned: Cell<bool>,
    pub is_in_sight: Cell<bool>,
}

/// A line with no `#` in it is a named figure, followed by any keys. `overrides` are laid over those.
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
    /// A `position` that names a round takes the place of the link's own.
    pub fn new(views: &Views, link: &str, overrides: &Record, position: Position) -> Self {
        let redraws = Signal::default();
        let embed = |mut opened: Opened| {
            if position.round.is_some() {
                opened.position = position;
            }
            let redraws = redraws.clone();
            Embedding::new(opened, Callback::from(move |()| redraws.raise()))
        };
        Self {
            link: link.into(),
            embedding: open(views, link, overrides).map(embed),
            redraws,
            changes: Signal::default(),
            status: RefCell::default(),
            spotlight: RefCell::default(),
            is_pinned: Cell::default(),
            is_in_sight: Cell::default(),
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
            self.changes.raise();
        }
    }

    pub fn pin(&self, is_pinned: bool) {
        self.is_pinned.set(is_pinned);
        self.redraws.raise();
    }

    pub fn set_spotlight(&self, spotlight: Option<Spotlight>) {
        if let Ok(embedding) = &self.embedding {
            embedding.view.focus_on(&embedding.app(), spotlight.as_ref().and_then(|it| it.value.as_deref()));
        }
        self.spotlight.replace(spotlight);
        self.redraws.raise();
    }

    /// Plays a phase, counted from 0, of the round on show.
    pub fn go_to_phase(&self, phase: usize) {
        let Ok(embedding) = &self.embedding else { return };
        if embedding.is_running() {
            embedding.view.command(&embedding.app(), Command::Phase(phase));
        } else {
            let round = embedding.position().round.unwrap_or(0).max(1);
            embedding.stop_at(Position { round: Some(round), phase: Some(phase + 1), playing: false });
        }
    }

    /// Changes some of the figure's keys, and starts it again at `round`, or else goes on as after any edit.
    pub fn reveal(&self, keys: Record, round: Option<u64>) {
        let Ok(embedding) = &self.embedding else { return };
        if round.is_some() {
            embedding.stop_at(Position { round, ..Position::default() });
        }
        embedding.shell.send(Action::Edit(Step::Own, Box::new(move |work| work.set_keys(&keys))));
    }

    /// Puts the figure back as its link has it.
    pub fn reset(&self, views: &Views) {
        let (Ok(embedding), Ok(opened)) = (&self.embedding, open(views, &self.link, &Record::default())) else {
            return;
        };
        embedding.stop_at(opened.position);
        let restore = move |work: &mut _| {
            *work = opened.work;
            Ok(())
        };
        embedding.shell.send(Action::Edit(Step::Own, Box::new(restore)));
    }
}
