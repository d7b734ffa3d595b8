//! What stands around a table and is no part of it: titles, units, notes, empty margins and totals.

use super::Layout;
use super::cell::{is_meant_as_number, is_name, is_number};
use super::{Asking, Row};
use crate::error::quoted;
use crate::formats::reading::{Edge, Stop};

/// How many lines may stand above the table.
const LONGEST_TITLE: usize = 12;

/// The commonest width among the first rows; the earliest of those that tie.
pub(super) fn usual_width(rows: &[Row]) -> usize {
    let widths: Vec<usize> = rows.iter().take(50).map(Vec::len).collect();
    widths.iter().copied().rev().max_by_key(|width| widths.iter().filter(|other| *other == width).count()).unwrap_or(0)
}

pub(super) fn filled<'r>(row: &'r Row) -> impl Iterator<Item = &'r str> {
    row.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
}

pub(super) fn has_no_numbers(row: &Row) -> bool {
    !filled(row).any(is_meant_as_number)
}

/// Whether the row could be the names above a table this wide. Its corner may be missing.
fn may_be_header(row: &Row, width: usize) -> bool {
    let names = filled(row).count();
    has_no_numbers(row)
        && ((row.len() == width && (names > 1 || width == 1 || row[0].is_empty()))
            || (row.len() + 1 == width && names > 1))
}

/// Whether the row says what the names above it are measured in: `(kg)`, `[m]` or `-`.
fn is_units(row: &Row) -> bool {
    filled(row).all(|cell| cell.starts_with(['(', '[']) || matches!(cell, "-" | "%"))
}

fn is_title(row: &Row, below: &[Row], width: usize) -> bool {
    let is_header = |row: &Row| may_be_header(row, width) && !is_units(row);
    if row[row.len() - 1].ends_with(['=', ':']) {
        return true;
    } else if has_no_numbers(row) {
        return !may_be_header(row, width) || is_header(&below[0]);
    }
    // A line with a number in it is a title only if it is no row of the table, and mostly words or above a header.
    let first = filled(row).next().unwrap_or("");
    let is_wordy = first.contains(' ') || filled(row).filter(|cell| is_name(cell)).count() > 1;
    let is_sentence = is_wordy && row.len() + 1 != width && filled(row).filter(|cell| is_number(cell)).count() <= 1;
    is_name(first) && row.len() != width && (is_sentence || below.iter().take(LONGEST_TITLE).any(is_header))
}

/// Drops the lines of text above the numbers, but for the header, and counts them.
pub(super) fn drop_title(rows: &mut Vec<Row>) -> usize {
    let (before, width) = (rows.len(), usual_width(&rows[rows.len().saturating_sub(50).max(rows.len() / 2)..]));
    let title = (0..before.saturating_sub(1).min(LONGEST_TITLE))
        .take_while(|&at| is_title(&rows[at], &rows[at + 1..], width))
        .count();
    rows.drain(..title);
    if let [header, second, _, ..] = &rows[..] {
        // pandas prints the name of the index on a line of its own, below the header.
        let is_index_name = width > 1 && header[0].is_empty() && second.len() == 1;
        if has_no_numbers(second) && (is_index_name || (may_be_header(header, width) && is_units(second))) {
            rows.remove(1);
        }
    }
    before - rows.len()
}

/// Drops notes below the table, and pandas' `[2 rows x 2 columns]`, and counts them.
pub(super) fn drop_footer(rows: &mut Vec<Row>) -> usize {
    let width = usual_width(rows);
    let is_note = |row: &&Row| {
        let is_sentence = row.len() != width && (row.len() > 1 || row[0].contains([' ', ':'])) && has_no_numbers(row);
        is_sentence || row[row.len() - 1].ends_with("columns]")
    };
    let notes = rows.iter().skip(1).rev().take_while(is_note).count();
    rows.truncate(rows.len() - notes);
    notes
}

/// Drops empty columns on the left and, with `inner_too`, those between cells that were aligned with several tabs.
pub(super) fn drop_margin(rows: &mut [Row], inner_too: bool) {
    let mut used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    rows.iter().flat_map(|row| row.iter().enumerate()).for_each(|(column, cell)| used[column] |= !cell.is_empty());
    let (margin, inner_too) = (used.iter().take_while(|used| !**used).count(), inner_too && rows.len() > 1);
    if margin > 0 || (inner_too && used.contains(&false)) {
        for row in rows {
            let mut keeps = used.iter().enumerate().map(|(column, &used)| used || (column >= margin && !inner_too));
            row.retain(|_| keeps.next().unwrap_or(true));
        }
    }
}

/// Asks about a last row or column that is named like a total, and drops it if told to. Returns whether it did.
pub(super) fn drop_totals(layout: &mut Layout, answer: Option<Edge>) -> Asking<bool> {
    let is_total =
        |name: &&String| ["total", "totals", "sum", "grand total"].iter().any(|word| name.eq_ignore_ascii_case(word));
    let [row, column] = [&layout.row_names, &layout.column_names].map(|names| names.last().filter(is_total).cloned());
    match (row.as_ref().or(column.as_ref()), answer) {
        (Some(name), None) => Stop::ask(
            format!("What is {}?", quoted(name)),
            &[("A sum, to leave out", "totals=skip"), ("An action", "totals=numbers")],
        ),
        (Some(_), Some(Edge::Skipped)) => {
            if row.is_some() {
                layout.body.pop().and(layout.row_names.pop());
            }
            if column.is_some() {
                layout.column_names.pop();
                layout.width -= 1;
                layout.body.iter_mut().for_each(|cells| cells.truncate(layout.width));
            }
            Ok(true)
        }
        _ => Ok(false),
    }
}
