//! A view whose code is downloaded when it is first opened. The code for its state is always loaded, so a link can be
//! read without waiting for the download.

use super::keys::Record;
use super::{App, Position, Shell, Shortcut, View, ViewUpdate};
use crate::page::run::Command;
use std::cell::{Cell, OnceCell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use yew::prelude::*;

/// Downloads the code and constructs the view. The result is `None` if the download fails.
type Fetch = Box<dyn Fn() -> Pin<Box<dyn Future<Output = Option<Box<dyn View>>>>>>;

#[derive(Clone, Copy, PartialEq)]
enum Download {
    NotBegun,
    Begun,
    Failed,
}

pub(crate) struct Deferred {
    fetch: Fetch,
    download: Cell<Download>,
    view: OnceCell<Box<dyn View>>,
    /// The notification to pass on to the view when its code has arrived.
    update: RefCell<Option<ViewUpdate>>,
}

impl Deferred {
    pub fn view(fetch: Fetch) -> Box<dyn View> {
        let download = Cell::new(Download::NotBegun);
        Box::new(Rc::new(Self { fetch, download, view: OnceCell::new(), update: RefCell::default() }))
    }

    fn download(self: &Rc<Self>, shell: &Shell) {
        if self.download.replace(Download::Begun) != Download::Begun {
            wasm_bindgen_futures::spawn_local(self.clone().receive(shell.clone()));
        }
    }

    async fn receive(self: Rc<Self>, shell: Shell) {
        match (self.fetch)().await {
            Some(fetched) => {
                let view = self.view.get_or_init(|| fetched);
                if let Some(update) = self.update.take() {
                    view.follow(&shell.app(), update);
                }
            }
            None => self.download.set(Download::Failed),
        }
        shell.redraw();
    }

    fn placeholder(self: &Rc<Self>, shell: &Shell) -> Html {
        if self.download.get() != Download::Failed {
            return html! { <p class="awaiting hint">{"Loading…"}</p> };
        }
        let (deferred, shell) = (self.clone(), shell.clone());
        let onclick = move |_| {
            deferred.download(&shell);
            shell.redraw();
        };
        html! {
            <div class="awaiting">
                <p class="fault" role="alert">
                    {"This view could not be loaded. Check the connection, or reload the page: your work is kept."}
                </p>
                <button {onclick}>{"Try again"}</button>
            </div>
        }
    }
}

impl View for Rc<Deferred> {
    fn show(&self, app: &App) -> Html {
        self.view.get().map_or_else(|| self.placeholder(&app.shell), |view| view.show(app))
    }

    fn fills_window(&self) -> bool {
        self.view.get().is_none_or(|view| view.fills_window())
    }

    fn follow(&self, app: &App, update: ViewUpdate) {
        if let Some(view) = self.view.get() {
            return view.follow(app, update);
        }
        if update != ViewUpdate::Edited {
            self.update.replace(Some(update));
            self.download(&app.shell);
        }
    }

    fn leave(&self) {
        self.update.take();
        if let Some(view) = self.view.get() {
            view.leave();
        }
    }

    fn is_busy(&self) -> bool {
        self.view.get().map_or(self.download.get() != Download::Failed, |view| view.is_busy())
    }

    fn is_accepted(&self) -> bool {
        self.view.get().is_none_or(|view| view.is_accepted())
    }

    fn position(&self) -> Position {
        match (self.view.get(), &*self.update.borrow()) {
            (Some(view), _) => view.position(),
            (None, Some(ViewUpdate::Opened(position))) => position.clone(),
            (None, _) => Position::default(),
        }
    }

    fn exports(&self, app: &App) -> Html {
        self.view.get().map(|view| view.exports(app)).unwrap_or_default()
    }

    fn command(&self, app: &App, command: Command) {
        if let Some(view) = self.view.get() {
            view.command(app, command);
        }
    }

    fn phase(&self) -> Option<usize> {
        self.view.get()?.phase()
    }

    fn live_values(&self) -> Vec<(&'static str, String)> {
        self.view.get().map(|view| view.live_values()).unwrap_or_default()
    }

    fn focus_on(&self, app: &App, value: Option<&str>) {
        if let Some(view) = self.view.get() {
            view.focus_on(app, value);
        }
    }

    fn link_in_full(&self, app: &App) -> Option<Record> {
        self.view.get()?.link_in_full(app)
    }

    fn press(&self, app: &App, shortcut: Shortcut) -> bool {
        self.view.get().is_some_and(|view| view.press(app, shortcut))
    }
}
