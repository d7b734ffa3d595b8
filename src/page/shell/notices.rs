//! Renders the notices: an error, a summary of a file or a question about it, and a message about the last action.
//!
//! The notices float over the view, so that nothing moves when one appears or disappears.

use super::address::open_stored;
use super::corrections::{corrections, open_question};
use super::open_menu::relist;
use super::sharing::{file_of_view, link_to, save, share};
use super::table_preview::TableAsRead;
use super::view::Views;
use super::widgets::select_text;
use super::{Action, App, ByAddress, Notice, Position};
use yew::prelude::*;

/// The body of the Share notice. The link is rebuilt on each render, so that it is never out of date.
fn link_to_view(Props { app, views, position }: &Props, copied: Option<&String>) -> Html {
    let Some(address) = link_to(&app.state.document, position) else {
        let (document, position) = (app.state.document.clone(), position.clone());
        let onclick = move |_| save(&file_of_view(&document, &position));
        return html! { <>
            <p>{"This is too large for a link. Send it as a file, which opens here just as it is now."}</p>
            <button {onclick}>{"Save as a file"}</button>
        </> };
    };
    let is_stale = copied.is_some_and(|copied| *copied != address);
    let text = match copied {
        None => "Copy this link. It opens this view just as it is now.",
        Some(_) if is_stale => "The view has changed since the link was copied. Here is its new link.",
        Some(_) => "Link copied. It opens this view just as it is now.",
    };
    let (app, views) = (app.clone(), views.clone());
    html! { <>
        <p>{text}</p>
        <input readonly=true aria-label="Link" value={address} onfocus={select_text} />
        if is_stale { <button onclick={move |_| share(&app, &views)}>{"Copy"}</button> }
    </> }
}

fn body(props: &Props, notice: &Notice) -> Html {
    let app = &props.app;
    let shell = app.shell.clone();
    match notice {
        Notice::Plain(text) => html! { <p>{text}</p> },
        Notice::Read { summary, upload, detected } => {
            html! { <>
                <p>{summary}</p>
                {corrections(&shell, upload, detected.as_deref())}
                if app.state.was_last_changed_by(upload) {
                    <button onclick={shell.on(|_| Action::Undo)}>{"Take it back"}</button>
                }
            </> }
        }
        Notice::Question { text, choices, upload } => open_question(&shell, upload, text, choices),
        Notice::Undoable(text) => html! { <>
            <p>{text}</p>
            <button aria-label="Undo this change" onclick={shell.on(|_| Action::Undo)}>{"Undo"}</button>
        </> },
        Notice::Elsewhere { text, view, link } => html! {
            <p>{text}{" "}<a href={format!("#v=1&view={view}")} onclick={shell.go_to(view)}>{*link}</a></p>
        },
        Notice::Link { copied } => link_to_view(props, copied.as_ref()),
        &Notice::Unlisted { id, ref description } => html! { <>
            <p>{"Removed from the list: "}{description}{"."}</p>
            <button onclick={move |_| relist(&shell, id)}>{"Put it back"}</button>
        </> },
        &Notice::EarlierWork { id, ref description } => html! { <>
            <p>{"Your earlier work is kept: "}{description}{"."}</p>
            <button onclick={move |_| open_stored(&shell, id)}>{"Restore it"}</button>
        </> },
    }
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).map(|first| first.to_ascii_uppercase()).chain(text.chars().skip(1)).collect()
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub app: App,
    pub views: Views,
    pub position: Position,
}

#[component]
pub(super) fn Notices(props: &Props) -> Html {
    let App { state, shell } = &props.app;
    let dismiss = |action: fn() -> Action| {
        html! { <button class="quiet dismiss" aria-label="Dismiss" onclick={shell.on(move |_| action())}>{"×"}</button> }
    };
    html! {
        <div class={classes!("notices", (!state.has_notices()).then_some("silent"), state.error.is_some().then_some("refusing"))}>
            if let Some(error) = &state.error {
                <div class="notice alert">
                    <p role="alert">{capitalised(error)}</p>
                    if let Some(upload) = state.general_sum_upload().cloned() {
                        <button class="strong" onclick={shell.on(move |_| Action::Upload(upload.clone()))}>
                            {"Open it in Correlated play"}
                        </button>
                    }
                    {state.refused_upload().map(|upload| corrections(shell, upload, None))}
                    {dismiss(|| Action::DismissError)}
                </div>
            }
            <div role="status">
                if let Some(notice) = &state.notice {
                    <div class="notice">{body(props, notice)}{dismiss(|| Action::DismissNotice)}</div>
                }
                if state.pending_upload.is_some() {
                    <div class="notice">
                        <p>{"Reading…"}</p>
                        <button onclick={shell.on(|_| Action::CancelReading)}>{"Cancel"}</button>
                    </div>
                } else if let Some(reading) = &state.reading {
                    <div class="notice">{body(props, reading)}{dismiss(|| Action::DismissReading)}</div>
                }
            </div>
            if let Some(table) = state.table.clone() {
                <TableAsRead table={ByAddress(table)} is_busy={state.pending_upload.is_some()} />
            }
        </div>
    }
}
