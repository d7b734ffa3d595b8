//! The names that code gives a matrix's rows and columns, such as pandas' `index=[…]` and R's `dimnames`.

use super::literal::parts;
use crate::formats::picks::Axis;
use crate::formats::reading::Edge;
use crate::formats::table::raw_table::{MOST_COLUMNS, Table, with_names};

/// The entries of `["U", "D"]` or `c("U", "D")`. `None` for anything that would have to be evaluated.
fn list(code: &str) -> Option<Vec<String>> {
    let code = code.trim();
    let inside = match code.strip_prefix("c(") {
        Some(rest) => rest.strip_suffix(')')?,
        None => code.strip_prefix('[')?.strip_suffix(']')?,
    };
    let name = |part: &str| {
        let part = part.trim();
        let within = |quote: char| part.strip_prefix(quote)?.strip_suffix(quote).filter(|name| !name.contains(quote));
        let number = part.parse::<f64>().is_ok().then_some(part);
        within('"').or(within('\'')).or(number).filter(|name| !name.contains('\\')).map(String::from)
    };
    parts(inside.trim_end().trim_end_matches(',')).take(MOST_COLUMNS).map(name).collect()
}

/// Gives the table's rows or columns the names that `code` lists. If those do not fit, `code` is set aside.
pub(super) fn set_names(table: &mut Table, axis: Axis, code: &str) {
    let slot = axis as usize;
    let fits = |names: &Vec<String>| names.len() == table.shape()[slot] && table.names[slot].is_empty();
    match list(code).filter(fits) {
        Some(names) => table.names[slot] = names,
        None => table.log.set_text_aside(code),
    }
}

/// Sets both row and column names from R's `list(c("U", "D"), c("L", "R"))`.
pub(super) fn set_dimnames(table: &mut Table, code: &str) {
    let inside = code.trim().strip_prefix("list(").and_then(|rest| rest.strip_suffix(')'));
    let lists: Vec<&str> = inside.into_iter().flat_map(parts).take(3).collect();
    let [rows, columns] = lists[..] else { return table.log.set_text_aside(code) };
    for (axis, list) in [(Axis::Row, rows), (Axis::Column, columns)] {
        if list.trim() != "NULL" {
            set_names(table, axis, list);
        }
    }
}

/// Moves the names into the table's first row and column, where every other notation has them.
pub(super) fn put_on_edges(table: &mut Table) {
    let given = |names: Vec<String>| (!names.is_empty()).then(|| names.into_iter().map(Into::into).collect());
    let [row_names, column_names] = std::mem::take(&mut table.names).map(given);
    if row_names.is_some() {
        table.implied.left = Some(Edge::Names);
    }
    if column_names.is_some() {
        table.implied.top = Some(Edge::Names);
    }
    table.rows = with_names(std::mem::take(&mut table.rows), [row_names, column_names]);
}
