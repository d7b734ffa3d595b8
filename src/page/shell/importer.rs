//! Imports files that are opened, dropped or pasted. Each is read in its own worker, which is terminated afterwards.

use super::browser::{js_error_message, page, window};
use super::upload::Contents;
use super::{Action, App, ByAddress, Upload, use_shell};
use crate::Error;
use crate::formats::reader::{Outcome, is_archive};
use crate::formats::size::check_size;
use crate::page::run::{Attachment, Channel, Module};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, ClipboardEvent, HtmlElement, HtmlInputElement};
use yew::prelude::*;

async fn reader_for(file: &Blob) -> Result<Channel, JsValue> {
    // Most files are text, so start the text reader while the first bytes are being fetched.
    let plain = Channel::open(Module::Reader);
    let opening = JsFuture::from(file.slice_with_i32_and_i32(0, 4)?.array_buffer()).await?;
    let is_archive = is_archive(&js_sys::Uint8Array::new(&opening).to_vec());
    Ok(if is_archive { Channel::open(Module::WorkbookReader) } else { plain })
}

/// Reads an upload in a worker, which is stored in `worker`. Taking it out of there cancels the read.
async fn read(upload: &Upload, worker: &RefCell<Option<Channel>>) -> crate::Result<Outcome> {
    let (channel, attachment) = match &upload.contents {
        Contents::Text(text) => (Channel::open(Module::Reader), Attachment::Bytes(text.as_bytes().to_vec())),
        Contents::File(file) => {
            check_size(file.size())?;
            let channel = reader_for(file).await.map_err(|error| Error::new(js_error_message(&error)))?;
            (channel, Attachment::File(file.clone()))
        }
    };
    let reply = channel.ask(&(*upload.reading, upload.wanted), attachment);
    worker.replace(Some(channel));
    reply.await.map_err(|reason| Error::new(format!("the reader failed ({reason})")))
}

/// Whether the event's target is a text field.
pub(super) fn is_typing(event: &Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    target.is_some_and(|target| {
        target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range])").unwrap_or(false)
    })
}

pub(crate) fn pasted_text(event: &Event) -> Option<String> {
    event
        .dyn_ref::<ClipboardEvent>()?
        .clipboard_data()?
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.trim().is_empty())
}

#[hook]
pub(super) fn use_importer(app: &App) {
    let shell = app.shell.clone();
    use_effect_with(app.state.pending_upload.clone().map(ByAddress), move |pending_upload| {
        let worker = Rc::new(RefCell::new(None));
        if let Some(ByAddress(upload)) = pending_upload.clone() {
            let worker = worker.clone();
            spawn_local(async move {
                let outcome = read(&upload, &worker).await.unwrap_or_else(|error| (Err(error.into()), None));
                worker.take();
                shell.send(Action::Imported(upload, Box::new(outcome)));
            });
        }
        move || drop(worker.take())
    });

    let shell = app.shell.clone();
    use_effect_with((), move |()| {
        let listen = |name, react: fn(&Event) -> Option<Upload>| {
            let shell = shell.clone();
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    if let Some(upload) = react(event) {
                        shell.send(Action::Upload(upload));
                    }
                },
            )
        };
        let listeners = [
            listen("dragover", |event| {
                event.prevent_default();
                None
            }),
            listen("drop", |event| {
                let file = event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?.get(0)?;
                event.prevent_default();
                Some(Upload::of_file(file))
            }),
            listen("paste", |event| {
                pasted_text(event).filter(|_| !is_typing(event)).map(|text| Upload::of_text(&text))
            }),
        ];
        move || drop(listeners)
    });
}

/// The page's one file input. Buttons elsewhere open it with [`choose_file`].
#[component]
pub(super) fn FileInput() -> Html {
    let shell = use_shell();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files().and_then(|files| files.get(0));
        // Clear the input, so that choosing the same file again also fires a change event.
        input.set_value("");
        if let Some(file) = file {
            shell.send(Action::Upload(Upload::of_file(file)));
        }
    };
    html! { <input id="file" type="file" hidden=true aria-label="Open a file" {onchange} /> }
}

pub(crate) fn choose_file(_: MouseEvent) {
    if let Some(input) = page().get_element_by_id("file") {
        input.unchecked_ref::<HtmlElement>().click();
    }
}
