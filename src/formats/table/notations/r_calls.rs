//! Matrices in R code: `matrix(c(…), nrow = 2)`, `rbind`, `cbind`, and the output of `dput`.

use super::code_names;
use super::literal::{Literal, before_top_level, first_bytes, parts};
use super::operators::{Operation, unsupported};
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::formats::game::check_shape;
use crate::formats::table::raw_table::{MOST_CELLS, Row, Table, transposed};
use crate::formats::text::strip_outer_comments;

/// An argument's name, which may be empty, and its value.
type Argument<'a> = (&'a str, &'a str);

/// The first matrix, if the text starts with one, or with code that leads up to one.
pub(super) fn first(text: &str) -> Result<Option<Literal<'_>>> {
    let code = strip_outer_comments(text);
    let skipped = text.find(first_bytes(code, 400)).unwrap_or(0);
    let near = first_bytes(code, 400);
    let is_vector = |&(at, _): &(usize, &str)| !near[..at].ends_with(char::is_alphanumeric);
    let Some((vector, _)) = near.match_indices("c(").find(is_vector) else { return Ok(None) };
    let calls = ["matrix(", "structure(", "rbind(", "cbind("].into_iter();
    let Some((at, call)) = calls.filter_map(|call| Some((near[..vector].rfind(call)?, call))).max() else {
        return Ok(None);
    };
    let (before, inside) = (&text[..skipped + at], &text[skipped + at + call.len()..]);
    let list = before_top_level(inside, b"");
    let after = inside[list.len()..].strip_prefix(')').ok_or_else(|| Error::new("a bracket is never closed"))?;
    let mut table = Table::of_bare_numbers("R");
    let arguments =
        parts(list).map(|part| part.split_once('=').filter(|(name, _)| !name.contains('(')).unwrap_or(("", part)));
    let arguments = arguments.map(|(name, value)| (name.trim(), value.trim()));
    if call.ends_with("bind(") {
        read_bind_call(arguments, &mut table)?;
        if call == "cbind(" {
            table.transpose()?;
        }
    } else {
        table = read_matrix_call(arguments.take(20).collect(), table)?;
    }
    Ok(Some(Literal { before, table, after }))
}

/// The text before `c(…)`, and the vector's elements.
fn vector(value: &str) -> Result<(&str, Row<'_>)> {
    let (before, inside) = value.split_once("c(").ok_or_else(|| unsupported(value, "is part of"))?;
    let list = before_top_level(inside, b"");
    if inside[list.len()..].trim() != ")" {
        return Err(unsupported(inside[list.len()..].trim_start_matches(')'), "follows a vector of"));
    }
    // In code, `(3)` is not accounting notation for −3.
    let cell = |cell| str::trim(cell).trim_end_matches('L').trim_matches(['(', ')']).into();
    Ok((before, parts(list).take(MOST_CELLS).map(cell).collect()))
}

/// Reads the arguments of `rbind` or `cbind` as rows.
fn read_bind_call<'a>(arguments: impl Iterator<Item = Argument<'a>>, table: &mut Table<'a>) -> Result<()> {
    let mut names = Vec::new();
    for (name, value) in arguments {
        names.push(name.trim_matches(['"', '\'', '`']).to_string());
        let (before, cells) = vector(value)?;
        if !before.is_empty() {
            return Err(unsupported(before, "stands before a vector of"));
        }
        table.push(cells)?;
    }
    if names.len() == table.height() && names.iter().all(|name| !name.is_empty()) {
        table.names[0] = names;
    } else {
        names.iter().for_each(|name| table.log.set_text_aside(name));
    }
    Ok(())
}

/// Reads the arguments of `matrix` or `structure`, and reshapes the vector. R fills by column unless `byrow` is true.
fn read_matrix_call<'a>(arguments: Vec<Argument<'a>>, mut table: Table<'a>) -> Result<Table<'a>> {
    const PARAMETERS: [&str; 5] = ["data", "nrow", "ncol", "byrow", "dimnames"];
    let mut given = [None; 5];
    for &(name, value) in arguments.iter().filter(|(name, _)| !name.is_empty()) {
        // R accepts any unambiguous prefix of a parameter's name.
        match PARAMETERS.iter().position(|parameter| parameter.starts_with(name)) {
            _ if name.eq_ignore_ascii_case("dim") || name == ".Dim" => {
                let mut sizes =
                    parts(value.trim_start_matches("c(").trim_end_matches(')')).flat_map(|size| size.split(':'));
                given[1] = sizes.next();
                given[2] = sizes.next();
            }
            Some(place) => given[place] = Some(value),
            None => table.log.set_text_aside(value),
        }
    }
    let unnamed = arguments.iter().filter(|(name, _)| name.is_empty());
    for (slot, (_, value)) in given.iter_mut().filter(|slot| slot.is_none()).zip(unnamed) {
        *slot = Some(*value).filter(|value| !value.is_empty());
    }
    let [data, rows, columns, by_row, names] = given;
    let (before, values) = vector(data.unwrap_or(""))?;
    let count = |text: &str| {
        let count = text.trim().trim_end_matches('L').parse::<usize>();
        count.map_err(|_| Error::new(format!("{} is not a number of rows or columns", quoted(text))))
    };
    let (rows, columns) = (rows.map(count).transpose()?, columns.map(count).transpose()?);
    let rows = rows.or(columns.and_then(|columns| values.len().checked_div(columns))).unwrap_or(values.len());
    let columns = columns.or(values.len().checked_div(rows)).unwrap_or(0);
    check_shape(rows, columns)?;
    require!(rows * columns == values.len(), "{} values do not fill {rows} rows of {columns}", values.len());
    let chunks = |length: usize| values.chunks(length).map(<[_]>::to_vec).collect();
    table = table.with_rows(match by_row.map(str::to_ascii_lowercase).as_deref() {
        Some("true" | "t" | "1") => chunks(columns),
        Some("false" | "f" | "0") | None => transposed(chunks(rows))?,
        Some(other) => refuse!("byrow is {}, not TRUE or FALSE", quoted(other)),
    })?;
    let mut operation = Operation::new();
    operation.before(before)?;
    operation.apply(&mut table)?;
    code_names::set_dimnames(&mut table, names.unwrap_or(""));
    Ok(table)
}
