//! The Correlated play view: two learners repeatedly play a general-sum game.

pub(super) mod arrows;
pub(super) mod learner_kind;
mod panel;
mod payoffs;
mod presets;
mod screen;
pub(super) mod simulation;
pub(super) mod state;
#[cfg(test)]
mod tests;
mod view;
pub(super) mod words;

pub(super) use view::view;
