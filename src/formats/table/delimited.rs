//! Cells between tabs, semicolons, bars, commas or spaces.

use super::cell::{is_meant_as_number, is_name, is_number};
use super::{Asking, Row, Table, WIDEST};
use crate::formats::number::{is_missing_value, parse_with};
use crate::formats::reading::{Decimal, Reading, Separator, Stop};
use crate::formats::text::{counted, is_comment};
use crate::named::Named;
use std::borrow::Cow;

pub(super) fn read<'a>(text: &'a str, reading: &Reading) -> Asking<Table<'a>> {
    let (text, declared) = without_declaration(text);
    let separator = match reading.separator.or(declared) {
        Some(separator) => separator,
        None => detect(text)?,
    };
    let mut table = Table::named(separator.label());
    table.implied.separator = Some(separator);
    if separator == Separator::SemicolonRows {
        let rows = text.lines().filter(|line| !is_comment(line)).flat_map(|line| line.split(';'));
        return Ok(table.with_rows(rows.map(|mut row| {
            let separator = if row.contains(',') { Separator::Comma } else { Separator::Space };
            next_row(&mut row, separator)
        }))?);
    }
    let (mut rest, mut comments) = (text, 0);
    let has_row_names = content_lines(text)
        .next_back()
        .is_none_or(|mut line| next_row(&mut line, separator).first().is_none_or(|cell| !is_number(cell)));
    while !rest.is_empty() {
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        if is_comment(line) && !is_row_after_all(line, separator, has_row_names) {
            rest = after;
            comments += 1;
        } else if is_rule(line) {
            rest = after;
        } else {
            table.push(next_row(&mut rest, separator))?;
        }
    }
    if comments > 0 {
        table.notes.push(format!("{} skipped", counted(comments, "comment line", "comment lines")));
    }
    if separator == Separator::Space {
        mend_spaced_names(&mut table.rows, text);
    }
    Ok(table)
}

/// Excel's first line `sep=;`.
fn without_declaration(text: &str) -> (&str, Option<Separator>) {
    let declared = |&separator: &Separator| {
        Some((text.strip_prefix("sep=")?.strip_prefix(symbol(separator) as char)?, Some(separator)))
    };
    Separator::ALL.iter().find_map(declared).unwrap_or((text, None))
}

fn symbol(separator: Separator) -> u8 {
    match separator {
        Separator::Tab => b'\t',
        Separator::Semicolon | Separator::SemicolonRows => b';',
        Separator::Bar => b'|',
        Separator::Comma => b',',
        Separator::Space => b' ',
    }
}

/// A row that only looks like a comment: it starts with a spreadsheet's `#DIV/0!`, or with a name such as `#1`.
fn is_row_after_all(mut line: &str, separator: Separator, has_row_names: bool) -> bool {
    let row = next_row(&mut line, separator);
    let [first, rest @ ..] = &row[..] else { return false };
    let may_be_name = has_row_names && !first.contains(' ') && (first.len() > 1 || separator != Separator::Space);
    is_missing_value(first) || (may_be_name && !rest.is_empty() && rest.iter().all(|cell| is_number(cell)))
}

/// A line drawn across a Markdown or text table.
fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-=:|+ \t".contains(&byte)) && line.contains(['-', '='])
}

fn content_lines(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.lines().filter(|line| !line.trim().is_empty() && !is_comment(line) && !is_rule(line))
}

/// The separator that leaves the most numbers after each line's first cell, which may be a name.
fn detect(text: &str) -> Asking<Separator> {
    // A line such as `#1,3,-1` may be a row, so only a mark followed by a space is surely a comment.
    let may_be_row =
        |line: &&str| !line.trim().is_empty() && !is_rule(line) && (!is_comment(line) || !line.contains(' '));
    let sample: Vec<&str> = text.lines().filter(may_be_row).take(24).collect();
    if let [line] = sample[..]
        && line.trim().trim_end_matches(';').contains(';')
    {
        return one_line_with_semicolons(line);
    }
    let candidates = [Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma, Separator::Space];
    let scores = candidates.map(|separator| sample.iter().map(|line| numeric_share(line, separator)).sum::<f64>());
    let best = crate::linalg::max(&scores);
    // A near tie goes to the rarer separator: the commoner ones also occur inside names and numbers.
    let chosen = candidates.into_iter().zip(scores).find(|&(_, score)| score > 0.0 && score >= 0.7 * best);
    Ok(chosen.map_or(Separator::Space, |(separator, _)| separator))
}

/// How well `separator` cuts the line into numbers, from 0 to 1.
fn numeric_share(mut line: &str, separator: Separator) -> f64 {
    let row = next_row(&mut line, separator);
    let [first, rest @ ..] = &row[..] else { return 0.0 };
    let worth = |cell: &Cow<str>| {
        if is_number(cell) {
            1.0
        } else if is_meant_as_number(cell) && !cell.contains([',', ';', ' ', ')']) {
            0.9
        } else if is_number(first) {
            // Words after a number may be a data set's labels.
            0.1
        } else {
            0.0
        }
    };
    let worths: Vec<f64> = rest.iter().filter(|cell| !cell.is_empty()).take(40).map(worth).collect();
    let first_hides_cells = !is_number(first) && first.contains(' ') && first.split_whitespace().all(is_number);
    if worths.is_empty() || first_hides_cells { 0.0 } else { crate::linalg::mean(&worths) }
}

