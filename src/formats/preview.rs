//! A preview of the original table, with the role of each row and column. For a large table, it has only the first and
//! last rows and columns.

use super::picks::{Axis, Part};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// For rows and then for columns, how many are kept from the start, and how many from the end.
const KEPT: [[usize; 2]; 2] = [[40, 10], [20, 6]];
const LONGEST_CELL: usize = 40;

/// A row or a column of the preview.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Line {
    /// The index in the original table, from 0.
    pub place: usize,
    pub part: Part,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    /// The rows that are kept, and the columns.
    pub lines: [Vec<Line>; 2],
    pub cells: Vec<Vec<String>>,
    /// Whether the table was unambiguous, and the reader did no more than take names from its first row and column.
    pub is_plain: bool,
    /// Whether a payoff was found missing.
    pub has_blanks: bool,
}

impl Preview {
    pub(super) fn of(rows: &[Vec<Cow<str>>]) -> Self {
        let counts = [rows.len(), rows.iter().map(Vec::len).max().unwrap_or(0)];
        let lines = [0, 1].map(|axis| {
            let ([first, last], count) = (KEPT[axis], counts[axis]);
            let places = (0..count.min(first)).chain(count.saturating_sub(last).max(first)..count);
            places.map(|place| Line { place, part: Part::Numbers }).collect::<Vec<_>>()
        });
        let cells = lines[0].iter().map(|line| truncated_cells(&rows[line.place], &lines[1])).collect();
        Self { lines, cells, is_plain: false, has_blanks: false }
    }

    fn index(&self, axis: Axis, place: usize) -> Option<usize> {
        self.lines[axis as usize].binary_search_by_key(&place, |line| line.place).ok()
    }

    pub(super) fn mark(&mut self, axis: Axis, place: usize, part: Part) {
        if let Some(index) = self.index(axis, place) {
            self.lines[axis as usize][index].part = part;
        }
    }

    pub(super) fn replace_row(&mut self, place: usize, row: &[Cow<str>]) {
        if let Some(index) = self.index(Axis::Row, place) {
            self.cells[index] = truncated_cells(row, &self.lines[1]);
        }
    }
}

fn truncated_cells(row: &[Cow<str>], columns: &[Line]) -> Vec<String> {
    let cut = |cell: &Cow<str>| match cell.char_indices().nth(LONGEST_CELL) {
        Some((end, _)) => format!("{}…", &cell[..end]),
        None => cell.to_string(),
    };
    columns.iter().map(|column| row.get(column.place).map(cut).unwrap_or_default()).collect()
}
