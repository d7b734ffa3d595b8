//! The page's state, and how each action changes it. There is no browser in it.

mod action;
mod importing;
mod notice;

pub(crate) use action::{Action, Change, Opening, Step};
pub(crate) use notice::{Notice, ShownTable};

use super::Upload;
use super::history::History;
use super::keys::Record;
use super::work::{Entry, Position, Work};
use crate::Error;
use crate::formats::reading::Wanted;
use std::collections::BTreeMap;
use std::rc::Rc;

/// What is typed in a cell, until it is both valid and left.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub text: String,
    pub fault: Option<Error>,
}

/// By the cell's id.
pub(crate) type Drafts = BTreeMap<String, Draft>;

/// What undo goes back to.
#[derive(Clone)]
struct Version {
    work: Rc<Work>,
    entry: Entry,
}

#[derive(Clone)]
pub(crate) struct State {
    pub work: Rc<Work>,
    pub entry: Entry,
    history: History<Version>,
    pub drafts: Drafts,
    /// `None` until the address has been read.
    pub opening: Option<Rc<Opening>>,
    /// Counts every change that undo knows of, every undo and every opening.
    revision: u32,
    /// Whether the user has made anything since the work was opened.
    has_changes: bool,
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
    /// How the last file was read, or the question about it. It stays until the problem is replaced or left.
    pub reading: Option<Notice>,
    pub table: Option<Rc<ShownTable>>,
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

    /// Whether taking in this file was the last change, so that Undo takes back just that.
    pub fn was_last_changed_by(&self, upload: &Upload) -> bool {
        upload.corrects == Some(self.revision) && self.can_undo()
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
            Action::LeaveCell { cell, gives_up } => self.leave_cell(&cell, gives_up),
            // What is marked as wrong was never applied, so the first undo takes back just that.
            Action::Undo if self.has_faulty_draft() && self.history.is_settled() => self.drafts.clear(),
            Action::Undo => {
                let arrival = self.history.undo(self.version());
                self.travel(arrival);
            }
            Action::Redo => {
                let arrival = self.history.redo(self.version());
                self.travel(arrival);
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
                    self.table = preview.map(|preview| Rc::new(ShownTable { preview, upload }));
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

    fn has_faulty_draft(&self) -> bool {
        self.drafts.values().any(|draft| draft.fault.is_some())
    }

    fn version(&self) -> Version {
        Version { work: self.work.clone(), entry: self.entry.clone() }
    }

    /// The entry for going back to `older` work without undoing. It must not be stored over work that was just opened.
    fn entry_for_older(&self, older: &Work) -> Entry {
        let is_only_a_view_away = older.changes_since(&self.work).next().is_none();
        if self.has_changes || is_only_a_view_away { self.entry.clone() } else { Entry::new() }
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
        // A table that was on show only for its refusal goes with it.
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

    fn leave_cell(&mut self, cell: &str, gives_up: bool) {
        let is_faulty = self.drafts.get(cell).is_some_and(|draft| draft.fault.is_some());
        if (gives_up || is_faulty)
            && self.history.is_open_for(cell)
            && let Some(before) = self.history.retract(|_| true)
        {
            self.work = Rc::new(before.work.as_seen_from(&self.work));
            self.entry = before.entry;
            self.revision += 1;
            self.notice = None;
        }
        if gives_up || !is_faulty {
            self.drafts.remove(cell);
        }
        self.history.settle();
    }

    /// Moves on to `work`, and says whether that made a step to undo.
    fn advance(&mut self, work: Work, step: &Step) -> bool {
        if work == *self.work {
            return false;
        }
        let before = self.version();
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

    /// Drops what was said about the work that is being left.
    fn replace_work(&mut self, work: Work, entry: Entry) {
        self.work = Rc::new(work);
        self.entry = entry;
        self.revision += 1;
        self.clear_error();
        self.clear_notices();
        self.drafts.clear();
    }

    fn travel(&mut self, arrival: Option<Version>) {
        if let Some(Version { work, entry }) = arrival {
            self.replace_work(work.as_seen_from(&self.work), entry);
            self.has_changes = true;
        }
    }

    fn open(&mut self, work: Work, opening: Opening) {
        if self.opening.is_some() {
            self.history.record(self.version(), self.work.bytes_beyond(&work), None);
        }
        self.replace_work(work, opening.entry.clone().unwrap_or_else(Entry::new));
        self.opening = Some(Rc::new(opening));
        self.has_changes = false;
        // A file that is still being read belongs to the work that is being left.
        self.awaited = None;
    }

    /// The view may have been edited since it was left in that state. Its newer state is then replaced, and so kept.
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
        self.advance(work, &Step::Replacing);
        self.clear_error();
        self.opening = Some(Rc::new(opening));
    }
}
