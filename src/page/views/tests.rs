//! The shell's logic, with the real views in it.

mod editing;
mod importing;
mod records;
mod replacing;

use crate::Result;
use crate::page::shell::document::Document;
use crate::page::shell::keys::link;
use crate::page::shell::state::{Action, Opening, State};

pub fn blank_document() -> Document {
    Document::new(super::all().iter().map(|listing| listing.blank.clone()).collect())
}

pub fn open(fragment: &str) -> Result<Document> {
    blank_document().read(&link::read(fragment)?)
}

fn link_of(document: &Document) -> String {
    link::write(&document.shared()).unwrap()
}

fn opened(fragment: &str) -> State {
    let mut state = State::new(blank_document());
    state.apply(Action::Open(open(fragment).map(|document| (document, Opening::default()))));
    state
}
