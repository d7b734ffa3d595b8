//! The messages that the page shows to the user.

use crate::formats::Reading;
use crate::formats::preview::Preview;
use crate::page::shell::Upload;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Notice {
    Plain(String),
    /// A summary of how a file was read. If the user corrects what was `detected`, `upload` is read again.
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
    /// What the last change has discarded or replaced, with the offer to undo it.
    Undoable(String),
    /// The link to the open view. `copied` is the text that was put on the clipboard, which may since have gone out of
    /// date.
    Link {
        copied: Option<String>,
    },
    /// Something has happened in the view with this id. `link` is the text of the link that goes there.
    Elsewhere {
        text: String,
        view: &'static str,
        link: &'static str,
    },
    /// An entry has been removed from the Open menu, with the offer to put it back.
    Unlisted {
        id: u32,
        description: String,
    },
    /// The offer to restore the most recently stored entry.
    EarlierWork {
        id: u32,
        description: String,
    },
}

/// The preview of the last table given to the reader, whether or not it was accepted. When the user makes a correction
/// in the preview, `upload` is read again.
pub(crate) struct TablePreview {
    pub preview: Preview,
    pub upload: Upload,
}