fn one_line_with_semicolons(line: &str) -> Asking<Separator> {
    let is_one_number = |part: &str| {
        part.trim().is_empty() || parse_with(part, Decimal::Comma).is_ok() || !part.trim().contains([',', ' ', '\t'])
    };
    if line.split(';').take(WIDEST).all(is_one_number) {
        let choices =
            [("Between rows", "separator=semicolon-rows"), ("Between the cells of one row", "separator=semicolon")];
        return Stop::ask("Where do the semicolons on this one line stand?", &choices);
    }
    Ok(Separator::SemicolonRows)
}

/// Cuts one row off the front of `rest`. Quotes and a payoff pair's parentheses keep a cell together.
pub(super) fn next_row<'a>(rest: &mut &'a str, separator: Separator) -> Row<'a> {
    let (mark, spaced) = (symbol(separator), separator == Separator::Space);
    let is_blank = |letter: char| letter.is_whitespace() && letter != '\n' && (spaced || letter != mark as char);
    let ends_cell = |byte: u8| byte == mark || byte == b'\n' || (spaced && byte == b'\t');
    let mut row = Row::new();
    loop {
        *rest = rest.trim_start_matches(is_blank);
        let (quoted, after) = quoted_cell(rest, ends_cell).map_or((None, *rest), |(cell, after)| (Some(cell), after));
        let grouped = if after.starts_with('(') {
            after.bytes().take(200).take_while(|&byte| byte != b'\n').position(|byte| byte == b')')
        } else {
            None
        };
        let from = grouped.unwrap_or(0);
        let end = after.bytes().skip(from).position(ends_cell).map_or(after.len(), |length| from + length);
        let mut cell = after[..end].trim_end();
        let mut is_last = after.as_bytes().get(end).is_none_or(|&byte| byte == b'\n');
        *rest = after.get(end + 1..).unwrap_or("");
        if let Some(at) = remark_start(cell, if is_last { "" } else { rest }, spaced) {
            cell = cell[..at].trim_end();
            if !std::mem::replace(&mut is_last, true) {
                *rest = rest.split_once('\n').map_or("", |(_, after)| after);
            }
        }
        // MATLAB ends a row with a semicolon.
        let cell = quoted.unwrap_or_else(|| {
            cell.strip_suffix(';').filter(|cell| is_last && is_meant_as_number(cell)).unwrap_or(cell).into()
        });
        if !(cell.is_empty() && (row.len() == WIDEST || (spaced && is_last))) {
            row.push(cell);
        }
        // Past the limit, one more cell is enough for the refusal.
        if is_last || row.len() > WIDEST {
            return row;
        }
    }
}

/// Where in `cell` a comment starts that runs to the end of the line. `after` is what follows the cell on that line.
fn remark_start(cell: &str, after: &str, spaced: bool) -> Option<usize> {
    match cell {
        "#" | "//" if spaced => Some(0),
        // Before another number it is a percent sign, and the cell is refused rather than the row cut short.
        "%" if spaced && after.trim_start().starts_with(char::is_alphabetic) => Some(0),
        _ => cell.find('#').filter(|&at| cell[at..].starts_with("# ") && is_number(&cell[..at])),
    }
}

/// A cell in quotes, where a doubled quote stands for one, and the text after it.
fn quoted_cell(text: &str, ends_cell: impl Fn(u8) -> bool) -> Option<(Cow<'_, str>, &str)> {
    const LONGEST: usize = 4000;
    let quote = text.bytes().next().filter(|quote| b"\"'".contains(quote))?;
    let mut bytes = text
        .bytes()
        .enumerate()
        .take(LONGEST)
        .skip(1)
        .take_while(|&(_, byte)| quote == b'"' || byte != b'\n')
        .peekable();
    let end = loop {
        let (at, _) = bytes.find(|&(_, byte)| byte == quote)?;
        if bytes.next_if(|&(_, byte)| byte == quote).is_none() {
            break at;
        }
    };
    let (inner, after) = (text[1..end].trim(), &text[end + 1..]);
    let cell = if inner.contains("\"\"") { inner.replace("\"\"", "\"").into() } else { inner.into() };
    after.bytes().find(|&byte| byte != b' ' || ends_cell(byte)).is_none_or(ends_cell).then_some((cell, after))
}

/// Spaces also occur inside names, and an aligned header leaves its corner blank.
fn mend_spaced_names<'a>(rows: &mut [Row<'a>], text: &'a str) {
    for row in rows.iter_mut() {
        let words = row.iter().take_while(|cell| is_name(cell)).count();
        if words > 1 && words < row.len() && row[words..].iter().all(|cell| is_meant_as_number(cell)) {
            let name = row[..words].join(" ");
            row.splice(..words, [name.into()]);
        }
    }
    let width = rows.last().map_or(0, Vec::len);
    let indent = |line: &str| line.len() - line.trim_start().len();
    let last_indent = content_lines(text).next_back().map_or(0, indent);
    for (row, line) in
        rows.iter_mut().zip(content_lines(text)).take(4).filter(|(_, line)| indent(line) > last_indent + 1)
    {
        let wide_gaps: Row = line.split("  ").map(str::trim).filter(|name| !name.is_empty()).map(Cow::from).collect();
        if row.len() + 1 != width && wide_gaps.len() + 1 == width && !row.iter().all(|cell| is_number(cell)) {
            *row = wide_gaps;
        }
        if row.len() + 1 == width {
            row.insert(0, "".into());
        }
    }
}
