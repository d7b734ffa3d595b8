//! Notifies the views of changes, and remembers the position of each view's run while another view is open.

use super::address::AddressSync;
use super::browser::window;
use super::view::Views;
use super::work::Work;
use super::{App, Arrival, Position};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

/// For each view that the user has left: the document at that time, and the position of the view's run.
#[derive(Default)]
struct SavedPositions(BTreeMap<usize, (Rc<Work>, Position)>);

impl SavedPositions {
    /// The position at which the open view's run resumes. If the view's state has changed meanwhile, the run restarts.
    fn position_on_return(&mut self, work: &Work) -> Position {
        let departure = self.0.remove(&work.open).filter(|(left, _)| work.has_same_open_view_state(left));
        departure.map(|(_, position)| position).unwrap_or_default()
    }
}

/// Notifies the views during the render and not after it, so that a changed problem never appears before its view is
/// marked as busy.
#[hook]
pub(super) fn use_view_updates(app: &App, views: &Views, address_sync: &Rc<AddressSync>) {
    let followed = use_mut_ref(|| app.state.clone());
    let saved_positions = use_mut_ref(SavedPositions::default);
    let before = followed.replace(app.state.clone());
    let Some(opening) = &app.state.opening else { return };
    let work = &app.state.work;
    let is_opened = before.opening.as_ref().is_none_or(|before| !Rc::ptr_eq(before, opening));
    let is_other_view = before.work.open != work.open;

    let last_view = views.at(before.work.open);
    if before.work.place() != work.place() || before.entry.id != app.state.entry.id {
        address_sync.record_departure(&before, last_view.position(), &app.state);
    }
    if is_other_view && before.opening.is_some() {
        saved_positions.borrow_mut().0.insert(before.work.open, (before.work.clone(), last_view.position()));
        last_view.leave();
    }

    // After Back or Forward, the browser itself scrolls to where the reader was.
    if before.work.place() != work.place() && !(is_opened && opening.is_from_address) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    let view = views.open(app);
    if is_opened {
        saved_positions.borrow_mut().0.remove(&work.open);
        view.follow(app, Arrival::Opened(opening.position.clone()));
    } else if is_other_view {
        let position = saved_positions.borrow_mut().position_on_return(work);
        view.follow(app, Arrival::Opened(position));
    } else if !Rc::ptr_eq(&before.work, work) {
        view.follow(app, Arrival::Edited);
    }
    if view.is_accepted() {
        app.shell.accept(work);
    }
}
