//! The Matrix Market exchange format, dense or sparse.

use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::game::check_shape;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Edge, Reading};
use crate::formats::table::raw_table::{Row, Table};
use crate::formats::text::strip_outer_comments;
use std::borrow::Cow;

/// `Some` if the text looks like a sparse file without its `%%MatrixMarket` banner: a line of sizes, followed by as
/// many entries as that line declares.
fn is_sparse_without_banner(text: &str) -> Option<()> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('%'));
    let three = |line| <[&str; 3]>::try_from(str::split_whitespace(line).take(4).collect::<Vec<_>>()).ok();
    let [rows, columns, entries] = three(lines.next()?)?.map(|size| size.parse::<usize>().unwrap_or(0));
    let is_within = |index: &str, count: usize| index.parse().is_ok_and(|index: usize| (1..=count).contains(&index));
    let mut found = 0;
    for line in lines {
        three(line).filter(|[row, column, _]| is_within(row, rows) && is_within(column, columns))?;
        found += 1;
    }
    (found == entries && entries > 2 && entries <= rows.saturating_mul(columns)).then_some(())
}

pub(super) fn read<'a>(text: &'a str, reading: &Reading) -> ReadResult<Option<Table<'a>>> {
    if let Some(rest) = text.trim_start().strip_prefix("%%MatrixMarket") {
        return Ok(Some(entries(text, rest.lines().next().unwrap_or(""))?));
    }
    match is_sparse_without_banner(text).map(|()| reading.top) {
        Some(None) => {
            let choices =
                [("The sizes, before a list of row, column and payoff", "top=skip"), ("Payoffs", "top=numbers")];
            ReadError::ask("What does the first line contain?", &choices)
        }
        Some(Some(Edge::Skipped)) => {
            let mut table = entries(text, "matrix coordinate")?;
            // The option `top=skip` will remove the first row later, so put the line of sizes back as that row.
            table.rows.insert(0, strip_outer_comments(text).split_whitespace().take(3).map(Cow::from).collect());
            Ok(Some(table))
        }
        _ => Ok(None),
    }
}

fn entries<'a>(text: &'a str, banner: &str) -> Result<Table<'a>> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with("%%MatrixMarket"));
    let banner = banner.to_ascii_lowercase();
    let says = |word: &str| banner.split_whitespace().any(|own| own == word);
    require!(says("matrix") && !says("complex"), Unsupported: "this Matrix Market file contains no real matrix");
    let is_sparse = says("coordinate");
    let is_skew = says("skew-symmetric");
    let is_half = is_skew || says("symmetric") || says("hermitian");

    let mut table = Table::of_bare_numbers("Matrix Market");
    let mut lines = lines.filter(|(_, line)| {
        if line.starts_with('%') {
            table.log.set_text_aside(line);
        }
        !line.starts_with('%')
    });
    let sizes = lines.next().map_or("", |(_, line)| line);
    let counts: Option<Vec<usize>> = sizes.split_whitespace().take(4).map(|word| word.parse().ok()).collect();
    let counts = counts.filter(|counts| counts.len() == 2 + usize::from(is_sparse));
    let counts = counts.ok_or_else(|| Error::new(format!("{} is not the matrix's line of sizes", quoted(sizes))))?;
    let (rows, columns) = (counts[0], counts[1]);
    check_shape(rows, columns)?;
    require!(!is_half || rows == columns, "a symmetric matrix must be square");

    // A dense file is in column-major order, and lists only the lower triangle of a symmetric matrix.
    let first_row = |column: usize| if is_half { column + usize::from(is_skew) } else { 0 };
    let mut in_order = (0..columns).flat_map(|column| (first_row(column)..rows).map(move |row| [row, column]));
    let expected = if is_sparse { counts[2] } else { in_order.clone().count() };
    let mut cells: Vec<Vec<Option<Cow<str>>>> = vec![vec![None; columns]; rows];
    let mut found = 0;
    for (number, line) in lines {
        let mut words = line.split_whitespace();
        let mut index =
            |count: usize| words.next()?.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < count);
        let place = if is_sparse { index(rows).zip(index(columns)).map(Into::into) } else { in_order.next() };
        let value = if says("pattern") { Some("1") } else { words.next() };
        let (Some([row, column]), Some(value), None) = (place, value, words.next()) else {
            return Err(Error::new(format!("line {number}: {} is not an entry of the matrix", quoted(line))));
        };
        require!(cells[row][column].is_none(), "line {number}: row {}, column {} is given twice", row + 1, column + 1);
        if is_half {
            cells[column][row] = Some(if is_skew { negated(value) } else { value.into() });
        }
        cells[row][column] = Some(value.into());
        found += 1;
    }
    require!(found == expected, "the file has {found} entries, and its sizes call for {expected}");
    let with_zeros = |row: Vec<Option<_>>| row.into_iter().map(|cell| cell.unwrap_or("0".into())).collect::<Row>();
    table.with_rows(cells.into_iter().map(with_zeros))
}

fn negated(number: &str) -> Cow<'_, str> {
    number.strip_prefix('-').map_or_else(|| format!("-{}", number.trim_start_matches('+')).into(), Cow::from)
}
