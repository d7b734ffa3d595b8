//! Blackwell's theorem itself: a game with vector payoffs, and a set to approach.

mod backdrop;
mod contest;
mod dial;
mod grips;
mod outlines;
mod panel;
mod picture;
mod presets;
mod results;
mod round_drawing;
mod screen;
mod seats;
mod stage;
pub(super) mod state;
mod target_panel;
#[cfg(test)]
mod tests;
mod view;
mod words;

pub(super) use view::view;
