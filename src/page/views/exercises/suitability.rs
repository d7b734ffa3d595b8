//! Whether the open view's game can be set as an exercise.
//!
//! The Export menu calls this check and is part of the code downloaded at startup. Nothing here may call a solver,
//! because that would link the solver into the startup download.

use crate::Result;
use crate::error::{refuse, require};
use crate::page::shell::ViewState;
use crate::page::shell::document::Document;
use crate::page::views::approach::state::ApproachState;
use crate::page::views::matrix::state::Matrix;
use crate::sets::spec::SetSpec;

const MOST_ACTIONS: usize = 8;

/// A game that passes this check may still be refused when it is solved, because its verdict is undecided or its
/// fractions are too long.
pub fn check_game(document: &Document) -> Result<()> {
    let view = document.open_view().id();
    let [rows, columns] = if view == Matrix::ID {
        let matrix = document.of::<Matrix>();
        require!(
            matrix.row_set == SetSpec::Simplex && matrix.column_set == SetSpec::Simplex,
            Unsupported: "an exercise asks for mixed strategies, but a player of this game chooses from another set; \
            give both players the simplex"
        );
        matrix.game.shape()
    } else if view == ApproachState::ID {
        let approaching = document.of::<ApproachState>();
        require!(
            approaching.target.parts.len() == 1,
            Unsupported: "Blackwell's theorem needs a convex target, but this one is a union; \
            keep just one of its parts"
        );
        approaching.across.shape()
    } else {
        refuse!(Unsupported: "this view has no game to set as an exercise; use Matrix game or Approach a set")
    };
    require!(
        rows.max(columns) <= MOST_ACTIONS,
        TooLarge: "a {rows}×{columns} game is too large to solve by hand; \
        an exercise takes up to {MOST_ACTIONS} actions a side"
    );
    Ok(())
}
