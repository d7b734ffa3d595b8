//! Detects whether the first row and the first column contain names.

use super::surroundings::has_no_numbers;
use crate::error::quoted;
use crate::formats::number::parse;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Edge, Kind};
use crate::formats::table::cell::{
    DATE, counts_up_from, is_error_value, is_gap, is_label_heading, is_meant_as_number, is_name, is_number,
    score_parts, whole_number, words,
};
use crate::formats::table::layout::Layout;
use crate::formats::table::raw_table::{Row, non_empty_cells};
use std::collections::HashSet;

/// Whether a corner cell is a heading for the names below and beside it.
fn is_heading(corner: &str) -> bool {
    #[rustfmt::skip]
    let words = [
        "id", "index", "row", "rows", "name", "action", "actions", "strategy", "strategies", "unnamed: 0", "#", "no",
        "payoff", "payoffs", "date", "decision", "alternative", "alternatives", "team", "deck", "character",
    ];
    words.iter().any(|word| corner.eq_ignore_ascii_case(word)) || (is_name(corner) && corner.contains(['\\', '/']))
}

fn first_cells<'r>(rows: &'r [Row]) -> impl Iterator<Item = &'r str> + Clone {
    rows.iter().map(|row| row.first().map_or("", |cell| cell))
}

fn is_number_or_missing(cell: &str) -> bool {
    is_number(cell) || is_error_value(cell) || score_parts(cell).is_some()
}

/// Whether numbers could be labels: they count up, or at least keep rising or falling, as years and prices do.
fn are_like_labels<'r>(cells: impl Iterator<Item = &'r str> + Clone) -> bool {
    let values: Vec<f64> = cells.clone().map(|cell| parse(cell).unwrap_or(f64::NAN)).collect();
    counts_up_from(cells).is_some()
        || (values.len() > 1 && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b)))
}

/// Whether the first row has enough words in it to be a header.
fn is_text_header(first: &Row, below: &[Row]) -> bool {
    // In a column of words, such as a data set's labels, a word in the first row is no evidence of a header.
    let is_words = |column: usize| below.iter().take(3).all(|row| row.get(column).is_some_and(|cell| is_name(cell)));
    let names = (1..first.len()).filter(|&column| is_name(&first[column]) && !is_words(column)).count();
    let is_all_words = !non_empty_cells(first).any(is_number_or_missing) && (first.len() > 1 || is_name(&first[0]));
    // A tournament cross table numbers the opponents' columns, and names only the columns after them.
    let numbered = || first[1..].iter().map(|cell| &**cell).take_while(|cell| !is_name(cell));
    let is_cross_table = below.len() > 2 && numbered().count() == below.len() && counts_up_from(numbered()).is_some();
    let is_header = first[0].is_empty() || 2 * names >= first.len() || is_cross_table;
    is_all_words || (names > 0 && !is_meant_as_number(&first[0]) && is_header)
}

/// Whether the table is a square of numbers whose whole diagonal is missing, including the top left cell.
fn has_empty_diagonal(rows: &[Row]) -> bool {
    let is_gap_at = |(index, row): (usize, &Row)| row.get(index).is_none_or(|cell| is_gap(cell));
    rows.len() > 2
        && rows[0].len() == rows.len()
        && rows.iter().enumerate().all(is_gap_at)
        && first_cells(&rows[1..]).all(is_number)
}

