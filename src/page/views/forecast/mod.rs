//! Calibrated forecasts: the visitor is the weather, or a script is.

mod panel;
pub(super) mod pictures;
mod screen;
pub(super) mod season;
pub(super) mod state;
mod view;
pub(super) mod words;

pub(super) use view::view;
