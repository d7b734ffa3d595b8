//! Exercises to work by hand, and the checking of a student's answers. This module uses no browser API.
//!
//! An exercise is either generated from a seed (the number of the exercise set) or built from a lecturer's own game. A
//! lesson's author can also write a single question.

mod average;
mod dice;
mod drawn;
mod exercise;
mod fractions;
mod games;
mod learners;
mod matrix_game;
mod optimality;
mod own_game;
mod question;
mod rational;
mod solved;
mod suitability;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod theorem;
mod typed;
mod uses;
mod vector_game;
mod written;

pub(super) use drawn::drawn;
pub(super) use exercise::Exercise;
pub(super) use own_game::of_game;
pub(super) use question::{Judgement, Question};
pub(super) use suitability::check_game;
