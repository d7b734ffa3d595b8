//! Tables of numbers. A notation's reader cuts the text into cells, `layout` finds the names, and the cells that
//! remain become a game or labelled samples.

mod brackets;
mod cell;
mod delimited;
mod from_json;
mod latex;
mod layout;
mod notations;
mod printouts;
mod r_calls;
mod samples;
mod surroundings;
mod values;

#[cfg(feature = "workbooks")]
pub(super) use cell::is_number;
pub(super) use from_json::read as from_json;
pub(super) use notations::from_text;
pub(super) use values::{Interpreted, interpret};

use super::reading::{Reading, Stop};
use crate::Result;
use crate::error::require;
use crate::problems::MOST_ACTIONS;
use crate::problems::logistic::MOST_SAMPLES;
use std::borrow::Cow;

/// The widest row: the actions, and a column of names.
pub(super) const WIDEST: usize = MOST_ACTIONS + 1;
pub(super) const MOST_CELLS: usize = 10_000_000;

type Row<'a> = Vec<Cow<'a, str>>;
type Asking<T> = std::result::Result<T, Stop>;

/// Cells as text, with no empty rows and no empty cells at a row's end.
#[derive(Default)]
pub(super) struct Table<'a> {
    rows: Vec<Row<'a>>,
    cells: usize,
    /// Whether some row ended in empty cells. Then a short row is taken to have empty cells too, not too few.
    padded: bool,
    /// What the notation itself settles.
    implied: Reading,
    /// How it was read, in phrases.
    notes: Vec<String>,
}

/// The numbers, and the names around them.
struct Layout<'a> {
    body: Vec<Row<'a>>,
    width: usize,
    row_names: Vec<String>,
    column_names: Vec<String>,
}

impl<'a> Table<'a> {
    pub fn named(notation: impl Into<String>) -> Self {
        Self { notes: vec![notation.into()], ..Self::default() }
    }

    pub fn push(&mut self, mut row: Row<'a>) -> Result<()> {
        let padded_width = row.len();
        row.truncate(row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        require!(row.len() <= WIDEST, TooLarge: "there are more than 2,000 columns; the limit is 2,000 actions a side");
        require!(
            self.rows.len() <= MOST_SAMPLES,
            TooLarge: "there are too many rows; the limit is 2,000 actions a side, or 100,000 samples"
        );
        self.cells += row.len();
        require!(self.cells <= MOST_CELLS, TooLarge: "there are more than {MOST_CELLS} cells");
        if !row.is_empty() {
            self.padded |= padded_width > row.len();
            self.rows.push(row);
        }
        Ok(())
    }

    fn with_rows(mut self, rows: impl IntoIterator<Item = Row<'a>>) -> Result<Self> {
        rows.into_iter().try_for_each(|row| self.push(row))?;
        Ok(self)
    }

    /// For a notation that has no room for names or decimal commas.
    fn of_bare_numbers(notation: &str) -> Self {
        let implied = "top=numbers,left=numbers,decimal=point".parse().unwrap_or_default();
        Self { implied, ..Self::named(notation) }
    }
}

/// `rows` with rows and columns exchanged. Rows that stop short leave empty cells.
fn transposed(mut rows: Vec<Row>) -> Vec<Row> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    (0..width)
        .map(|column| rows.iter_mut().map(|row| row.get_mut(column).map(std::mem::take).unwrap_or_default()).collect())
        .collect()
}
