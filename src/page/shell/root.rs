//! The root component, which renders the header, the notices and the open view.

use super::address::{use_address, use_address_sync};
use super::browser::{media_query, page, window};
use super::document::{Display, Document, Theme};
use super::header::Header;
use super::importer::{FileInput, use_importer};
use super::notices::Notices;
use super::render_after_input::use_render_after_input;
use super::shortcuts::use_shortcuts;
use super::view::Views;
use super::view_updates::use_view_updates;
use super::welcome::use_welcome;
use super::widgets::Look;
use super::{ByAddress, Listing, Position, Shell};
use crate::named::Named;
use crate::page::draw::wording::count;
use gloo_events::EventListener;
use yew::prelude::*;

/// Mounts the page. A panic is reported to JavaScript as a `blackwell-panic` event.
pub(crate) fn start(views: Vec<Listing>) {
    std::panic::set_hook(Box::new(|_| {
        let _ = web_sys::Event::new("blackwell-panic").map(|event| window().dispatch_event(&event));
    }));
    if let Some(root) = page().get_element_by_id("app") {
        yew::Renderer::<Root>::with_root_and_props(root, Props { views: ByAddress(views.into()) }).render();
    }
}

/// Whether a media query matches. The component renders again when the result changes.
#[hook]
fn use_media(query: &'static str) -> bool {
    let redraw = use_force_update();
    let watched = use_memo((), move |()| {
        media_query(query).map(|list| (EventListener::new(&list, "change", move |_| redraw.force_update()), list))
    });
    Option::as_ref(&watched).is_some_and(|(_, list)| list.matches())
}

/// Sets or removes an attribute of the root element, for the style sheet to select on. A `:has()` selector could do the
/// same, but the browser would re-evaluate it whenever a figure changes.
fn set_root_attribute(attribute: &str, value: Option<&str>) {
    if let Some(root) = page().document_element().filter(|root| root.get_attribute(attribute).as_deref() != value) {
        let _ = value.map_or_else(|| root.remove_attribute(attribute), |value| root.set_attribute(attribute, value));
    }
}

/// While the pointer is over a symbol in a formula, highlights the shapes that have the symbol's colour.
fn highlight_symbol(event: PointerEvent) {
    let symbol = event.target_unchecked_into::<web_sys::Element>().closest(".symbol").ok().flatten();
    set_root_attribute("data-lit", symbol.and_then(|symbol| symbol.get_attribute("class")).as_deref());
}

#[hook]
fn use_chosen_look(display: &Display) -> Look {
    let system_is_dark = use_media("(prefers-color-scheme: dark)");
    let is_wide = use_media("(min-width: 1700px) and (min-height: 900px)");
    let is_roomy = use_media("(min-width: 900px)");
    // These must be set before the children render, because charts read their colours from the style sheet.
    use_memo((display.theme, display.present), |(theme, present)| {
        set_root_attribute("data-theme", Some(theme.id()));
        set_root_attribute("data-present", Some(&present.to_string()));
    });
    Look {
        dark: display.theme == Theme::Dark || (display.theme == Theme::System && system_is_dark),
        zoom: (if display.present && is_roomy { 1.45 } else { 1.0 }) * (if is_wide { 1.25 } else { 1.0 }),
        reduced_motion: use_media("(prefers-reduced-motion: reduce)"),
        in_lesson: None,
    }
}

/// The sentence in an exported figure that names its round and problem. A part of the view can override it with a
/// `data-origin` attribute of its own.
fn origin(document: &Document, position: &Position) -> Option<String> {
    let round = position.round?;
    Some(format!("The run at round {}. {}.", count(round), document.open_view().view_title()))
}

#[derive(PartialEq, Properties)]
struct Props {
    views: Views,
}

#[component]
fn Root(Props { views }: &Props) -> Html {
    let redraw = use_force_update();
    let shell = use_memo((), |()| {
        let document = Document::new(views.iter().map(|listing| listing.blank.clone()).collect());
        Shell::new(document, Callback::from(move |()| redraw.force_update()))
    });
    let app = shell.app();
    let display = &app.state.document.display;
    let address_sync = use_address_sync(&shell, views);
    use_view_updates(&app, views, &address_sync);
    use_address(&app, &address_sync);
    use_importer(&app);
    use_shortcuts(&shell, views);
    use_render_after_input();
    let look = use_chosen_look(display);
    let welcome = use_welcome(&app, views);

    let view = views.open(&app);
    let position = view.position();
    let is_open = app.state.opening.is_some();
    let is_busy = !is_open || view.is_busy() || app.state.pending_upload.is_some();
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
            <div {class} data-tour={welcome.stop.map(|stop| stop.panel.id())} data-lit={welcome.stop.and_then(|stop| stop.lit)}>
                <Header app={app.clone()} views={views.clone()} ontour={welcome.start_tour} />
                <main aria-busy={is_busy.to_string()} data-origin={origin(&app.state.document, &position)}
                    class={classes!(app.state.has_notices().then_some("with-notices"))} onpointerover={highlight_symbol}>
                    <h1 class="unseen">{"Blackwell: "}{views.open_label(&app)}</h1>
                    <FileInput />
                    <Notices app={app.clone()} views={views.clone()} {position} />
                    {welcome.banner}
                    // The key keeps one view from inheriting another's components.
                    if is_open { <key={app.state.document.open_view().id()}>{view.show(&app)}</> }
                </main>
            </div>
        </ContextProvider<Look>>
        </ContextProvider<Views>>
        </ContextProvider<Shell>>
    }
}
