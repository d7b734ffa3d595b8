//! Figures to play with. The lessons embed them, with a state of their own.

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
