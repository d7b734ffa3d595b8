//! Splits the body of a LaTeX table into cells.

use crate::Result;
use crate::formats::escapes::LATEX_ESCAPES;
use crate::formats::table::raw_table::{MOST_COLUMNS, Row, Table};

const RULES: [&str; 4] = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];

pub(super) fn read(body: &str) -> Result<Table<'static>> {
    let mut table = Table::named("LaTeX");
    let mut uncommented = String::new();
    for line in body.lines() {
        let code = split_unescaped(line, '%').next().unwrap_or("");
        table.log.set_text_aside(&line[code.len()..]);
        uncommented += code;
        uncommented.push(' ');
    }
    // Plain TeX ends a row with `\cr`.
    let uncommented = uncommented.replace("\\cr ", "\\\\");
    for row in uncommented.split("\\\\") {
        // `\\[2pt]` adds space below a row.
        let row = if row.starts_with('[') { without_arguments(row) } else { row };
        let mut cells = Row::new();
        let mut column = 0;
        for cell in split_unescaped(row, '&') {
            let (text, span) = plain_text(cell);
            cells.resize(column.min(MOST_COLUMNS), "".into());
            cells.push(text.into());
            column = column.saturating_add(span.max(1));
            if cells.len() > MOST_COLUMNS {
                break;
            }
        }
        table.push(cells)?;
    }
    Ok(table)
}

/// The inside of the `{…}` or `[…]` that `text` starts with, and what follows it.
pub(super) fn argument(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(b"{[".contains(&byte)) - i32::from(b"}]".contains(&byte));
        depth == 0
    };
    if !text.starts_with(['{', '[']) {
        return None;
    }
    Some(text.bytes().position(closes).map_or((&text[1..], ""), |end| (&text[1..end], &text[end + 1..])))
}

/// Skips the arguments that follow a command, such as `{r|rr}` and `[t]`.
pub(super) fn without_arguments(mut text: &str) -> &str {
    while let Some((_, after)) = argument(text) {
        text = after;
    }
    text
}

/// The last argument, which is where a command such as `\multirow{2}*{Thief}` has its text.
fn last_argument(mut text: &str) -> &str {
    let mut last = "";
    while let Some((inside, after)) = argument(text.trim_start_matches(['*', ' '])) {
        last = inside;
        text = after;
    }
    if text.trim().is_empty() { last.trim() } else { text.trim() }
}

fn split_unescaped(text: &str, symbol: char) -> impl Iterator<Item = &str> {
    let mut escaped = false;
    text.split(move |letter| !std::mem::replace(&mut escaped, letter == '\\') && letter == symbol)
}

fn without_rules(cell: &str) -> String {
    let cell = RULES.iter().fold(cell.to_string(), |cell, rule| cell.replace(rule, ""));
    let mut rest = cell.trim_start();
    while let Some(after) = ["\\cline", "\\cmidrule", "\\hhline"].iter().find_map(|rule| rest.strip_prefix(rule)) {
        let trimming = after.strip_prefix('(').and_then(|inside| inside.split_once(')'));
        rest = without_arguments(trimming.map_or(after, |(_, after)| after)).trim_start();
    }
    rest.trim_end().into()
}

/// A cell's text without rules, formatting commands and escapes, and how many columns it spans. Fractions are left for
/// the number parser.
fn plain_text(cell: &str) -> (String, usize) {
    let cell = without_rules(cell);
    let mut text = cell.as_str();
    let mut span = 1;
    if let Some(arguments) = text.strip_prefix("\\multicolumn") {
        span = argument(arguments.trim_start()).and_then(|(count, _)| count.trim().parse().ok()).unwrap_or(1);
        text = last_argument(arguments);
    }
    for command in ["\\multirow", "\\rotatebox"] {
        text = text.strip_prefix(command).map_or(text, last_argument);
    }
    text = text.strip_prefix('$').and_then(|text| text.strip_suffix('$')).unwrap_or(text);
    for wrapper in ["\\text{", "\\textbf{", "\\mathrm{", "\\textit{", "\\emph{", "{"] {
        text = text.strip_prefix(wrapper).and_then(|text| text.strip_suffix('}')).unwrap_or(text);
    }
    let unescape =
        |text: String, (letter, escape): &(char, &str)| text.replace(escape, letter.encode_utf8(&mut [0; 4]));
    (LATEX_ESCAPES.iter().rev().fold(text.trim().to_string(), unescape), span)
}
