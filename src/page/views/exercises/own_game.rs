//! The exercise on a lecturer's own game.

use super::exercise::Exercise;
use super::suitability::check_game;
use super::{matrix_game, vector_game};
use crate::Result;
use crate::page::shell::ViewState;
use crate::page::shell::document::Document;
use crate::page::views::approach::state::ApproachState;
use crate::page::views::matrix::state::Matrix;

/// Builds the exercise on the game of the open view.
///
/// An author may replace the statement, so the table and the questions must be enough to solve the exercise.
pub(in crate::page::views) fn from_game(document: &Document) -> Result<Exercise> {
    check_game(document)?;
    if document.open_view().id() == Matrix::ID {
        matrix_game::exercise(&document.of::<Matrix>())
    } else {
        vector_game::exercise(&document.of::<ApproachState>())
    }
}
