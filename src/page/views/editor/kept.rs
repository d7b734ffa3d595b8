//! The user's own lesson, which the browser keeps apart from any one piece of work, so that every tab adds to it.
//!
//! It is stored as its Markdown in UTF-8, whose front matter has the version.

use crate::formats::lesson::{FORMAT, VERSION};
use crate::page::shell::browser::storage;

const NAME: &str = "lesson";

pub(super) fn blank() -> String {
    format!("---\nformat: {FORMAT}\nversion: {VERSION}\ntitle: My lesson\n---\n")
}

pub(super) async fn load() -> Option<String> {
    String::from_utf8(storage::load_result(NAME).await?).ok().filter(|text| !text.is_empty())
}

/// A failure is not reported here: storing the work itself fails too, and says so.
pub(super) async fn store(text: &str) {
    let _ = storage::store_result(NAME, text.as_bytes()).await;
}
