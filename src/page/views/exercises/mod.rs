//! Exercises to work by hand, and the checking of a student's answers. This module uses no browser API.
//!
//! An exercise is either generated from a seed (the number of the exercise set) or built from a lecturer's own game. A
//! lesson's author can also write a single question.

mod applications;
mod authored;
mod average;
mod dice;
mod exercise;
mod fractions;
mod games;
mod generate;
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
mod vector_game;

pub(super) use exercise::Exercise;
pub(super) use generate::generate;
pub(super) use own_game::from_game;
pub(super) use question::{Judgement, Question};
pub(super) use suitability::check_game;
