//! The Matrix game view: a zero-sum game whose payoffs are typed into a grid.

mod answer;
mod exports;
mod grid;
mod heat_map;
mod panel;
mod pictures;
mod players;
mod regrets;
mod sets;
pub(super) mod state;
mod view;

pub(super) use view::view;
