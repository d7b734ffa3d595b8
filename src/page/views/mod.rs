//! One folder for each view. docs/development.md says what a new one takes.

mod approach;
mod article;
mod correlated;
mod demos;
mod downloading;
mod editor;
mod exercises;
mod experiments;
mod forecast;
mod introductions;
mod learn;
mod listing;
mod logistic;
mod matrix;
mod mdp;
mod sandbox;
mod trees;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;

pub(super) use listing::all;
