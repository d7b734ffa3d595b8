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
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Browsers allow a page about three changes of address a second over time, and far more in a short burst.
const MILLISECONDS_PER_WRITE: f64 = 350.0;
const LONGEST_BURST: f64 = 25.0;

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
        app.send(Action::Open(storage::load(id).await.map(|document| Rc::new(Document { round: None, ..document }))))
    });
}

fn open_address(app: App, keeper: SharedKeeper) {
    spawn_local(async move {
        let fragment = window().location().hash().unwrap_or_default();
        let document = read(&fragment).await;
        keeper.borrow_mut().seen = fragment;
        let is_plain = document.as_ref().is_ok_and(|document| document.hidden.is_empty() && !document.present);
        // The history entry holds the id of its stored work, so one that has an id is a reload of it.
        let is_reload = entry_id().is_some();
        app.send(Action::Open(document.map(Rc::new)));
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
    opened: u32,
    work_id: u32,
    /// The document that was last made into a link, and that link if it fits in one.
    linked: Option<(Rc<Document>, Option<String>)>,
    /// The document that was last sent to storage, and whether storage holds some version of this work.
    stored: (Option<Rc<Document>>, bool),
    is_storing: bool,
    has_complained: bool,
    /// The address as it was last read or written.
    seen: String,
    /// The time by which the writes so far would be done at the steady rate.
    busy_until: f64,
    retry: Option<Timeout>,
}

type SharedKeeper = Rc<RefCell<Keeper>>;

/// Writes at once, so that even an immediate reload loses nothing, unless a drag has used up the burst.
fn keep(shared: &SharedKeeper) {
    let keeper = &mut *shared.borrow_mut();
    let Some((app, runner)) = keeper.latest.clone().filter(|(app, _)| app.state.opened > 0) else { return };
    let (document, now) = (&app.state.document, js_sys::Date::now());
    if keeper.opened == app.state.opened && window().location().hash().is_ok_and(|hash| hash != keeper.seen) {
        // Someone has put in a new address. It must be read before anything is written over it.
        return;
    }
    if keeper.opened != app.state.opened {
        // A newly opened document gets its own place in storage, so that it replaces no earlier work.
        let reloaded = entry_id().filter(|_| keeper.opened == 0);
        (keeper.opened, keeper.work_id, keeper.stored) =
            (app.state.opened, reloaded.unwrap_or_else(fresh_number), (None, false));
    }
    if keeper.busy_until - now > LONGEST_BURST * MILLISECONDS_PER_WRITE {
        let shared = shared.clone();
        return keeper.retry = Some(Timeout::new(MILLISECONDS_PER_WRITE as u32, move || keep(&shared)));
    }
    keeper.linked.take_if(|(linked, _)| !Rc::ptr_eq(linked, document));
    let link = keeper.linked.get_or_insert_with(|| (document.clone(), document.link())).1.clone();
    let is_unstored = keeper.stored.0.as_ref().is_none_or(|stored| !Rc::ptr_eq(stored, document));
    if is_unstored && !keeper.is_storing && (app.state.changes > 0 || link.is_none()) {
        (keeper.stored.0, keeper.is_storing) = (Some(document.clone()), true);
        spawn_local(store(shared.clone(), app.clone(), keeper.work_id, link.is_some()));
    }
    let link = link.or_else(|| keeper.stored.1.then(|| link::readable(&[("work".into(), keeper.work_id.to_string())])));
    // A link that could not be opened stays in the address bar, to be mended.
    let is_broken_link = app.state.error.is_some() && app.state.changes == 0;
    let address = link.filter(|_| !is_broken_link).map(|link| format!("#{link}{}", position(&runner, true)));
    if let Some(address) = address.filter(|address| *address != keeper.seen) {
        let _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&keeper.work_id.into(), "", Some(&address)));
        (keeper.seen, keeper.busy_until) =
            (window().location().hash().unwrap_or_default(), keeper.busy_until.max(now) + MILLISECONDS_PER_WRITE);
    }
}

async fn store(shared: SharedKeeper, app: App, id: u32, is_in_link: bool) {
    let outcome = storage::store(id, &title(&app), &app).await;
    let complaint = {
        let keeper = &mut *shared.borrow_mut();
        (keeper.is_storing, keeper.stored.1) = (false, outcome.is_ok() && keeper.work_id == id);
        outcome.err().filter(|_| !std::mem::replace(&mut keeper.has_complained, true) || !is_in_link)
    };
    let advice =
        if is_in_link { "The address bar still holds your work." } else { "Use Export to save your work as a file." };
    complaint.into_iter().for_each(|error| app.send(Action::Fail(format!("Not stored: {error}. {advice}"))));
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
        open_address(app.clone(), keeper.clone());
        let on_change = EventListener::new(&window(), "hashchange", {
            let keeper = keeper.clone();
            move |_| {
                open_address(app.clone(), keeper.clone());
            }
        });
        let while_playing = Interval::new(2000, move || keep(&keeper));
        move || drop((on_change, while_playing))
    });
}
