//! What stands around a table and is no part of it: titles, units, notes and the players' names.

use crate::formats::picks::{Axis, Part};
use crate::formats::reading::Edge;
use crate::formats::table::cell::{DATE, is_meant_as_number, is_name, is_number, is_word};
use crate::formats::table::cut::{Row, filled, usual_width};
use crate::formats::table::layout::{Field, Layout};
use std::collections::HashSet;

/// How many lines may stand above the table.
const LONGEST_TITLE: usize = 12;

/// A date among words is not a number.
pub(super) fn has_no_numbers(row: &Row) -> bool {
    let has_words = filled(row).next().is_some_and(is_name);
    !filled(row).any(|cell| is_meant_as_number(cell) && !(has_words && cell == DATE))
}

/// Whether the row could be the names above a table this wide. Its corner may be missing.
fn may_be_header(row: &Row, width: usize) -> bool {
    let names = filled(row).count();
    has_no_numbers(row)
        && ((row.len() == width && (names > 1 || width == 1 || (width == 2 && row[0].is_empty())))
            || (row.len() + 1 == width && names > 1))
}

/// Whether the row says what the names above it are measured in, or stored as: `(kg)`, `[m]`, `-`, `<dbl>`, `i64`.
fn is_units(row: &Row) -> bool {
    const TYPES: [&str; 10] = ["str", "varchar", "i32", "i64", "int32", "int64", "f32", "f64", "float", "double"];
    let is_type = |cell: &str| TYPES.contains(&cell) || (cell.starts_with('<') && cell.ends_with('>'));
    filled(row).all(|cell| cell.starts_with(['(', '[']) || matches!(cell, "-" | "%")) || filled(row).all(is_type)
}

fn is_title(row: &Row, below: &[Row], width: usize) -> bool {
    let is_header = |row: &Row| may_be_header(row, width) && !is_units(row);
    // A player's name over all the columns, above actions that are numbered.
    let is_one_name =
        filled(row).all(|cell| Some(cell) == filled(row).next()) && row[0].is_empty() && below[0][0].is_empty();
    let is_caption = filled(row).skip(usize::from(row.len() == width)).any(|cell| cell.ends_with(':'))
        && !filled(row).any(is_number);
    if is_caption || row[row.len() - 1].ends_with(['=', ':']) {
        return true;
    } else if has_no_numbers(row) {
        return !may_be_header(row, width) || is_header(&below[0]) || (is_one_name && width > 2);
    }
    // A line with a number in it is a title only if it is no row of the table, and mostly words or above a header.
    let first = filled(row).next().unwrap_or("");
    let is_above_header = below.iter().take(LONGEST_TITLE).any(is_header);
    let is_wordy = first.contains(' ') || filled(row).filter(|cell| is_name(cell)).count() > 1;
    let is_sentence = is_wordy && row.len() + 1 != width && filled(row).filter(|cell| is_number(cell)).count() <= 1;
    row.len() != width && ((is_name(first) && is_sentence) || ((is_name(first) || first == DATE) && is_above_header))
}

fn first_in_lower_case(row: &Row) -> String {
    filled(row).next().unwrap_or("").to_lowercase()
}

/// Whether the row names the rows below it, as the header of a table of match-ups does. Those may be half empty, so
/// that their widths tell nothing.
fn heads_match_ups(row: &Row, below: &[Row]) -> bool {
    if !has_no_numbers(row) {
        return false;
    }
    let mut names: HashSet<String> = filled(row).filter(|cell| is_word(cell)).map(str::to_lowercase).collect();
    if names.len() < filled(row).filter(|cell| is_word(cell)).count() {
        return false;
    }
    let most = names.len().min(below.len());
    let met = below.iter().filter(|row| names.remove(&first_in_lower_case(row))).count();
    met >= 2 && 2 * met > most
}

/// The first row that is not a title, and whether it heads match-ups.
fn start(layout: &Layout) -> (usize, bool) {
    let rows = &layout.body;
    let mut candidates = 0..rows.len().saturating_sub(1).min(LONGEST_TITLE);
    let is_picked = |row: usize| layout.pick(Axis::Row, row).is_some();
    let names = (0..rows.len().saturating_sub(1)).find(|&row| layout.pick(Axis::Row, row) == Some(Part::Names));
    let width = usual_width(&rows[rows.len().saturating_sub(50).max(rows.len() / 2)..]);
    let is_title = |row: usize| !is_picked(row) && is_title(&rows[row], &rows[row + 1..], width);
    let heads = |row: usize| heads_match_ups(&rows[row], &rows[row + 1..]);
    // So many lines of words, all of one width, are samples and not a title.
    let is_all_words = rows.len() >= 10 && rows.iter().take(30).all(|row| row.len() == width && has_no_numbers(row));
    let end = candidates.end;
    let start = names.or_else(|| candidates.find(|&row| is_all_words || heads(row) || !is_title(row))).unwrap_or(end);
    (start, start < rows.len() && heads(start))
}

