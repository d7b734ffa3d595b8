//! Detects text that surrounds a table but is not part of it: titles, units, notes and the players' names.

use crate::formats::picks::{Axis, Part};
use crate::formats::reading::Edge;
use crate::formats::table::cell::{DATE, is_meant_as_number, is_name, is_number, is_word};
use crate::formats::table::layout::{Field, Layout};
use crate::formats::table::raw_table::{Row, non_empty_cells, usual_width};
use std::collections::HashSet;

/// The maximum number of title lines above a table.
const MOST_TITLE_LINES: usize = 12;

/// Whether the row has no numbers. A date does not count as a number if the row starts with text.
pub(super) fn has_no_numbers(row: &Row) -> bool {
    let has_words = non_empty_cells(row).next().is_some_and(is_name);
    !non_empty_cells(row).any(|cell| is_meant_as_number(cell) && !(has_words && cell == DATE))
}

/// Whether the row could be the header of a table of this width. Its corner cell may be missing.
fn may_be_header(row: &Row, width: usize) -> bool {
    let names = non_empty_cells(row).count();
    has_no_numbers(row)
        && ((row.len() == width && (names > 1 || width == 1 || (width == 2 && row[0].is_empty())))
            || (row.len() + 1 == width && names > 1))
}

/// Whether the row gives the columns' units or data types: `(kg)`, `[m]`, `-`, `<dbl>`, `i64`.
fn is_units(row: &Row) -> bool {
    const TYPES: [&str; 10] = ["str", "varchar", "i32", "i64", "int32", "int64", "f32", "f64", "float", "double"];
    let is_type = |cell: &str| TYPES.contains(&cell) || (cell.starts_with('<') && cell.ends_with('>'));
    non_empty_cells(row).all(|cell| cell.starts_with(['(', '[']) || matches!(cell, "-" | "%"))
        || non_empty_cells(row).all(is_type)
}

fn is_title(row: &Row, below: &[Row], width: usize) -> bool {
    let is_header = |row: &Row| may_be_header(row, width) && !is_units(row);
    // A player's name may span all the columns, above a header of numbered actions.
    let is_one_name = non_empty_cells(row).all(|cell| Some(cell) == non_empty_cells(row).next())
        && row[0].is_empty()
        && below[0][0].is_empty();
    let is_caption = non_empty_cells(row).skip(usize::from(row.len() == width)).any(|cell| cell.ends_with(':'))
        && !non_empty_cells(row).any(is_number);
    if is_caption || row[row.len() - 1].ends_with(['=', ':']) {
        return true;
    } else if has_no_numbers(row) {
        return !may_be_header(row, width) || is_header(&below[0]) || (is_one_name && width > 2);
    }
    // A line that contains a number is a title only if its width differs from the table's, and it either is mostly
    // words or lies above a header.
    let first = non_empty_cells(row).next().unwrap_or("");
    let is_above_header = below.iter().take(MOST_TITLE_LINES).any(is_header);
    let is_wordy = first.contains(' ') || non_empty_cells(row).filter(|cell| is_name(cell)).count() > 1;
    let is_sentence =
        is_wordy && row.len() + 1 != width && non_empty_cells(row).filter(|cell| is_number(cell)).count() <= 1;
    row.len() != width && ((is_name(first) && is_sentence) || ((is_name(first) || first == DATE) && is_above_header))
}

fn first_in_lower_case(row: &Row) -> String {
    non_empty_cells(row).next().unwrap_or("").to_lowercase()
}

/// Whether the row lists the names of the rows below it, as the header of a table of match-ups does. Such a table may
/// be half empty, so the widths of its rows cannot be used to find the header.
fn is_match_up_header(row: &Row, below: &[Row]) -> bool {
    if !has_no_numbers(row) {
        return false;
    }
    let mut names: HashSet<String> = non_empty_cells(row).filter(|cell| is_word(cell)).map(str::to_lowercase).collect();
    if names.len() < non_empty_cells(row).filter(|cell| is_word(cell)).count() {
        return false;
    }
    let most = names.len().min(below.len());
    let matched = below.iter().filter(|row| names.remove(&first_in_lower_case(row))).count();
    matched >= 2 && 2 * matched > most
}

