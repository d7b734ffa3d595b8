//! The view for reading and editing a lesson that the user has written or received.

pub(super) mod export_items;
mod markdown_box;
mod screen;
pub(super) mod state;
mod stored_lesson;
mod view;

pub(super) use view::view;
