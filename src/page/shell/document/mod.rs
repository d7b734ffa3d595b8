//! The user's document: each view's state, which view is open, and how the page is displayed.

mod all_views;
mod describing;
mod display;
mod entry;
mod position;
mod view_state;

pub(crate) use all_views::{Document, Place};
pub(crate) use describing::{discarded_moves, first_cells};
pub(crate) use display::{Display, Theme};
pub(crate) use entry::Entry;
pub(crate) use position::Position;
pub(crate) use view_state::{AnyViewState, OpenedFile, ViewState};
