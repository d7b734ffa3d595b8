//! The page's state, and how each action changes it. This module uses no browser API.

mod action;
mod importing;
mod notice;

pub(crate) use action::{Action, Change, Opening, Step};
pub(crate) use notice::{Notice, TablePreview};

use super::Upload;
use super::history::History;
use super::keys::Record;
use super::work::{Entry, Position, Work};
use crate::Error;
use crate::formats::reading::Wanted;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The text typed in a cell, and its error if it is invalid. It is kept until the user leaves the cell with valid text,
/// or cancels.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub text: String,
    pub fault: Option<Error>,
}

/// The drafts, keyed by cell id.
pub(crate) type Drafts = BTreeMap<String, Draft>;

/// The part of the state that undo and redo restore.
#[derive(Clone)]
struct Snapshot {
    work: Rc<Work>,
    entry: Entry,
}

#[derive(Clone)]
pub(crate) struct State {
    pub work: Rc<Work>,
    pub entry: Entry,
    history: History<Snapshot>,
    pub drafts: Drafts,
    /// `None` until the address has been read.
    pub opening: Option<Rc<Opening>>,
    /// Increases with every undoable change, every undo or redo, and every document that is opened.
    revision: u32,
    /// Whether the user has changed the document since it was opened.
    has_changes: bool,
    /// Whether the address bar contains a link that could not be opened. The link is left there for the user to
    /// correct.
    pub is_link_broken: bool,
    /// The file that is being read. A result for any other file is ignored.
    pub awaited: Option<Rc<Upload>>,
    pub error: Option<String>,
    /// The last error about a game that is not zero-sum, and the same upload set to read both players' payoffs.
    general_sum: Option<(String, Upload)>,
    /// The last error about a file, and the upload (with the user's answers) that caused it.
    refused: Option<(String, Upload)>,
    pub notice: Option<Notice>,
    /// How the last file was read, or the question about it. It stays until the problem is replaced or left.
    pub reading: Option<Notice>,
    /// The preview of the last table that was read.
    pub table: Option<Rc<TablePreview>>,
}

