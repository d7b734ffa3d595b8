//! The document, which contains the states of all views, and its conversion to and from records.
//!
//! In a record, a prefixed key such as `trees.methods` applies to that view alone. An unprefixed key such as `methods`
//! applies to the open view, and to the views that share their keys with it.

use super::view_state::finish_edit;
use super::{AnyViewState, Display, OpenedFile, Theme, ViewState};
use crate::Result;
use crate::error::{Error, quoted};
use crate::formats::import::Content;
use crate::page::shell::keys::{Keys, Record, read_keys, write_keys};
use std::any::Any;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Document {
    views: Vec<Rc<dyn AnyViewState>>,
    /// The index of the open view.
    pub open: usize,
    pub display: Display,
}

/// A location that gets its own entry in the browser's history: a view, or one page of a view.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    view: usize,
    page: String,
}

impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        let mut views = self.views.iter().zip(&other.views);
        self.open == other.open && self.display == other.display && views.all(|(own, other)| own.equals(&**other))
    }
}

impl Document {
    /// The first view is the one that the page opens on.
    pub fn new(views: Vec<Rc<dyn AnyViewState>>) -> Self {
        Self { views, open: 0, display: Display::default() }
    }

    /// The state of the view whose state type is `S`.
    pub fn of<S: ViewState>(&self) -> Rc<S> {
        let typed = |view: &Rc<dyn AnyViewState>| (view.clone() as Rc<dyn Any>).downcast().ok();
        self.views.iter().find_map(typed).expect("every view is listed")
    }

    /// The state of the open view.
    pub fn open_view(&self) -> &dyn AnyViewState {
        &*self.views[self.open]
    }

    pub fn place(&self) -> Place {
        Place { view: self.open, page: self.open_view().current_page().into() }
    }

    pub fn view(&self, id: &str) -> Option<&dyn AnyViewState> {
        self.views.iter().find(|view| view.id() == id).map(|view| &**view)
    }

