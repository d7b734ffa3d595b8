//! Every way in which the page's state can be asked to change.

use super::Notice;
use crate::formats::reader::Outcome;
use crate::page::shell::Upload;
use crate::page::shell::keys::Record;
use crate::page::shell::work::{Entry, Position, Work};
use crate::{Error, Result};
use std::rc::Rc;

pub(crate) type Change<T> = Box<dyn FnOnce(&mut T) -> Result<()>>;

/// How undo treats a change.
#[derive(Clone, PartialEq)]
pub(crate) enum Step {
    Own,
    /// It puts a problem that the user has not made, such as a preset, in the place of the view's own.
    Replacing,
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
    /// The entry to keep it in. Without one, it gets a new entry.
    pub entry: Option<Entry>,
    /// What storage is known to hold for that entry.
    pub stored: Option<Record>,
    /// Whether it came from the address bar, so that the browser's history has an entry for it already.
    pub is_from_address: bool,
}

pub(crate) enum Action {
    Edit(Step, Change<Work>),
    /// Ends a run of joined changes.
    Settle,
    /// A cell commits its text if that is valid, and otherwise goes back to its value from before the typing. Text
    /// that is not valid stays on show to be mended, unless the user gives up.
    LeaveCell {
        cell: String,
        gives_up: bool,
    },
    Undo,
    Redo,
    /// A link or stored work. If it is bad, what is on the page stays.
    Open(Result<(Work, Opening)>),
    /// A link that sets up one view. The work of the others stays.
    Follow(Record),
    /// Back or Forward has led to a view of the present work. It is the open view of this work, in this state.
    Return(Work, Position),
    /// The solver refused the work; this is the last that it took.
    Revert(Error, Rc<Work>),
    Upload(Upload),
    Imported(Rc<Upload>, Box<Outcome>),
    CancelReading,
    Fail(String),
    Notify(Notice),
    DismissError,
    DismissNotice,
    DismissReading,
}
