//! How the file reader's result (a problem, an error or a question) changes the state.

use super::{Notice, Opening, Snapshot, State, UndoMode};
use crate::formats::Import;
use crate::formats::import::Content;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::Wanted;
use crate::page::shell::Upload;
use crate::page::shell::document::{Document, Entry, Position};
use crate::page::shell::keys::Record;
use crate::{Error, Result};
use std::rc::Rc;

impl State {
    /// Applies the reader's result, and returns the upload on which any later correction is based.
    pub(super) fn finish_import(&mut self, upload: &Upload, result: ReadResult<Import>) -> Upload {
        let error_text = |error: &Error| format!("Cannot read {}: {error}", upload.name);
        let outcome = match result {
            Ok(import) => self.apply_import(upload, import),
            Err(ReadError::Question { text, choices }) => {
                self.reading = Some(Notice::Question { text, choices, upload: upload.clone() });
                Ok(upload.clone())
            }
            Err(ReadError::GeneralSum(error)) => {
                self.general_sum = Some((error_text(&error), Upload { wanted: Wanted::Pairs, ..upload.clone() }));
                Err(error)
            }
            Err(ReadError::Refused(error)) => Err(error),
        };
        outcome.unwrap_or_else(|error| {
            self.error = Some(error_text(&error));
            self.refused = Some((error_text(&error), upload.clone()));
            // Any question about this file has been answered, so it is no longer shown.
            self.reading.take_if(|notice| matches!(notice, Notice::Question { .. }));
            upload.clone()
        })
    }

    fn apply_import(&mut self, upload: &Upload, import: Import) -> Result<Upload> {
        let mut summary = format!("Read {}: {}.", upload.name, import.summary());
        let made_undo_step = match import.content {
            Content::Saved(pairs) => self.open_saved(&Record::of(pairs))?,
            content => self.adopt(upload, &content)?,
        };
        if let Some(Notice::Undoable(remark)) = self.notice.take().filter(|_| made_undo_step) {
            summary += &format!(" {remark}");
        }
        self.clear_error();
        let upload = Upload { corrects: made_undo_step.then_some(self.revision), ..upload.clone() };
        self.reading = Some(Notice::Read { summary, upload: upload.clone(), detected: import.reading.map(Rc::new) });
        Ok(upload)
    }

    fn open_saved(&mut self, record: &Record) -> Result<bool> {
        let position = Position::read(record)?;
        let document = self.document.read(record)?;
        let entry = Some(Entry::all_edited(&document));
        self.open(document, Opening { position, entry, ..Opening::default() });
        self.has_changes = true;
        Ok(true)
    }

    /// Gives a file's problem to its view, and returns whether that created an undo step.
    fn adopt(&mut self, upload: &Upload, content: &Content) -> Result<bool> {
        let mut next = self.clone();
        // A correction is applied to the document as it was before the file was misread.
        let before_misreading = self.was_last_changed_by(upload).then(|| next.history.retract(|_| true)).flatten();
        let is_read_again = upload.corrects.is_some() && before_misreading.is_none();
        let entry_before = before_misreading.map(|Snapshot { document, entry }| {
            next.replace_document(document.restored_over(&self.document), entry.clone());
            entry
        });
        let mut document = Document::clone(&next.document);
        document.adopt(&upload.name, content, is_read_again)?;
        let made_undo_step = next.commit(document, &UndoMode::Replacing);
        if entry_before.is_some_and(|before| ![self.entry.id, next.entry.id].contains(&before.id)) {
            // Both readings started a new entry. Reuse the id, so that the corrected problem overwrites the misread
            // one.
            next.entry.id = self.entry.id;
        }
        if made_undo_step {
            next.entry.mark_edited(next.document.open_view().id());
        }
        *self = next;
        Ok(made_undo_step)
    }
}
