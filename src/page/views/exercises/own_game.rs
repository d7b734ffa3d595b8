//! The exercise on a lecturer's own game.

use super::exercise::Exercise;
use super::suitability::check_game;
use super::{matrix_game, vector_game};
use crate::Result;
use crate::page::shell::ViewState;
use crate::page::shell::work::Work;
use crate::page::views::approach::state::Approaching;
use crate::page::views::matrix::state::Matrix;

/// Builds the exercise on the game of the open view.
///
/// An author may replace the statement, so the table and the questions must be enough to solve the exercise.
pub(in crate::page::views) fn of_game(work: &Work) -> Result<Exercise> {
    check_game(work)?;
    if work.in_sight().id() == Matrix::ID {
        matrix_game::exercise(&work.of::<Matrix>())
    } else {
        vector_game::exercise(&work.of::<Approaching>())
    }
}
