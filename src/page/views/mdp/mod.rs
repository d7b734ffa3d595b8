//! The view that solves Markov decision processes (MDPs).

pub(super) mod grid_world;
mod panel;
mod pictures;
mod results;
pub(super) mod state;
mod view;

pub(super) use view::view;
