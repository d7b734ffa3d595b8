//! The view "Approach a set", which plays Blackwell's algorithm on a game with vector payoffs and a target set.

mod backdrop;
pub(super) mod contest;
mod deliberation;
pub(super) mod dial;
pub(super) mod grips;
mod outlines;
mod panel;
pub(super) mod picture;
pub(super) mod presets;
mod results;
mod round_drawing;
mod screen;
mod seats;
mod slices;
mod stage;
pub(super) mod state;
mod target_panel;
#[cfg(test)]
mod tests;
mod view;
pub(super) mod words;

pub(super) use view::view;
