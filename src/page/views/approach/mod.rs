//! The view "Approach a set", which plays Blackwell's algorithm on a game with vector payoffs and a target set.

mod backdrop;
mod panel;
mod part_specs;
pub(super) mod picture;
mod players;
mod precomputation;
pub(super) mod presets;
mod results;
pub(super) mod ring;
mod round_drawing;
mod screen;
pub(super) mod simulation;
mod stage;
pub(super) mod state;
pub(super) mod target_handles;
mod target_panel;
#[cfg(test)]
mod tests;
mod time_slices;
mod view;
pub(super) mod words;

pub(super) use view::view;
