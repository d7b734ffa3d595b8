//! The work of all views, and its records.
//!
//! In a record, `trees.methods` is for that view alone. A bare `methods` is for the open view, and for those that pool
//! their keys with it.

use super::view_state::settled;
use super::{Display, OpenedFile, Theme, ViewState, WorkOfView};
use crate::Result;
use crate::error::{Error, quoted};
use crate::formats::import::Content;
use crate::page::shell::keys::{Keys, Record, read_keys, write_keys};
use std::any::Any;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Work {
    views: Vec<Rc<dyn WorkOfView>>,
    /// The index of the open view.
    pub open: usize,
    pub display: Display,
}

/// What has an entry of its own in the browser's history: a view, or one page of a view.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    view: usize,
    page: String,
}

impl PartialEq for Work {
    fn eq(&self, other: &Self) -> bool {
        let mut views = self.views.iter().zip(&other.views);
        self.open == other.open && self.display == other.display && views.all(|(own, other)| own.equals(&**other))
    }
}

impl Work {
    /// The first view is the one that the page opens on.
    pub fn new(views: Vec<Rc<dyn WorkOfView>>) -> Self {
        Self { views, open: 0, display: Display::default() }
    }

    pub fn of<S: ViewState>(&self) -> Rc<S> {
        let typed = |view: &Rc<dyn WorkOfView>| (view.clone() as Rc<dyn Any>).downcast().ok();
        self.views.iter().find_map(typed).expect("every view is listed")
    }

    pub fn in_sight(&self) -> &dyn WorkOfView {
        &*self.views[self.open]
    }

    pub fn place(&self) -> Place {
        Place { view: self.open, page: self.in_sight().own_page().into() }
    }

    pub fn view(&self, id: &str) -> Option<&dyn WorkOfView> {
        self.views.iter().find(|view| view.id() == id).map(|view| &**view)
    }

