//! The Sandbox view, which has three interactive figures called *toys*. Lessons also embed them, with their own state.

pub(super) mod duel;
pub(super) mod duel_plots;
pub(super) mod figure_one;
mod forcing;
mod framing;
mod leader;
pub(super) mod lift;
mod screen;
pub(super) mod state;
pub(super) mod toys;
mod view;

pub(super) use view::view;
