//! LaTeX's matrix, array and tabular environments, and the `game` environment of sgame.

use super::{Row, Table};
use crate::Result;
use crate::formats::escapes::LATEX_ESCAPES;
use crate::formats::reading::{Decimal, Edge};

const RULES: [&str; 4] = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];

pub(super) fn read(text: &str) -> Result<Option<Table<'_>>> {
    let environment = |(at, _): (usize, &str)| {
        let (name, body) = text[at + "\\begin{".len()..].split_once('}')?;
        ["matrix", "array", "tabular", "game"]
            .iter()
            .any(|kind| name.len() < 20 && name.contains(kind))
            .then_some((name, body))
    };
    let (name, mut body) = match text.match_indices("\\begin{").take(20).find_map(environment) {
        Some(found) => found,
        None if text.lines().take(5).any(|line| line.contains('&') && line.contains("\\\\")) => ("matrix", text),
        None => return Ok(None),
    };
    body = body.split("\\end{").next().unwrap_or("");
    if !name.ends_with("matrix") {
        body = without_arguments(body);
    }
    let uncommented: Vec<&str> = body.lines().map(|line| split_unescaped(line, '%').next().unwrap_or("")).collect();
    let mut table = Table::named("LaTeX");
    table.implied.decimal = body.contains("{,}").then_some(Decimal::Comma);
    for row in uncommented.join(" ").split("\\\\") {
        // `\\[2pt]` adds space below a row.
        let row = if row.starts_with('[') { without_arguments(row) } else { row };
        table.push(
            split_unescaped(row, '&').take(super::WIDEST + 1).map(|cell| plain_text(cell).into()).collect::<Row>(),
        )?;
    }
    if name.ends_with("matrix") && table.rows.iter().flatten().take(1).all(|cell| !cell.is_empty()) {
        table.implied.top = Some(Edge::Numbers);
        table.implied.left = Some(Edge::Numbers);
    }
    Ok(Some(table))
}

/// Passes the `{r|rr}` and `[t]` that follow a command.
fn without_arguments(mut text: &str) -> &str {
    while text.starts_with(['{', '[']) {
        let mut depth = 0;
        let closes = |byte: u8| {
            depth += i32::from(b"{[".contains(&byte)) - i32::from(b"}]".contains(&byte));
            depth == 0
        };
        text = text.bytes().position(closes).map_or("", |end| &text[end + 1..]);
    }
    text
}

fn split_unescaped(text: &str, symbol: char) -> impl Iterator<Item = &str> {
    let mut escaped = false;
    text.split(move |letter| !std::mem::replace(&mut escaped, letter == '\\') && letter == symbol)
}

/// A cell without rules, wrappers and escapes. Fractions are left to the reader of numbers.
fn plain_text(cell: &str) -> String {
    let mut cell = RULES.iter().fold(cell.to_string(), |cell, rule| cell.replace(rule, ""));
    for command in ["\\cline", "\\cmidrule"] {
        if let Some((before, after)) = cell.split_once(command) {
            cell = format!("{before}{}", without_arguments(after));
        }
    }
    let mut text = cell.trim();
    if let Some(spanning) = text.strip_prefix("\\multicolumn") {
        text = spanning.splitn(3, '}').nth(2).unwrap_or("").trim();
    }
    text = text.strip_prefix('$').and_then(|text| text.strip_suffix('$')).unwrap_or(text);
    for wrapper in ["\\text{", "\\textbf{", "\\mathrm{", "\\textit{", "{"] {
        text = text.strip_prefix(wrapper).and_then(|text| text.strip_suffix('}')).unwrap_or(text);
    }
    LATEX_ESCAPES
        .iter()
        .rev()
        .fold(text.trim().to_string(), |text, (letter, escape)| text.replace(escape, letter.encode_utf8(&mut [0; 4])))
}
