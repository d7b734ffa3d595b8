//! Calibrated forecasts: the visitor is the weather, or a script is.

mod panel;
mod pictures;
mod screen;
mod season;
pub(super) mod state;
mod view;
mod words;

pub(super) use view::view;
