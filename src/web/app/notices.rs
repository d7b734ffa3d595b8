//! The line under the header: an error, a question about a file, or a word on what just happened.

use super::address::open_stored;
use super::exports::save_work;
use super::header::Props;
use super::run::Runner;
use super::state::{Action, Notice};
use super::widgets::{Menu, select};
use super::{App, Same, use_app};
use crate::formats::Reading;
use crate::formats::reading::{Decimal, Edge, Kind, Separator};
use crate::named::Named;
use yew::prelude::*;

/// A callback that reads the last file again with one more answer.
fn answering(app: &App) -> Callback<String> {
    let upload = app.state.upload.clone();
    app.on(move |answer: String| upload.as_ref().map_or(Action::Dismiss, |upload| upload.answered(&answer)))
}

fn correction<T: Named>(app: &App, label: &str, key: &'static str, detected: Option<T>) -> Html {
    let options = T::ALL.iter().map(|choice| (choice.id(), choice.label()));
    detected
        .map(|now| select(label, options, now.id(), answering(app).reform(move |id| format!("{key}={id}"))))
        .unwrap_or_default()
}

fn corrections(app: &App, reading: &Reading) -> Html {
    html! {
        <Menu label="Correct this">
            {correction::<Separator>(app, "Cells are between", "separator", reading.separator)}
            {correction::<Decimal>(app, "Numbers have", "decimal", reading.decimal)}
            {correction::<Edge>(app, "The first row holds", "top", reading.top)}
            {correction::<Edge>(app, "The first column holds", "left", reading.left)}
            {correction::<Kind>(app, "The table is", "kind", reading.kind)}
        </Menu>
    }
}

fn body(app: &App, runner: &Same<Runner>, notice: &Notice) -> Html {
    let (handle, runner) = (app.clone(), runner.clone());
    match notice {
        Notice::Plain(text) => html! { <p>{text}</p> },
        Notice::Read { summary, reading } => html! { <>
            <p>{summary}</p>
            {for reading.iter().map(|reading| corrections(app, reading))}
            if !app.state.past.is_empty() && app.view.has_run() { <button onclick={app.on(|_| Action::Undo)}>{"Take it back"}</button> }
        </> },
        Notice::Question { text, choices } => html! { <>
            <p>{text}</p>
            {for choices.iter().cloned().map(|(label, answer)| html! { <button onclick={answering(app).reform(move |_| answer.clone())}>{label}</button> })}
        </> },
        Notice::Link { address, copied } => html! { <>
            <p>{if *copied { "Link copied. It opens this page just as it is now." } else { "Copy this link. It opens this page just as it is now." }}</p>
            <input readonly=true aria-label="Link" value={address.clone()} onfocus={super::widgets::select_text} />
        </> },
        Notice::TooLargeForLink => html! { <>
            <p>{"This is too large for a link. Send it as a file, which opens here just as it is now."}</p>
            <button onclick={move |_| save_work(&handle, &runner)}>{"Save as a file"}</button>
        </> },
        &Notice::EarlierWork { id, ref description } => html! { <>
            <p>{"Your earlier work is kept: "}{description}{"."}</p>
            <button onclick={move |_| open_stored(&handle, id)}>{"Restore it"}</button>
        </> },
    }
}

#[component]
pub(super) fn Notices(Props { runner }: &Props) -> Html {
    let app = use_app();
    let dismiss = html! { <button class="quiet dismiss" aria-label="Dismiss" onclick={app.on(|_| Action::Dismiss)}>{"×"}</button> };
    let is_silent = app.state.error.is_none() && app.state.notice.is_none() && !app.state.is_reading;
    let capitalised = |text: &String| {
        text.chars().take(1).map(|first| first.to_ascii_uppercase()).chain(text.chars().skip(1)).collect::<String>()
    };
    html! {
        <div class={classes!("notices", is_silent.then_some("silent"))}>
            if let Some(error) = &app.state.error {
                <div class="notice alert"><p role="alert">{capitalised(error)}</p>{dismiss.clone()}</div>
            }
            <div role="status">
                if app.state.is_reading {
                    <div class="notice"><p>{"Reading…"}</p><button onclick={app.on(|_| Action::CancelReading)}>{"Cancel"}</button></div>
                } else if let Some(notice) = &app.state.notice {
                    <div class="notice">{body(&app, runner, notice)}{dismiss}</div>
                }
            </div>
        </div>
    }
}
