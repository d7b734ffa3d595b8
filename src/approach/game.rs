//! A two-player game whose payoffs are vectors in the plane.

use super::plane::{Vector, check_sizes, inner, plus, times};
use super::scalar::{Minimax, minimax};
use crate::Result;
use crate::error::require;
use crate::linalg::assert_length;

const MOST_ACTIONS: usize = 20;

/// A table of payoff vectors in the plane. The learner chooses among its rows, and the adversary among its columns.
#[derive(Clone, Debug, PartialEq)]
pub struct VectorGame {
    columns: usize,
    cells: Vec<Vector>,
}

impl VectorGame {
    /// A game from its payoff vectors listed row by row, with up to 20 actions a side.
    pub fn new(rows: usize, columns: usize, cells: Vec<[f64; 2]>) -> Result<Self> {
        require!(rows > 0 && columns > 0, "a game needs at least one row and one column");
        require!(
            rows.max(columns) <= MOST_ACTIONS,
            TooLarge: "the game is {rows}×{columns}; with vector payoffs the limit is {MOST_ACTIONS} actions a side"
        );
        require!(cells.len() == rows * columns, "{} cells do not fill {rows} rows and {columns} columns", cells.len());
        for (index, cell) in cells.iter().enumerate() {
            let place = || format!("row {}, column {}", index / columns + 1, index % columns + 1);
            check_sizes(cell).map_err(|error| error.at(place()))?;
        }
        Ok(Self { columns, cells })
    }

    /// The number of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.cells.len() / self.columns, self.columns)
    }

    /// The payoff vectors, row by row.
    pub fn cells(&self) -> &[[f64; 2]] {
        &self.cells
    }

    /// The expected payoff of the learner's mixed strategy x, `mix`, against each column. The convex hull of these
    /// payoffs is V(x, ·), the set of expected payoffs that the adversary can reach against x.
    ///
    /// # Panics
    /// If `mix` does not have one probability for each row.
    pub fn against_mix(&self, mix: &[f64]) -> Vec<[f64; 2]> {
        assert_length("the learner's strategy", mix, self.shape().0);
        let column = |column: usize| weighted_sum(self.cells[column..].iter().step_by(self.columns), mix);
        (0..self.columns).map(column).collect()
    }

    /// The expected payoff of each row against the adversary's mixed strategy y, `reply`. The convex hull of these
    /// payoffs is V(·, y), the set of expected payoffs that the learner can reach against y.
    ///
    /// # Panics
    /// If `reply` does not have one probability for each column.
    pub fn against_reply(&self, reply: &[f64]) -> Vec<[f64; 2]> {
        assert_length("the adversary's strategy", reply, self.columns);
        self.cells.chunks(self.columns).map(|row| weighted_sum(row, reply)).collect()
    }

    /// Solves the scalar zero-sum game in which the learner loses ⟨direction, payoff⟩.
    pub fn along(&self, direction: [f64; 2]) -> Minimax {
        let losses: Vec<f64> = self.cells.iter().map(|&cell| inner(direction, cell)).collect();
        minimax(self.columns, &losses)
    }
}

/// The sum of the points, each multiplied by its weight.
pub(crate) fn weighted_sum<'a>(points: impl IntoIterator<Item = &'a Vector>, weights: &[f64]) -> Vector {
    points.into_iter().zip(weights).fold([0.0; 2], |sum, (&point, &weight)| plus(sum, times(point, weight)))
}
