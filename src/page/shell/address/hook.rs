//! Connects the [`Keeper`] to the browser.

use super::keeper::{Effect, Keeper, MILLISECONDS_PER_WRITE, Situation, Storing, Urgency};
use super::opening::{id_in_history, read_address};
use crate::page::shell::browser::{storage, window};
use crate::page::shell::state::{Opening, State};
use crate::page::shell::view::Views;
use crate::page::shell::{Action, App, Notice, Position, Same, Shell};
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// How often the address follows a run that is playing.
const FOLLOW_MILLISECONDS: u32 = 2000;

fn address() -> String {
    window().location().hash().unwrap_or_default()
}

pub(in crate::page::shell) struct Clerk {
    shell: Shell,
    views: Views,
    /// The state that the views last followed, and that their positions therefore belong to.
    followed: RefCell<App>,
    keeper: RefCell<Keeper>,
    opening: RefCell<Option<Same<Opening>>>,
    /// The id and the ancestor of each entry that this page has written to.
    ancestors: RefCell<Vec<[u32; 2]>>,
    retry: RefCell<Option<Timeout>>,
}

impl Clerk {
    async fn open_address(self: Rc<Self>) {
        let wanted = address();
        let in_history = id_in_history();
        let state = self.shell.app().state;
        let is_of_present_work =
            in_history.is_some_and(|id| self.ancestors.borrow().contains(&[id, state.entry.ancestor]));
        let action = read_address(&state, &wanted, is_of_present_work).await;
        if address() != wanted {
            // A newer address is being read.
            return;
        }
        let is_opened = action.is_ok();
        self.keeper.borrow_mut().saw_arrival(wanted);
        self.shell.send(action.unwrap_or_else(|error| Action::Open(Err(error))));
        if is_opened && in_history.is_none() {
            self.offer_earlier_work().await;
        }
    }

    async fn offer_earlier_work(&self) {
        let latest = storage::list().await.into_iter().next();
        let state = self.shell.app().state;
        let display = &state.work.display;
        let is_welcome = display.hidden.is_empty() && !display.present && state.notice.is_none();
        if let Some((id, description)) = latest.filter(|(id, _)| is_welcome && *id != state.entry.id) {
            self.shell.send(Action::Notify(Notice::EarlierWork { id, description }));
        }
    }

    /// Records the last state and position of a view or an entry, just before the page moves on to `next`.
    pub fn record_departure(self: &Rc<Self>, state: &State, position: Position, next: &State) {
        let has_address_moved_on = next.opening.as_ref().is_some_and(|next| {
            next.is_from_address && state.opening.as_ref().is_none_or(|last| !Rc::ptr_eq(last, next))
        });
        self.record(state, position, if has_address_moved_on { Urgency::StoreOnly } else { Urgency::Now });
    }

    fn step(self: &Rc<Self>) {
        let app = self.followed.borrow().clone();
        if app != self.shell.app() {
            // A rendering is due, and will step again.
            return;
        }
        self.record(&app.state, self.views.open(&app).position(), Urgency::Paced);
    }

    fn record(self: &Rc<Self>, state: &State, position: Position, urgency: Urgency) {
        let Some(opening) = state.opening.clone().map(Same) else { return };
        let is_new_opening = self.opening.replace(Some(opening.clone())).as_ref() != Some(&opening);
        let id = state.entry.id;
        if self.keeper.borrow().id() != Some(id) {
            spawn_local(async move { _ = storage::claim(id).await });
            self.ancestors.borrow_mut().push([id, state.entry.ancestor]);
            self.keeper.borrow_mut().begin(id, opening.stored.clone().filter(|_| is_new_opening));
        }
        let effects = self.keeper.borrow_mut().step(&Situation {
            work: &state.work,
            entry: &state.entry,
            is_link_broken: state.is_link_broken,
            position,
            address: &address(),
            id_in_history: id_in_history(),
            milliseconds: js_sys::Date::now(),
            urgency,
        });
        for effect in effects {
            self.carry_out(effect);
        }
    }

    fn carry_out(self: &Rc<Self>, effect: Effect) {
        let clerk = self.clone();
        match effect {
            Effect::Store(storing) => spawn_local(clerk.store(storing)),
            Effect::Write { id, address: written, is_new_place } => {
                // A frame that may not change its address still works.
                let _ = window().history().and_then(|history| match is_new_place {
                    true => history.push_state_with_url(&id.into(), "", Some(&written)),
                    false => history.replace_state_with_url(&id.into(), "", Some(&written)),
                });
                self.keeper.borrow_mut().saw(address());
            }
            Effect::StepAgainSoon => {
                self.retry.replace(Some(Timeout::new(MILLISECONDS_PER_WRITE as u32, move || clerk.step())));
            }
        }
    }

    async fn store(self: Rc<Self>, storing: Storing) {
        let Storing { id, title, is_listed, record, unchanged, .. } = &storing;
        let outcome = storage::store(*id, title, *is_listed, record, unchanged).await;
        let complaint = self.keeper.borrow_mut().finish_storing(storing, outcome);
        if let Some(complaint) = complaint {
            self.shell.send(Action::Fail(complaint));
        }
        self.step();
    }
}

#[hook]
pub(in crate::page::shell) fn use_clerk(shell: &Shell, views: &Views) -> Rc<Clerk> {
    use_memo((), |()| Clerk {
        shell: shell.clone(),
        views: views.clone(),
        followed: RefCell::new(shell.app()),
        keeper: RefCell::new(Keeper::new()),
        opening: RefCell::default(),
        ancestors: RefCell::default(),
        retry: RefCell::default(),
    })
}

/// It must come after the views have followed `app`.
#[hook]
pub(in crate::page::shell) fn use_address(app: &App, clerk: &Rc<Clerk>) {
    let position = clerk.views.open(app).position();
    let resting_place = (!position.playing).then_some(position);
    clerk.followed.replace(app.clone());
    // Done while rendering: on a slow machine Yew puts effects off, and a reload could come first.
    use_memo((app.clone(), resting_place), |_| clerk.step());
    let clerk = clerk.clone();
    use_effect_with((), move |()| {
        spawn_local(clerk.clone().open_address());
        let on_change = EventListener::new(&window(), "hashchange", {
            let clerk = clerk.clone();
            move |_| spawn_local(clerk.clone().open_address())
        });
        let while_playing = Interval::new(FOLLOW_MILLISECONDS, move || clerk.step());
        move || drop((on_change, while_playing))
    });
}
