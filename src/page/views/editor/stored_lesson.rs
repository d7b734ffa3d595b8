//! Stores the user's own lesson in the browser. It is separate from any saved document, so that all tabs share it.
//!
//! It is stored as Markdown in UTF-8. The front matter contains the version of the format.

use crate::formats::lesson::{FORMAT, VERSION};
use crate::page::shell::browser::storage;
use gloo_events::EventListener;
use std::cell::RefCell;
use web_sys::BroadcastChannel;

const STORAGE_KEY: &str = "lesson";

thread_local! {
    /// The text that this tab last loaded or stored.
    static LAST_KNOWN_TEXT: RefCell<Option<String>> = const { RefCell::new(None) };
    /// The channel on which a tab tells the other tabs that it has stored the lesson.
    static CHANNEL: Option<BroadcastChannel> = BroadcastChannel::new("blackwell lesson").ok();
}

pub(super) fn blank() -> String {
    format!("---\nformat: {FORMAT}\nversion: {VERSION}\ntitle: My lesson\n---\n")
}

/// Whether `text` is the stored lesson, as far as this tab knows.
pub(super) fn matches_stored(text: &str) -> bool {
    LAST_KNOWN_TEXT.with_borrow(|known| known.as_deref() == Some(text))
}

pub(super) async fn load() -> Option<String> {
    let text = String::from_utf8(storage::load_result(STORAGE_KEY).await?).ok().filter(|text| !text.is_empty())?;
    LAST_KNOWN_TEXT.set(Some(text.clone()));
    Some(text)
}

/// Stores the lesson. A failure is not reported here, because saving the document then fails too, and reports it.
pub(super) async fn store(text: &str) {
    // Text that was loaded from another tab is not stored again, since it could overwrite that tab's later edits.
    if matches_stored(text) {
        return;
    }
    LAST_KNOWN_TEXT.set(Some(text.into()));
    if storage::store_result(STORAGE_KEY, text.as_bytes()).await.is_ok() {
        CHANNEL.with(|channel| channel.as_ref().map(|channel| channel.post_message(&STORAGE_KEY.into())));
    } else {
        // Otherwise the older text in storage would be mistaken for a newer one from another tab.
        LAST_KNOWN_TEXT.set(None);
    }
}

pub(super) fn when_stored_by_another_tab(act: impl Fn() + 'static) -> Option<EventListener> {
    CHANNEL.with(|channel| Some(EventListener::new(channel.as_ref()?, "message", move |_| act())))
}
