//! Keeps the address bar and the browser's storage in step with the document, so that reloading loses nothing.

use super::run::{Mode, Run, Runner};
use super::state::{Action, Notice};
use super::{App, Same};
use crate::Result;
use crate::formats::document::choices::View;
use crate::formats::document::{Document, Key, link, value::Value};
use crate::named::Named;
use crate::web::browser::{fresh_number, storage, window};
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Safari allows a page about three changes of address a second.
const PAUSE_MILLISECONDS: u32 = 350;

/// The link's ending that says where the run stands.
pub(super) fn position(runner: &Runner, may_play: bool) -> String {
    let playing = if may_play && runner.mode() == Mode::Playing { "&playing=1" } else { "" };
    runner.round().map_or(String::new(), |round| format!("&round={round}{playing}"))
}

async fn read(fragment: &str) -> Result<Document> {
    let pairs = link::read(fragment)?;
    let Some((_, id)) = pairs.iter().find(|pair| pair.0 == "work") else { return Document::from_pairs(&pairs) };
    let mut document = storage::load(u32::read(id)?).await?;
    for key in [Key::Round, Key::Playing] {
        document.set(key, pairs.iter().find(|pair| pair.0 == key.id()).map_or(key.default_text(), |pair| &pair.1))?;
    }
    Ok(document)
}

pub(super) fn open_stored(app: &App, id: u32) {
    let app = app.clone();
    spawn_local(async move {
        app.send(Action::Open(storage::load(id).await.map(|document| Document { round: None, ..document })))
    });
}

fn open_address(app: App) {
    spawn_local(async move {
        let document = read(&window().location().hash().unwrap_or_default()).await;
        let is_plain = document.as_ref().is_ok_and(|document| document.hidden.is_empty() && !document.present);
        // The history entry holds the id of its stored work, so one that has an id is a reload of it.
        let is_reload = entry_id().is_some();
        app.send(Action::Open(document));
        if let Some((id, description)) = storage::list().await.into_iter().next().filter(|_| is_plain && !is_reload) {
            app.send(Action::Notify(Notice::EarlierWork { id, description }));
        }
    });
}

fn entry_id() -> Option<u32> {
    window().history().ok()?.state().ok()?.as_f64().map(|id| id as u32)
}

fn title(document: &Document) -> String {
    let [rows, columns] = document.game.shape();
    if document.view == View::Matrix { format!("A {rows}×{columns} game") } else { document.view.label().into() }
}

/// What has been written, and what is still to be.
#[derive(Default)]
struct Keeper {
    latest: Option<(App, Same<Runner>)>,
    /// The document that `link` and the stored work were made from.
    kept: Option<Rc<Document>>,
    opened: u32,
    work_id: u32,
    link: Option<String>,
    written: String,
    is_storing: bool,
    has_complained: bool,
    cooling: Option<Timeout>,
}

type SharedKeeper = Rc<RefCell<Keeper>>;

/// Writes now, unless the last write was too recent; then it writes when the pause is over.
fn keep(shared: &SharedKeeper) {
    let keeper = &mut *shared.borrow_mut();
    let Some((app, runner)) = keeper.latest.clone().filter(|(app, _)| app.state.opened > 0) else { return };
    if keeper.opened != app.state.opened {
        // A newly opened document gets its own place in storage, so that it replaces no earlier work.
        let reloaded = entry_id().filter(|_| keeper.opened == 0);
        (keeper.opened, keeper.work_id, keeper.kept) = (app.state.opened, reloaded.unwrap_or_else(fresh_number), None);
    }
    if keeper.cooling.is_some() || keeper.is_storing {
        return;
    }
    if keeper.kept.as_ref().is_none_or(|kept| !Rc::ptr_eq(kept, &app.state.document)) {
        keeper.kept = Some(app.state.document.clone());
        keeper.link = app.link();
        if app.state.changes > 0 || keeper.link.is_none() {
            keeper.is_storing = true;
            spawn_local(store(shared.clone(), app.clone(), keeper.work_id));
        }
    }
    // A link that could not be opened stays in the address bar, to be mended.
    let is_broken_link = app.state.error.is_some() && app.state.changes == 0;
    let Some(link) = keeper.link.as_ref().filter(|_| !is_broken_link) else { return };
    let address = format!("#{link}{}", position(&runner, true));
    if address != keeper.written {
        let _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::from(keeper.work_id), "", Some(&address)));
        let shared = shared.clone();
        keeper.written = address;
        keeper.cooling = Some(Timeout::new(PAUSE_MILLISECONDS, move || {
            shared.borrow_mut().cooling = None;
            keep(&shared);
        }));
    }
}

async fn store(shared: SharedKeeper, app: App, id: u32) {
    let outcome = storage::store(id, &title(&app), &app).await;
    let complaint = {
        let keeper = &mut *shared.borrow_mut();
        keeper.is_storing = false;
        let is_in_link = keeper.link.is_some();
        if outcome.is_ok() && !is_in_link {
            keeper.link = Some(link::readable(&[("work".into(), id.to_string())]));
        }
        let advice = if is_in_link {
            "The address bar still holds your work."
        } else {
            "Use Export to save your work as a file."
        };
        outcome
            .err()
            .filter(|_| !std::mem::replace(&mut keeper.has_complained, true) || !is_in_link)
            .map(|error| format!("Not stored: {error}. {advice}"))
    };
    complaint.into_iter().for_each(|complaint| app.send(Action::Fail(complaint)));
    keep(&shared);
}

#[hook]
pub(super) fn use_address(app: &App, run: &Run) {
    let keeper = use_mut_ref(Keeper::default);
    keeper.borrow_mut().latest = Some((app.clone(), run.runner.clone()));
    let resting_round = run.runner.round().filter(|_| run.mode == Mode::Paused);
    use_effect_with((app.clone(), run.mode, resting_round), {
        let keeper = keeper.clone();
        move |_| keep(&keeper)
    });
    let app = app.clone();
    use_effect_with((), move |()| {
        open_address(app.clone());
        let on_change = EventListener::new(&window(), "hashchange", {
            let keeper = keeper.clone();
            move |_| {
                // Nothing may be written over the new address before it has been read.
                (keeper.borrow_mut().written, keeper.borrow_mut().cooling) = (String::new(), None);
                open_address(app.clone());
            }
        });
        let on_leaving = EventListener::new(&window(), "beforeunload", {
            let keeper = keeper.clone();
            move |_| {
                keeper.borrow_mut().cooling = None;
                keep(&keeper);
            }
        });
        let while_playing = Interval::new(2000, move || keep(&keeper));
        move || drop((on_change, on_leaving, while_playing))
    });
}
