//! What the page has to say to the user.

use crate::formats::Reading;
use crate::formats::preview::Preview;
use crate::page::shell::Upload;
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
    /// What the last change has discarded or replaced, with the offer to undo it.
    Undoable(String),
    /// The link to what is on show. `copied` is what was put on the clipboard, which may by now be out of date.
    Link {
        copied: Option<String>,
    },
    /// Something has happened in the view with this id. `link` is the text of the link that goes there.
    Elsewhere {
        text: String,
        view: &'static str,
        link: &'static str,
    },
    /// An entry has been taken off the list under Open, with the offer to put it back.
    Unlisted {
        id: u32,
        description: String,
    },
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