/// Detects what the first row contains, or asks if that is ambiguous.
pub(super) fn top(rows: &[Row], is_samples: bool) -> ReadResult<Edge> {
    let (first, below) = (&rows[0], &rows[1..]);
    let (corner, across) = (&*first[0], first[1..].iter().map(|cell| &**cell));
    let has_row_names = first_cells(below).any(is_name);
    let (counts_across, counts_down) =
        (counts_up_from(across.clone()).is_some(), counts_up_from(first_cells(below)).is_some());
    let ask = |choices: &[(&str, &str)]| ReadError::ask("What does the first row contain?", choices);
    let (names, numbers) = (("Names", "top=names"), ("Payoffs", "top=numbers"));
    let both_names = ("Names, as does the first column", "top=names,left=names");
    // pandas numbers its columns from 0. Such a header is plausible if the table has one row too many to be square.
    let (counts, side) = if is_name(corner) {
        (counts_across, first.len() - 1)
    } else {
        (counts_up_from(non_empty_cells(first)) == Some(0), first.len())
    };
    let is_labelled_both_ways =
        first.len() > 1 && are_like_labels(first.iter().map(|cell| &**cell)) && are_like_labels(first_cells(below));

    if below.is_empty() {
        Ok(if has_no_numbers(first) { Edge::Names } else { Edge::Numbers })
    } else if is_text_header(first, below) || is_heading(corner) {
        Ok(Edge::Names)
    } else if has_empty_diagonal(rows) {
        // The empty corner is part of the diagonal, unless the first row and the first column have the same labels.
        Ok(if across.eq(first_cells(below)) { Edge::Names } else { Edge::Numbers })
    } else if corner.is_empty() {
        let has_labels = has_row_names || (are_like_labels(across) && are_like_labels(first_cells(below)));
        if has_labels { Ok(Edge::Names) } else { ask(&[both_names, numbers]) }
    } else if below.iter().all(|row| row.len() == first.len() + 1) && is_labelled_both_ways {
        let question =
            format!("Here row 1 has {} entries, expected {}. What does it contain?", first.len(), first.len() + 1);
        ReadError::ask(question, &[both_names, numbers])
    } else if is_samples || first.len() == 1 {
        Ok(Edge::Numbers)
    } else if is_name(corner) && !has_row_names && counts_across && counts_down {
        Ok(Edge::Names)
    } else if is_name(corner) && !has_row_names {
        ask(&[both_names, ("A title", "top=skip"), ("Payoffs", "top=numbers,left=numbers")])
    } else if corner == "0" && counts_across && counts_down && first.len() > 2 && below.len() > 1 {
        ask(&[both_names, numbers])
    } else if counts && side > 1 && below.len() == side {
        ask(&[names, numbers])
    } else {
        Ok(Edge::Numbers)
    }
}

/// Detects what the first column contains, or asks if that is ambiguous.
pub(super) fn left(layout: &Layout) -> ReadResult<Edge> {
    let (header, rows) = (&layout.names[1], &layout.body);
    let is_mostly_words = 2 * first_cells(rows).filter(|cell| is_name(cell) && !is_gap(cell)).count() > rows.len();
    let has_no_number =
        rows.len() > 1 && !first_cells(rows).any(is_number_or_missing) && !first_cells(rows).all(is_gap);
    let corner_says_so = header.split_first().is_some_and(|(corner, rest)| {
        let heads_numbers = is_name(corner) && !rest.is_empty() && rest.iter().all(|cell| is_number(cell));
        corner.is_empty() || is_heading(corner) || heads_numbers
    });
    let ask =
        |question: String| ReadError::ask(question, &[("Names", "left=names"), ("Numbers to use", "left=numbers")]);
    if rows.iter().all(|row| row.len() == 1) {
        Ok(Edge::Numbers)
    } else if is_mostly_words || has_no_number || corner_says_so {
        Ok(Edge::Names)
    } else if header.is_empty() || rows.len() < 2 || rows[0].len() < 3 {
        Ok(Edge::Numbers)
    } else if counts_up_from(first_cells(rows)).is_some() {
        ask("The first column counts the rows. What does it contain?".into())
    } else if first_cells(rows).all(|cell| cell == DATE) {
        ask("The first column contains dates. What are they?".into())
    } else if could_be_ids(rows)
        && !is_series(&header[0], header.get(1).map_or("", |name| name))
        && !is_data_set(layout)
    {
        ask(format!("The column {} has whole numbers, no two alike. What are they?", quoted(&header[0])))
    } else {
        Ok(Edge::Numbers)
    }
}

/// Whether the first column could be identifiers: distinct integers that, if any is negative, also rise or fall
/// steadily.
fn could_be_ids(rows: &[Row]) -> bool {
    let mut seen = HashSet::new();
    first_cells(rows).all(|cell| whole_number(cell).is_some_and(|code| seen.insert(code)))
        && (seen.iter().all(|&code| code >= 0) || (rows.len() > 2 && are_like_labels(first_cells(rows))))
}

/// Whether the first two headings belong to one series of actions, as in `B1, B2`, `L, C` or `Left, Middle`.
fn is_series(first: &str, second: &str) -> bool {
    let first_actions = ["left", "rock", "heads", "low", "north", "up", "top", "small", "one"];
    let stem = |name: &str| words(name).first().map(|word| word.trim_end_matches(char::is_numeric).to_string());
    let is_letter = |name: &str| name.chars().count() == 1 && name.chars().all(char::is_uppercase);
    let is_listed = [("I", "II"), ("a", "b"), ("x", "y")].contains(&(first, second));
    stem(first) == stem(second)
        || (is_letter(first) && is_letter(second))
        || is_listed
        || first_actions.iter().any(|action| first.eq_ignore_ascii_case(action))
}

/// Whether the table seems to be labelled samples. Their reader asks its own question about identifiers.
fn is_data_set(layout: &Layout) -> bool {
    layout.options.kind == Some(Kind::Samples)
        || layout.options.label.is_some()
        || layout.names[1].iter().any(|heading| is_label_heading(heading))
}
