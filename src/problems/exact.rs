//! The exact solution of a small matrix game: the simplex method on whole numbers, with Bland's rule against cycling.

use super::Goal;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

/// A bound on the bits of the tableau's numbers, which keeps the work to a second or two.
const MOST_BITS: u64 = 13_000;

/// A game's value and one optimal pair as fractions in lowest terms, such as `"3/7"`, verified in exact arithmetic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ExactSolution {
    /// The value, in the payoffs as listed.
    pub value: String,
    /// The row player's probabilities.
    pub rows: Vec<String>,
    /// The column player's probabilities.
    pub columns: Vec<String>,
}

/// `None` where the numbers have too many digits.
pub(crate) fn solve_exactly(payoffs: &[Vec<BigRational>], row_goal: Goal) -> Option<ExactSolution> {
    let signed = |payoff: &BigRational| if row_goal == Goal::Maximise { payoff.clone() } else { -payoff };
    let winnings: Vec<Vec<_>> = payoffs.iter().map(|row| row.iter().map(signed).collect()).collect();
    let (rows, columns) = Tableau::new(&positive_integers(&winnings)?).optimise()?;

    // The answer stands on this check alone: what the rows secure is what the columns concede.
    let weighted = |payoffs: &mut dyn Iterator<Item = &BigRational>, mix: &[BigRational]| -> BigRational {
        payoffs.zip(mix).map(|(payoff, share)| payoff * share).sum()
    };
    let secured = (0..columns.len()).map(|j| weighted(&mut winnings.iter().map(|row| &row[j]), &rows)).min()?;
    let conceded = winnings.iter().map(|row| weighted(&mut row.iter(), &columns)).max()?;
    let is_mix = |mix: &[BigRational]| !mix.iter().any(Signed::is_negative) && mix.iter().sum::<BigRational>().is_one();
    let write = |mix: &[BigRational]| mix.iter().map(ToString::to_string).collect();
    (secured == conceded && is_mix(&rows) && is_mix(&columns)).then(|| ExactSolution {
        value: signed(&secured).to_string(),
        rows: write(&rows),
        columns: write(&columns),
    })
}

/// The game shifted and scaled to whole numbers of at least 1, which has the same optimal strategies.
fn positive_integers(winnings: &[Vec<BigRational>]) -> Option<Vec<Vec<BigInt>>> {
    let most_bits = MOST_BITS / winnings.len().min(winnings[0].len()) as u64;
    let least = winnings.iter().flatten().min()?;
    let mut common = BigInt::one();
    for payoff in winnings.iter().flatten() {
        common *= (payoff * &common).denom();
        if common.bits() > most_bits {
            return None;
        }
    }
    let whole = |payoff: &BigRational| {
        let number: BigInt = ((payoff - least) * &common).to_integer() + 1;
        (number.bits() <= most_bits).then_some(number)
    };
    winnings.iter().map(|row| row.iter().map(whole).collect()).collect()
}

/// Maximises Σy subject to Gy ≤ 1. Variables 0..n are the columns, and n.. the rows' slacks.
struct Tableau {
    /// The last row is the objective, and the last column the right-hand side. All is to be divided by `divisor`.
    cells: Vec<Vec<BigInt>>,
    divisor: BigInt,
    basic: Vec<usize>,
    free: Vec<usize>,
}

impl Tableau {
    fn new(game: &[Vec<BigInt>]) -> Self {
        let (m, n) = (game.len(), game[0].len());
        let mut cells: Vec<Vec<_>> = game.iter().map(|row| [&row[..], &[BigInt::one()]].concat()).collect();
        cells.push([vec![-BigInt::one(); n], vec![BigInt::zero()]].concat());
        Self { cells, divisor: BigInt::one(), basic: (n..n + m).collect(), free: (0..n).collect() }
    }

    fn optimise(mut self) -> Option<(Vec<BigRational>, Vec<BigRational>)> {
        let (m, n) = (self.basic.len(), self.free.len());
        while let Some(column) = (0..n).filter(|&j| self.cells[m][j].is_negative()).min_by_key(|&j| self.free[j]) {
            let cells = &self.cells;
            let row = (0..m).filter(|&i| cells[i][column].is_positive()).min_by(|&a, &b| {
                let by_ratio = (&cells[a][n] * &cells[b][column]).cmp(&(&cells[b][n] * &cells[a][column]));
                by_ratio.then(self.basic[a].cmp(&self.basic[b]))
            })?;
            self.pivot(row, column);
        }
        let share = |numerator: Option<&BigInt>| {
            numerator.map_or(BigRational::zero(), |top| BigRational::new(top.clone(), self.cells[m][n].clone()))
        };
        let place = |labels: &[usize], variable| labels.iter().position(|&label| label == variable);
        let rows = (n..n + m).map(|slack| share(place(&self.free, slack).map(|j| &self.cells[m][j])));
        let columns = (0..n).map(|column| share(place(&self.basic, column).map(|i| &self.cells[i][n])));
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
        std::mem::swap(&mut self.basic[row], &mut self.free[column]);
    }
}
