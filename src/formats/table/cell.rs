//! What a single cell looks like.

use crate::formats::number::{is_missing_value, parse, parse_with};
use crate::formats::reading::Decimal;

/// The two halves of `(3, -3)` or `3,-3`.
pub(super) fn pair(cell: &str) -> Option<[&str; 2]> {
    let cell = cell.trim_matches(['$', ' ']);
    let inner = cell.strip_prefix('(').and_then(|cell| cell.strip_suffix(')')).unwrap_or(cell);
    let (first, second) = inner.split_once(';').or_else(|| inner.split_once(", ")).or_else(|| inner.split_once(','))?;
    Some([first.trim(), second.trim()])
}

pub(super) fn pair_values(cell: &str) -> Option<[f64; 2]> {
    let [first, second] = pair(cell)?.map(parse);
    Some([first.ok()?, second.ok()?])
}

/// Whether some reading makes the cell a payoff.
pub(in crate::formats) fn is_number(cell: &str) -> bool {
    parse(cell).is_ok() || parse_with(cell, Decimal::Comma).is_ok() || pair_values(cell).is_some()
}

/// Whether the cell is a payoff or a failed attempt at one, as opposed to a name.
pub(super) fn is_meant_as_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['+', '-', '−', '.', '(']);
    let letters = cell.chars().filter(|letter| letter.is_alphabetic()).count();
    is_number(cell)
        || is_missing_value(cell)
        || (digits.starts_with(|letter: char| letter.is_ascii_digit()) && letters <= 1)
}

pub(super) fn is_name(cell: &str) -> bool {
    !cell.is_empty() && !is_meant_as_number(cell)
}

/// The first of the cells, if they count up from 0 or 1 in plain digits.
pub(super) fn counts_up_from<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<usize> {
    let mut numbers = cells.into_iter().map(|cell| cell.parse::<usize>().ok());
    let first = numbers.next()?.filter(|&first| first <= 1)?;
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected)).then_some(first)
}

/// A name without the apostrophe that keeps a spreadsheet from running it as a formula.
pub(super) fn name(cell: &str) -> String {
    cell.strip_prefix('\'')
        .filter(|rest| rest.starts_with(crate::formats::escapes::GUARDED_STARTS))
        .unwrap_or(cell)
        .into()
}
