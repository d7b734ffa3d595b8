//! The page: one state, one reducer, and components that draw it.

mod address;
mod exports;
mod header;
mod importer;
mod notices;
mod pages;
mod run;
mod shortcuts;
mod state;
mod widgets;
mod workbench;

use super::browser::{media, page, window};
use crate::formats::document::choices::{Part, Theme, View};
use crate::formats::document::{Document, Key, value::Value};
use crate::named::Named;
use gloo_events::EventListener;
use state::{Action, State};
use std::rc::Rc;
use widgets::{Gesture, Look};
use yew::prelude::*;

/// Replaces the loading screen by the page.
pub fn start() {
    std::panic::set_hook(Box::new(|_| {
        let _ = web_sys::Event::new("blackwell-panic").map(|event| window().dispatch_event(&event));
    }));
    if let Some(root) = page().get_element_by_id("app") {
        yew::Renderer::<Root>::with_root(root).render();
    }
}

/// A shared value that equals only itself, so that comparing properties never walks a large one.
struct Same<T: ?Sized>(Rc<T>);

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> std::ops::Deref for Same<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

/// The state, and the way to change it. It dereferences to the document.
#[derive(Clone)]
struct App {
    state: Rc<State>,
    dispatcher: UseReducerDispatcher<Store>,
}

struct Store(Rc<State>);

impl Reducible for Store {
    type Action = Action;
    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = State::clone(&self.0);
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl std::ops::Deref for App {
    type Target = Document;
    fn deref(&self) -> &Document {
        &self.state.document
    }
}

impl App {
    fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    fn set(&self, key: Key, value: &impl Value) {
        self.send(Action::Set(key, value.write()));
    }

    /// A callback that turns its input into an action.
    fn on<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |input| dispatcher.dispatch(action(input)))
    }

    /// A callback for a figure. Turning, and letting go, mean the same in all of them.
    fn on_gesture(&self, action: impl Fn(Gesture) -> Option<Action> + 'static) -> Callback<Gesture> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |gesture| {
            let action = match gesture {
                Gesture::Turn(by) => Some(Action::Turn(by)),
                Gesture::Release => Some(Action::Settle),
                _ => action(gesture),
            };
            action.into_iter().for_each(|action| dispatcher.dispatch(action));
        })
    }

    /// A callback that sets `key` to `value`.
    fn setter<T>(&self, key: Key, value: &impl Value) -> Callback<T> {
        let text = value.write();
        self.on(move |_| Action::Set(key, text.clone()))
    }
}

#[hook]
fn use_app() -> App {
    use_context().expect("every component is inside the root")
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

#[component]
fn Root() -> Html {
    let store = use_reducer(|| Store(Rc::default()));
    let app = App { state: store.0.clone(), dispatcher: store.dispatcher() };
    let run = run::use_run(&app);
    address::use_address(&app, &run);
    importer::use_importer(&app);
    shortcuts::use_shortcuts(&app, &run);

    let (system_is_dark, is_wide) =
        (use_media("(prefers-color-scheme: dark)"), use_media("(min-width: 1700px) and (min-height: 900px)"));
    let is_roomy = use_media("(min-width: 900px)");
    let look = Look {
        dark: app.theme == Theme::Dark || (app.theme == Theme::System && system_is_dark),
        zoom: (if app.present && is_roomy { 1.45 } else { 1.0 }) * (if is_wide { 1.25 } else { 1.0 }),
        still: use_media("(prefers-reduced-motion: reduce)"),
    };
    // Set before the children draw: charts read their colours from the style sheet.
    use_memo((app.theme, app.present), |(theme, present)| {
        mark_page("data-theme", Some(theme.id()));
        mark_page("data-present", Some(&present.to_string()));
    });

    let hidden = Part::ALL.iter().filter(|part| app.hidden.contains(part)).map(|part| format!("no-{}", part.id()));
    let is_busy = run.is_busy || app.state.opened == 0 || app.state.is_reading;
    html! {
        <ContextProvider<App> context={app.clone()}>
        <ContextProvider<Look> context={look}>
            <div class={classes!("page", app.present.then_some("presenting"), (app.view != View::Experiments).then_some("fills-window"), hidden.collect::<Vec<_>>())}>
                <header::Header runner={run.runner.clone()} />
                <main aria-busy={is_busy.to_string()} onpointerover={light_symbol}>
                    <h1 class="unseen">{"Blackwell: "}{app.view.label()}</h1>
                    <importer::FileInput />
                    <notices::Notices runner={run.runner.clone()} />
                    { match app.view {
                        _ if app.state.opened == 0 => html! {},
                        View::Learn => html! { <pages::Learn /> },
                        View::Sandbox => html! { <pages::Sandbox /> },
                        View::Experiments => html! { <pages::Experiments /> },
                        View::Matrix | View::Trees | View::Logistic | View::Mdp => html! { <workbench::Workbench {run} /> },
                    } }
                </main>
            </div>
        </ContextProvider<Look>>
        </ContextProvider<App>>
    }
}
