//! The built-in course, with one section on each page. Its text is in `static/course/`.

mod contents;
pub(super) mod state;
mod view;

pub(super) use view::view;
