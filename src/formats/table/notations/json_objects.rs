//! Matrices inside JSON objects: under a key such as `game`, or in one of pandas' layouts.

use super::multiple_matrices::{MOST_TABLES, choose};
use crate::Result;
use crate::error::{Error, quoted, refuse};
use crate::formats::json::Json;
use crate::formats::read_error::ReadResult;
use crate::formats::reading::{Decimal, Edge, Reading};
use crate::formats::table::raw_table::{Row, Table, transposed, with_names};
use std::collections::HashMap;

type Entries = [(String, Json)];

fn cells<'a>(items: impl IntoIterator<Item = &'a Json>) -> Row<'static> {
    items.into_iter().map(|item| item.text().into()).collect()
}

fn keys(entries: &Entries) -> Row<'static> {
    entries.iter().map(|(key, _)| key.clone().into()).collect()
}

/// Converts each item to a row. If the items are objects, orders their values by the first item's keys, and returns
/// those keys too.
fn to_rows(items: Vec<&Json>) -> Result<(Vec<Row<'static>>, Option<Row<'static>>)> {
    let mut lines = Table::default();
    let Some(Json::Object(first)) = items.first() else {
        let line = |item: &&Json| {
            item.list().map(cells).ok_or_else(|| Error::new("the JSON contains no matrix: expected a list of rows"))
        };
        items.iter().try_for_each(|item| lines.push(line(item)?))?;
        return Ok((lines.rows, None));
    };
    for (index, item) in items.iter().enumerate() {
        let entries: HashMap<&str, &Json> = match item {
            Json::Object(entries) if entries.len() == first.len() => {
                entries.iter().map(|(key, value)| (&**key, value)).collect()
            }
            _ => refuse!("entry {} of the JSON has other keys than the first", index + 1),
        };
        lines.push(
            first
                .iter()
                .map(|(key, _)| entries.get(&**key).map_or(String::new(), |value| value.text()).into())
                .collect(),
        )?;
    }
    Ok((lines.rows, Some(keys(first))))
}

const MATRIX_KEYS: [&str; 4] = ["game", "payoffs", "matrix", "data"];
const NAME_KEYS: [[&str; 2]; 2] = [["rows", "index"], ["columns", "cols"]];

fn is_one_of(key: &str, keys: &[&str]) -> bool {
    keys.iter().any(|known| key.trim().eq_ignore_ascii_case(known))
}

pub(in crate::formats) fn read(json: &Json, reading: &Reading) -> ReadResult<Table<'static>> {
    let Json::Object(entries) = json else {
        let (rows, keys) = to_rows(json.list().into_iter().flatten().collect())?;
        return Ok(named(rows, [None, keys])?);
    };
    let holds_matrix = |(key, value): &&(String, Json)| {
        let first = value.list().and_then(<[_]>::first);
        let is_rows = first.and_then(Json::list).is_some() && !is_one_of(key, NAME_KEYS.as_flattened());
        is_rows || (first.is_some() && is_one_of(key, &MATRIX_KEYS))
    };
    let matrices: Vec<_> = entries.iter().filter(holds_matrix).take(MOST_TABLES).collect();
    if matrices.is_empty() {
        let (lines, row_names) = to_rows(entries.iter().map(|(_, column)| column).collect())?;
        let mut table = named(transposed(lines)?, [row_names, Some(keys(entries))])?;
        table.log.remark("outer keys as columns");
        return Ok(table);
    }
    let names =
        NAME_KEYS.map(|keys| entries.iter().find(|(key, value)| is_one_of(key, &keys) && value.list().is_some()));
    let mut tables = Vec::new();
    let mut used: Vec<&String> = Vec::new();
    for (key, matrix) in &matrices {
        let (rows, keys) = to_rows(matrix.list().into_iter().flatten().collect())?;
        let lists = names.map(|names| names.and_then(|(_, names)| names.list()).map(cells));
        let [row_names, column_names] = lists;
        let row_names = row_names.filter(|names| names.len() == rows.len());
        used.extend(
            names[0]
                .filter(|_| row_names.is_some())
                .into_iter()
                .chain(names[1].filter(|_| keys.is_none()))
                .map(|entry| &entry.0),
        );
        used.push(key);
        match named(rows, [row_names, keys.or(column_names)]) {
            Ok(table) => tables.push((quoted(key), table)),
            Err(error) => return Err(error.at(quoted(key)).into()),
        }
    }
    // Ignore tables that contain only text, if any table contains numbers.
    let has_numbers =
        |(_, table): &(String, Table)| table.rows.iter().flatten().any(|cell| crate::number::parse(cell).is_ok());
    let any_has_numbers = tables.iter().any(has_numbers);
    let (tables, text_only): (Vec<_>, Vec<_>) =
        tables.into_iter().partition(|table| !any_has_numbers || has_numbers(table));
    let mut table = choose(tables, ("table", reading.table), reading)?;
    let unused = entries.iter().filter(|(key, _)| !used.contains(&key)).map(|(key, _)| quoted(key));
    for key in unused.chain(text_only.into_iter().map(|(key, _)| key)) {
        table.log.set_aside(|| format!("the key {key}"));
    }
    Ok(table)
}

fn named(rows: Vec<Row<'static>>, [row_names, column_names]: [Option<Row<'static>>; 2]) -> Result<Table<'static>> {
    let mut table = Table::named("JSON");
    let row_names = row_names.filter(|names| names.len() == rows.len());
    let edge = |named: bool| Some(if named { Edge::Names } else { Edge::Numbers });
    table.implied.decimal = Some(Decimal::Point);
    table.implied.top = edge(column_names.is_some());
    // The first field of each record may be its name. That is left for `arranging` to detect.
    table.implied.left = edge(row_names.is_some()).filter(|_| row_names.is_some() || column_names.is_none());
    table.with_rows(with_names(rows, [row_names, column_names]))
}
