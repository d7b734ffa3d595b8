//! Matrices inside JSON objects: under a key such as `game`, or in one of pandas' layouts.

use super::{Row, Table, transposed};
use crate::Result;
use crate::error::{Error, refuse};
use crate::formats::json::Json;
use crate::formats::reading::{Decimal, Edge};
use std::collections::HashMap;

type Entries = [(String, Json)];

fn cells<'a>(items: impl IntoIterator<Item = &'a Json>) -> Row<'static> {
    items.into_iter().map(|item| item.text().into()).collect()
}

fn keys(entries: &Entries) -> Row<'static> {
    entries.iter().map(|(key, _)| key.clone().into()).collect()
}

/// Each item's values, lined up under the first one's keys if they are objects; and those keys.
fn lined_up(items: Vec<&Json>) -> Result<(Vec<Row<'static>>, Option<Row<'static>>)> {
    let mut lines = Table::default();
    let Some(Json::Object(first)) = items.first() else {
        let line = |item: &&Json| {
            item.list().map(cells).ok_or_else(|| Error::new("the JSON holds no matrix: expected a list of rows"))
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

pub(in crate::formats) fn read(json: &Json) -> Result<Table<'static>> {
    let find = |keys: &[&str]| keys.iter().find_map(|key| json.get(key)?.list());
    let only_matrix = || {
        let Json::Object(entries) = json else { return json.list() };
        let mut matrices = entries
            .iter()
            .filter_map(|(_, value)| value.list())
            .filter(|rows| rows.first().is_some_and(|row| row.list().is_some()));
        matrices.next().filter(|_| matrices.next().is_none())
    };
    let mut table = Table::named("JSON");
    let (mut rows, row_names, column_names) =
        match (find(&["game", "payoffs", "matrix", "data"]).or_else(only_matrix), json) {
            (Some(rows), _) => {
                let (rows, keys) = lined_up(rows.iter().collect())?;
                (rows, find(&["rows", "index"]).map(cells), keys.or(find(&["columns", "cols"]).map(cells)))
            }
            (None, Json::Object(columns)) => {
                table.notes.push("outer keys as columns".into());
                let (lines, row_names) = lined_up(columns.iter().map(|(_, column)| column).collect())?;
                (transposed(lines), row_names, Some(keys(columns)))
            }
            (None, _) => refuse!("the JSON holds no matrix"),
        };
    let row_names = row_names.filter(|names| names.len() == rows.len());
    let edge = |named: bool| Some(if named { Edge::Names } else { Edge::Numbers });
    table.implied.decimal = Some(Decimal::Point);
    table.implied.top = edge(column_names.is_some());
    // Records may carry their names in a first field, which the layout finds.
    table.implied.left = edge(row_names.is_some()).filter(|_| row_names.is_some() || column_names.is_none());
    let corner = row_names.as_ref().map(|_| "".into());
    rows.iter_mut().zip(row_names.into_iter().flatten()).for_each(|(row, name)| row.insert(0, name));
    let header = column_names.map(|names| corner.into_iter().chain(names).collect());
    table.with_rows(header.into_iter().chain(rows))
}
