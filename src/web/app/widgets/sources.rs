//! Where problems come from: a seed, or the user's own text and files.

use super::Field;
use crate::formats::document::Key;
use crate::web::app::importer::{Upload, choose_file};
use crate::web::app::state::Action;
use crate::web::app::{App, use_app};
use crate::web::browser::fresh_number;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// The seed in use, and a button that draws another.
pub(in crate::web::app) fn seed(app: &App) -> Html {
    let onclick =
        app.on(|_| Action::edit("", |document| document.set(Key::Seed, &(fresh_number() % 1_000_000).to_string())));
    html! { <div class="row seed"><Field field={Key::Seed} /><button {onclick}>{"New seed"}</button></div> }
}

#[component]
pub(in crate::web::app) fn PasteBox() -> Html {
    let (app, area) = (use_app(), use_node_ref());
    let read = {
        let area = area.clone();
        app.on(move |_| {
            Upload::of_text(&area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default())
        })
    };
    html! {
        <details class="fold">
            <summary>{"Paste or open your own"}</summary>
            <textarea ref={area} rows="4" aria-label="Text to read" spellcheck="false" placeholder={"From a spreadsheet, MATLAB, NumPy, R, LaTeX, Gambit…"} />
            <div class="row"><button onclick={read}>{"Read this text"}</button><button onclick={choose_file}>{"Open a file…"}</button></div>
            <p class="hint">{"You can also drop a file anywhere on the page. Nothing leaves your browser."}</p>
        </details>
    }
}
