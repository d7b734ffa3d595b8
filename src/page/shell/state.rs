//! The page's state, and every way it changes. There is no browser in it.

use super::Upload;
use super::address::Slot;
use super::history::History;
use super::keys::Record;
use super::work::{Position, Work};
use crate::formats::import::Content;
use crate::formats::preview::Preview;
use crate::formats::reader::Outcome;
use crate::formats::reading::Wanted;
use crate::formats::stop::{Asking, Stop};
use crate::formats::{Import, Reading};
use crate::{Error, Result};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Notice {
    Plain(String),
    /// How a file was read. A table's reading can be corrected, which reads `upload` again.
    Read {
        summary: String,
        upload: Upload,
        detected: Option<Rc<Reading>>,
    },
    Question {
        text: String,
        choices: Vec<(String, String)>,
        upload: Upload,
    },
    Link {
        address: String,
        copied: bool,
    },
    TooLargeForLink,
    EarlierWork {
        id: u32,
        description: String,
    },
}

/// The table that was last read, refused or asked about. A click on it reads `upload` again.
pub(crate) struct ShownTable {
    pub preview: Preview,
    pub upload: Upload,
}

/// What is typed in a cell, until it is both valid and left.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub text: String,
    pub fault: Option<Error>,
}

/// By the cell's id.
pub(crate) type Drafts = BTreeMap<String, Draft>;

pub(crate) type Change<T> = Box<dyn FnOnce(&mut T) -> Result<()>>;

/// How undo treats a change.
#[derive(Clone, PartialEq)]
pub(crate) enum Step {
    Own,
    /// Changes in a row with the same tag, such as those of one drag, are undone together.
    Joined(&'static str),
    /// It changes what is looked at, not what was made. Undo passes it by.
    Viewing,
    /// It comes from typing `text` in a cell, and a refusal is shown there.
    Typed {
        cell: String,
        text: String,
    },
}

/// How the present work came to be on the page.
#[derive(Default)]
pub(crate) struct Opening {
    pub position: Position,
    /// Its place in storage, if it is to keep one that it had.
    pub slot: Option<Slot>,
}

pub(crate) enum Action {
    Edit(Step, Change<Work>),
    /// Ends a run of joined changes.
    Settle,
    /// What was typed in the cell stays on show if it is not valid, unless it is given up.
    LeaveCell {
        cell: String,
        gives_up: bool,
    },
    Undo,
    Redo,
    /// A link or stored work. If it is bad, what is on the page stays.
    Open(Result<(Work, Opening)>),
    /// The solver refused the work; this is the last that it took.
    Revert(Error, Rc<Work>),
    Upload(Upload),
    Imported(Rc<Upload>, Box<Outcome>),
    CancelReading,
    Fail(String),
    Notify(Notice),
    Dismiss,
}

#[derive(Clone)]
pub(crate) struct State {
    pub work: Rc<Work>,
    history: History<Rc<Work>>,
    pub drafts: Drafts,
    /// `None` until the address has been read.
    pub opening: Option<Rc<Opening>>,
    /// Counts every change that undo knows of, every undo and every opening.
    revision: u32,
    /// Whether the user has made anything since the work was opened.
    pub has_changes: bool,
    /// Whether the address holds a link that could not be opened. It stays there, to be mended.
    pub is_link_broken: bool,
    /// The file that is being read. Only its answer counts.
    pub awaited: Option<Rc<Upload>>,
    pub error: Option<String>,
    /// The last refusal of a game for its sum, and the same file to be read with both payoffs.
    general_sum: Option<(String, Upload)>,
    /// The last refusal of a file, and that file with the answers that led to it.
    refused: Option<(String, Upload)>,
    pub notice: Option<Notice>,
    pub table: Option<Rc<ShownTable>>,
}

impl State {
    pub fn new(work: Work) -> Self {
        Self {
            work: Rc::new(work),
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
            table: None,
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// While a game's refusal for its sum is on show, the way to open it after all.
    pub fn offer(&self) -> Option<&Upload> {
        let (refusal, upload) = self.general_sum.as_ref()?;
        (self.error.as_ref() == Some(refusal)).then_some(upload)
    }

    /// While a file's refusal is on show, that file.
    pub fn refused_upload(&self) -> Option<&Upload> {
        let (refusal, upload) = self.refused.as_ref()?;
        (self.error.as_ref() == Some(refusal)).then_some(upload)
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(step, change) => self.edit(step, change),
            Action::Settle => self.history.settle(),
            Action::LeaveCell { cell, gives_up } => {
                self.drafts.retain(|id, draft| *id != cell || (draft.fault.is_some() && !gives_up));
                self.history.settle();
            }
            // What is marked as wrong was never applied, so the first undo takes back just that.
            Action::Undo if self.has_faulty_draft() && self.history.is_settled() => self.drafts.clear(),
            Action::Undo => {
                let arrival = self.history.undo(self.work.clone());
                self.travel(arrival);
            }
            Action::Redo => {
                let arrival = self.history.redo(self.work.clone());
                self.travel(arrival);
            }
            Action::Open(Ok((work, opening))) => self.open(work, opening),
            Action::Open(Err(error)) => {
                self.opening.get_or_insert_default();
                self.error = Some(format!("This link cannot be opened: {error}"));
                self.is_link_broken = true;
            }
            Action::Revert(error, good) => {
                self.history.retract(|last| Rc::ptr_eq(last, &good));
                self.work = good;
                self.revision += 1;
                self.error = Some(error.to_string());
                self.clear_notice();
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
                    self.table = preview.map(|preview| Rc::new(ShownTable { preview, upload }));
                }
            }
            Action::CancelReading => self.awaited = None,
            Action::Fail(message) => self.error = Some(message),
            Action::Notify(notice) => {
                self.clear_notice();
                self.notice = Some(notice);
            }
            Action::Dismiss => {
                self.clear_error();
                self.clear_notice();
            }
        }
    }

