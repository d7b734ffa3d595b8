//! Empty rows and columns, and the tables that they may keep apart.

use crate::formats::picks::Axis;
use crate::formats::reading::{Blocks, Separator};
use crate::formats::stop::{Asking, Stop};
use crate::formats::table::cell::{is_meant_as_number, is_name};
use crate::formats::table::cut::{Row, filled};
use crate::formats::table::layout::Layout;
use crate::named::Named;
use std::collections::HashSet;
use std::ops::Range;

const MOST_CHOICES: usize = 8;

/// Asks which block is meant, if there may be several. Takes out the empty columns that only make room.
pub(super) fn part(layout: &mut Layout, breaks: &[usize]) -> Asking<()> {
    let mut is_used = vec![false; layout.width()];
    for row in &layout.body {
        for (is_used, cell) in is_used.iter_mut().zip(row) {
            *is_used |= !cell.is_empty();
        }
    }
    let is_one = layout.asked.blocks == Some(Blocks::One);
    if !is_one {
        ask_which(layout, Axis::Column, &side_by_side(layout, &is_used))?;
        ask_which(layout, Axis::Row, &stacked(layout, breaks))?;
    }
    // Between commas, an empty column may stand for missing payoffs. Elsewhere it is for the eye.
    let is_spacing = matches!(layout.asked.separator, None | Some(Separator::Tab)) && layout.height() > 1;
    let margin = is_used.iter().take_while(|is_used| !**is_used).count();
    let is_room = |&column: &usize| !is_used[column] && (column < margin || is_spacing || is_one);
    let empty: Vec<usize> = (0..is_used.len()).filter(is_room).collect();
    layout.set_aside(Axis::Column, &empty);
    Ok(())
}

/// The runs of lines from each start to the next.
fn runs(count: usize, starts: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let edges: Vec<usize> = (0..=count).filter(|&line| line == 0 || line == count || starts(line)).collect();
    edges.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

fn side_by_side(layout: &Layout, is_used: &[bool]) -> Vec<Range<usize>> {
    let has_numbers = |columns: &Range<usize>| {
        let has_some =
            |row: &&Row| row.iter().take(columns.end).skip(columns.start).any(|cell| is_meant_as_number(cell));
        layout.body.iter().take(50).filter(has_some).nth(1).is_some()
    };
    let runs = runs(is_used.len(), |column| is_used[column] != is_used[column - 1]);
    runs.into_iter().filter(|columns| columns.len() > 1).filter(has_numbers).take(MOST_CHOICES).collect()
}

fn stacked(layout: &Layout, breaks: &[usize]) -> Vec<Range<usize>> {
    let runs = runs(layout.height(), |row| breaks.binary_search(&layout.places[0][row]).is_ok());
    let has_numbers = |rows: &Range<usize>| {
        layout.body[rows.clone()].iter().filter(|row| filled(row).any(is_meant_as_number)).nth(1).is_some()
    };
    let blocks: Vec<_> = runs.into_iter().filter(has_numbers).take(MOST_CHOICES).collect();
    // Rows that each have a name of their own are parts of one table.
    let mut seen = HashSet::new();
    let is_named_anew = |row: &Row| filled(row).next().is_some_and(is_name);
    let mut rows = blocks.iter().flat_map(|rows| &layout.body[rows.clone()]);
    let is_one_table = blocks.len() < 2 || rows.all(|row| is_named_anew(row) && seen.insert(filled(row).next()));
    if is_one_table { Vec::new() } else { blocks }
}

fn ask_which(layout: &Layout, axis: Axis, blocks: &[Range<usize>]) -> Asking<()> {
    if blocks.len() < 2 || layout.asked.picks.has_span(axis) {
        return Ok(());
    }
    let (line, places) = (axis.label(), &layout.places[axis as usize]);
    let choice = |block: &Range<usize>| {
        let [first, last] = [places[block.start] + 1, places[block.end - 1] + 1];
        (format!("Only {line}s {first} to {last}"), format!("{line}s={first}-{last}"))
    };
    let choices = blocks.iter().map(choice).chain([("All, as one table".into(), "blocks=one".into())]);
    Stop::ask_among(format!("An empty {line} separates blocks of numbers. Which is the table?"), choices.collect())
}
