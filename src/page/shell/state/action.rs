//! The actions that change the page's state.

use super::Notice;
use crate::formats::reader::Outcome;
use crate::page::shell::Upload;
use crate::page::shell::document::{Document, Entry, Position};
use crate::page::shell::keys::Record;
use crate::{Error, Result};
use std::rc::Rc;

pub(crate) type Change<T> = Box<dyn FnOnce(&mut T) -> Result<()>>;

/// How undo treats a change.
#[derive(Clone, PartialEq)]
pub(crate) enum UndoMode {
    /// The change is an undo step by itself.
    Separate,
    /// The change replaces the view's problem with one that the user did not make, such as a preset.
    Replacing,
    /// Consecutive changes with the same tag, such as those of one drag, form a single undo step.
    Joined(&'static str),
    /// The change affects only what is displayed. It creates no undo step, unless it discards something as a side
    /// effect.
    Viewing,
    /// The change comes from typing `text` in a cell. If it is rejected, the cell shows the error.
    Typed { cell: String, text: String },
}

/// How the current document was opened.
#[derive(Default)]
pub(crate) struct Opening {
    pub position: Position,
    /// The storage entry for the document. If this is `None`, the document gets a new entry.
    pub entry: Option<Entry>,
    /// The record that is known to be stored for that entry.
    pub stored: Option<Record>,
    /// Whether it came from the address bar, so that the browser's history has an entry for it already.
    pub is_from_address: bool,
}

pub(crate) enum Action {
    Edit(UndoMode, Change<Document>),
    /// Ends a group of changes that share an undo step, as at the end of a drag.
    EndUndoGroup,
    /// The user has left a cell. Valid text is committed; otherwise the value from before the typing is restored, and
    /// the invalid text stays visible for correction. With `is_cancelled` (Esc), both the edit and the text are
    /// discarded.
    LeaveCell {
        cell: String,
        is_cancelled: bool,
    },
    Undo,
    Redo,
    /// Opens a document from a link or from storage. On an error, the current document stays.
    Open(Result<(Document, Opening)>),
    /// Follows a link that sets one view's state. The other views keep theirs.
    Follow(Record),
    /// Back or Forward has led to a view of the current document. The open view and its state are taken from the given
    /// document.
    Return(Document, Position),
    /// The solver rejected the document, so go back to the given one, which is the last that it accepted.
    Revert(Error, Rc<Document>),
    /// Starts reading a file or pasted text.
    Upload(Upload),
    /// The file reader has finished with this upload.
    Imported(Rc<Upload>, Box<Outcome>),
    CancelReading,
    Fail(String),
    Notify(Notice),
    DismissError,
    DismissNotice,
    DismissReading,
}
