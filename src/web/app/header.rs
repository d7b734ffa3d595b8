use super::address::{open_stored, position};
use super::exports::Exports;
use super::importer::choose_file;
use super::run::Runner;
use super::shortcuts::SHORTCUTS;
use super::state::{Action, Notice};
use super::widgets::{Choice, Menu, item};
use super::{App, Same, use_app};
use crate::formats::document::Key;
use crate::formats::document::choices::{Theme, View};
use crate::named::Named;
use crate::web::browser::{files, storage, window};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub runner: Same<Runner>,
}

fn share(app: &App, runner: &Runner) {
    let Some(link) = app.link() else { return app.send(Action::Notify(Notice::TooLargeForLink)) };
    let here = window().location().href().unwrap_or_default();
    let (app, address) =
        (app.clone(), format!("{}#{link}{}", here.split('#').next().unwrap_or(""), position(runner, false)));
    spawn_local(async move {
        let copied = files::copy_text(&address).await.is_ok();
        app.send(Action::Notify(Notice::Link { address, copied }));
    });
}

#[component]
pub(super) fn Header(Props { runner }: &Props) -> Html {
    let app = use_app();
    let recent = use_state(Vec::new);
    let tab = |view: View| {
        let go = app.setter(Key::View, &view).reform(|event: MouseEvent| {
            event.prevent_default();
            super::widgets::close_menus(None);
        });
        html! { <a href={format!("#v=1&view={}", view.id())} aria-current={(app.view == view).then_some("page")} onclick={go}>{view.label()}</a> }
    };
    let more = [View::Trees, View::Logistic, View::Mdp];
    let list_recent = {
        let recent = recent.setter();
        move |()| {
            let recent = recent.clone();
            spawn_local(async move { recent.set(storage::list().await) });
        }
    };
    let reopen = |(id, description): &(u32, String)| {
        let (app, id) = (app.clone(), *id);
        item(description, move |_| open_stored(&app, id))
    };
    let onshare = {
        let (app, runner) = (app.clone(), runner.clone());
        move |_| share(&app, &runner)
    };
    html! {
        <header>
            <span class="brand"><img src="icon.svg" alt="" width="26" height="26" />{"Blackwell"}</span>
            <nav aria-label="Views">
                {for [View::Matrix, View::Learn, View::Sandbox].map(tab)}
                <Menu label="More problems" current={more.contains(&app.view)}>{for more.map(tab)}</Menu>
                {tab(View::Experiments)}
            </nav>
            <div class="tools">
                <Menu label="Open" onopen={list_recent}>
                    {item("A file…", choose_file)}
                    if !recent.is_empty() { <p class="hint">{"Recent work in this browser"}</p> }
                    {for recent.iter().map(reopen)}
                </Menu>
                <button class="quiet" onclick={onshare}>{"Share"}</button>
                <Exports runner={runner.clone()} />
                <Menu label="View">
                    <Choice<Theme> field={Key::Theme} />
                    {item("Presentation mode", app.setter(Key::Present, &true))}
                    <dl class="keys">{for SHORTCUTS.map(|(keys, meaning)| html! { <><dt><kbd>{keys}</kbd></dt><dd>{meaning}</dd></> })}</dl>
                </Menu>
            </div>
            <button class="leave quiet" onclick={app.setter(Key::Present, &false)}>{"Leave presentation"}</button>
        </header>
    }
}
