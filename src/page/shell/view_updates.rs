//! Notifies the views of changes, and remembers the position of each view's run while another view is open.

use super::address::AddressSync;
use super::browser::window;
use super::document::Document;
use super::view::Views;
use super::{App, Position, ViewUpdate};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

/// For each view that the user has left: the document at that time, and the position of the view's run.
#[derive(Default)]
struct SavedPositions(BTreeMap<usize, (Rc<Document>, Position)>);

impl SavedPositions {
    /// The position at which the open view's run resumes. If the view's state has changed meanwhile, the run restarts.
    fn position_on_return(&mut self, document: &Document) -> Position {
        let departure = self.0.remove(&document.open).filter(|(left, _)| document.has_same_open_view_state(left));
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
    let document = &app.state.document;
    let is_opened = before.opening.as_ref().is_none_or(|before| !Rc::ptr_eq(before, opening));
    let is_other_view = before.document.open != document.open;

    let last_view = views.at(before.document.open);
    if before.document.place() != document.place() || before.entry.id != app.state.entry.id {
        address_sync.record_departure(&before, last_view.position(), &app.state);
    }
    if is_other_view && before.opening.is_some() {
        saved_positions.borrow_mut().0.insert(before.document.open, (before.document.clone(), last_view.position()));
        last_view.leave();
    }

    // After Back or Forward, the browser itself scrolls to where the reader was.
    if before.document.place() != document.place() && !(is_opened && opening.is_from_address) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    let view = views.open(app);
    if is_opened {
        saved_positions.borrow_mut().0.remove(&document.open);
        view.follow(app, ViewUpdate::Opened(opening.position.clone()));
    } else if is_other_view {
        let position = saved_positions.borrow_mut().position_on_return(document);
        view.follow(app, ViewUpdate::Opened(position));
    } else if !Rc::ptr_eq(&before.document, document) {
        view.follow(app, ViewUpdate::Edited);
    }
    if view.is_accepted() {
        app.shell.accept(document);
    }
}
