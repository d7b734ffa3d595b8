//! Tables of match-ups, in which both players choose from the same list of actions. Each cell then has a mirror image:
//! the cell in which the players have swapped actions.

use crate::formats::picks::Axis;
use crate::formats::table::cell::{DATE, is_error_value, is_meant_as_number};
use crate::formats::table::layout::Layout;
use std::collections::HashMap;

/// For each row, the column of the same action; and for each column, the row.
pub(super) struct MatchUps([Vec<Option<usize>>; 2]);

impl MatchUps {
    /// Pairs rows with columns by name. If the table is square and not all names match, pairs them by position.
    pub fn of(layout: &Layout) -> Self {
        let by_name = Self::by_name(layout);
        if layout.height() != layout.width() || by_name.shared_count() == layout.height() {
            return by_name;
        }
        Self::by_position(layout, false)
    }

    /// Pairs by position within the largest square, taken from the start of the longer side or from its end.
    pub fn by_position(layout: &Layout, is_at_end: bool) -> Self {
        let counts = [layout.height(), layout.width()];
        let size = counts[0].min(counts[1]);
        let firsts = counts.map(|count| if is_at_end { count - size } else { 0 });
        Self([0, 1].map(|axis| {
            let partner = |line: usize| line.checked_sub(firsts[axis]).filter(|&place| place < size);
            (0..counts[axis]).map(|line| Some(firsts[1 - axis] + partner(line)?)).collect()
        }))
    }

    pub fn by_name(layout: &Layout) -> Self {
        let key = |axis: Axis, line: usize| {
            let name = layout.name(axis, line).to_lowercase();
            let prefixes = ["vs ", "vs. ", "vs_", "against "];
            prefixes.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name).trim_matches('*').to_string()
        };
        let mut columns: HashMap<String, usize> =
            (0..layout.width()).map(|line| (key(Axis::Column, line), line)).collect();
        columns.remove("");
        let mut partners = [vec![None; layout.height()], vec![None; layout.width()]];
        for row in 0..layout.height() {
            if let Some(column) = columns.remove(&key(Axis::Row, row)) {
                partners[0][row] = Some(column);
                partners[1][column] = Some(row);
            }
        }
        Self(partners)
    }

    /// Also pairs an unpaired row with an unpaired column if their neighbours are paired with each other.
    pub fn with_neighbours(&self) -> Self {
        let mut partners = self.0.clone();
        for row in (0..self.0[0].len()).filter(|&row| self.0[0][row].is_none()) {
            let after = row.checked_sub(1).and_then(|above| self.0[0][above]).map(|column| column + 1);
            let before = self.0[0].get(row + 1).and_then(|&column| column?.checked_sub(1));
            if let Some(column) = after.into_iter().chain(before).find(|&column| partners[1].get(column) == Some(&None))
            {
                partners[0][row] = Some(column);
                partners[1][column] = Some(row);
            }
        }
        Self(partners)
    }

    pub fn partner(&self, axis: Axis, line: usize) -> Option<usize> {
        self.0[axis as usize][line]
    }

    /// The number of actions that have both a row and a column.
    pub fn shared_count(&self) -> usize {
        self.diagonal().count()
    }

    /// The cells in which an action plays against itself.
    pub fn diagonal(&self) -> impl Iterator<Item = [usize; 2]> + Clone {
        self.0[0].iter().enumerate().filter_map(|(row, column)| Some([row, (*column)?]))
    }

    pub fn is_diagonal(&self, [row, column]: [usize; 2]) -> bool {
        self.0[0][row] == Some(column)
    }

    /// The cell in which the players have swapped actions.
    pub fn mirror(&self, [row, column]: [usize; 2]) -> Option<[usize; 2]> {
        Some([self.0[1][column]?, self.0[0][row]?])
    }

    /// Whether the diagonal has no numbers, only marks such as `Mirror` or `#DIV/0!`.
    pub fn has_non_numeric_diagonal(&self, layout: &Layout) -> bool {
        let is_non_numeric = |cell: &str| cell != DATE && (is_error_value(cell) || !is_meant_as_number(cell));
        self.shared_count() > 1 && self.diagonal().all(|[row, column]| is_non_numeric(layout.cell(row, column)))
    }

    /// The sum of a cell and its mirror image, if that is constant. Win rates are often rounded, so a sum of 1, 10 or
    /// 100 may be off by 3%.
    pub fn common_sum(&self, value: impl Fn([usize; 2]) -> Option<f64>) -> Option<f64> {
        let sample = || self.diagonal().take(30);
        let cells = sample().flat_map(|[row, _]| sample().map(move |[_, column]| [row, column]));
        let sums: Vec<f64> = cells.filter_map(|cell| Some(value(cell)? + value(self.mirror(cell)?)?)).collect();
        let first = *sums.first()?;
        let all_are =
            |total: f64, tolerance: f64| sums.iter().all(|sum| (sum - total).abs() <= tolerance * total.abs());
        [1.0, 10.0, 100.0].into_iter().find(|&total| all_are(total, 0.03)).or(all_are(first, 1e-12).then_some(first))
    }
}
