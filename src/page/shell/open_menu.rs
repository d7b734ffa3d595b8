//! The Open menu, which opens a file or a document stored in this browser.

use super::address::open_stored;
use super::browser::storage;
use super::widgets::{Menu, item};
use super::{Action, Notice, Shell, choose_file, use_shell};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Puts an entry that was removed back on the list.
pub(super) fn relist(shell: &Shell, id: u32) {
    let shell = shell.clone();
    spawn_local(async move {
        shell.send(match storage::set_listed(id, true).await {
            Ok(()) => Action::DismissNotice,
            Err(error) => Action::Fail(format!("That work could not be put back: {error}")),
        });
    });
}

async fn unlist(shell: &Shell, id: u32, description: String) {
    shell.send(match storage::set_listed(id, false).await {
        Ok(()) => Action::Notify(Notice::Unlisted { id, description }),
        Err(error) => Action::Fail(format!("That work could not be removed: {error}")),
    });
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Links to the views that are listed here.
    pub children: Html,
}

#[component]
pub(super) fn OpenMenu(Props { children }: &Props) -> Html {
    let shell = use_shell();
    let entries = use_state(Vec::new);
    let refresh = Callback::from({
        let entries = entries.setter();
        move |()| {
            let entries = entries.clone();
            spawn_local(async move { entries.set(storage::list().await) });
        }
    });
    let line = |&(id, ref description): &(u32, String)| {
        let open = {
            let shell = shell.clone();
            move |_| open_stored(&shell, id)
        };
        let remove = {
            let (shell, description, refresh) = (shell.clone(), description.clone(), refresh.clone());
            move |_| {
                let (shell, description, refresh) = (shell.clone(), description.clone(), refresh.clone());
                spawn_local(async move {
                    unlist(&shell, id, description).await;
                    refresh.emit(());
                });
            }
        };
        html! {
            <div class="stored-entry" key={id}>
                {item(description, open)}
                <button class="quiet" aria-label="Remove from this list" title="Remove from this list" onclick={remove}>
                    {"×"}
                </button>
            </div>
        }
    };
    html! {
        <Menu label="Open" onopen={refresh.clone()}>
            {item("A file…", choose_file)}
            {children.clone()}
            if !entries.is_empty() { <p class="hint">{"Recent work in this browser"}</p> }
            <>{for entries.iter().map(line)}</>
        </Menu>
    }
}
