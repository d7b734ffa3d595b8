//! Controls for the source of a problem: a random seed, or the user's own text or file.

use super::field;
use crate::page::shell::browser::random_u32;
use crate::page::shell::{Action, Editor, Upload, choose_file, use_shell};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A field for the seed, and a button that picks a new one at random.
pub(crate) fn seed(seed: &Editor<u32>) -> Html {
    let onclick = seed.setter().reform(|_| random_u32() % 1_000_000);
    html! { <div class="row seed">{field(seed)}<button {onclick}>{"New seed"}</button></div> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    #[prop_or("From a spreadsheet, MATLAB, NumPy, R, LaTeX, Gambit…")]
    pub example: &'static str,
}

#[component]
pub(crate) fn PasteBox(&Props { example }: &Props) -> Html {
    let area = use_node_ref();
    let read = use_shell().on({
        let area = area.clone();
        move |_| {
            let text = area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
            Action::Upload(Upload::of_text(&text))
        }
    });
    html! {
        <details class="fold">
            <summary>{"Paste or open your own"}</summary>
            <textarea ref={area} rows="4" aria-label="Text to read" spellcheck="false" placeholder={example} />
            <div class="row">
                <button onclick={read}>{"Read this text"}</button>
                <button onclick={choose_file}>{"Open a file…"}</button>
            </div>
            <p class="hint">{"You can also drop a file anywhere on the page. Nothing leaves your browser."}</p>
        </details>
    }
}
