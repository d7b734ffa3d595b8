//! The page's header: the tabs of the views, the Share button, and the Open, Export and View menus.

use super::App;
use super::document::Display;
use super::keys::link;
use super::open_menu::OpenMenu;
use super::sharing::{file_of_all, save, share};
use super::shortcuts::SHORTCUTS;
use super::view::{Placement, Views};
use super::widgets::{Menu, choice, close_menus, item};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub app: App,
    pub views: Views,
    /// Starts the open view's tour, if it has one.
    pub ontour: Option<Callback<()>>,
}

/// A label of which a phone shows only the first word.
fn shortened(label: &'static str) -> Html {
    let (first, rest) = label.split_at(label.find(' ').unwrap_or(label.len()));
    html! { <>{first}<span class="rest">{rest}</span></> }
}

/// `visited` are the views that have been open since the page was loaded.
fn link_to_view(app: &App, views: &Views, index: usize, visited: &[usize]) -> Html {
    let id = app.state.document.id_of(index);
    let listing = &views[index];
    // A link in the Open menu leads to the user's own work, so it resets a view that the user has not edited.
    let should_reset = listing.placement == Placement::OpenMenu && !app.state.entry.edited_views().contains(&id);
    let is_blank = app.state.document.view(id).is_some_and(|document| document.equals(&*listing.blank));
    let first_visit_keys = listing.first_visit_keys.filter(|_| is_blank && !visited.contains(&index));
    let keys = first_visit_keys.map_or_else(|| format!("view={id}"), String::from);
    let link = link::read(&keys).ok().filter(|_| should_reset || first_visit_keys.is_some());
    let onclick = link.map_or_else(|| app.shell.go_to(id), |link| app.shell.follow(link)).reform(|event| {
        close_menus(None);
        event
    });
    html! {
        <a href={format!("#v=1&{keys}")} aria-current={(index == app.state.document.open).then_some("page")} {onclick}>
            {if listing.placement == Placement::Tab { shortened(listing.label) } else { listing.label.into() }}
        </a>
    }
}

fn placed(views: &Views, placement: Placement) -> Vec<usize> {
    (0..views.len()).filter(|&index| views[index].placement == placement).collect()
}

fn navigation(app: &App, views: &Views, visited: &[usize]) -> Html {
    let open = app.state.document.open;
    let tab = |index| link_to_view(app, views, index, visited);
    let in_menu = placed(views, Placement::MoreProblems);
    // The menu takes the position of its first view.
    let entry = |index: usize| {
        if in_menu.first() == Some(&index) {
            html! {
                <Menu label={shortened("More problems")} current={in_menu.contains(&open)}>
                    {for in_menu.iter().copied().map(tab)}
                </Menu>
            }
        } else if views[index].placement != Placement::Tab {
            Html::default()
        } else {
            tab(index)
        }
    };
    html! { <nav aria-label="Views">{for (0..views.len()).map(entry)}</nav> }
}

#[component]
pub(super) fn Header(Props { app, views, ontour }: &Props) -> Html {
    let visited = use_mut_ref(Vec::new);
    let mut visited = visited.borrow_mut();
    if !visited.contains(&app.state.document.open) {
        visited.push(app.state.document.open);
    }
    // Render again when the Export menu opens, because a view's exports change as its code or its answer arrives.
    let redraw = use_force_update();
    let list_exports = move |()| redraw.force_update();
    let on_click = |act: fn(&App, &Views)| {
        let (app, views) = (app.clone(), views.clone());
        Callback::from(move |_| act(&app, &views))
    };
    let save_all = on_click(|app, views| save(&file_of_all(&app.state.document, &views.open(app).position())));
    let position = Callback::from({
        let (app, views) = (app.clone(), views.clone());
        move |()| views.open(&app).position()
    });
    let display = app.display();
    let present = display.field(Display::present()).setter();
    let shortcut = |(keys, meaning)| html! { <><dt><kbd>{keys}</kbd></dt><dd>{meaning}</dd></> };
    html! {
        <header>
            <span class="brand"><img src="icon.svg" alt="" width="26" height="26" />{"Blackwell"}</span>
            {navigation(app, views, &visited)}
            <div class="tools">
                <OpenMenu>
                    {for placed(views, Placement::OpenMenu).into_iter().map(|index| link_to_view(app, views, index, &visited))}
                </OpenMenu>
                <button class="quiet" onclick={on_click(share)}>{"Share"}</button>
                <Menu label="Export" onopen={list_exports}>
                    {item("Save all work (JSON)", save_all)}
                    if views[app.state.document.open].can_be_figure {
                        {for views.iter().map(|listing| (listing.extra_exports)(app, position.clone()))}
                    }
                    {views.open(app).exports(app)}
                    <p class="hint">{"Each figure has SVG and PNG buttons at its corner."}</p>
                </Menu>
                <Menu label="View">
                    {choice(&display.field(Display::theme()))}
                    {item("Presentation mode", present.reform(|_| true))}
                    if let Some(ontour) = ontour { {item("Tour of this view", ontour.reform(drop))} }
                    <dl class="keys">{for SHORTCUTS.map(shortcut)}</dl>
                </Menu>
            </div>
            <button class="leave quiet" onclick={present.reform(|_| false)}>{"Leave presentation"}</button>
        </header>
    }
}
