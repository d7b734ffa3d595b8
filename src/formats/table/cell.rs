//! Classifies and splits the text of a single cell.

use crate::formats::number::{is_ellipsis, is_missing_value, parse, parse_with};
use crate::formats::reading::Decimal;

/// The two payoffs in `(3, -3)` or `3,-3`, as text.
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

/// The placeholder that the workbook readers write for a date. Spreadsheets turn a typed 1/2 into a date.
pub(in crate::formats) const DATE: &str = "(a date or time)";
/// The placeholder that the workbook readers write for a formula that has never been evaluated.
pub(in crate::formats) const UNCOMPUTED: &str = "(a formula with no stored result)";

/// The number in `2×` or `×2`.
pub(super) fn multiplier(cell: &str) -> Option<&str> {
    cell.strip_suffix(['×', '✕'])
        .or(cell.strip_prefix(['×', '✕']))
        .map(str::trim)
        .filter(|number| is_one_number(number))
}

/// The number and its annotation in `62% (140)`, `0.62 [n=140]` or `0.62 ± 0.03`.
pub(super) fn split_annotation(cell: &str) -> Option<[&str; 2]> {
    let (number, annotation) = cell.split_once(['(', '[', '±', '\n'])?;
    let is_closed = annotation.ends_with([')', ']']) || cell[number.len()..].starts_with(['±', '\n']);
    let annotation = annotation.trim_matches(['(', '[', ')', ']', ' ']).trim_start_matches(['n', 'N', '=', ' ']);
    let is_numeric =
        annotation.trim_start_matches(['+', '-', '−', '±', '.']).starts_with(|letter: char| letter.is_ascii_digit());
    let number = number.trim();
    (is_closed && is_numeric && (is_one_number(number) || score_parts(number).is_some()))
        .then_some([number, annotation])
}

/// The two parts of a score such as `6/4`, `6-4` or `6:4`.
pub(super) fn score_parts(cell: &str) -> Option<[&str; 2]> {
    let (first, second) = cell.split_once(['/', '-', '–', ':'])?;
    let parts = [first.trim(), second.trim()];
    let is_plain = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && parse(part).is_ok();
    parts.iter().all(is_plain).then_some(parts)
}

pub(super) fn is_plain_number_byte(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+' | b'e' | b'E')
}

fn is_one_number(cell: &str) -> bool {
    parse(cell).is_ok() || parse_with(cell, Decimal::Comma).is_ok()
}

/// Whether the cell is a payoff in any accepted form: a number, a pair, a multiplier or an annotated number.
pub(in crate::formats) fn is_number(cell: &str) -> bool {
    cell.contains(char::is_numeric)
        && (is_one_number(cell)
            || pair_values(cell).is_some()
            || multiplier(cell).is_some()
            || split_annotation(cell).is_some())
}

/// Whether the cell is a value such as `NaN` or `#DIV/0!`, or the placeholder for a date or an unevaluated formula.
pub(super) fn is_error_value(cell: &str) -> bool {
    is_missing_value(cell) || cell == DATE || cell == UNCOMPUTED
}

/// Whether the cell is a payoff, possibly a mistyped one, as opposed to a name.
pub(super) fn is_meant_as_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['+', '-', '−', '.', '(']);
    let letters = cell.chars().filter(|letter| letter.is_alphabetic()).count();
    let starts_as_number = digits.starts_with(|letter: char| letter.is_ascii_digit() || "¼½¾".contains(letter));
    (starts_as_number && letters <= 1) || is_number(cell) || is_error_value(cell)
}

pub(super) fn is_name(cell: &str) -> bool {
    !cell.is_empty() && !is_meant_as_number(cell)
}

/// Whether the cell is empty, or marks a missing value, as `-`, `?` and `n/a` do.
pub(super) fn is_blank(cell: &str) -> bool {
    let marks = ["?", ".", "·", "nan", "na", "n/a", "null", "<na>", "#n/a"];
    !cell.ends_with(|letter: char| letter.is_ascii_digit())
        && (cell.chars().all(|letter| "-–—−_".contains(letter))
            || marks.iter().any(|mark| cell.eq_ignore_ascii_case(mark)))
}

/// Whether the cell is a gap: a missing payoff. This accepts more than `is_blank`, because a mark such as `x` could be
/// a class label in a data set, but not in a game.
pub(super) fn is_gap(cell: &str) -> bool {
    is_blank(cell) || matches!(cell, "x" | "X" | "×" | "*" | "\\" | "/")
}

/// Whether the cell is real text: a name that is neither a missing-value mark nor an ellipsis.
pub(super) fn is_word(cell: &str) -> bool {
    !is_blank(cell) && !is_ellipsis(cell) && is_name(cell)
}

/// A name's words, in lower case: `Row_Min` and `rowMin` both give "row" and "min".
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

/// Parses an integer. Accepts `7.0`, which is how data frames write one.
pub(super) fn whole_number(cell: &str) -> Option<i64> {
    cell.strip_suffix(".0").unwrap_or(cell).parse().ok()
}

pub(super) fn is_label_heading(cell: &str) -> bool {
    ["label", "labels", "class", "target", "y", "outcome", "category"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}

/// The starting number, if the cells are consecutive integers that start at 0 or 1.
pub(super) fn counts_up_from<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<usize> {
    let mut numbers = cells.into_iter().map(|cell| cell.parse::<usize>().ok());
    let first = numbers.next()?.filter(|&first| first <= 1)?;
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected)).then_some(first)
}

/// A name without the apostrophe that keeps a spreadsheet from running it as a formula.
pub(super) fn name(cell: &str) -> String {
    cell.strip_prefix('\'')
        .filter(|rest| rest.starts_with(crate::formats::escapes::FORMULA_PREFIXES))
        .unwrap_or(cell)
        .into()
}
