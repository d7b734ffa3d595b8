//! An embedded view, whose state is separate from the page's. Each figure of a lesson is one.

use super::document::{Display, Document, Position};
use super::keys::{Record, link};
use super::sharing::fragment_of;
use super::view::Views;
use super::{App, Shell, View, ViewState, ViewUpdate};
use crate::error::{quoted, require};
use crate::{Error, Result};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A figure's size and starting round are limited, because it keeps its problem in memory and replays to its round each
/// time that it scrolls into view.
const MOST_BYTES: usize = 2_100_000;
pub(crate) const LAST_ROUND: u64 = 100_000;

/// What an embedded view starts from.
pub(crate) struct Opened {
    pub document: Document,
    pub position: Position,
    make_view: fn() -> Box<dyn View>,
}

fn is_known(blank: &Document, key: &str) -> bool {
    ["view", "round", "phase", "playing", "preset"].contains(&key) || blank.has_key(key)
}

impl Opened {
    fn new(blank: &Document, record: &Record, make_view: impl Fn(&Document) -> fn() -> Box<dyn View>) -> Result<Self> {
        // Ordinary links ignore unknown keys. Here a mistyped key would put the wrong game above the author's caption.
        if let Some((key, _)) = record.0.iter().find(|(key, _)| !is_known(blank, key)) {
            return Err(Error::new(format!("{} is not a key of any link", quoted(key))));
        }
        let position = Position::read(record)?;
        require!(position.round <= Some(LAST_ROUND), "a figure may open on round 100,000 at most");
        let mut document = blank.read(record)?;
        require!(
            document.unshared_bytes(blank) <= MOST_BYTES,
            "its problem is too large for a figure: the limit is about 500×500"
        );
        document.display = Display { hidden: document.display.hidden, ..Display::default() };
        Ok(Self { make_view: make_view(&document), document, position })
    }

    /// Reads a link to one of the page's views: either a whole URL, or the part from its `#`.
    pub fn from_link(views: &Views, address: &str) -> Result<Self> {
        let fragment = address.split_once('#').map(|(_, fragment)| fragment);
        require!(fragment.is_some(), "a link from Share has a # in it");
        let record = link::read(fragment.unwrap_or_default())?;
        require!(
            record.get("work").is_none(),
            "a work= link opens only in the browser that made it; use a smaller problem"
        );
        let blank = Document::new(views.iter().map(|listing| listing.blank.clone()).collect());
        let opened = Self::new(&blank, &record, |document| views[document.open].make_view)?;
        let listing = &views[opened.document.open];
        require!(listing.can_be_figure, "the view {} cannot be part of a lesson", listing.label);
        Ok(opened)
    }

    /// Reads the keys of a view that the header does not list.
    pub fn from_keys<S: ViewState>(keys: &Record, make_view: fn() -> Box<dyn View>) -> Result<Self> {
        Self::new(&Document::new(vec![S::blank()]), keys, |_| make_view)
    }
}

pub(crate) struct Embedding {
    pub shell: Shell,
    pub view: Box<dyn View>,
    /// The document that the view was last notified of, or `None` if the view is not running.
    followed: RefCell<Option<Rc<Document>>>,
    /// The position at which the run resumes when the view is next started.
    resume_position: RefCell<Position>,
}

impl Embedding {
    pub fn new(Opened { document, position, make_view }: Opened, redraw: Callback<()>) -> Self {
        Self {
            shell: Shell::new(document, redraw),
            view: make_view(),
            followed: RefCell::default(),
            resume_position: position.into(),
        }
    }

    pub fn app(&self) -> App {
        self.shell.app()
    }

    pub fn is_running(&self) -> bool {
        self.followed.borrow().is_some()
    }

    /// Starts the view, or tells it of an edit.
    pub fn run(&self) {
        let app = self.app();
        let document = &app.state.document;
        match self.followed.replace(Some(document.clone())) {
            None => self.view.follow(&app, ViewUpdate::Opened(self.resume_position.borrow().clone())),
            Some(before) if !Rc::ptr_eq(&before, document) => self.view.follow(&app, ViewUpdate::Edited),
            Some(_) => {}
        }
        if self.view.is_accepted() {
            self.shell.accept(document);
        }
    }

    /// Stops the view's run and its workers. The next call to [`Self::run`] resumes from `position`.
    pub fn stop_at(&self, position: Position) {
        self.resume_position.replace(position);
        if self.followed.take().is_some() {
            self.view.leave();
        }
    }

    pub fn position(&self) -> Position {
        if self.is_running() { self.view.position() } else { self.resume_position.borrow().clone() }
    }

    /// The URL fragment, including its `#`, that opens the current state as a full page.
    pub fn link_in_full(&self) -> Option<String> {
        let app = self.app();
        match self.view.link_in_full(&app) {
            Some(record) => Some(format!("#{}", link::write(&record)?)),
            None => {
                let document = Document::clone(&app.state.document).with_display(Display::default());
                fragment_of(&document, &self.position())
            }
        }
    }
}
