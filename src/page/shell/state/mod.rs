//! The page's state, and how each action changes it. This module uses no browser API.

mod action;
mod importing;
mod notice;

pub(crate) use action::{Action, Change, Opening, UndoMode};
pub(crate) use notice::{Notice, TablePreview};

use super::Upload;
use super::document::{Document, Entry, Position};
use super::history::History;
use super::keys::Record;
use crate::Error;
use crate::formats::reading::Wanted;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The text typed in a cell, and its error if it is invalid. It is kept until the user leaves the cell with valid text,
/// or cancels.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub text: String,
    pub error: Option<Error>,
}

/// The drafts, keyed by cell id.
pub(crate) type Drafts = BTreeMap<String, Draft>;

/// The part of the state that undo and redo restore.
#[derive(Clone)]
struct Snapshot {
    document: Rc<Document>,
    entry: Entry,
}

#[derive(Clone)]
pub(crate) struct State {
    pub document: Rc<Document>,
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
    pub pending_upload: Option<Rc<Upload>>,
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
    pub fn new(document: Document) -> Self {
        Self {
            document: Rc::new(document),
            entry: Entry::new(),
            history: History::new(),
            drafts: Drafts::new(),
            opening: None,
            revision: 0,
            has_changes: false,
            is_link_broken: false,
            pending_upload: None,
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
        self.error.is_some() || self.notice.is_some() || self.reading.is_some() || self.pending_upload.is_some()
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
            Action::Edit(undo_mode, change) => self.edit(undo_mode, change),
            Action::EndUndoGroup => self.history.end_group(),
            Action::LeaveCell { cell, is_cancelled } => self.leave_cell(&cell, is_cancelled),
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
            Action::Open(Ok((document, opening))) => self.open(document, opening),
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
                let before = self.history.retract(|last| Rc::ptr_eq(&last.document, &good));
                self.entry = before.map_or_else(|| self.entry_for_older(&good), |before| before.entry);
                self.document = good;
                self.revision += 1;
                self.error = Some(error.to_string());
                self.clear_notices();
                self.is_link_broken = !self.has_changes;
            }
            Action::Upload(mut upload) => {
                if upload.wanted == Wanted::Problem {
                    upload.wanted = self.document.open_view().wants();
                }
                self.pending_upload = Some(Rc::new(upload));
                self.error = None;
            }
            Action::Imported(upload, outcome) => {
                if self.pending_upload.take_if(|pending_upload| Rc::ptr_eq(pending_upload, &upload)).is_some() {
                    let (result, preview) = *outcome;
                    let upload = self.finish_import(&upload, result);
                    self.table = preview.map(|preview| Rc::new(TablePreview { preview, upload }));
                }
            }
            Action::CancelReading => self.pending_upload = None,
            Action::Fail(message) => self.error = Some(message),
            Action::Notify(notice) => self.notice = Some(notice),
            Action::DismissError => self.clear_error(),
            Action::DismissNotice => self.notice = None,
            Action::DismissReading => self.clear_reading(),
        }
    }

    fn has_invalid_draft(&self) -> bool {
        self.drafts.values().any(|draft| draft.error.is_some())
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot { document: self.document.clone(), entry: self.entry.clone() }
    }

    /// The entry to use when reverting to an `older` document that is not the last undo step. If the current document
    /// has just been opened, the older one must not overwrite it in storage.
    fn entry_for_older(&self, older: &Document) -> Entry {
        let has_same_view_states = older.changes_since(&self.document).next().is_none();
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

    fn edit(&mut self, undo_mode: UndoMode, change: Change<Document>) {
        let mut document = Document::clone(&self.document);
        let error = change(&mut document).err();
        if error.is_none() {
            if document.display.present && !self.document.display.present {
                self.clear_notices();
            }
            self.clear_error();
            self.commit(document, &undo_mode);
        }
        match (undo_mode, error) {
            (UndoMode::Typed { cell, text }, error) => {
                self.drafts.insert(cell, Draft { text, error });
            }
            (_, Some(error)) => self.error = Some(error.to_string()),
            (_, None) => {}
        }
    }

    fn leave_cell(&mut self, cell: &str, is_cancelled: bool) {
        let is_invalid = self.drafts.get(cell).is_some_and(|draft| draft.error.is_some());
        if (is_cancelled || is_invalid)
            && self.history.is_open_for(cell)
            && let Some(before) = self.history.retract(|_| true)
        {
            self.document = Rc::new(before.document.restored_over(&self.document));
            self.entry = before.entry;
            self.revision += 1;
            self.notice = None;
        }
        if is_cancelled || !is_invalid {
            self.drafts.remove(cell);
        }
        self.history.end_group();
    }

    /// Makes `document` the current document, and returns whether that created or extended an undo step.
    fn commit(&mut self, document: Document, undo_mode: &UndoMode) -> bool {
        if document == *self.document {
            return false;
        }
        let before = self.snapshot();
        self.document = Rc::new(document);
        if before.document.open != self.document.open || *undo_mode == UndoMode::Replacing {
            self.clear_notices();
            self.drafts.clear();
        }
        let changes: Vec<_> = self.document.changes_since(&before.document).collect();
        let changed_views: Vec<_> = changes.iter().map(|[view, _]| view.id()).collect();
        let mut remarks: Vec<_> = changes.iter().filter_map(|[view, old]| view.discarded(*old)).collect();
        if changes.is_empty() || (*undo_mode == UndoMode::Viewing && remarks.is_empty()) {
            return false;
        }

        if *undo_mode != UndoMode::Replacing {
            changed_views.into_iter().for_each(|view| self.entry.mark_edited(view));
        } else if changed_views.iter().any(|view| self.entry.edited_views().contains(view)) {
            self.entry = self.entry.successor();
            remarks.insert(0, "Your earlier edits are kept in the Open menu.".into());
        }
        let tag = match undo_mode {
            UndoMode::Separate | UndoMode::Replacing | UndoMode::Viewing => None,
            UndoMode::Joined(tag) => Some(tag.to_string()),
            UndoMode::Typed { cell, .. } => Some(cell.clone()),
        };
        if !remarks.is_empty() {
            self.notice = Some(Notice::Undoable(remarks.join(" ")));
        } else if !tag.as_ref().is_some_and(|tag| self.history.is_open_for(tag)) {
            self.notice = None;
        }
        if !matches!(undo_mode, UndoMode::Typed { .. }) {
            self.drafts.clear();
        }
        let bytes = before.document.unshared_bytes(&self.document);
        self.history.record(before, bytes, tag);
        self.revision += 1;
        self.has_changes = true;
        true
    }

    /// Replaces the document, and clears the errors, notices and drafts that belonged to the old one.
    fn replace_document(&mut self, document: Document, entry: Entry) {
        self.document = Rc::new(document);
        self.entry = entry;
        self.revision += 1;
        self.clear_error();
        self.clear_notices();
        self.drafts.clear();
    }

    fn restore(&mut self, restored: Option<Snapshot>) {
        if let Some(Snapshot { document, entry }) = restored {
            self.replace_document(document.restored_over(&self.document), entry);
            self.has_changes = true;
        }
    }

    fn open(&mut self, document: Document, opening: Opening) {
        if self.opening.is_some() {
            self.history.record(self.snapshot(), self.document.unshared_bytes(&document), None);
        }
        self.replace_document(document, opening.entry.clone().unwrap_or_else(Entry::new));
        self.opening = Some(Rc::new(opening));
        self.has_changes = false;
        // A file that is still being read was meant for the previous document.
        self.pending_upload = None;
    }

    /// Restores a view after Back or Forward. If the view has been edited since, this counts as replacing its problem,
    /// so the edits stay in the Open menu.
    fn return_to(&mut self, linked: &Document, position: Position) {
        self.enter(linked, Opening { position, is_from_address: true, ..Opening::default() });
        self.clear_notices();
    }

    fn follow(&mut self, link: &Record) -> crate::Result<()> {
        let position = Position::read(link)?;
        self.enter(&self.document.read(link)?, Opening { position, ..Opening::default() });
        Ok(())
    }

    /// Opens the view that is open in `linked`, with the state that it has there.
    fn enter(&mut self, linked: &Document, opening: Opening) {
        let mut document = Document::clone(&self.document);
        document.take_open_view_of(linked);
        self.commit(document, &UndoMode::Replacing);
        self.clear_error();
        self.opening = Some(Rc::new(opening));
    }
}
