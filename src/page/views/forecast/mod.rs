//! The Calibrated forecasts view. A forecaster predicts rain, and the user, a fixed rule or a record of days chooses
//! the weather.

mod panel;
pub(super) mod pictures;
mod screen;
pub(super) mod simulation;
pub(super) mod state;
mod view;
pub(super) mod words;

pub(super) use view::view;
