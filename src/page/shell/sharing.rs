//! Exports the document as a link or as a saved file.

use super::browser::{files, window};
use super::document::{Document, Position};
use super::keys::{Record, link, write_keys};
use super::view::Views;
use super::{Action, App, Notice};
use crate::formats::saved::VERSION;
use crate::page::run::Command;

/// The URL of the open view, paused at this position, or `None` if the view's state is too large for a link.
pub(super) fn link_to(document: &Document, position: &Position) -> Option<String> {
    let here = window().location().href().unwrap_or_default();
    Some(format!("{}{}", here.split('#').next().unwrap_or(""), fragment_of(document, position)?))
}

/// The fragment of that URL, including its `#`.
pub(crate) fn fragment_of(document: &Document, position: &Position) -> Option<String> {
    let paused = Position { playing: false, ..position.clone() };
    Some(format!("#{}{}", link::write(&document.shared_with_others())?, paused.in_link()))
}

/// Copies a link to the open view. The run is paused first, so that the sender sees what the link opens.
pub(super) fn share(app: &App, views: &Views) {
    let view = views.open(app);
    view.command(app, Command::Pause);
    let address = link_to(&app.state.document, &view.position());
    let shell = app.shell.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let copied = match address {
            Some(address) => files::copy_text(&address).await.is_ok().then_some(address),
            None => None,
        };
        shell.send(Action::Notify(Notice::Link { copied }));
    });
}

/// The contents of a saved file with only the open view, for when its state is too large for a link.
pub(crate) fn file_of_view(document: &Document, position: &Position) -> String {
    file(document.shared_with_others(), position)
}

pub(crate) fn file_of_all(document: &Document, position: &Position) -> String {
    file(document.saved(), position)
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
