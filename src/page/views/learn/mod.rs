//! The built-in course, a section to a page. Its text is in `static/course/`.

mod contents;
pub(super) mod state;
mod view;

pub(super) use view::view;