impl State {
    pub fn new(work: Work) -> Self {
        Self {
            work: Rc::new(work),
            entry: Entry::new(),
            history: History::new(),
            drafts: Drafts::new(),
            opening: None,
            revision: 0,
            has_changes: false,
            is_link_broken: false,
            awaited: None,
            error: None,
            general_sum: None,
            refused: None,
            notice: None,
            reading: None,
            table: None,
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn has_notices(&self) -> bool {
        self.error.is_some() || self.notice.is_some() || self.reading.is_some() || self.awaited.is_some()
    }

    /// Whether importing this file was the last change, so that Undo reverts exactly the import.
    pub fn was_last_changed_by(&self, upload: &Upload) -> bool {
        upload.corrects == Some(self.revision) && self.can_undo()
    }

    /// While the error about a game that is not zero-sum is shown, the upload that opens the game in Correlated play.
    pub fn general_sum_upload(&self) -> Option<&Upload> {
        let (error_text, upload) = self.general_sum.as_ref()?;
        (self.error.as_ref() == Some(error_text)).then_some(upload)
    }

    /// While an error about a file is shown, that file's upload.
    pub fn refused_upload(&self) -> Option<&Upload> {
        let (error_text, upload) = self.refused.as_ref()?;
        (self.error.as_ref() == Some(error_text)).then_some(upload)
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(step, change) => self.edit(step, change),
            Action::Settle => self.history.end_group(),
            Action::LeaveCell { cell, gives_up } => self.leave_cell(&cell, gives_up),
            // Invalid drafts were never applied to the document, so the first undo only discards them.
            Action::Undo if self.has_invalid_draft() && self.history.is_group_ended() => self.drafts.clear(),
            Action::Undo => {
                let restored = self.history.undo(self.snapshot());
                self.restore(restored);
            }
            Action::Redo => {
                let restored = self.history.redo(self.snapshot());
                self.restore(restored);
            }
            Action::Open(Ok((work, opening))) => self.open(work, opening),
            Action::Open(Err(error)) => {
                self.opening.get_or_insert_with(|| Rc::new(Opening { is_from_address: true, ..Opening::default() }));
                self.error = Some(format!("This link cannot be opened: {error}"));
                self.is_link_broken = true;
            }
            Action::Follow(link) => {
                self.error = self.follow(&link).err().map(|error| format!("This link cannot be opened: {error}"))
            }
            Action::Return(linked, position) => self.return_to(&linked, position),
            Action::Revert(error, good) => {
                let before = self.history.retract(|last| Rc::ptr_eq(&last.work, &good));
                self.entry = before.map_or_else(|| self.entry_for_older(&good), |before| before.entry);
                self.work = good;
                self.revision += 1;
                self.error = Some(error.to_string());
                self.clear_notices();
                self.is_link_broken = !self.has_changes;
            }
            Action::Upload(mut upload) => {
                if upload.wanted == Wanted::Problem {
                    upload.wanted = self.work.in_sight().wants();
                }
                self.awaited = Some(Rc::new(upload));
                self.error = None;
            }
            Action::Imported(upload, outcome) => {
                if self.awaited.take_if(|awaited| Rc::ptr_eq(awaited, &upload)).is_some() {
                    let (result, preview) = *outcome;
                    let upload = self.finish_import(&upload, result);
                    self.table = preview.map(|preview| Rc::new(TablePreview { preview, upload }));
                }
            }
            Action::CancelReading => self.awaited = None,
            Action::Fail(message) => self.error = Some(message),
            Action::Notify(notice) => self.notice = Some(notice),
            Action::DismissError => self.clear_error(),
            Action::DismissNotice => self.notice = None,
            Action::DismissReading => self.clear_reading(),
        }
    }

    fn has_invalid_draft(&self) -> bool {
        self.drafts.values().any(|draft| draft.fault.is_some())
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot { work: self.work.clone(), entry: self.entry.clone() }
    }

    /// The entry to use when reverting to an `older` document that is not the last undo step. If the current document
    /// has just been opened, the older one must not overwrite it in storage.
    fn entry_for_older(&self, older: &Work) -> Entry {
        let has_same_view_states = older.changes_since(&self.work).next().is_none();
        if self.has_changes || has_same_view_states { self.entry.clone() } else { Entry::new() }
    }

    fn clear_reading(&mut self) {
        self.reading = None;
        self.table = None;
    }

    fn clear_notices(&mut self) {
        self.notice = None;
        self.clear_reading();
    }

    fn clear_error(&mut self) {
        self.error = None;
        self.is_link_broken = false;
        // A preview that was shown only to explain the error is removed with the error.
        self.table.take_if(|_| self.reading.is_none());
    }

    fn edit(&mut self, step: Step, change: Change<Work>) {
        let mut work = Work::clone(&self.work);
        let fault = change(&mut work).err();
        if fault.is_none() {
            if work.display.present && !self.work.display.present {
                self.clear_notices();
            }
            self.clear_error();
            self.commit(work, &step);
        }
        match (step, fault) {
            (Step::Typed { cell, text }, fault) => {
                self.drafts.insert(cell, Draft { text, fault });
            }
            (_, Some(fault)) => self.error = Some(fault.to_string()),
            (_, None) => {}
        }
    }

    fn leave_cell(&mut self, cell: &str, gives_up: bool) {
        let is_invalid = self.drafts.get(cell).is_some_and(|draft| draft.fault.is_some());
        if (gives_up || is_invalid)
            && self.history.is_open_for(cell)
            && let Some(before) = self.history.retract(|_| true)
        {
            self.work = Rc::new(before.work.restored_over(&self.work));
            self.entry = before.entry;
            self.revision += 1;
            self.notice = None;
        }
        if gives_up || !is_invalid {
            self.drafts.remove(cell);
        }
        self.history.end_group();
    }

    /// Makes `work` the current document, and returns whether that created or extended an undo step.
    fn commit(&mut self, work: Work, step: &Step) -> bool {
        if work == *self.work {
            return false;
        }
        let before = self.snapshot();
        self.work = Rc::new(work);
        if before.work.open != self.work.open || *step == Step::Replacing {
            self.clear_notices();
            self.drafts.clear();
        }
        let changes: Vec<_> = self.work.changes_since(&before.work).collect();
        let changed_views: Vec<_> = changes.iter().map(|[view, _]| view.id()).collect();
        let mut remarks: Vec<_> = changes.iter().filter_map(|[view, old]| view.discarded(*old)).collect();
        if changes.is_empty() || (*step == Step::Viewing && remarks.is_empty()) {
            return false;
        }

        if *step != Step::Replacing {
            changed_views.into_iter().for_each(|view| self.entry.mark_edited(view));
        } else if changed_views.iter().any(|view| self.entry.edited_views().contains(view)) {
            self.entry = self.entry.successor();
            remarks.insert(0, "Your earlier edits are kept in the Open menu.".into());
        }
        let tag = match step {
            Step::Own | Step::Replacing | Step::Viewing => None,
            Step::Joined(tag) => Some(tag.to_string()),
            Step::Typed { cell, .. } => Some(cell.clone()),
        };
        if !remarks.is_empty() {
            self.notice = Some(Notice::Undoable(remarks.join(" ")));
        } else if !tag.as_ref().is_some_and(|tag| self.history.is_open_for(tag)) {
            self.notice = None;
        }
        if !matches!(step, Step::Typed { .. }) {
            self.drafts.clear();
        }
        let bytes = before.work.bytes_beyond(&self.work);
        self.history.record(before, bytes, tag);
        self.revision += 1;
        self.has_changes = true;
        true
    }

    /// Replaces the document, and clears the errors, notices and drafts that belonged to the old one.
    fn replace_work(&mut self, work: Work, entry: Entry) {
        self.work = Rc::new(work);
        self.entry = entry;
        self.revision += 1;
        self.clear_error();
        self.clear_notices();
        self.drafts.clear();
    }

    fn restore(&mut self, restored: Option<Snapshot>) {
        if let Some(Snapshot { work, entry }) = restored {
            self.replace_work(work.restored_over(&self.work), entry);
            self.has_changes = true;
        }
    }

    fn open(&mut self, work: Work, opening: Opening) {
        if self.opening.is_some() {
            self.history.record(self.snapshot(), self.work.bytes_beyond(&work), None);
        }
        self.replace_work(work, opening.entry.clone().unwrap_or_else(Entry::new));
        self.opening = Some(Rc::new(opening));
        self.has_changes = false;
        // A file that is still being read was meant for the previous document.
        self.awaited = None;
    }

    /// Restores a view after Back or Forward. If the view has been edited since, this counts as replacing its problem,
    /// so the edits stay in the Open menu.
    fn return_to(&mut self, linked: &Work, position: Position) {
        self.enter(linked, Opening { position, is_from_address: true, ..Opening::default() });
        self.clear_notices();
    }

    fn follow(&mut self, link: &Record) -> crate::Result<()> {
        let position = Position::read(link)?;
        self.enter(&self.work.read(link)?, Opening { position, ..Opening::default() });
        Ok(())
    }

    /// Opens the view that is open in `linked`, with the state that it has there.
    fn enter(&mut self, linked: &Work, opening: Opening) {
        let mut work = Work::clone(&self.work);
        work.take_open_view_of(linked);
        self.commit(work, &Step::Replacing);
        self.clear_error();
        self.opening = Some(Rc::new(opening));
    }
}
