//! The paper's experiments as data: problems, methods and a budget. They add no solver code.

mod catalogue;
mod finding;
mod lab;
mod outcome;
mod panel;
mod pool;
mod results;
mod screen;
pub(super) mod state;
mod view;

pub(super) use view::view;
