//! A table that has been split into cells, but not yet interpreted.

use crate::Result;
use crate::error::require;
use crate::formats::log::ReadLog;
use crate::formats::reading::Reading;
use crate::problems::MOST_ACTIONS;
use crate::problems::logistic::MOST_SAMPLES;
use num_rational::BigRational;
use std::borrow::Cow;

/// The limit on a row's width: one column for each action, and one for names.
pub(in crate::formats) const MOST_COLUMNS: usize = MOST_ACTIONS + 1;
pub(in crate::formats) const MOST_CELLS: usize = 10_000_000;

pub(super) type Row<'a> = Vec<Cow<'a, str>>;

/// Cells as text, with no empty rows and no empty cells at a row's end.
#[derive(Default)]
pub(in crate::formats) struct Table<'a> {
    pub(super) rows: Vec<Row<'a>>,
    cells: usize,
    /// Whether some row ended in empty cells. If so, short rows are padded with empty cells instead of being rejected.
    pub(super) padded: bool,
    /// Whether every cell is known to contain only digits, signs, points and exponents, so that slower checks can be
    /// skipped.
    pub(super) is_plain: bool,
    /// The options that the notation itself determines.
    pub(super) implied: Reading,
    pub log: ReadLog,
    /// The indices of the rows that follow an empty row.
    pub(super) breaks: Vec<usize>,
    /// The sorted indices of the rows, and of the columns, that a workbook hides.
    pub hidden: [Vec<usize>; 2],
    /// The row names and column names given by the source code around a matrix. `code_names` later moves them into
    /// `rows`.
    pub(super) names: [Vec<String>; 2],
    /// The factors by which the source code around a matrix multiplies it, one for each player. A table of single
    /// payoffs uses only the first.
    pub(super) factors: [Option<BigRational>; 2],
}

impl<'a> Table<'a> {
    /// An empty table. `notation` is the format's name, for the summary message.
    pub fn named(notation: impl Into<String>) -> Self {
        Self { log: ReadLog::of(notation), ..Self::default() }
    }

    /// An empty table, for a notation that allows neither names nor decimal commas.
    pub(super) fn of_bare_numbers(notation: &str) -> Self {
        let implied = "top=numbers,left=numbers,decimal=point".parse().unwrap_or_default();
        Self { implied, ..Self::named(notation) }
    }

    pub fn push(&mut self, row: Row<'a>) -> Result<()> {
        require!(
            row.iter().skip(MOST_COLUMNS).all(|cell| cell.is_empty()),
            TooLarge: "there are more than 2,000 columns; the limit is 2,000 actions a side"
        );
        self.push_of_any_width(row)
    }

    pub(super) fn push_of_any_width(&mut self, mut row: Row<'a>) -> Result<()> {
        let padded_width = row.len();
        row.truncate(row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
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

    /// Records an empty row after those so far.
    pub fn push_break(&mut self) {
        if self.breaks.last() != Some(&self.rows.len()) {
            self.breaks.push(self.rows.len());
        }
    }

    pub(super) fn with_rows(mut self, rows: impl IntoIterator<Item = Row<'a>>) -> Result<Self> {
        rows.into_iter().try_for_each(|row| self.push(row))?;
        Ok(self)
    }

    pub(super) fn transpose(&mut self) -> Result<()> {
        self.rows = transposed(std::mem::take(&mut self.rows))?;
        self.names.reverse();
        Ok(())
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn shape(&self) -> [usize; 2] {
        [self.height(), max_width(&self.rows)]
    }
}

pub(super) fn max_width(rows: &[Row]) -> usize {
    rows.iter().map(Vec::len).max().unwrap_or(0)
}

/// Refuses a ragged table whose empty cells would not fit in memory.
pub(super) fn check_area(rows: usize, columns: usize) -> Result<()> {
    require!(rows.saturating_mul(columns) <= MOST_CELLS, TooLarge: "there are more than {MOST_CELLS} cells");
    Ok(())
}

/// `rows` with rows and columns exchanged. Rows that stop short leave empty cells.
pub(super) fn transposed(mut rows: Vec<Row>) -> Result<Vec<Row>> {
    let width = max_width(&rows);
    check_area(rows.len(), width)?;
    let column =
        |column| rows.iter_mut().map(|row| row.get_mut(column).map(std::mem::take).unwrap_or_default()).collect();
    Ok((0..width).map(column).collect())
}

/// The row's cells, without the empty ones.
pub(super) fn non_empty_cells<'r>(row: &'r Row) -> impl Iterator<Item = &'r str> {
    row.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
}

/// The most common width among the first 50 rows. A tie goes to the width that occurs first.
pub(super) fn usual_width(rows: &[Row]) -> usize {
    let widths: Vec<usize> = rows.iter().take(50).map(Vec::len).collect();
    widths.iter().copied().rev().max_by_key(|width| widths.iter().filter(|other| *other == width).count()).unwrap_or(0)
}

/// Adds the row names as a first column and the column names as a first row, where they are given.
pub(super) fn with_names<'a>(mut rows: Vec<Row<'a>>, [row_names, column_names]: [Option<Row<'a>>; 2]) -> Vec<Row<'a>> {
    let corner = row_names.as_ref().map(|_| "".into());
    rows.iter_mut().zip(row_names.into_iter().flatten()).for_each(|(row, name)| row.insert(0, name));
    let header = column_names.map(|names| corner.into_iter().chain(names).collect());
    header.into_iter().chain(rows).collect()
}
