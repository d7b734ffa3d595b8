//! Connects the [`Keeper`] to the browser.

use super::Slot;
use super::keeper::{Effect, Keeper, MILLISECONDS_PER_WRITE, Situation, Storing};
use super::opening::{entry_id, read_address};
use crate::page::shell::browser::{fresh_number, storage, window};
use crate::page::shell::state::Opening;
use crate::page::shell::view::Views;
use crate::page::shell::{Action, App, Notice, Same, Shell};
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

struct Clerk {
    shell: Shell,
    views: Views,
    keeper: RefCell<Keeper>,
    opening: RefCell<Option<Same<Opening>>>,
    retry: RefCell<Option<Timeout>>,
}

impl Clerk {
    async fn open_address(self: Rc<Self>) {
        let wanted = address();
        let entry = entry_id();
        let opened = read_address(&self.shell.app().state.work, &wanted, entry).await;
        if address() != wanted {
            // A newer address is being read.
            return;
        }
        let is_plain = opened.as_ref().is_ok_and(|(work, _)| work.display.hidden.is_empty() && !work.display.present);
        self.keeper.borrow_mut().saw(wanted);
        self.shell.send(Action::Open(opened));
        let latest = storage::list().await.into_iter().next();
        if let Some((id, description)) = latest.filter(|_| is_plain && entry.is_none()) {
            self.shell.send(Action::Notify(Notice::EarlierWork { id, description }));
        }
    }

    fn step(self: &Rc<Self>) {
        let app = self.shell.app();
        let Some(opening) = app.state.opening.clone().map(Same) else { return };
        if self.opening.replace(Some(opening.clone())).as_ref() != Some(&opening) {
            let slot = opening.slot.clone().unwrap_or_else(|| Slot { id: fresh_number(), stored: None });
            let id = slot.id;
            spawn_local(async move { _ = storage::claim(id).await });
            self.keeper.borrow_mut().begin(slot);
        }
        let view = self.views.open(&app);
        let effects = self.keeper.borrow_mut().step(&Situation {
            work: &app.state.work,
            title: &app.state.work.in_sight().own_title().unwrap_or(self.views.open_label(&app).into()),
            has_changes: app.state.has_changes,
            is_link_broken: app.state.is_link_broken,
            position: view.position(),
            address: &address(),
            entry: entry_id(),
            milliseconds: js_sys::Date::now(),
        });
        for effect in effects {
            self.carry_out(effect);
        }
    }

    fn carry_out(self: &Rc<Self>, effect: Effect) {
        let clerk = self.clone();
        match effect {
            Effect::Store(storing) => spawn_local(clerk.store(storing)),
            Effect::Write { id, address: written } => {
                // A frame that may not change its address still works.
                let _ = window().history().and_then(|it| it.replace_state_with_url(&id.into(), "", Some(&written)));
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
pub(in crate::page::shell) fn use_address(app: &App, views: &Views) {
    let clerk = use_memo((), |()| Clerk {
        shell: app.shell.clone(),
        views: views.clone(),
        keeper: RefCell::new(Keeper::new()),
        opening: RefCell::default(),
        retry: RefCell::default(),
    });
    let position = views.open(app).position();
    let resting_place = (!position.playing).then_some(position.round);
    // Done while rendering: on a slow machine Yew puts effects off, and a reload could come first.
    use_memo((app.clone(), resting_place), |_| clerk.step());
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
