//! The user's own lesson, which the browser keeps apart from any one piece of work, so that every tab adds to it.
//!
//! It is stored as its Markdown in UTF-8, whose front matter has the version.

use crate::formats::lesson::{FORMAT, VERSION};
use crate::page::shell::browser::storage;
use gloo_events::EventListener;
use std::cell::RefCell;
use web_sys::BroadcastChannel;

const NAME: &str = "lesson";

thread_local! {
    /// The text that this tab last loaded or stored.
    static KNOWN: RefCell<Option<String>> = const { RefCell::new(None) };
    /// On it, a tab tells the others that it has stored the lesson.
    static CHANNEL: Option<BroadcastChannel> = BroadcastChannel::new("blackwell lesson").ok();
}

pub(super) fn blank() -> String {
    format!("---\nformat: {FORMAT}\nversion: {VERSION}\ntitle: My lesson\n---\n")
}

/// Whether this is the kept lesson, as far as this tab knows.
pub(super) fn is_known_to_be(text: &str) -> bool {
    KNOWN.with_borrow(|known| known.as_deref() == Some(text))
}

pub(super) async fn load() -> Option<String> {
    let text = String::from_utf8(storage::load_result(NAME).await?).ok().filter(|text| !text.is_empty())?;
    KNOWN.set(Some(text.clone()));
    Some(text)
}

/// A failure is not reported here: storing the work itself fails too, and says so.
pub(super) async fn store(text: &str) {
    // What came from another tab is not stored again, since that tab may have gone on typing.
    if is_known_to_be(text) {
        return;
    }
    KNOWN.set(Some(text.into()));
    if storage::store_result(NAME, text.as_bytes()).await.is_ok() {
        CHANNEL.with(|channel| channel.as_ref().map(|channel| channel.post_message(&NAME.into())));
    } else {
        // Otherwise the older text in storage would pass for another tab's newer one.
        KNOWN.set(None);
    }
}

pub(super) fn when_stored_by_another_tab(act: impl Fn() + 'static) -> Option<EventListener> {
    CHANNEL.with(|channel| Some(EventListener::new(channel.as_ref()?, "message", move |_| act())))
}
