//! The work as a link or as a saved file.

use super::browser::{files, window};
use super::keys::{Record, link, write_keys};
use super::work::{Position, Work};
use super::{Action, App, Notice};
use crate::formats::saved::VERSION;

/// Copies a link to the open view, paused where it stands.
pub(super) fn share(app: &App, position: Position) {
    let shell = app.shell.clone();
    let Some(link) = link::write(&app.state.work.shared()) else {
        return shell.send(Action::Notify(Notice::TooLargeForLink));
    };
    let here = window().location().href().unwrap_or_default();
    let paused = Position { playing: false, ..position };
    let address = format!("{}#{link}{}", here.split('#').next().unwrap_or(""), paused.in_link());
    wasm_bindgen_futures::spawn_local(async move {
        let copied = files::copy_text(&address).await.is_ok();
        shell.send(Action::Notify(Notice::Link { address, copied }));
    });
}

/// A file in place of a link.
pub(crate) fn file_of_view(work: &Work, position: &Position) -> String {
    file(work.shared(), position)
}

pub(crate) fn file_of_all(work: &Work, position: &Position) -> String {
    file(work.saved(), position)
}

pub(super) fn save(file: &str) {
    files::save_text("blackwell.json", file);
}

fn file(mut record: Record, position: &Position) -> String {
    record.append(write_keys(position));
    let string = |text: &str| serde_json::to_string(text).unwrap_or_default();
    let lines = record.0.iter().map(|(key, text)| format!("    {}: {}", string(key), string(&text.written())));
    let state = lines.collect::<Vec<_>>().join(",\n");
    format!("{{\n  \"format\": \"blackwell\",\n  \"version\": {VERSION},\n  \"state\": {{\n{state}\n  }}\n}}\n")
}
