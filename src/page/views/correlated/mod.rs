//! Correlated play: two learners at a game whose sum need not be constant.

mod arrows;
mod panel;
mod payoffs;
mod presets;
mod screen;
mod seat;
mod session;
pub(super) mod state;
#[cfg(test)]
mod tests;
mod view;
mod words;

pub(super) use view::view;
