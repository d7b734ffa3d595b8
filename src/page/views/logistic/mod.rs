//! The view that solves distributionally robust logistic regression.

mod answer;
mod panel;
mod pictures;
pub(super) mod points;
pub(super) mod state;
mod view;

pub(super) use view::view;
