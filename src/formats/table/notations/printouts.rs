//! Matrices as MATLAB, Octave and R print them. A wide matrix is printed in blocks of columns, and MATLAB may print a
//! common factor first.

use crate::Result;
use crate::error::require;
use crate::formats::number;
use crate::formats::table::raw_table::{MOST_CELLS, Row, Table};

fn starts_block(line: &str) -> bool {
    let numbered = |word| {
        line.strip_prefix(word).is_some_and(|rest: &str| rest.starts_with(|letter: char| letter.is_ascii_digit()))
    };
    numbered("[,") || (numbered("Columns ") && (line.contains(" through ") || line.contains(" and ")))
}

/// The power of ten in `1.0e+03 *`.
fn common_factor(line: &str) -> Option<i32> {
    line.strip_suffix('*')?.trim().strip_prefix("1.0e")?.parse().ok()
}

pub(super) fn read(text: &str) -> Result<Option<Table<'_>>> {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let opens = |line: &str| starts_block(line) || common_factor(line).is_some();
    let Some(first) = lines().take(4).position(opens) else { return Ok(None) };
    let (mut rows, mut next_row, mut power, mut cells) = (Vec::<Row>::new(), 0, 0, 0);
    let mut table = Table::of_bare_numbers("a printout");
    lines().take(first).filter(|line| !line.ends_with('=')).for_each(|line| table.log.set_text_aside(line));
    for line in lines().skip(first) {
        if let Some(factor) = common_factor(line) {
            power = factor;
        } else if line.starts_with("[,") || line.starts_with("Column") {
            next_row = 0;
        } else if line.starts_with('>') {
            table.log.set_text_aside(line);
        } else {
            if next_row == rows.len() {
                rows.push(Row::new());
            }
            let labelled = !line
                .split_whitespace()
                .next()
                .is_some_and(|word| number::parse(word).is_ok() || number::is_missing_value(word));
            if labelled && !line.starts_with('[') {
                table.log.set_text_aside(line.split_whitespace().next().unwrap_or(""));
            }
            for word in line.split_whitespace().skip(usize::from(labelled)) {
                cells += 1;
                require!(cells <= MOST_CELLS, TooLarge: "the printout is too large; the limit is 2,000 actions \
                    a side");
                rows[next_row].push(if power == 0 { word.into() } else { format!("{word}e{power}").into() });
            }
            next_row += 1;
        }
    }
    if power != 0 {
        table.log.note(format!("with the common factor 1e{power}"));
    }
    table.with_rows(rows).map(Some)
}
