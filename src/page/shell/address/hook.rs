//! Connects the [`WriteScheduler`] to the browser.

use super::opening::{id_in_history, read_address};
use super::scheduler::{Effect, MILLISECONDS_PER_WRITE, StepInput, StoreRequest, Urgency, WriteScheduler};
use crate::page::shell::browser::{storage, window};
use crate::page::shell::state::{Opening, State};
use crate::page::shell::view::Views;
use crate::page::shell::{Action, App, ByAddress, Notice, Position, Shell};
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// How often the address is updated while a run is playing.
const UPDATE_MILLISECONDS: u32 = 2000;

fn address() -> String {
    window().location().hash().unwrap_or_default()
}

/// Opens the document that the address refers to, and performs the [`WriteScheduler`]'s writes to the address bar and
/// storage.
pub(in crate::page::shell) struct AddressSync {
    shell: Shell,
    views: Views,
    /// The state that the views were last notified of. Their positions refer to this state.
    followed: RefCell<App>,
    scheduler: RefCell<WriteScheduler>,
    /// The last [`Opening`] that was seen, to detect when another document has been opened.
    opening: RefCell<Option<ByAddress<Opening>>>,
    /// The id and the ancestor of each entry that this page has written to.
    ancestors: RefCell<Vec<[u32; 2]>>,
    retry: RefCell<Option<Timeout>>,
}

impl AddressSync {
    async fn open_address(self: Rc<Self>) {
        let wanted = address();
        let in_history = id_in_history();
        let state = self.shell.app().state;
        let is_same_document =
            in_history.is_some_and(|id| self.ancestors.borrow().contains(&[id, state.entry.ancestor]));
        let action = read_address(&state, &wanted, is_same_document).await;
        if address() != wanted {
            // A newer address is being read.
            return;
        }
        let is_opened = action.is_ok();
        self.scheduler.borrow_mut().address_read(wanted);
        self.shell.send(action.unwrap_or_else(|error| Action::Open(Err(error))));
        if is_opened && in_history.is_none() {
            self.offer_earlier_work().await;
        }
    }

    async fn offer_earlier_work(&self) {
        let latest = storage::list().await.into_iter().next();
        let state = self.shell.app().state;
        let display = &state.document.display;
        let can_offer = display.hidden.is_empty() && !display.present && state.notice.is_none();
        if let Some((id, description)) = latest.filter(|(id, _)| can_offer && *id != state.entry.id) {
            self.shell.send(Action::Notify(Notice::EarlierWork { id, description }));
        }
    }

    /// Saves the final state and position of a view or an entry, just before the page switches to `next`.
    pub fn record_departure(self: &Rc<Self>, state: &State, position: Position, next: &State) {
        let has_address_moved_on = next.opening.as_ref().is_some_and(|next| {
            next.is_from_address && state.opening.as_ref().is_none_or(|last| !Rc::ptr_eq(last, next))
        });
        self.record(state, position, if has_address_moved_on { Urgency::StoreOnly } else { Urgency::Now });
    }

    fn step(self: &Rc<Self>) {
        let app = self.followed.borrow().clone();
        if app != self.shell.app() {
            // A render is pending, and it will call this method again.
            return;
        }
        self.record(&app.state, self.views.open(&app).position(), Urgency::Throttled);
    }

    fn record(self: &Rc<Self>, state: &State, position: Position, urgency: Urgency) {
        let Some(opening) = state.opening.clone().map(ByAddress) else { return };
        let is_new_opening = self.opening.replace(Some(opening.clone())).as_ref() != Some(&opening);
        let id = state.entry.id;
        if self.scheduler.borrow().id() != Some(id) {
            spawn_local(async move { _ = storage::claim(id).await });
            self.ancestors.borrow_mut().push([id, state.entry.ancestor]);
            self.scheduler.borrow_mut().switch_entry(id, opening.stored.clone().filter(|_| is_new_opening));
        }
        let effects = self.scheduler.borrow_mut().step(&StepInput {
            document: &state.document,
            entry: &state.entry,
            is_link_broken: state.is_link_broken,
            position,
            address: &address(),
            id_in_history: id_in_history(),
            milliseconds: js_sys::Date::now(),
            urgency,
        });
        for effect in effects {
            self.apply_effect(effect);
        }
    }

    fn apply_effect(self: &Rc<Self>, effect: Effect) {
        let address_sync = self.clone();
        match effect {
            Effect::Store(storing) => spawn_local(address_sync.store(storing)),
            Effect::Write { id, address: written, is_new_place } => {
                // Errors are ignored, so that the page still works in a frame that may not change its address.
                let _ = window().history().and_then(|history| match is_new_place {
                    true => history.push_state_with_url(&id.into(), "", Some(&written)),
                    false => history.replace_state_with_url(&id.into(), "", Some(&written)),
                });
                self.scheduler.borrow_mut().address_written(address());
            }
            Effect::StepAgainSoon => {
                self.retry.replace(Some(Timeout::new(MILLISECONDS_PER_WRITE as u32, move || address_sync.step())));
            }
        }
    }

    async fn store(self: Rc<Self>, storing: StoreRequest) {
        let StoreRequest { id, title, is_listed, record, unchanged, .. } = &storing;
        let outcome = storage::store(*id, title, *is_listed, record, unchanged).await;
        let message = self.scheduler.borrow_mut().finish_storing(storing, outcome);
        if let Some(message) = message {
            self.shell.send(Action::Fail(message));
        }
        self.step();
    }
}

#[hook]
pub(in crate::page::shell) fn use_address_sync(shell: &Shell, views: &Views) -> Rc<AddressSync> {
    use_memo((), |()| AddressSync {
        shell: shell.clone(),
        views: views.clone(),
        followed: RefCell::new(shell.app()),
        scheduler: RefCell::new(WriteScheduler::new()),
        opening: RefCell::default(),
        ancestors: RefCell::default(),
        retry: RefCell::default(),
    })
}

/// Keeps the address and storage up to date. It must be called after the views have been notified of `app`.
#[hook]
pub(in crate::page::shell) fn use_address(app: &App, address_sync: &Rc<AddressSync>) {
    let position = address_sync.views.open(app).position();
    let paused_position = (!position.playing).then_some(position);
    address_sync.followed.replace(app.clone());
    // This runs during the render, because on a slow machine Yew postpones effects, and a reload could come first.
    use_memo((app.clone(), paused_position), |_| address_sync.step());
    let address_sync = address_sync.clone();
    use_effect_with((), move |()| {
        spawn_local(address_sync.clone().open_address());
        let on_change = EventListener::new(&window(), "hashchange", {
            let address_sync = address_sync.clone();
            move |_| spawn_local(address_sync.clone().open_address())
        });
        let while_playing = Interval::new(UPDATE_MILLISECONDS, move || address_sync.step());
        move || drop((on_change, while_playing))
    });
}