    fn has_faulty_draft(&self) -> bool {
        self.drafts.values().any(|draft| draft.fault.is_some())
    }

    fn clear_notice(&mut self) {
        self.notice = None;
        self.table = None;
    }

    fn clear_error(&mut self) {
        self.error = None;
        self.is_link_broken = false;
    }

    fn edit(&mut self, step: Step, change: Change<Work>) {
        let mut work = Work::clone(&self.work);
        let fault = change(&mut work).err();
        if fault.is_none() {
            self.clear_error();
            self.advance(work, &step);
        }
        match (step, fault) {
            (Step::Typed { cell, text }, fault) => {
                self.drafts.insert(cell, Draft { text, fault });
            }
            (_, Some(fault)) => self.error = Some(fault.to_string()),
            (_, None) => {}
        }
    }

    /// Moves on to `work`, and says whether that made a step to undo.
    fn advance(&mut self, work: Work, step: &Step) -> bool {
        if work == *self.work {
            return false;
        }
        let before = std::mem::replace(&mut self.work, Rc::new(work));
        let tag = match step {
            Step::Viewing => {
                if before.open != self.work.open {
                    self.clear_notice();
                    self.drafts.clear();
                }
                return false;
            }
            Step::Own => None,
            Step::Joined(tag) => Some(tag.to_string()),
            Step::Typed { cell, .. } => Some(cell.clone()),
        };
        if !matches!(step, Step::Typed { .. }) {
            self.drafts.clear();
        }
        let bytes = before.bytes_beyond(&self.work);
        self.history.record(before, bytes, tag);
        self.revision += 1;
        self.has_changes = true;
        self.clear_notice();
        true
    }

    /// Drops what was said about the work that is being left.
    fn replace_work(&mut self, work: Work) {
        self.work = Rc::new(work);
        self.revision += 1;
        self.clear_error();
        self.clear_notice();
        self.drafts.clear();
    }

    fn travel(&mut self, arrival: Option<Rc<Work>>) {
        if let Some(arrival) = arrival {
            self.replace_work(arrival.as_seen_from(&self.work));
            self.has_changes = true;
        }
    }

    fn open(&mut self, work: Work, opening: Opening) {
        if self.opening.is_some() {
            self.history.record(self.work.clone(), self.work.bytes_beyond(&work), None);
        }
        self.replace_work(work);
        self.opening = Some(Rc::new(opening));
        self.has_changes = false;
        // A file that is still being read belongs to the work that is being left.
        self.awaited = None;
    }

    /// Returns the upload from which a correction starts.
    fn finish_import(&mut self, upload: &Upload, result: Asking<Import>) -> Upload {
        let refusal = |error: &Error| format!("Cannot read {}: {error}", upload.name);
        let outcome = match result {
            Ok(import) => self.take_in(upload, import),
            Err(Stop::Question { text, choices }) => {
                self.notice = Some(Notice::Question { text, choices, upload: upload.clone() });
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
            self.notice.take_if(|notice| matches!(notice, Notice::Question { .. }));
            upload.clone()
        })
    }

    fn take_in(&mut self, upload: &Upload, import: Import) -> Result<Upload> {
        let summary = format!("Read {}: {}.", upload.name, import.summary());
        let mut corrects = None;
        if let Content::Saved(pairs) = import.content {
            let record = Record::of(pairs);
            let opening = Opening { position: Position::read(&record)?, slot: None };
            self.open(self.work.read(&record)?, opening);
            self.has_changes = true;
        } else {
            // A correction starts again from the work that was there before the misreading.
            let mut next = self.clone();
            if upload.corrects == Some(self.revision)
                && let Some(before) = next.history.retract(|_| true)
            {
                next.replace_work(before.as_seen_from(&self.work));
            }
            let mut work = Work::clone(&next.work);
            work.adopt(&upload.name, &import.content)?;
            corrects = next.advance(work, &Step::Own).then_some(next.revision);
            *self = next;
        }
        self.clear_error();
        let upload = Upload { corrects, ..upload.clone() };
        self.notice = Some(Notice::Read { summary, upload: upload.clone(), detected: import.reading.map(Rc::new) });
        Ok(upload)
    }
}
