//! Exercises to work by hand, with the judging of their answers. Nothing here knows the browser.
//!
//! An exercise is drawn from a set's number, or made from a lecturer's own game. An author may also write a question.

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
