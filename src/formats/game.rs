//! A matrix game as its author wrote it.

use super::number;
use super::reading::Decimal;
use super::text::counted;
use crate::Result;
use crate::error::{quoted, require};
use crate::linalg::alignable_copy;
use crate::problems::random::{Distribution, Random};
use crate::problems::{ExactSolution, Goal, LARGEST_PAYOFF, MOST_ACTIONS, MatrixGame, Player, solve_exactly};
use crate::sets::spec::SetSpec;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Games up to this many actions a side are also solved in fractions.
pub(crate) const MOST_EXACT_ACTIONS: usize = 20;
/// At most this many cells store their original text. The others store only the nearest `f64`.
pub(super) const TYPED_CELLS: usize = 10_000;
/// A decimal with at most this many significant digits is assumed to be exact. A fraction that was rounded to an `f64`
/// has more, except in about one case in ten thousand.
const MOST_TRUSTED_DIGITS: usize = 12;

/// A matrix game read from a file: the row player's payoffs, and any names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Game {
    pub(crate) payoffs: Payoffs,
    pub(crate) names: [Names; 2],
    /// Whether the source implies that the row player maximises these payoffs, as it does if it lists both players'.
    pub(crate) are_winnings: bool,
}

impl Game {
    /// The number of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        self.payoffs.shape().into()
    }

    /// The payoffs, row by row.
    pub fn payoffs(&self) -> &[f64] {
        &self.payoffs.values
    }

    /// The names of `player`'s actions; none if the file gave none.
    pub fn names(&self, player: Player) -> &[String] {
        &self.names[player as usize].0
    }

    /// The game to solve, in mixed strategies. With [`Goal::Minimise`], the numbers are the row player's costs.
    pub fn problem(&self, row_goal: Goal) -> Result<MatrixGame> {
        self.payoffs.game(row_goal, &Default::default())
    }

    /// The solution in fractions, with decimals taken as written.
    /// `None` past 20 actions a side, or where the fractions would have thousands of digits.
    pub fn solve_exactly(&self, row_goal: Goal) -> Option<ExactSolution> {
        self.payoffs.solve_exactly(row_goal)
    }
}

/// A table with two numbers in each cell, whose sum need not be constant. Only the page asks for one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PairTable {
    /// The matrix of first numbers, and the matrix of second numbers.
    pub halves: [Payoffs; 2],
    pub names: [Names; 2],
}

impl PairTable {
    pub fn zeros(rows: usize, columns: usize, names: [Names; 2]) -> Result<Self> {
        let zeros = Payoffs::zeros(rows, columns)?;
        Ok(Self { halves: [zeros.clone(), zeros], names })
    }

    pub fn set(&mut self, row: usize, column: usize, texts: [&str; 2]) -> Result<()> {
        self.halves[0].set(row, column, texts[0], Decimal::Point)?;
        self.halves[1].set(row, column, texts[1], Decimal::Point)
    }

    /// The first player's game, if the sum is constant.
    pub fn into_game(self) -> Result<Game> {
        let Self { halves: [first, second], names } = self;
        let mut sum = ConstantSum::default();
        for (index, (&own, &other)) in first.values.iter().zip(&second.values).enumerate() {
            sum.check([own, other], || {
                format!("row {}, column {}", index / first.columns + 1, index % first.columns + 1)
            })?;
        }
        Ok(Game { payoffs: first, names, are_winnings: true })
    }
}

/// One player's names for their actions. Some may be missing or empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Names(pub Vec<String>);

/// A payoff matrix, stored row by row, with the exact text of the entries that an `f64` would round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedPayoffs")]
pub(crate) struct Payoffs {
    pub columns: usize,
    #[cfg_attr(any(feature = "app", feature = "worker"), serde(serialize_with = "super::packed::serialize"))]
    pub values: Vec<f64>,
    /// The text of each cell that cannot be recovered from its `f64`, such as 1/3, by index.
    typed: BTreeMap<usize, String>,
}

/// Deserialised [`Payoffs`] that have not yet been validated.
#[derive(Deserialize)]
struct UncheckedPayoffs {
    columns: usize,
    #[cfg_attr(any(feature = "app", feature = "worker"), serde(deserialize_with = "super::packed::deserialize"))]
    values: Vec<f64>,
    typed: BTreeMap<usize, String>,
}

impl TryFrom<UncheckedPayoffs> for Payoffs {
    type Error = crate::Error;

    fn try_from(UncheckedPayoffs { columns, values, typed }: UncheckedPayoffs) -> Result<Self> {
        let payoffs = Self::new(columns, values)?;
        for (&index, text) in &typed {
            let numbers = number::exact(text).and_then(|exact| exact.to_f64()).zip(payoffs.values.get(index));
            let agrees = numbers.is_some_and(|(typed, value)| (typed - value).abs() <= 1e-12 * value.abs());
            require!(agrees, "the text {} is not the payoff at index {index}", quoted(text));
        }
        Ok(Self { typed, ..payoffs })
    }
}

