//! The frame around the open view.

use super::address::{use_address, use_clerk};
use super::browser::{media, page, window};
use super::following::use_following;
use super::header::Header;
use super::importer::{FileInput, use_importer};
use super::notices::Notices;
use super::prompt::use_prompt_drawing;
use super::shortcuts::use_shortcuts;
use super::view::Views;
use super::welcome::use_welcome;
use super::widgets::Look;
use super::work::{Display, Theme, Work};
use super::{Listing, Position, Same, Shell};
use crate::named::Named;
use crate::page::draw::wording::count;
use gloo_events::EventListener;
use yew::prelude::*;

pub(crate) fn start(views: Vec<Listing>) {
    std::panic::set_hook(Box::new(|_| {
        let _ = web_sys::Event::new("blackwell-panic").map(|event| window().dispatch_event(&event));
    }));
    if let Some(root) = page().get_element_by_id("app") {
        yew::Renderer::<Root>::with_root_and_props(root, Props { views: Same(views.into()) }).render();
    }
}

/// Whether a media query holds, kept up to date.
#[hook]
fn use_media(query: &'static str) -> bool {
    let redraw = use_force_update();
    let watched = use_memo((), move |()| {
        media(query).map(|list| (EventListener::new(&list, "change", move |_| redraw.force_update()), list))
    });
    Option::as_ref(&watched).is_some_and(|(_, list)| list.matches())
}

/// Sets or removes an attribute of the root element, for the style sheet. `:has()` would do the same, but is
/// worked out again whenever a figure changes.
fn mark_page(attribute: &str, value: Option<&str>) {
    if let Some(root) = page().document_element().filter(|root| root.get_attribute(attribute).as_deref() != value) {
        let _ = value.map_or_else(|| root.remove_attribute(attribute), |value| root.set_attribute(attribute, value));
    }
}

/// Hovering a symbol in a formula lights the shapes of its colour.
fn light_symbol(event: PointerEvent) {
    let symbol = event.target_unchecked_into::<web_sys::Element>().closest(".symbol").ok().flatten();
    mark_page("data-lit", symbol.and_then(|symbol| symbol.get_attribute("class")).as_deref());
}

#[hook]
fn use_chosen_look(display: &Display) -> Look {
    let system_is_dark = use_media("(prefers-color-scheme: dark)");
    let is_wide = use_media("(min-width: 1700px) and (min-height: 900px)");
    let is_roomy = use_media("(min-width: 900px)");
    // Set before the children draw: charts read their colours from the style sheet.
    use_memo((display.theme, display.present), |(theme, present)| {
        mark_page("data-theme", Some(theme.id()));
        mark_page("data-present", Some(&present.to_string()));
    });
    Look {
        dark: display.theme == Theme::Dark || (display.theme == Theme::System && system_is_dark),
        zoom: (if display.present && is_roomy { 1.45 } else { 1.0 }) * (if is_wide { 1.25 } else { 1.0 }),
        still: use_media("(prefers-reduced-motion: reduce)"),
        in_lesson: None,
    }
}

/// What an exported figure says of where it comes from, unless a part of the view says otherwise.
fn origin(work: &Work, position: &Position) -> Option<String> {
    let round = position.round?;
    Some(format!("The run at round {}. {}.", count(round), work.in_sight().own_title()))
}

#[derive(PartialEq, Properties)]
struct Props {
    views: Views,
}

#[component]
fn Root(Props { views }: &Props) -> Html {
    let redraw = use_force_update();
    let shell = use_memo((), |()| {
        let work = Work::new(views.iter().map(|listing| listing.blank.clone()).collect());
        Shell::new(work, Callback::from(move |()| redraw.force_update()))
    });
    let app = shell.app();
    let display = &app.state.work.display;
    let clerk = use_clerk(&shell, views);
    use_following(&app, views, &clerk);
    use_address(&app, &clerk);
    use_importer(&app);
    use_shortcuts(&shell, views);
    use_prompt_drawing();
    let look = use_chosen_look(display);
    let welcome = use_welcome(&app, views);

    let view = views.open(&app);
    let position = view.position();
    let is_open = app.state.opening.is_some();
    let is_busy = !is_open || view.is_busy() || app.state.awaited.is_some();
    let class = classes!(
        "page",
        display.present.then_some("presenting"),
        view.fills_window().then_some("fills-window"),
        welcome.is_folded.then_some("folded"),
        display.hiding_classes(),
    );
    html! {
        <ContextProvider<Shell> context={app.shell.clone()}>
        <ContextProvider<Views> context={views.clone()}>
        <ContextProvider<Look> context={look}>
            <div {class} data-tour={welcome.stop.map(|stop| stop.panel)} data-lit={welcome.stop.and_then(|stop| stop.lit)}>
                <Header app={app.clone()} views={views.clone()} ontour={welcome.start_tour} />
                <main aria-busy={is_busy.to_string()} data-origin={origin(&app.state.work, &position)}
                    class={classes!(app.state.has_notices().then_some("with-notices"))} onpointerover={light_symbol}>
                    <h1 class="unseen">{"Blackwell: "}{views.open_label(&app)}</h1>
                    <FileInput />
                    <Notices app={app.clone()} views={views.clone()} {position} />
                    {welcome.banner}
                    // The key keeps one view from inheriting another's components.
                    if is_open { <key={app.state.work.in_sight().id()}>{view.show(&app)}</> }
                </main>
            </div>
        </ContextProvider<Look>>
        </ContextProvider<Views>>
        </ContextProvider<Shell>>
    }
}
