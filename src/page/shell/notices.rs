//! The line under the header: an error, a question about a file, or a word on what just happened.

use super::address::open_stored;
use super::corrections::{corrections, open_question};
use super::header::Props;
use super::sharing::{file_of_view, save};
use super::shown_table::TableAsRead;
use super::view::Views;
use super::widgets::select_text;
use super::{Action, App, Notice, Same};
use yew::prelude::*;

fn body(app: &App, views: &Views, notice: &Notice) -> Html {
    let shell = app.shell.clone();
    match notice {
        Notice::Plain(text) => html! { <p>{text}</p> },
        Notice::Read { summary, upload, detected } => {
            // A saved file is opened, which is a step too, but has no reading to correct.
            let made_a_step = upload.corrects.is_some() || detected.is_none();
            html! { <>
                <p>{summary}</p>
                {corrections(&shell, upload, detected.as_deref())}
                if made_a_step && app.state.can_undo() {
                    <button onclick={shell.on(|_| Action::Undo)}>{"Take it back"}</button>
                }
            </> }
        }
        Notice::Question { text, choices, upload } => open_question(&shell, upload, text, choices),
        Notice::Link { address, copied } => html! { <>
            <p>{if *copied { "Link copied." } else { "Copy this link." }}{" It opens this view just as it is now."}</p>
            <input readonly=true aria-label="Link" value={address.clone()} onfocus={select_text} />
        </> },
        Notice::TooLargeForLink => {
            let (app, views) = (app.clone(), views.clone());
            let onclick = move |_| save(&file_of_view(&app.state.work, &views.open(&app).position()));
            html! { <>
                <p>{"This is too large for a link. Send it as a file, which opens here just as it is now."}</p>
                <button {onclick}>{"Save as a file"}</button>
            </> }
        }
        &Notice::EarlierWork { id, ref description } => html! { <>
            <p>{"Your earlier work is kept: "}{description}{"."}</p>
            <button onclick={move |_| open_stored(&shell, id)}>{"Restore it"}</button>
        </> },
    }
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).map(|first| first.to_ascii_uppercase()).chain(text.chars().skip(1)).collect()
}

#[component]
pub(super) fn Notices(Props { app, views }: &Props) -> Html {
    let state = &app.state;
    let dismiss = html! {
        <button class="quiet dismiss" aria-label="Dismiss" onclick={app.shell.on(|_| Action::Dismiss)}>{"×"}</button>
    };
    let is_silent = state.error.is_none() && state.notice.is_none() && state.awaited.is_none() && state.table.is_none();
    html! {
        <div class={classes!("notices", is_silent.then_some("silent"), state.table.is_some().then_some("with-table"))}>
            if let Some(error) = &state.error {
                <div class="notice alert">
                    <p role="alert">{capitalised(error)}</p>
                    if let Some(upload) = state.offer().cloned() {
                        <button class="strong" onclick={app.shell.on(move |_| Action::Upload(upload.clone()))}>
                            {"Open it in Correlated play"}
                        </button>
                    }
                    {state.refused_upload().map(|upload| corrections(&app.shell, upload, None))}
                    {dismiss.clone()}
                </div>
            }
            <div role="status">
                if state.awaited.is_some() {
                    <div class="notice">
                        <p>{"Reading…"}</p>
                        <button onclick={app.shell.on(|_| Action::CancelReading)}>{"Cancel"}</button>
                    </div>
                } else if let Some(notice) = &state.notice {
                    <div class="notice">{body(app, views, notice)}{dismiss}</div>
                }
            </div>
            if let Some(table) = state.table.clone() {
                <TableAsRead table={Same(table)} is_busy={state.awaited.is_some()} />
            }
        </div>
    }
}
