//! How a file that has been read, refused or asked about changes the state.

use super::{Notice, Opening, State, Step, Version};
use crate::formats::Import;
use crate::formats::import::Content;
use crate::formats::reading::Wanted;
use crate::formats::stop::{Asking, Stop};
use crate::page::shell::Upload;
use crate::page::shell::keys::Record;
use crate::page::shell::work::{Entry, Position, Work};
use crate::{Error, Result};
use std::rc::Rc;

impl State {
    /// Returns the upload from which a correction starts.
    pub(super) fn finish_import(&mut self, upload: &Upload, result: Asking<Import>) -> Upload {
        let refusal = |error: &Error| format!("Cannot read {}: {error}", upload.name);
        let outcome = match result {
            Ok(import) => self.take_in(upload, import),
            Err(Stop::Question { text, choices }) => {
                self.reading = Some(Notice::Question { text, choices, upload: upload.clone() });
                Ok(upload.clone())
            }
            Err(Stop::GeneralSum(error)) => {
                self.general_sum = Some((refusal(&error), Upload { wanted: Wanted::Pairs, ..upload.clone() }));
                Err(error)
            }
            Err(Stop::Refused(error)) => Err(error),
        };
        outcome.unwrap_or_else(|error| {
            self.error = Some(refusal(&error));
            self.refused = Some((refusal(&error), upload.clone()));
            // A question about this file has had its answer.
            self.reading.take_if(|notice| matches!(notice, Notice::Question { .. }));
            upload.clone()
        })
    }

    fn take_in(&mut self, upload: &Upload, import: Import) -> Result<Upload> {
        let mut summary = format!("Read {}: {}.", upload.name, import.summary());
        let has_made_a_step = match import.content {
            Content::Saved(pairs) => self.open_saved(&Record::of(pairs))?,
            content => self.adopt(upload, &content)?,
        };
        if let Some(Notice::Undoable(remark)) = self.notice.take().filter(|_| has_made_a_step) {
            summary += &format!(" {remark}");
        }
        self.clear_error();
        let upload = Upload { corrects: has_made_a_step.then_some(self.revision), ..upload.clone() };
        self.reading = Some(Notice::Read { summary, upload: upload.clone(), detected: import.reading.map(Rc::new) });
        Ok(upload)
    }

    fn open_saved(&mut self, record: &Record) -> Result<bool> {
        let position = Position::read(record)?;
        let work = self.work.read(record)?;
        let entry = Some(Entry::of_own(&work));
        self.open(work, Opening { position, entry, ..Opening::default() });
        self.has_changes = true;
        Ok(true)
    }

    /// Gives a file's problem to its view, and says whether that made a step to undo.
    fn adopt(&mut self, upload: &Upload, content: &Content) -> Result<bool> {
        let mut next = self.clone();
        // A correction starts again from the work that was there before the misreading.
        let before_misreading = self.was_last_changed_by(upload).then(|| next.history.retract(|_| true)).flatten();
        let is_read_again = upload.corrects.is_some() && before_misreading.is_none();
        let entry_before = before_misreading.map(|Version { work, entry }| {
            next.replace_work(work.as_seen_from(&self.work), entry.clone());
            entry
        });
        let mut work = Work::clone(&next.work);
        work.adopt(&upload.name, content, is_read_again)?;
        let has_made_a_step = next.advance(work, &Step::Replacing);
        if entry_before.is_some_and(|before| ![self.entry.id, next.entry.id].contains(&before.id)) {
            // Both readings start a new entry, and the corrected one takes the place of the misreading.
            next.entry.id = self.entry.id;
        }
        if has_made_a_step {
            next.entry.mark_edited(next.work.in_sight().id());
        }
        *self = next;
        Ok(has_made_a_step)
    }
}
