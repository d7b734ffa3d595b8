//! Finds the block of numbers in a table, and the names around it. The roles that the user has given to rows and
//! columns override anything that is detected.

mod blocks;
mod edges;
mod surroundings;

use super::cell::{UNCOMPUTED, is_name};
use super::layout::{Field, Layout};
use super::raw_table::{Table, check_area, max_width, non_empty_cells, usual_width};
use crate::Result;
use crate::error::{quoted, require};
use crate::formats::log::listed;
use crate::formats::picks::{Axis, Part};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Edge, KeepOrSkip, Kind};
use crate::named::Named;

/// Reduces the layout's body to the block of numbers. `table` is the one that `layout` was made from: its rows have
/// been moved out, but its other fields are still needed.
pub(super) fn arrange(layout: &mut Layout, table: &Table) -> ReadResult<()> {
    let is_free_form = table.implied.top.is_none();
    for &axis in Axis::ALL {
        let last_required_place = layout.options.picks.last_required_place(axis).map_or(0, |place| place + 1);
        require!(last_required_place <= layout.count(axis), "the table has no {} {last_required_place}", axis.label());
    }
    let hidden = hidden_lines(layout, table)?;
    skip_picked(layout, Axis::Row, &hidden[0]);
    surroundings::restore_corner(layout, is_free_form);
    skip_picked(layout, Axis::Column, &hidden[1]);
    if !table.is_plain {
        check_formulas(layout)?;
    }
    if is_free_form {
        surroundings::set_text_aside(layout);
        blocks::choose_block(layout, &table.breaks)?;
    }
    require!(layout.height() > 0, "there are no numbers to read");
    take_header(layout)?;
    if is_free_form {
        surroundings::set_groups_aside(layout);
    }
    take_row_names(layout)?;
    Ok(make_rectangular(layout, table.padded)?)
}

/// The original indices of the hidden rows and columns to skip. Asks the user about them if necessary.
fn hidden_lines(layout: &Layout, table: &Table) -> ReadResult<[Vec<usize>; 2]> {
    let lines = [Axis::Row, Axis::Column].map(|axis| {
        let has_no_role = |place: &usize| layout.options.picks.part(axis, *place).is_none();
        table.hidden[axis as usize].iter().copied().filter(has_no_role).collect::<Vec<_>>()
    });
    match layout.options.hidden {
        Some(KeepOrSkip::Kept) => Ok(Default::default()),
        None if lines.iter().any(|indices| !indices.is_empty()) => {
            let of_axis = |axis: &Axis| {
                lines[*axis as usize].iter().map(|place| format!("{} {}", axis.label(), place + 1)).collect::<Vec<_>>()
            };
            let names: Vec<String> = Axis::ALL.iter().flat_map(of_axis).collect();
            let question = format!("The sheet hides {}. Do hidden cells count?", listed(names.into_iter()));
            ReadError::ask(question, &[("Leave them out", "hidden=skip"), ("Use them", "hidden=keep")])
        }
        _ => Ok(lines),
    }
}

fn skip_picked(layout: &mut Layout, axis: Axis, hidden: &[usize]) {
    let is_skipped = |&line: &usize| {
        layout.chosen_role(axis, line) == Some(Part::Skipped)
            || hidden.binary_search(&layout.source_indices[axis as usize][line]).is_ok()
    };
    let lines: Vec<usize> = (0..layout.count(axis)).filter(is_skipped).collect();
    layout.set_aside(axis, &lines);
    if axis == Axis::Column && !lines.is_empty() {
        surroundings::trim_rows(layout);
    }
}

fn check_formulas(layout: &Layout) -> Result<()> {
    for (row, cells) in layout.body.iter().enumerate() {
        if let Some(column) = cells.iter().position(|cell| cell == UNCOMPUTED) {
            let [row, column] = [layout.source_indices[0][row] + 1, layout.source_indices[1][column] + 1];
            crate::error::refuse!(
                "row {row}, column {column} is a formula with no stored result; open the workbook in a spreadsheet \
                program and save it once"
            );
        }
    }
    Ok(())
}

/// The row or column that the user chose as names.
fn picked_names(layout: &Layout, axis: Axis) -> Option<usize> {
    let place = layout.options.picks.place_of(axis, Part::Names)?;
    layout.source_indices[axis as usize].iter().position(|&own| own == place)
}

fn take_header(layout: &mut Layout) -> ReadResult<()> {
    let picked = picked_names(layout, Axis::Row);
    let top = match layout.options.top {
        _ if picked.is_some() => Edge::Names,
        _ if layout.chosen_role(Axis::Row, 0).is_some() => Edge::Numbers,
        Some(top) => top,
        None => edges::top(&layout.body, layout.options.kind == Some(Kind::Samples))?,
    };
    layout.detected.top = Some(top);
    match top {
        Edge::Names => layout.take_names(Axis::Row, picked.unwrap_or(0)),
        Edge::Skipped => layout.set_aside(Axis::Row, &[0]),
        Edge::Numbers => {}
    }
    let some_name = layout.names[1].last().map_or("", |name| name);
    require!(layout.height() > 0, "there are no numbers to read, only text such as {}", quoted(some_name));
    Ok(())
}

fn take_row_names(layout: &mut Layout) -> ReadResult<()> {
    let picked = picked_names(layout, Axis::Column);
    let left = match layout.options.left {
        _ if picked.is_some() => Edge::Names,
        _ if layout.chosen_role(Axis::Column, 0).is_some() => Edge::Numbers,
        Some(left) => left,
        None => edges::left(layout)?,
    };
    layout.detected.left = Some(left);
    match left {
        Edge::Names => layout.take_names(Axis::Column, picked.unwrap_or(0)),
        Edge::Skipped => layout.set_aside(Axis::Column, &[0]),
        Edge::Numbers => {}
    }
    let note = match (layout.detected.top == Some(Edge::Names), left == Edge::Names) {
        _ if picked.is_some_and(|column| column > 0) => format!("names from column {}", layout.names_column + 1),
        (true, true) => "names from the first row and column".into(),
        (true, false) => "names from the first row".into(),
        (false, true) => "names from the first column".into(),
        (false, false) => return Ok(()),
    };
    let heading = if is_name(&layout.corner) { format!(" (under {})", quoted(&layout.corner)) } else { String::new() };
    layout.log.note(note + &heading);
    Ok(())
}

/// Decides the table's width. Pads short rows with empty cells if there is evidence that they are meant to be short.
fn make_rectangular(layout: &mut Layout, is_padded: bool) -> Result<()> {
    let rows = &layout.body;
    let is_triangular = rows.len() + usize::from(layout.has_names()) > 2
        && rows.is_sorted_by(|above, below| below.len() == above.len() + 1);
    let usual = usual_width(rows);
    let has_notes = (usual..max_width(rows)).take(3).any(|column| layout.contains_only_words(Field::Column(column)));
    let is_padded = is_padded || is_triangular || has_notes;
    let width = if is_padded { max_width(rows) } else { usual.max(1) }.max(layout.names[1].len());
    layout.source_indices[1].truncate(width);
    check_area(layout.height(), width)?;
    if is_padded {
        layout.body.iter_mut().for_each(|row| row.resize(width, "".into()));
    }
    require!(layout.body.iter().any(|row| non_empty_cells(row).next().is_some()), "there are no numbers to read");
    Ok(())
}