// No value is NaN. Implementing `Eq` lets an `Rc` of a million payoffs be compared by its address first.
impl Eq for Payoffs {}

/// The distribution and size of a random game.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RandomGame {
    pub distribution: Distribution,
    pub rows: usize,
    pub columns: usize,
}

pub(crate) fn check_shape(rows: usize, columns: usize) -> Result<()> {
    require!(rows > 0 && columns > 0, "there are no payoffs: a game needs at least one row and one column");
    for (count, side) in [(rows, "rows"), (columns, "columns")] {
        require!(count <= MOST_ACTIONS, TooLarge: "there are {count} {side}; the limit is 2,000 actions a side");
    }
    Ok(())
}

pub(super) fn check_width(row: usize, found: usize, expected: usize) -> Result<()> {
    require!(found == expected, "row {} has {}, expected {expected}", row + 1, counted(found, "entry", "entries"));
    Ok(())
}

/// Adds the cell's position to an error, or reports that the cell is empty.
pub(super) fn at_cell<T>(row: usize, column: usize, text: &str, result: Result<T>) -> Result<T> {
    require!(result.is_ok() || !text.trim().is_empty(), "row {}, column {} is empty", row + 1, column + 1);
    result.map_err(|error| error.at(format!("row {}, column {}", row + 1, column + 1)))
}

#[inline(never)]
fn are_payoffs(row: &[f64]) -> bool {
    row.iter().all(|value| value.abs() <= LARGEST_PAYOFF)
}

fn significant_digits(plain: &str) -> usize {
    plain.split('e').next().unwrap_or("").replace('.', "").trim_matches(['-', '0']).len()
}

/// The normalised text of a number, if it cannot be recovered from `value`, its nearest `f64`.
fn text_if_inexact(text: &str, decimal: Decimal, value: f64) -> Option<String> {
    /// A decimal with this many digits survives a round trip through `f64`.
    const SAFE_DIGITS: usize = 15;
    if text.len() <= SAFE_DIGITS && text.parse::<f64>().is_ok() {
        return None;
    }
    let plain = number::plain(text, decimal)?;
    let is_rounded = significant_digits(&plain) > SAFE_DIGITS && plain != number::write(value);
    (plain.contains('/') || is_rounded).then_some(plain)
}

impl Payoffs {
    pub fn new(columns: usize, values: Vec<f64>) -> Result<Self> {
        check_shape(values.len() / columns.max(1), columns)?;
        require!(values.len().is_multiple_of(columns), "the payoffs do not fill whole rows");
        require!(values.chunks(columns).all(are_payoffs), "a payoff must be within ±1e300");
        Ok(Self { columns, values, typed: BTreeMap::new() })
    }

    pub fn zeros(rows: usize, columns: usize) -> Result<Self> {
        check_shape(rows, columns)?;
        Ok(Self { columns, values: vec![0.0; rows * columns], typed: BTreeMap::new() })
    }

    pub fn random(RandomGame { distribution, rows, columns }: RandomGame, seed: u32) -> Result<Self> {
        check_shape(rows, columns)?;
        Self::new(columns, Random::new(seed).draws(distribution, rows * columns))
    }

    /// Reads the notation of links: `3,-1;-2,1`.
    pub fn parse(text: &str) -> Result<Self> {
        fn cells(row: &str) -> Vec<&str> {
            if row.contains(',') { row.split(',').collect() } else { row.split_whitespace().collect() }
        }
        let rows = || text.trim().trim_end_matches(';').split(';');
        let mut payoffs = Self::zeros(rows().count(), rows().next().map_or(0, |row| cells(row).len()))?;
        for (row, cells) in rows().map(cells).enumerate() {
            check_width(row, cells.len(), payoffs.columns)?;
            for (column, cell) in cells.into_iter().enumerate() {
                payoffs.set(row, column, cell, Decimal::Point)?;
            }
        }
        Ok(payoffs)
    }

    pub fn shape(&self) -> [usize; 2] {
        [self.values.len() / self.columns, self.columns]
    }

    pub fn value(&self, row: usize, column: usize) -> f64 {
        self.values[row * self.columns + column]
    }

    pub fn text(&self, row: usize, column: usize) -> String {
        self.typed
            .get(&(row * self.columns + column))
            .cloned()
            .unwrap_or_else(|| number::write(self.value(row, column)))
    }

    /// Whether the exact text of this cell is stored.
    pub fn is_typed(&self, row: usize, column: usize) -> bool {
        self.typed.contains_key(&(row * self.columns + column))
    }

