//! Handles empty rows and columns, which may separate several tables.

use crate::formats::picks::Axis;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Blocks, Separator};
use crate::formats::table::cell::{is_meant_as_number, is_name};
use crate::formats::table::layout::Layout;
use crate::formats::table::raw_table::{Row, non_empty_cells};
use crate::named::Named;
use std::collections::HashSet;
use std::ops::Range;

const MOST_CHOICES: usize = 8;

/// Asks which block of numbers is meant, if there may be several. Removes empty columns that are only spacing.
pub(super) fn choose_block(layout: &mut Layout, breaks: &[usize]) -> ReadResult<()> {
    let mut is_used = vec![false; layout.width()];
    for row in &layout.body {
        for (is_used, cell) in is_used.iter_mut().zip(row) {
            *is_used |= !cell.is_empty();
        }
    }
    let is_one = layout.options.blocks == Some(Blocks::One);
    if !is_one {
        ask_which(layout, Axis::Column, &side_by_side(layout, &is_used))?;
        ask_which(layout, Axis::Row, &stacked(layout, breaks))?;
    }
    // With a separator such as a comma, an empty column may be missing payoffs. With tabs or in a sheet, it is spacing.
    let is_spacing = matches!(layout.options.separator, None | Some(Separator::Tab)) && layout.height() > 1;
    let margin = is_used.iter().take_while(|is_used| !**is_used).count();
    let is_spacer = |&column: &usize| !is_used[column] && (column < margin || is_spacing || is_one);
    let empty: Vec<usize> = (0..is_used.len()).filter(is_spacer).collect();
    layout.set_aside(Axis::Column, &empty);
    Ok(())
}

/// Splits `0..count` into ranges, with a new range at each index for which `starts` is true.
fn runs(count: usize, starts: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let edges: Vec<usize> = (0..=count).filter(|&line| line == 0 || line == count || starts(line)).collect();
    edges.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// The blocks of numbers that are separated by empty columns.
fn side_by_side(layout: &Layout, is_used: &[bool]) -> Vec<Range<usize>> {
    let has_numbers = |columns: &Range<usize>| {
        let has_some =
            |row: &&Row| row.iter().take(columns.end).skip(columns.start).any(|cell| is_meant_as_number(cell));
        layout.body.iter().take(50).filter(has_some).nth(1).is_some()
    };
    let runs = runs(is_used.len(), |column| is_used[column] != is_used[column - 1]);
    runs.into_iter().filter(|columns| columns.len() > 1).filter(has_numbers).take(MOST_CHOICES).collect()
}

/// The blocks of numbers that are separated by empty rows.
fn stacked(layout: &Layout, breaks: &[usize]) -> Vec<Range<usize>> {
    let runs = runs(layout.height(), |row| breaks.binary_search(&layout.source_indices[0][row]).is_ok());
    let has_numbers = |rows: &Range<usize>| {
        layout.body[rows.clone()].iter().filter(|row| non_empty_cells(row).any(is_meant_as_number)).nth(1).is_some()
    };
    let blocks: Vec<_> = runs.into_iter().filter(has_numbers).take(MOST_CHOICES).collect();
    // If every row starts with a different name, the blocks are parts of one table.
    let mut seen = HashSet::new();
    let starts_with_name = |row: &Row| non_empty_cells(row).next().is_some_and(is_name);
    let mut rows = blocks.iter().flat_map(|rows| &layout.body[rows.clone()]);
    let is_one_table =
        blocks.len() < 2 || rows.all(|row| starts_with_name(row) && seen.insert(non_empty_cells(row).next()));
    if is_one_table { Vec::new() } else { blocks }
}

fn ask_which(layout: &Layout, axis: Axis, blocks: &[Range<usize>]) -> ReadResult<()> {
    if blocks.len() < 2 || layout.options.picks.has_span(axis) {
        return Ok(());
    }
    let (line, source_indices) = (axis.label(), &layout.source_indices[axis as usize]);
    let choice = |block: &Range<usize>| {
        let [first, last] = [source_indices[block.start] + 1, source_indices[block.end - 1] + 1];
        (format!("Only {line}s {first} to {last}"), format!("{line}s={first}-{last}"))
    };
    let choices = blocks.iter().map(choice).chain([("All, as one table".into(), "blocks=one".into())]);
    ReadError::ask_among(format!("An empty {line} separates blocks of numbers. Which is the table?"), choices.collect())
}
