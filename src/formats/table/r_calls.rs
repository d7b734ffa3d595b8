//! Matrices as R's code: `matrix(c(…), nrow = 2)`, `rbind`, `cbind`, and what `dput` writes.

use super::{Row, Table, transposed};
use crate::Result;
use crate::error::require;
use crate::formats::game::check_shape;

pub(super) fn read(text: &str) -> Result<Option<Table<'_>>> {
    let head = &text[..(0..=text.len().min(400)).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)];
    let Some((call, at)) =
        ["matrix(", "structure(", "rbind(", "cbind("].into_iter().find_map(|call| Some((call, head.find(call)?)))
    else {
        return Ok(None);
    };
    let arguments = &text[at + call.len()..];
    let mut vectors = arguments.split("c(").skip(1).map(|vector| cells(vector.split(')').next().unwrap_or("")));
    let table = Table::of_bare_numbers("R");
    let rows = match (call, vectors.next()) {
        (_, None) => return Ok(None),
        ("rbind(", Some(first)) => return table.with_rows([first].into_iter().chain(vectors)).map(Some),
        ("cbind(", Some(first)) => transposed(Table::default().with_rows([first].into_iter().chain(vectors))?.rows),
        (_, Some(values)) => folded(values, arguments.split_once(')').map_or("", |(_, options)| options))?,
    };
    table.with_rows(rows).map(Some)
}

fn cells(vector: &str) -> Row<'_> {
    vector.split(',').take(super::MOST_CELLS).map(|cell| cell.trim().trim_end_matches('L').into()).collect()
}

/// Folds one vector into rows. R fills column by column unless told `byrow`.
fn folded<'a>(values: Row<'a>, options: &str) -> Result<Vec<Row<'a>>> {
    let options: String =
        options.chars().take(400).filter(|letter| !letter.is_whitespace()).collect::<String>().to_ascii_lowercase();
    let count_after = |key: &str| {
        options.split_once(key)?.1.split(|letter: char| !letter.is_ascii_digit()).next()?.parse::<usize>().ok()
    };
    let rows = count_after("nrow=").or(count_after("dim=c(")).or(count_after("dim=")).or(count_after(","));
    let rows =
        rows.or(count_after("ncol=").and_then(|columns| values.len().checked_div(columns))).unwrap_or(values.len());
    let columns = count_after("ncol=").or(values.len().checked_div(rows)).unwrap_or(0);
    check_shape(rows, columns)?;
    require!(rows * columns == values.len(), "{} values do not fill {rows} rows of {columns}", values.len());
    let chunks = |length: usize| values.chunks(length).map(<[_]>::to_vec).collect();
    Ok(if options.contains("byrow=t") { chunks(columns) } else { transposed(chunks(rows)) })
}
