//! The simplex method in exact arithmetic, with Bland's rule against cycling.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

/// Maximises Σy subject to Gy ≤ 1. Variables 0..n are the columns, and n.. the rows' slacks.
pub(crate) struct ExactTableau {
    /// The last row is the objective, and the last column the right-hand side. A cell's true value is its entry divided
    /// by `divisor`.
    cells: Vec<Vec<BigInt>>,
    divisor: BigInt,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
}

impl ExactTableau {
    /// `game` has the row player's payoffs G, which must all be positive.
    pub fn new(game: &[Vec<BigInt>]) -> Self {
        let (m, n) = (game.len(), game[0].len());
        let mut cells: Vec<Vec<_>> = game.iter().map(|row| [&row[..], &[BigInt::one()]].concat()).collect();
        cells.push([vec![-BigInt::one(); n], vec![BigInt::zero()]].concat());
        Self { cells, divisor: BigInt::one(), basic: (n..n + m).collect(), nonbasic: (0..n).collect() }
    }

    /// An optimal mixed strategy for the rows, and one for the columns.
    pub fn optimise(mut self) -> Option<(Vec<BigRational>, Vec<BigRational>)> {
        let (m, n) = (self.basic.len(), self.nonbasic.len());
        while let Some(column) = (0..n).filter(|&j| self.cells[m][j].is_negative()).min_by_key(|&j| self.nonbasic[j]) {
            let cells = &self.cells;
            let row = (0..m).filter(|&i| cells[i][column].is_positive()).min_by(|&a, &b| {
                let by_ratio = (&cells[a][n] * &cells[b][column]).cmp(&(&cells[b][n] * &cells[a][column]));
                by_ratio.then(self.basic[a].cmp(&self.basic[b]))
            })?;
            self.pivot(row, column);
        }
        let probability = |numerator: Option<&BigInt>| {
            numerator.map_or(BigRational::zero(), |top| BigRational::new(top.clone(), self.cells[m][n].clone()))
        };
        let position_of = |labels: &[usize], variable| labels.iter().position(|&label| label == variable);
        let rows = (n..n + m).map(|slack| probability(position_of(&self.nonbasic, slack).map(|j| &self.cells[m][j])));
        let columns = (0..n).map(|column| probability(position_of(&self.basic, column).map(|i| &self.cells[i][n])));
        Some((rows.collect(), columns.collect()))
    }

    /// Fraction-free pivoting: dividing by the previous pivot is exact.
    fn pivot(&mut self, row: usize, column: usize) {
        let pivot_row = self.cells[row].clone();
        let pivot = &pivot_row[column];
        for (_, cells) in self.cells.iter_mut().enumerate().filter(|(index, _)| *index != row) {
            let factor = cells[column].clone();
            for (cell, above) in cells.iter_mut().zip(&pivot_row) {
                *cell = (&*cell * pivot - &factor * above) / &self.divisor;
            }
            cells[column] = -factor;
        }
        self.cells[row][column] = std::mem::replace(&mut self.divisor, pivot.clone());
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}
