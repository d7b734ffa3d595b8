//! Files whose first line gives the matrix's dimensions, as lrs input and many homework files do.

use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Edge, Reading};
use crate::formats::text::{is_comment, strip_outer_comments};

pub(in crate::formats) struct WithSizes<'a> {
    pub line: &'a str,
    /// One matrix, or one for each player.
    pub matrices: Vec<&'a str>,
}

/// Returns `None` unless the first line gives dimensions that match the rest of the file.
pub(in crate::formats) fn read<'a>(text: &'a str, reading: &Reading) -> ReadResult<Option<WithSizes<'a>>> {
    let Some((line, rest)) = strip_outer_comments(text).split_once('\n') else { return Ok(None) };
    let cells = |line: &'a str| line.split([' ', '\t', ',']).filter(|cell| !cell.is_empty());
    let sizes: Option<Vec<usize>> = cells(line).take(3).map(|size| size.parse().ok()).collect();
    let (rows, columns) = match sizes.as_deref() {
        Some(&[rows, columns]) if rows > 1 || columns != 2 => (rows, columns),
        Some(&[side]) if side > 1 => (side, side),
        _ => return Ok(None),
    };
    let mut ends = Vec::new();
    let mut end = 0;
    for line in rest.split_inclusive('\n') {
        end += line.len();
        if !line.trim().is_empty() && !is_comment(line) {
            if cells(line.trim()).count() != columns || ends.len() >= rows.saturating_mul(2) {
                return Ok(None);
            }
            ends.push(end);
        }
    }
    let matrices = match ends.len() {
        0 => return Ok(None),
        count if count == rows => vec![rest],
        count if count == rows.saturating_mul(2) => vec![&rest[..ends[rows - 1]], &rest[ends[rows - 1]..]],
        _ => return Ok(None),
    };
    let stands_apart = rest.starts_with('\n') && !matrices[0].trim().contains("\n\n");
    let could_be_a_row = cells(line).count() == columns && !stands_apart;
    match reading.top {
        None if could_be_a_row => ReadError::ask(
            "What does the first line contain?",
            &[("The sizes", "top=skip"), ("Payoffs", "top=numbers")],
        ),
        None | Some(Edge::Skipped) => Ok(Some(WithSizes { line, matrices })),
        Some(_) => Ok(None),
    }
}
