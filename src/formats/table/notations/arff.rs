//! Weka's ARFF: a list of attributes, followed by samples in dense or sparse form.

use super::rows::quoted_cell;
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::table::raw_table::{Row, Table, check_area};
use crate::problems::logistic::MOST_FEATURES;
use std::borrow::Cow;

/// What follows `keyword`, which may be in any case.
fn after<'a>(line: &'a str, keyword: &str) -> Option<&'a str> {
    line.get(..keyword.len()).filter(|start| start.eq_ignore_ascii_case(keyword)).map(|_| line[keyword.len()..].trim())
}

/// A value, which may be quoted, and the text after it.
fn next_value(text: &str, ends: fn(u8) -> bool) -> (Cow<'_, str>, &str) {
    let text = text.trim_start();
    let end = text.bytes().position(ends).unwrap_or(text.len());
    quoted_cell(text, ends).unwrap_or((text[..end].trim().into(), &text[end..]))
}

fn values(line: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let (value, after) = next_value(rest?, |byte| byte == b',' || byte == b'\t');
        rest = after.trim_start_matches(' ').strip_prefix([',', '\t']);
        Some(value)
    })
}

pub(super) fn read(text: &str) -> Result<Option<Table<'_>>> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('%'));
    if lines.next().is_none_or(|(_, line)| after(line, "@relation").is_none()) {
        return Ok(None);
    }
    let mut names = Row::new();
    // A sparse sample leaves out zeros, and a nominal attribute's first value.
    let mut defaults = Row::new();
    for (number, line) in lines.by_ref().take_while(|(_, line)| after(line, "@data").is_none()) {
        let unknown = || Error::new(format!("line {number}: expected @attribute or @data, found {}", quoted(line)));
        let (name, kind) = next_value(after(line, "@attribute").ok_or_else(unknown)?, |byte| b" \t{".contains(&byte));
        let nominal = kind.trim().strip_prefix('{').and_then(|list| values(list.trim_end_matches('}')).next());
        names.push(name);
        defaults.push(nominal.unwrap_or("0".into()));
        require!(names.len() <= MOST_FEATURES + 1, TooLarge: "there are more than {MOST_FEATURES} features");
    }
    require!(names.len() > 1, "an ARFF file needs a feature and a label among its attributes");
    let mut table = Table::named("ARFF");
    table.implied = "top=names,left=numbers,decimal=point,kind=samples".parse()?;
    table.padded = true;
    table.push_of_any_width(names)?;
    for (number, line) in lines {
        let row = sample(line, &defaults).map_err(|error| error.at(format!("line {number}")))?;
        check_area(table.height() + 1, row.len())?;
        table.push_of_any_width(row)?;
    }
    Ok(Some(table))
}

fn sample<'a>(line: &'a str, defaults: &Row<'a>) -> Result<Row<'a>> {
    let Some(entries) = line.strip_prefix('{') else {
        let row: Row = values(line).take(defaults.len() + 1).collect();
        require!(
            row.len() == defaults.len(),
            "the sample does not have one value for each of the {} attributes",
            defaults.len()
        );
        return Ok(row);
    };
    let mut row = defaults.clone();
    for entry in entries.trim_end_matches('}').split(',').map(str::trim).filter(|entry| !entry.is_empty()) {
        let (index, value) = entry.split_once([' ', '\t']).unwrap_or(("", ""));
        let cell = index.parse().ok().and_then(|index: usize| row.get_mut(index));
        let cell =
            cell.ok_or_else(|| Error::new(format!("{} is not an attribute's number and a value", quoted(entry))))?;
        *cell = next_value(value, |_| false).0;
    }
    Ok(row)
}