    /// The ids of the views that differ from their defaults, with the open view first.
    pub fn views_in_use(&self) -> Vec<&'static str> {
        let mut views: Vec<_> = self.views.iter().filter(|view| !view.record().0.is_empty()).collect();
        views.sort_by_key(|view| view.id() != self.open_view().id());
        views.into_iter().map(|view| view.id()).collect()
    }

    /// Each view whose state differs from that in `before`, paired with its state there.
    pub fn changes_since<'a>(&'a self, before: &'a Self) -> impl Iterator<Item = [&'a dyn AnyViewState; 2]> {
        let pairs = self.views.iter().zip(&before.views);
        pairs.filter(|(own, old)| !own.equals(&***old)).map(|(own, old)| [&**own, &**old])
    }

    /// Whether the open view has the same state in `other`.
    pub fn has_same_open_view_state(&self, other: &Self) -> bool {
        self.open_view().equals(&*other.views[self.open])
    }

    pub fn id_of(&self, index: usize) -> &'static str {
        self.views[index].id()
    }

    fn index_of(&self, id: &str) -> Result<usize> {
        self.views.iter().position(|view| view.id().eq_ignore_ascii_case(id.trim())).ok_or_else(|| {
            let known: Vec<_> = self.views.iter().map(|view| view.id()).collect();
            Error::new(format!("view: {} is not one of {}", quoted(id), known.join(", ")))
        })
    }

    pub fn show(&mut self, id: &str) -> Result<()> {
        self.open = self.index_of(id)?;
        Ok(())
    }

    /// Changes one view's state, unless the change fails or its result is invalid.
    pub fn change<S: ViewState>(&mut self, change: impl FnOnce(&mut S) -> Result<()>) -> Result<()> {
        let before = self.of::<S>();
        let mut state = S::clone(&before);
        change(&mut state)?;
        let index = self.index_of(S::ID)?;
        self.views[index] = finish_edit(state, &before)?;
        Ok(())
    }

    /// Whether any view, or the display, has a key of this name.
    pub fn has_key(&self, id: &str) -> bool {
        let mut keys = self.views.iter().flat_map(|view| view.values()).chain(self.display.values());
        keys.any(|(key, _)| key.id == id)
    }

    /// Changes some keys of the open view, as an edit would.
    pub fn set_keys(&mut self, keys: &Record) -> Result<()> {
        self.views[self.open] = self.open_view().with_keys(keys)?;
        Ok(())
    }

    /// Gives a file to the first view that accepts it, starting with the open view, and opens that view.
    pub fn adopt(&mut self, name: &str, content: &Content, is_read_again: bool) -> Result<()> {
        for index in std::iter::once(self.open).chain(0..self.views.len()) {
            let file = OpenedFile { name, content, is_open_view: index == self.open, is_read_again };
            if let Some(state) = self.views[index].with_file(&file) {
                self.views[index] = state?;
                self.open = index;
                return Ok(());
            }
        }
        Err(Error::new("no view can open this kind of file"))
    }

    /// This document as undo or redo restores it. The display settings, and fields such as the playback speeds, are
    /// taken from `present`.
    pub fn restored_over(&self, present: &Self) -> Self {
        let views = self.views.iter().zip(&present.views).map(|(own, present)| own.with_preserved_fields(&**present));
        Self { views: views.collect(), open: self.open, display: present.display.clone() }
    }

    /// The size in bytes of the values that this document does not share with `other`.
    pub fn unshared_bytes(&self, other: &Self) -> usize {
        let views = self.views.iter().zip(&other.views).filter(|(own, other)| !Rc::ptr_eq(own, other));
        let values = views.flat_map(|(own, other)| own.values().into_iter().zip(other.values()));
        let texts = values.map(|((_, own), (_, other))| (own.text(), other.text()));
        texts.filter(|(own, other)| !own.shares_memory_with(other)).map(|(own, _)| own.bytes()).sum()
    }

    /// Reads a new document with the same views from a link, a saved file or storage. Unknown keys are ignored.
    pub fn read(&self, record: &Record) -> Result<Self> {
        let mut document = Self::new(self.views.clone());
        document.read_page(record)?;
        for index in 0..document.views.len() {
            let mut own = if document.gets_unprefixed_keys(index) { record.clone() } else { Record::default() };
            let view = &mut document.views[index];
            let prefix = format!("{}.", view.id());
            own.0.extend(
                record.0.iter().filter_map(|(key, text)| Some((key.strip_prefix(&prefix)?.into(), text.clone()))),
            );
            *view = view.reread(&own)?;
        }
        Ok(document)
    }

    fn gets_unprefixed_keys(&self, index: usize) -> bool {
        index == self.open || (self.open_view().shares_keys() && self.views[index].shares_keys())
    }

    /// Opens the view that is open in `other`, with the state that it has there.
    pub fn take_open_view_of(&mut self, other: &Self) {
        self.open = other.open;
        self.views[self.open] = other.views[self.open].clone();
    }

    fn read_page(&mut self, record: &Record) -> Result<()> {
        self.open = record.get("view").map_or(Ok(0), |id| self.index_of(&id.written()))?;
        self.display = Display::default();
        read_keys(&mut self.display, record)
    }

    /// A copy of this document in which the linked view is open and has the link's state, which may be newer. The view
    /// keeps its private keys.
    ///
    /// Returns `None` if the link has keys of other views, since the page never writes such a link for a stored
    /// document.
    pub fn with_link(&self, link: &Record) -> Result<Option<Self>> {
        let mut document = self.clone();
        document.read_page(link)?;
        let view = document.open_view();
        let keys = [view.values(), document.display.values()].concat();
        let is_known = |id: &str| id == "view" || keys.iter().any(|(key, _)| key.id == id);
        if !link.0.iter().all(|(id, _)| is_known(id)) {
            return Ok(None);
        }
        let mut record = view.record();
        record.0.retain(|(key, _)| view.private().contains(&key.as_str()));
        record.append(link.clone());
        document.views[document.open] = view.reread(&record)?;
        Ok(Some(document))
    }

    /// A record with the key `view`, then the given keys, then the display settings.
    fn with_page_keys(&self, keys: Record) -> Record {
        let mut record = Record::default();
        if self.open > 0 {
            record.push("view", self.open_view().id().to_string());
        }
        record.append(keys);
        record.append(write_keys(&self.display));
        record
    }

    /// The record for a link: the open view alone, without its private keys.
    pub fn shared(&self) -> Record {
        let mut keys = self.open_view().record();
        keys.remove(self.open_view().private());
        self.with_page_keys(keys)
    }

    pub fn with_display(self, display: Display) -> Self {
        Self { display, ..self }
    }

    /// Like [`Self::shared`], but without the theme, which each recipient chooses for themselves.
    pub fn shared_with_others(&self) -> Record {
        self.clone().with_display(Display { theme: Theme::System, ..self.display.clone() }).shared()
    }

    /// The record for a saved file. It covers all views, and uses unprefixed keys where possible, because other
    /// programs read those.
    pub fn saved(&self) -> Record {
        let mut keys = Record::default();
        let mut seen_keys = Vec::new();
        for index in std::iter::once(self.open).chain(0..self.views.len()) {
            let view = &self.views[index];
            let record = view.record();
            for (key, value) in view.values() {
                if !self.gets_unprefixed_keys(index) {
                    keys.0.extend(record.get(key.id).map(|text| (format!("{}.{}", view.id(), key.id), text.clone())));
                } else if !seen_keys.contains(&key.id) {
                    seen_keys.push(key.id);
                    keys.0.extend(record.get(key.id).map(|text| (key.id.into(), text.clone())));
                } else if record.get(key.id) != keys.get(key.id) {
                    keys.push(&format!("{}.{}", view.id(), key.id), value.text());
                }
            }
        }
        self.with_page_keys(keys)
    }

    /// The record for storage. It covers all views, and prefixes each view's keys with its id.
    pub fn record(&self) -> Record {
        let mut keys = Record::default();
        for view in &self.views {
            for (key, text) in view.record().0 {
                keys.push(&format!("{}.{key}", view.id()), text);
            }
        }
        self.with_page_keys(keys)
    }

    /// The entries of [`Document::record`] that opening [`Document::shared`] would not restore.
    pub fn missing_from_link(&self) -> Record {
        let shared = self.shared();
        let mut record = self.record();
        record.0.retain(|(key, text)| key.split_once('.').is_some_and(|(_, bare)| !shared.holds(bare, text)));
        record
    }
}
