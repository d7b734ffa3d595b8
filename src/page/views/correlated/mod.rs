//! The Correlated play view: two learners repeatedly play a general-sum game.

pub(super) mod arrows;
mod panel;
mod payoffs;
mod presets;
mod screen;
pub(super) mod seat;
pub(super) mod session;
pub(super) mod state;
#[cfg(test)]
mod tests;
mod view;
pub(super) mod words;

pub(super) use view::view;