    /// The cell as its author wrote it. `None` where it may have been rounded on reading.
    pub fn exact(&self, row: usize, column: usize) -> Option<BigRational> {
        let text = self.text(row, column);
        let is_remembered = self.values.len() <= TYPED_CELLS || self.is_typed(row, column);
        (is_remembered || significant_digits(&text) <= MOST_TRUSTED_DIGITS).then(|| number::exact(&text))?
    }

    #[cfg(any(feature = "app", test))]
    pub fn row_texts(&self, row: usize) -> Vec<String> {
        (0..self.columns).map(|column| self.text(row, column)).collect()
    }

    pub fn set(&mut self, row: usize, column: usize, text: &str, decimal: Decimal) -> Result<()> {
        let value = number::parse_with(text, decimal).and_then(|value| {
            require!(value.abs() <= LARGEST_PAYOFF, "{} is beyond ±1e300", quoted(text));
            Ok(value)
        });
        let index = row * self.columns + column;
        self.values[index] = at_cell(row, column, text, value)?;
        self.typed.remove(&index);
        // After the first cells, only fractions are checked, so that a large file of long decimals is read quickly.
        let should_check = self.typed.len() < TYPED_CELLS && (index < TYPED_CELLS || text.contains('/'));
        if should_check && let Some(plain) = text_if_inexact(text, decimal, self.values[index]) {
            self.typed.insert(index, plain);
        }
        Ok(())
    }

    /// A game of the given shape whose cell (i, j) comes from the cell `origin(i, j)` here, or is 0.
    pub fn rearranged(
        &self,
        [rows, columns]: [usize; 2],
        origin: impl Fn(usize, usize) -> Option<[usize; 2]>,
    ) -> Result<Self> {
        let mut arranged = Self::zeros(rows, columns)?;
        for (index, value) in arranged.values.iter_mut().enumerate() {
            let Some([row, column]) = origin(index / columns, index % columns) else { continue };
            *value = self.value(row, column);
            if let Some(text) = self.typed.get(&(row * self.columns + column)) {
                arranged.typed.insert(index, text.clone());
            }
        }
        Ok(arranged)
    }

    pub fn transposed(&self) -> Result<Self> {
        let [rows, columns] = self.shape();
        self.rearranged([columns, rows], |row, column| Some([column, row]))
    }

    /// A copy without the cells' typed texts, in memory that a [`MatrixGame`] can take over.
    pub fn numbers_only(&self) -> Self {
        Self { columns: self.columns, values: alignable_copy(&self.values), typed: BTreeMap::new() }
    }

    /// The game in which the players choose from these sets.
    pub fn game(&self, row_goal: Goal, sets: &[SetSpec; 2]) -> Result<MatrixGame> {
        self.numbers_only().into_game(row_goal, sets)
    }

    /// Like `game`, but without copying the payoffs.
    pub fn into_game(self, row_goal: Goal, sets: &[SetSpec; 2]) -> Result<MatrixGame> {
        let [rows, columns] = self.shape();
        let row_set = sets[0].build(rows).map_err(|error| error.at("the row player's set"))?;
        let column_set = sets[1].build(columns).map_err(|error| error.at("the column player's set"))?;
        MatrixGame::on_sets(row_set, column_set, self.values, row_goal)
    }

    pub fn solve_exactly(&self, row_goal: Goal) -> Option<ExactSolution> {
        let [rows, columns] = self.shape();
        if rows.max(columns) > MOST_EXACT_ACTIONS {
            return None;
        }
        let exact_row = |row| (0..columns).map(|column| self.exact(row, column)).collect();
        solve_exactly(&(0..rows).map(exact_row).collect::<Option<Vec<_>>>()?, row_goal)
    }
}

/// Checks that two players' payoffs have the same sum everywhere. It stores the first sum, the magnitude of its terms,
/// and its location.
#[derive(Default)]
pub(super) struct ConstantSum(Option<(f64, f64, String)>);

impl ConstantSum {
    pub fn check(&mut self, [first, second]: [f64; 2], place: impl Fn() -> String) -> Result<()> {
        self.check_sum(first + second, first.abs() + second.abs(), place)
    }

    /// `size` is the magnitude of the terms, which sets the tolerance and may be far larger than the sum.
    pub fn check_sum(&mut self, sum: f64, size: f64, place: impl Fn() -> String) -> Result<()> {
        let (expected, first_size, first_place) = self.0.get_or_insert_with(|| (sum, size, place()));
        require!(
            (sum - *expected).abs() <= 1e-12 * (size + *first_size),
            Unsupported: "the game is not constant-sum: the payoffs add up to {} at {first_place}, but to {} at {}",
            number::write(*expected),
            number::write(sum),
            place()
        );
        Ok(())
    }
}
