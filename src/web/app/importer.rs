//! Files that are opened, dropped or pasted. Each is read in a worker of its own, which ends with the reading.

use super::state::Action;
use super::{App, use_app};
use crate::Error;
use crate::formats::import::is_workbook;
use crate::formats::reading::Stop;
use crate::formats::size::check_size;
use crate::formats::{Import, Reading};
use crate::web::browser::{Channel, describe, fresh_number, page, window};
use crate::web::messages::{Reply, Request};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, ClipboardEvent, File, HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(super) struct Upload {
    content: Blob,
    pub name: String,
    pub reading: Reading,
    /// The same for a file and for each correction of its reading.
    pub serial: u32,
}

impl Upload {
    fn new(content: Blob, name: String) -> Self {
        Self { content, name, reading: Reading::default(), serial: fresh_number() }
    }

    fn of_file(file: File) -> Action {
        Action::Upload(Self::new(file.clone().into(), file.name()))
    }

    pub fn of_text(text: &str) -> Action {
        let content = Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into()));
        content.map_or_else(
            |error| Action::Fail(describe(&error)),
            |content| Action::Upload(Self::new(content, "the pasted text".into())),
        )
    }

    /// The same file again, with one more question answered.
    pub fn answered(&self, answer: &str) -> Action {
        self.reading.answered(answer).map_or_else(
            |error| Action::Fail(error.to_string()),
            |reading| Action::Upload(Self { reading, ..self.clone() }),
        )
    }

    /// `current` holds the worker while it is wanted; taking it away cancels the reading.
    async fn read(self, current: &RefCell<Option<Channel>>) -> Result<Import, Stop> {
        check_size(self.content.size())?;
        let unreadable = |error: JsValue| Error::new(describe(&error));
        let opening = JsFuture::from(self.content.slice_with_i32_and_i32(0, 4).map_err(unreadable)?.array_buffer())
            .await
            .map_err(unreadable)?;
        let channel = if is_workbook(&js_sys::Uint8Array::new(&opening).to_vec()) {
            Channel::workbook_reader()
        } else {
            Channel::solver()
        };
        let reply = channel.ask(&Request::Import(self.reading), Some(self.content));
        current.replace(Some(channel));
        match reply.await {
            Ok(Reply::Imported(result)) => result,
            Ok(_) => Err(Error::new("the reader gave no answer").into()),
            Err(reason) => Err(Error::new(format!("the reader failed ({reason})")).into()),
        }
    }
}

/// Whether an event is aimed at something that takes text.
pub(super) fn is_typing(event: &Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    target.is_some_and(|target| {
        target.matches("textarea, select, input:not([type=checkbox], [type=radio], [type=range])").unwrap_or(false)
    })
}

pub(super) fn pasted_text(event: &Event) -> Option<String> {
    event
        .dyn_ref::<ClipboardEvent>()?
        .clipboard_data()?
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.trim().is_empty())
}

#[hook]
pub(super) fn use_importer(app: &App) {
    let (wanted, number) = (app.state.upload.clone().filter(|_| app.state.is_reading), app.state.uploads);
    let finish = app.on(move |result| Action::Imported(number, result));
    use_effect_with((wanted, number), move |(upload, _)| {
        let current = Rc::new(RefCell::new(None));
        if let Some(upload) = upload.clone() {
            let current = current.clone();
            spawn_local(async move {
                let result = upload.read(&current).await;
                current.take();
                finish.emit(result);
            });
        }
        move || drop(current.take())
    });

    let app = app.clone();
    use_effect_with((), move |()| {
        let listen = |name, react: fn(&Event) -> Option<Action>| {
            let app = app.clone();
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    react(event).into_iter().for_each(|action| app.send(action));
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
    let app = use_app();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files().and_then(|files| files.get(0));
        // Emptied, so that choosing the same file again is a change too.
        input.set_value("");
        file.into_iter().for_each(|file| app.send(Upload::of_file(file)));
    };
    html! { <input id="file" type="file" hidden=true aria-label="Open a file" {onchange} /> }
}

pub(super) fn choose_file(_: MouseEvent) {
    page().get_element_by_id("file").inspect(|input| input.unchecked_ref::<HtmlElement>().click());
}