    /// The ids of the views that are not blank, starting with the open one.
    pub fn views_in_use(&self) -> Vec<&'static str> {
        let mut views: Vec<_> = self.views.iter().filter(|view| !view.record().0.is_empty()).collect();
        views.sort_by_key(|view| view.id() != self.in_sight().id());
        views.into_iter().map(|view| view.id()).collect()
    }

    /// Each view whose state differs from that in `before`, paired with its state there.
    pub fn changes_since<'a>(&'a self, before: &'a Self) -> impl Iterator<Item = [&'a dyn WorkOfView; 2]> {
        let pairs = self.views.iter().zip(&before.views);
        pairs.filter(|(own, old)| !own.equals(&***old)).map(|(own, old)| [&**own, &**old])
    }

    /// Whether the open view has the same state in `other`.
    pub fn agrees_in_sight(&self, other: &Self) -> bool {
        self.in_sight().equals(&*other.views[self.open])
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

    /// Changes one view's state, unless the change fails or leaves it unsound.
    pub fn change<S: ViewState>(&mut self, change: impl FnOnce(&mut S) -> Result<()>) -> Result<()> {
        let before = self.of::<S>();
        let mut state = S::clone(&before);
        change(&mut state)?;
        let index = self.index_of(S::ID)?;
        self.views[index] = settled(state, &before)?;
        Ok(())
    }

    /// Whether any view, or the display, has a key of this name.
    pub fn has_key(&self, id: &str) -> bool {
        let mut keys = self.views.iter().flat_map(|view| view.values()).chain(self.display.values());
        keys.any(|(key, _)| key.id == id)
    }

    /// Changes some keys of the open view, as an edit would.
    pub fn set_keys(&mut self, keys: &Record) -> Result<()> {
        self.views[self.open] = self.in_sight().with_keys(keys)?;
        Ok(())
    }

    /// Gives a file to the view that takes it, and opens that view.
    pub fn adopt(&mut self, name: &str, content: &Content, is_read_again: bool) -> Result<()> {
        for index in std::iter::once(self.open).chain(0..self.views.len()) {
            let file = OpenedFile { name, content, is_in_sight: index == self.open, is_read_again };
            if let Some(state) = self.views[index].with_file(&file) {
                self.views[index] = state?;
                self.open = index;
                return Ok(());
            }
        }
        Err(Error::new("no view can open this kind of file"))
    }

    /// This work as undo or redo arrives at it: with the display and the speeds of the present.
    pub fn as_seen_from(&self, present: &Self) -> Self {
        let views = self.views.iter().zip(&present.views).map(|(own, present)| own.with_pace_of(&**present));
        Self { views: views.collect(), open: self.open, display: present.display.clone() }
    }

    /// The memory that this work takes and that `other` does not share.
    pub fn bytes_beyond(&self, other: &Self) -> usize {
        let views = self.views.iter().zip(&other.views).filter(|(own, other)| !Rc::ptr_eq(own, other));
        let values = views.flat_map(|(own, other)| own.values().into_iter().zip(other.values()));
        let texts = values.map(|((_, own), (_, other))| (own.text(), other.text()));
        texts.filter(|(own, other)| !own.shares_memory_with(other)).map(|(own, _)| own.bytes()).sum()
    }

    /// New work with the same views, from a link, a saved file or storage. Unknown keys are ignored.
    pub fn read(&self, record: &Record) -> Result<Self> {
        let mut work = Self::new(self.views.clone());
        work.read_page(record)?;
        for index in 0..work.views.len() {
            let mut own = if work.gets_bare_keys(index) { record.clone() } else { Record::default() };
            let view = &mut work.views[index];
            let prefix = format!("{}.", view.id());
            own.0.extend(
                record.0.iter().filter_map(|(key, text)| Some((key.strip_prefix(&prefix)?.into(), text.clone()))),
            );
            *view = view.reread(&own)?;
        }
        Ok(work)
    }

    fn gets_bare_keys(&self, index: usize) -> bool {
        index == self.open || (self.in_sight().pools_keys() && self.views[index].pools_keys())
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

    /// This work with the link's view replaced by the link, which may be newer. The view's private keys stay.
    ///
    /// `None` if the link has keys of other views, and so was not written beside stored work.
    pub fn with_link(&self, link: &Record) -> Result<Option<Self>> {
        let mut work = self.clone();
        work.read_page(link)?;
        let view = work.in_sight();
        let keys = [view.values(), work.display.values()].concat();
        let is_known = |id: &str| id == "view" || keys.iter().any(|(key, _)| key.id == id);
        if !link.0.iter().all(|(id, _)| is_known(id)) {
            return Ok(None);
        }
        let mut record = view.record();
        record.0.retain(|(key, _)| view.private().contains(&key.as_str()));
        record.append(link.clone());
        work.views[work.open] = view.reread(&record)?;
        Ok(Some(work))
    }

    /// `view`, the given keys, and the display's.
    fn framed(&self, keys: Record) -> Record {
        let mut record = Record::default();
        if self.open > 0 {
            record.push("view", self.in_sight().id().to_string());
        }
        record.append(keys);
        record.append(write_keys(&self.display));
        record
    }

    /// What a link carries: the open view alone, without its private keys.
    pub fn shared(&self) -> Record {
        let mut keys = self.in_sight().record();
        keys.remove(self.in_sight().private());
        self.framed(keys)
    }

    pub fn with_display(self, display: Display) -> Self {
        Self { display, ..self }
    }

    /// What is sent to another person: the same, but for the theme, which is each reader's own choice.
    pub fn shared_with_others(&self) -> Record {
        self.clone().with_display(Display { theme: Theme::System, ..self.display.clone() }).shared()
    }

    /// Everything, with bare keys wherever they will do, since programs read those from saved files.
    pub fn saved(&self) -> Record {
        let mut keys = Record::default();
        let mut met = Vec::new();
        for index in std::iter::once(self.open).chain(0..self.views.len()) {
            let view = &self.views[index];
            let record = view.record();
            for (key, value) in view.values() {
                if !self.gets_bare_keys(index) {
                    keys.0.extend(record.get(key.id).map(|text| (format!("{}.{}", view.id(), key.id), text.clone())));
                } else if !met.contains(&key.id) {
                    met.push(key.id);
                    keys.0.extend(record.get(key.id).map(|text| (key.id.into(), text.clone())));
                } else if record.get(key.id) != keys.get(key.id) {
                    keys.push(&format!("{}.{}", view.id(), key.id), value.text());
                }
            }
        }
        self.framed(keys)
    }

    /// Everything, with each key under its view's name.
    pub fn record(&self) -> Record {
        let mut keys = Record::default();
        for view in &self.views {
            for (key, text) in view.record().0 {
                keys.push(&format!("{}.{key}", view.id()), text);
            }
        }
        self.framed(keys)
    }

    /// The entries of [`Work::record`] that opening [`Work::shared`] would not bring back.
    pub fn beyond_link(&self) -> Record {
        let shared = self.shared();
        let mut record = self.record();
        record.0.retain(|(key, text)| key.split_once('.').is_some_and(|(_, bare)| !shared.holds(bare, text)));
        record
    }
}
