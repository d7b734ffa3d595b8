//! The built-in course, which is fetched as Markdown files when a view first needs it.

use crate::page::lesson::ParsedLesson;
use crate::page::shell::browser::js_error_message;
use crate::page::shell::{ByAddress, Shell};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/page/views/article/course.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = fetchListed)]
    async fn fetch_listed(list: &str) -> Result<JsValue, JsValue>;
}

pub(crate) struct Course {
    pub parsed: ByAddress<ParsedLesson>,
    /// The text of each chapter.
    pub files: Vec<String>,
}

#[derive(Clone)]
pub(crate) enum Download {
    InProgress,
    Loaded(Rc<Course>),
    Failed(String),
}

thread_local!(static DOWNLOAD: RefCell<Option<Download>> = const { RefCell::new(None) });

async fn fetch() -> Result<Course, String> {
    let files = fetch_listed("course/contents.txt").await.map_err(|error| js_error_message(&error))?;
    let files: Vec<String> = js_sys::Array::from(&files).iter().filter_map(|file| file.as_string()).collect();
    let parsed = ParsedLesson::parse(&files.iter().map(String::as_str).collect::<Vec<_>>());
    Ok(Course { parsed: ByAddress(Rc::new(parsed)), files })
}

/// Starts the download, unless it is under way or has succeeded.
pub(crate) fn request(shell: &Shell) {
    if matches!(download(), Some(Download::InProgress | Download::Loaded(_))) {
        return;
    }
    DOWNLOAD.set(Some(Download::InProgress));
    let shell = shell.clone();
    wasm_bindgen_futures::spawn_local(async move {
        DOWNLOAD.set(Some(fetch().await.map_or_else(Download::Failed, |course| Download::Loaded(Rc::new(course)))));
        shell.redraw();
    });
}

pub(crate) fn download() -> Option<Download> {
    DOWNLOAD.with_borrow(Clone::clone)
}

pub(crate) fn loaded() -> Option<Rc<Course>> {
    if let Some(Download::Loaded(course)) = download() { Some(course) } else { None }
}

pub(crate) fn is_downloading() -> bool {
    matches!(download(), Some(Download::InProgress))
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