/// R and pandas leave out the corner above the rows' names, which puts each heading one column to the left.
pub(super) fn restore_corner(layout: &mut Layout, has_titles: bool) {
    let (start, heads_match_ups) = if has_titles { start(layout) } else { (0, false) };
    let start = start + usize::from(layout.asked.top == Some(Edge::Skipped));
    let Some([first, below @ ..]) = layout.body.get(start..).filter(|rows| rows.len() > 1) else { return };
    // The table may stand away from the left edge.
    let margin = first.iter().zip(&below[0]).take_while(|(own, other)| own.is_empty() && other.is_empty()).count();
    let (first @ [_, ..], second @ [_, ..]) = (&first[margin..], &below[0][margin..]) else { return };
    let names_beyond_first = first[1..].iter().filter(|cell| is_name(cell)).count();
    let is_header = if layout.asked.top == Some(Edge::Names) && first.iter().all(|cell| is_number(cell)) {
        true
    } else if is_name(&second[0]) {
        !is_name(&first[0]) || 2 * names_beyond_first + 1 >= first.len()
    } else {
        // Otherwise the heading that is missing may be that of a last column of words.
        first.iter().all(|cell| is_name(cell)) && second.last().is_none_or(|cell| !is_word(cell))
    };
    let is_short = margin + first.len() + 1 == usual_width(below) && is_header;
    let names_a_row = heads_match_ups && below.iter().filter(|row| row.get(margin) == first.first()).count() == 1;
    let is_taken_for_data =
        layout.asked.left == Some(Edge::Numbers) || layout.pick(Axis::Row, start) == Some(Part::Numbers);
    if (is_short || names_a_row) && !first[0].is_empty() && !is_taken_for_data {
        layout.body[start].insert(margin, "".into());
        let width = layout.width().max(layout.body[start].len());
        layout.places[1] = (0..width).collect();
        layout.preview.replace_row(layout.places[0][start], &layout.body[start]);
    }
}

/// After columns have gone, some rows end in empty cells, and some have nothing left.
pub(super) fn trim_rows(layout: &mut Layout) {
    let empty: Vec<usize> = (0..layout.height()).filter(|&row| filled(&layout.body[row]).next().is_none()).collect();
    layout.set_aside(Axis::Row, &empty);
    for row in &mut layout.body {
        while row.pop_if(|cell| cell.is_empty()).is_some() {}
    }
}

/// Sets aside the lines of text above the numbers, but for the header, and the notes below them.
pub(super) fn set_text_aside(layout: &mut Layout) {
    let (start, heads_match_ups) = start(layout);
    let Some([header, below @ ..]) = layout.body.get(start..) else { return };
    let width = usual_width(&layout.body[start..]);
    let names: HashSet<String> = filled(header).filter(|_| heads_match_ups).map(str::to_lowercase).collect();
    let is_action = |row: &Row| names.contains(&first_in_lower_case(row));

    // pandas prints the name of the index on a line of its own, below the header.
    let is_subheading = |row: &Row| {
        let is_index_name = width > 1 && header[0].is_empty() && row.len() == 1;
        has_no_numbers(row) && !is_action(row) && (is_index_name || (may_be_header(header, width) && is_units(row)))
    };
    let subheading = (below.len() > 1 && is_subheading(&below[0])).then_some(start + 1);
    let is_note = |row: &&Row| {
        let is_sentence = row.len() != width && (row.len() > 1 || row[0].contains([' ', ':'])) && has_no_numbers(row);
        (is_sentence && !is_action(row)) || row[row.len() - 1].ends_with("columns]")
    };
    let notes = below.iter().skip(usize::from(subheading.is_some())).rev().take_while(is_note).count();
    let lines = (0..start).chain(subheading).chain(layout.height() - notes..layout.height());
    let lines: Vec<usize> = lines.filter(|&row| layout.pick(Axis::Row, row).is_none()).collect();
    layout.set_aside(Axis::Row, &lines);
}

/// Sets aside a first column that holds only the player's name, or those of groups, beside the actions' names.
pub(super) fn set_groups_aside(layout: &mut Layout) {
    if layout.width() < 3 || layout.height() < 2 || layout.pick(Axis::Column, 0).is_some() {
        return;
    }
    let firsts = layout.column(Field::Column(0));
    let is_sparse = firsts.clone().any(str::is_empty) || firsts.clone().all(|cell| cell == layout.cell(0, 0));
    let is_unheaded = !layout.names[1].is_empty() && layout.name(Axis::Column, 1).is_empty();
    let has_names_beside = is_unheaded || layout.column(Field::Column(1)).all(is_word);
    if is_sparse && has_names_beside && firsts.filter(|cell| !cell.is_empty()).all(is_word) {
        layout.set_aside(Axis::Column, &[0]);
    }
}
