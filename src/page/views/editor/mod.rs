//! The view for reading and editing a lesson that the user has written or received.

pub(super) mod adding;
mod kept;
mod markdown_box;
mod screen;
pub(super) mod state;
mod view;

pub(super) use view::view;