/// The index of the first row that is not a title, and whether that row is the header of a table of match-ups.
fn start(layout: &Layout) -> (usize, bool) {
    let rows = &layout.body;
    let mut candidates = 0..rows.len().saturating_sub(1).min(MOST_TITLE_LINES);
    let is_picked = |row: usize| layout.chosen_role(Axis::Row, row).is_some();
    let names = (0..rows.len().saturating_sub(1)).find(|&row| layout.chosen_role(Axis::Row, row) == Some(Part::Names));
    let width = usual_width(&rows[rows.len().saturating_sub(50).max(rows.len() / 2)..]);
    let is_title = |row: usize| !is_picked(row) && is_title(&rows[row], &rows[row + 1..], width);
    let heads = |row: usize| is_match_up_header(&rows[row], &rows[row + 1..]);
    // Ten or more lines of words, all of the same width, are samples and not a title.
    let is_all_words = rows.len() >= 10 && rows.iter().take(30).all(|row| row.len() == width && has_no_numbers(row));
    let end = candidates.end;
    let start = names.or_else(|| candidates.find(|&row| is_all_words || heads(row) || !is_title(row))).unwrap_or(end);
    (start, start < rows.len() && heads(start))
}

/// Inserts the empty cell above the row names. R and pandas omit it, which shifts each heading one column to the left.
pub(super) fn restore_corner(layout: &mut Layout, has_titles: bool) {
    let (start, is_match_up_header) = if has_titles { start(layout) } else { (0, false) };
    let start = start + usize::from(layout.options.top == Some(Edge::Skipped));
    let Some([first, below @ ..]) = layout.body.get(start..).filter(|rows| rows.len() > 1) else { return };
    // The table may have empty columns to its left.
    let margin = first.iter().zip(&below[0]).take_while(|(own, other)| own.is_empty() && other.is_empty()).count();
    let (first @ [_, ..], second @ [_, ..]) = (&first[margin..], &below[0][margin..]) else { return };
    let names_beyond_first = first[1..].iter().filter(|cell| is_name(cell)).count();
    let is_header = if layout.options.top == Some(Edge::Names) && first.iter().all(|cell| is_number(cell)) {
        true
    } else if is_name(&second[0]) {
        !is_name(&first[0]) || 2 * names_beyond_first + 1 >= first.len()
    } else {
        // If the last column contains words, the missing heading may be that column's instead of the corner.
        first.iter().all(|cell| is_name(cell)) && second.last().is_none_or(|cell| !is_word(cell))
    };
    let is_short = margin + first.len() + 1 == usual_width(below) && is_header;
    let names_a_row = is_match_up_header && below.iter().filter(|row| row.get(margin) == first.first()).count() == 1;
    let is_taken_for_data =
        layout.options.left == Some(Edge::Numbers) || layout.chosen_role(Axis::Row, start) == Some(Part::Numbers);
    if (is_short || names_a_row) && !first[0].is_empty() && !is_taken_for_data {
        layout.body[start].insert(margin, "".into());
        let width = layout.width().max(layout.body[start].len());
        layout.source_indices[1] = (0..width).collect();
        layout.preview.replace_row(layout.source_indices[0][start], &layout.body[start]);
    }
}

/// Removes the empty rows and the trailing empty cells that removing columns leaves behind.
pub(super) fn trim_rows(layout: &mut Layout) {
    let empty: Vec<usize> =
        (0..layout.height()).filter(|&row| non_empty_cells(&layout.body[row]).next().is_none()).collect();
    layout.set_aside(Axis::Row, &empty);
    for row in &mut layout.body {
        while row.pop_if(|cell| cell.is_empty()).is_some() {}
    }
}

/// Sets aside the titles above the header, a subheading below it, and the notes below the numbers.
pub(super) fn set_text_aside(layout: &mut Layout) {
    let (start, is_match_up_header) = start(layout);
    let Some([header, below @ ..]) = layout.body.get(start..) else { return };
    let width = usual_width(&layout.body[start..]);
    let names: HashSet<String> =
        non_empty_cells(header).filter(|_| is_match_up_header).map(str::to_lowercase).collect();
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
    let lines: Vec<usize> = lines.filter(|&row| layout.chosen_role(Axis::Row, row).is_none()).collect();
    layout.set_aside(Axis::Row, &lines);
}

/// Sets aside a first column that contains only the player's name or group names, to the left of the action names.
pub(super) fn set_groups_aside(layout: &mut Layout) {
    if layout.width() < 3 || layout.height() < 2 || layout.chosen_role(Axis::Column, 0).is_some() {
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
