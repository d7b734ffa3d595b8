//! Rust wrappers around browser APIs.

pub(crate) mod files;
pub(crate) mod preferences;
pub(crate) mod storage;

use wasm_bindgen::{JsCast, JsValue};

pub(crate) fn window() -> web_sys::Window {
    web_sys::window().expect("the page runs in a window")
}

/// The DOM's `document`.
pub(crate) fn page() -> web_sys::Document {
    window().document().expect("a window has a document")
}

pub(crate) fn media_query(query: &str) -> Option<web_sys::MediaQueryList> {
    window().match_media(query).ok().flatten()
}

/// The page's only source of entropy. All other random numbers are derived from a seed.
pub(crate) fn random_u32() -> u32 {
    getrandom::u32().unwrap_or(1)
}

/// The message of a JavaScript exception.
pub(crate) fn js_error_message(error: &JsValue) -> String {
    let message = error.dyn_ref::<js_sys::Error>().map(|error| String::from(error.to_string()));
    message.or_else(|| error.as_string()).unwrap_or_else(|| "no reason given".into())
}
