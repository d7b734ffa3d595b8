//! Tells the views what has changed, and remembers where each one's run was left.

use super::address::Clerk;
use super::browser::window;
use super::view::Views;
use super::work::Work;
use super::{App, Arrival, Position};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

/// For each view that has been left: the work at that time, and where the view's run stood.
#[derive(Default)]
struct Departures(BTreeMap<usize, (Rc<Work>, Position)>);

impl Departures {
    /// Where the open view's run goes on. A view whose state has changed since it was left starts afresh.
    fn position_on_return(&mut self, work: &Work) -> Position {
        let departure = self.0.remove(&work.open).filter(|(left, _)| work.agrees_in_sight(left));
        departure.map(|(_, position)| position).unwrap_or_default()
    }
}

/// The views are told while rendering, not after, so that a changed problem is never seen without being busy.
#[hook]
pub(super) fn use_following(app: &App, views: &Views, clerk: &Rc<Clerk>) {
    let followed = use_mut_ref(|| app.state.clone());
    let departures = use_mut_ref(Departures::default);
    let before = followed.replace(app.state.clone());
    let Some(opening) = &app.state.opening else { return };
    let work = &app.state.work;
    let is_opened = before.opening.as_ref().is_none_or(|before| !Rc::ptr_eq(before, opening));
    let is_other_view = before.work.open != work.open;

    let last_view = views.at(before.work.open);
    if before.work.place() != work.place() || before.entry.id != app.state.entry.id {
        clerk.record_departure(&before, last_view.position(), &app.state);
    }
    if is_other_view && before.opening.is_some() {
        departures.borrow_mut().0.insert(before.work.open, (before.work.clone(), last_view.position()));
        last_view.leave();
    }

    // After Back or Forward, the browser itself scrolls to where the reader was.
    if before.work.place() != work.place() && !(is_opened && opening.is_from_address) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    let view = views.open(app);
    if is_opened {
        departures.borrow_mut().0.remove(&work.open);
        view.follow(app, Arrival::Opened(opening.position.clone()));
    } else if is_other_view {
        let position = departures.borrow_mut().position_on_return(work);
        view.follow(app, Arrival::Opened(position));
    } else if !Rc::ptr_eq(&before.work, work) {
        view.follow(app, Arrival::Edited);
    }
    if view.is_accepted() {
        app.shell.accept(work);
    }
}
