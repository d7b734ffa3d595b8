//! The entry in browser storage that contains the document, and which views the user has edited in it.
//!
//! An edit goes into the current entry. A preset, a file or a link that replaces an edited problem starts a new entry,
//! so that the edited problem stays in the Open menu. That menu lists only entries with an edited view.

use super::Document;
use crate::page::shell::browser::random_u32;
use crate::page::shell::keys::Record;

/// The key under which a stored record lists its edited views.
const EDITED_KEY: &str = "edited";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub id: u32,
    /// The id of the entry that was opened, and from which this one descends by replacing problems.
    pub ancestor: u32,
    /// The ids of the edited views, with the most recently edited first.
    edited: Vec<&'static str>,
}

impl Entry {
    pub fn new() -> Self {
        Self::with_id(random_u32())
    }

    pub fn with_id(id: u32) -> Self {
        Self { id, ancestor: id, edited: Vec::new() }
    }

    /// The entry that is stored under `id`. If its record has no list of edited views, every view that differs from its
    /// default counts as edited.
    pub fn stored(id: u32, record: &Record, document: &Document) -> Self {
        let edited = match record.get(EDITED_KEY) {
            Some(list) => list.written().split(',').filter_map(|id| Some(document.view(id)?.id())).collect(),
            None => document.views_in_use(),
        };
        Self { edited, ..Self::with_id(id) }
    }

    /// A new entry in which every view that differs from its default counts as edited, as for a saved file.
    pub fn all_edited(document: &Document) -> Self {
        Self { edited: document.views_in_use(), ..Self::new() }
    }

    /// The new entry that the document moves to when an edited problem is replaced.
    pub fn successor(&self) -> Self {
        Self { ancestor: self.ancestor, ..Self::new() }
    }

    pub fn edited_views(&self) -> &[&'static str] {
        &self.edited
    }

    pub fn mark_edited(&mut self, view: &'static str) {
        self.edited.retain(|&other| other != view);
        self.edited.insert(0, view);
    }

    /// The titles of the edited problems or, if there are none, the title of the open view's problem.
    pub fn title(&self, document: &Document) -> String {
        let titles: Vec<_> =
            self.edited.iter().filter_map(|id| document.view(id)).map(|view| view.view_title()).collect();
        if titles.is_empty() { document.open_view().view_title() } else { titles.join(" · ") }
    }

    /// The record to store for `document` in this entry.
    pub fn record(&self, document: &Document) -> Record {
        let mut record = document.record();
        record.push(EDITED_KEY, self.edited.join(","));
        record
    }
}
