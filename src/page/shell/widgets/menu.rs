//! Drop-down menus.

use crate::page::shell::browser::page;
use web_sys::{Element, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub label: Html,
    /// Whether the open view is one of the menu's items.
    #[prop_or_default]
    pub current: bool,
    #[prop_or_default]
    pub onopen: Callback<()>,
    pub children: Html,
}

#[component]
pub(crate) fn Menu(props: &Props) -> Html {
    html! {
        <details class="menu" name="menu">
            <summary class={classes!(props.current.then_some("current"))} onclick={props.onopen.reform(drop)}>
                {props.label.clone()}
            </summary>
            <div class="sheet">{props.children.clone()}</div>
        </details>
    }
}

/// Closes the open menu, unless it contains `except`.
pub(crate) fn close_menus(except: Option<&Node>) {
    let open: Option<Element> = page().query_selector(".menu[open]").ok().flatten();
    if let Some(menu) = open.filter(|menu| !menu.contains(except)) {
        let _ = menu.remove_attribute("open");
    }
}

/// A button that also closes its menu.
pub(crate) fn item(label: &str, action: impl Into<Callback<MouseEvent>>) -> Html {
    let onclick = action.into().reform(|event| {
        close_menus(None);
        event
    });
    html! { <button class="item" {onclick}>{label}</button> }
}
