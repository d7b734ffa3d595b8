//! The guided lessons.

mod figures;
mod races;
mod screen;
pub(super) mod state;
mod view;
mod words;

pub(super) use view::view;
