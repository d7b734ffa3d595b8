//! What a single cell looks like.

use crate::formats::number::{is_ellipsis, is_missing_value, parse, parse_with};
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

/// What a workbook's reader puts for a date. Spreadsheets turn a typed 1/2 into one.
pub(in crate::formats) const DATE: &str = "(a date or time)";
/// What it puts for a formula that has never been worked out.
pub(in crate::formats) const UNCOMPUTED: &str = "(a formula with no stored result)";

/// The number in `2×` or `×2`.
pub(super) fn multiplier(cell: &str) -> Option<&str> {
    cell.strip_suffix(['×', '✕'])
        .or(cell.strip_prefix(['×', '✕']))
        .map(str::trim)
        .filter(|number| is_one_number(number))
}

/// The number and the remark in `62% (140)`, `0.62 [n=140]` or `0.62 ± 0.03`.
pub(super) fn with_remark(cell: &str) -> Option<[&str; 2]> {
    let (number, remark) = cell.split_once(['(', '[', '±', '\n'])?;
    let is_closed = remark.ends_with([')', ']']) || cell[number.len()..].starts_with(['±', '\n']);
    let remark = remark.trim_matches(['(', '[', ')', ']', ' ']).trim_start_matches(['n', 'N', '=', ' ']);
    let is_figure =
        remark.trim_start_matches(['+', '-', '−', '±', '.']).starts_with(|letter: char| letter.is_ascii_digit());
    let number = number.trim();
    (is_closed && is_figure && (is_one_number(number) || split(number).is_some())).then_some([number, remark])
}

/// The two parts of a score such as `6/4`, `6-4` or `6:4`.
pub(super) fn split(cell: &str) -> Option<[&str; 2]> {
    let (first, second) = cell.split_once(['/', '-', '–', ':'])?;
    let parts = [first.trim(), second.trim()];
    let is_plain = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && parse(part).is_ok();
    parts.iter().all(is_plain).then_some(parts)
}

pub(super) fn is_of_plain_number(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+' | b'e' | b'E')
}

fn is_one_number(cell: &str) -> bool {
    parse(cell).is_ok() || parse_with(cell, Decimal::Comma).is_ok()
}

/// Whether some reading makes the cell a payoff.
pub(in crate::formats) fn is_number(cell: &str) -> bool {
    cell.contains(char::is_numeric)
        && (is_one_number(cell)
            || pair_values(cell).is_some()
            || multiplier(cell).is_some()
            || with_remark(cell).is_some())
}

/// Whether the cell stands where a number could not be had.
pub(super) fn is_fault(cell: &str) -> bool {
    is_missing_value(cell) || cell == DATE || cell == UNCOMPUTED
}

/// Whether the cell is a payoff or a failed attempt at one, as opposed to a name.
pub(super) fn is_meant_as_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['+', '-', '−', '.', '(']);
    let letters = cell.chars().filter(|letter| letter.is_alphabetic()).count();
    let starts_as_number = digits.starts_with(|letter: char| letter.is_ascii_digit() || "¼½¾".contains(letter));
    (starts_as_number && letters <= 1) || is_number(cell) || is_fault(cell)
}

pub(super) fn is_name(cell: &str) -> bool {
    !cell.is_empty() && !is_meant_as_number(cell)
}

/// Whether the cell says that there is nothing to say.
pub(super) fn is_blank(cell: &str) -> bool {
    let marks = ["?", ".", "·", "nan", "na", "n/a", "null", "<na>", "#n/a"];
    !cell.ends_with(|letter: char| letter.is_ascii_digit())
        && (cell.chars().all(|letter| "-–—−_".contains(letter))
            || marks.iter().any(|mark| cell.eq_ignore_ascii_case(mark)))
}

/// The same among payoffs, where a cross cannot be a label.
pub(super) fn is_gap(cell: &str) -> bool {
    is_blank(cell) || matches!(cell, "x" | "X" | "×" | "*" | "\\" | "/")
}

pub(super) fn is_word(cell: &str) -> bool {
    !is_blank(cell) && !is_ellipsis(cell) && is_name(cell)
}

/// A name's words, in lower case: `Row_Min` and `rowMin` are both row and min.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_lower_case = false;
    for letter in name.chars().take(100) {
        if follows_lower_case && letter.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() { letter } else { ' ' });
        follows_lower_case = letter.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// Data frames write a whole number as `7.0`.
pub(super) fn whole_number(cell: &str) -> Option<i64> {
    cell.strip_suffix(".0").unwrap_or(cell).parse().ok()
}

pub(super) fn is_label_heading(cell: &str) -> bool {
    ["label", "labels", "class", "target", "y", "outcome", "category"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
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
