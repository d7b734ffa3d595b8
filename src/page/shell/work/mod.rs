//! The user's document: each view's state, which view is open, and how the page is displayed.

mod describing;
mod display;
mod entry;
mod position;
mod view_state;
mod whole;

pub(crate) use describing::{discarded_moves, first_cells};
pub(crate) use display::{Display, Theme};
pub(crate) use entry::Entry;
pub(crate) use position::Position;
pub(crate) use view_state::{OpenedFile, ViewState, AnyViewState};
pub(crate) use whole::{Place, Work};
