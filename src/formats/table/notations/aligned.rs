//! Tables aligned with spaces, in which only a cell's position shows which column it is in.

use crate::formats::table::cell::{is_gap, is_meant_as_number, is_word};
use crate::formats::table::raw_table::{Row, max_width, non_empty_cells};
use std::ops::Range;

/// Larger tables are not aligned by hand, and programs do not leave cells empty.
const MOST_LINES: usize = 500;
const LONGEST_LINE: usize = 8000;

/// The range of character positions that a cell covers in its line, and the cell's text.
type Piece<'a> = (Range<usize>, &'a str);

/// Splits a line at spaces. With `joins_words`, a single space after a word does not split, so `Player 1` is one cell.
fn pieces(line: &str, joins_words: bool) -> Vec<Piece<'_>> {
    let mut pieces: Vec<(Range<usize>, Range<usize>)> = Vec::new();
    let (mut letter, mut byte) = (0, 0);
    for word in line.split(' ') {
        let (letters, bytes) = (letter..letter + word.chars().count(), byte..byte + word.len());
        letter = letters.end + 1;
        byte = bytes.end + 1;
        match pieces.last_mut() {
            _ if word.is_empty() => {}
            Some(last) if joins_words && last.0.end + 1 == letters.start && is_word(&line[last.1.clone()]) => {
                last.0.end = letters.end;
                last.1.end = bytes.end;
            }
            _ => pieces.push((letters, bytes)),
        }
    }
    pieces.into_iter().map(|(letters, bytes)| (letters, &line[bytes])).collect()
}

/// The range of character positions of each column, found by merging the pieces that overlap or touch.
fn columns(lines: &[Vec<Piece>]) -> Vec<Range<usize>> {
    let mut spans: Vec<Range<usize>> = lines.iter().flatten().map(|piece| piece.0.clone()).collect();
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, column| {
        let touches = next.start <= column.end;
        if touches {
            column.end = column.end.max(next.end);
        }
        touches
    });
    spans
}

/// Puts each piece in its column. Returns `None` if two pieces fall in the same column.
fn placed<'a>(pieces: &[Piece<'a>], columns: &[Range<usize>]) -> Option<Row<'a>> {
    let mut row = Row::new();
    for (span, text) in pieces {
        let column = columns.partition_point(|column| column.end < span.start);
        row.resize(Some(column).filter(|&column| column >= row.len())?, "".into());
        row.push((*text).into());
    }
    Some(row)
}

/// Splits the lines by alignment, if that reveals empty cells. `split_rows` is the same lines split at every space,
/// which loses empty cells.
pub(super) fn with_gaps<'a>(lines: impl Iterator<Item = &'a str>, split_rows: &[Row<'a>]) -> Option<Vec<Row<'a>>> {
    let lines: Vec<&str> = lines.take(MOST_LINES + 1).collect();
    let is_candidate = |line: &&str| line.len() <= LONGEST_LINE && !line.contains(['\t', '"', '#', '(']);
    if lines.len() != split_rows.len() || lines.len() > MOST_LINES || !lines.iter().all(is_candidate) {
        return None;
    }
    let is_entry = |cell: &str| is_meant_as_number(cell) || is_gap(cell);
    let has_numbers = |line: &&str| pieces(line, true).iter().any(|piece| is_entry(piece.1));
    let first = lines.iter().position(has_numbers)?;
    let last = lines.iter().rposition(has_numbers)?;
    // In a triangular table a row may have only its name, so the header is the nearest indented line with several
    // words.
    let header =
        lines[..first].iter().rposition(|line| line.split_whitespace().nth(1).is_some() && line.starts_with(' '));
    let is_lone_name = |line: &&str| header.is_some() && pieces(line, true).len() == 1 && !line.contains(':');
    let table = header.unwrap_or(first)..last + 1 + usize::from(lines.get(last + 1).is_some_and(is_lone_name));

    // Names separated by single spaces can be told apart only by splitting at every space, so try that second.
    let rows = [true, false].into_iter().find_map(|joins_words| {
        let pieces: Vec<_> = lines[table.clone()].iter().map(|line| pieces(line, joins_words)).collect();
        let columns = columns(&pieces);
        pieces.iter().map(|pieces| placed(pieces, &columns)).collect::<Option<Vec<Row>>>()
    });
    let rows = rows.filter(|rows| is_convincing(rows, header.is_some()))?;
    let whole = |line: &&'a str| vec![line.trim().into()];
    let above = lines[..table.start].iter().map(whole);
    Some(above.chain(rows).chain(lines[table.end..].iter().map(whole)).collect())
}

/// Whether the empty cells are real, and not just uneven spacing. Real ones lie under a complete header, or form the
/// diagonal or the lower triangle of a square.
fn is_convincing(rows: &[Row], has_header: bool) -> bool {
    let width = max_width(rows);
    let is_empty = |row: usize, column: usize| rows[row].get(column).is_none_or(|cell| cell.is_empty());
    if has_header {
        let margin = width - non_empty_cells(&rows[0]).count();
        let has_gaps = rows[1..].iter().any(|row| non_empty_cells(row).count() < width);
        let has_only_names = |row: &Row| row.iter().take(margin).all(|cell| cell.is_empty() || is_word(cell));
        // In a triangular table, at most one column (the first or the last) is entirely empty.
        let empty_columns = (margin..width).filter(|&column| (1..rows.len()).all(|row| is_empty(row, column))).count();
        return has_gaps
            && empty_columns <= 1
            && margin <= 2
            && (margin..width).all(|column| !is_empty(0, column))
            && rows.iter().all(has_only_names);
    }
    let size = rows.len();
    let margin = usize::from(rows.iter().all(|row| is_word(&row[0])));
    let cells = || (0..size).flat_map(|row| (0..size).map(move |column| (row, column)));
    let are_gaps =
        |gap: fn(usize, usize) -> bool| cells().all(|(row, column)| is_empty(row, margin + column) == gap(row, column));
    size > 2
        && width == size + margin
        && (are_gaps(|row, column| row == column) || are_gaps(|row, column| row > column))
}
