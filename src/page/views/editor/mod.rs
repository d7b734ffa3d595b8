//! A lesson of the user's own, or one that somebody has sent: to read, and to edit beside its preview.

pub(super) mod adding;
mod kept;
mod markdown_box;
mod screen;
pub(super) mod state;
mod view;

pub(super) use view::view;
