//! Splits one line of a text table into cells.

use crate::formats::reading::Separator;
use crate::formats::table::cell::{is_meant_as_number, is_number, is_plain_number_byte};
use crate::formats::table::raw_table::{MOST_COLUMNS, Row};
use std::borrow::Cow;

pub(super) fn symbol(separator: Separator) -> u8 {
    match separator {
        Separator::Tab => b'\t',
        Separator::Semicolon | Separator::SemicolonRows => b';',
        Separator::Bar => b'|',
        Separator::Comma => b',',
        Separator::Space => b' ',
    }
}

/// A fast path for `next_row`, for a line of nothing but plain numbers, as nearly all lines of a large file are.
/// Returns `None` for any other line.
#[inline(never)]
pub(super) fn plain_row(line: &str, separator: Separator, likely_width: usize) -> Option<Row<'_>> {
    let mark = symbol(separator);
    let mut row = Row::with_capacity(likely_width.min(line.len()));
    let mut start = 0;
    for (at, byte) in line.bytes().enumerate() {
        if byte == mark && at > start && row.len() < MOST_COLUMNS {
            row.push(line[start..at].into());
            start = at + 1;
        } else if !is_plain_number_byte(byte) {
            return None;
        }
    }
    row.push(line.get(start..).filter(|last| !last.is_empty())?.into());
    Some(row)
}

/// Consumes one row from the start of `rest`. A separator inside quotes or a payoff pair's parentheses is ignored.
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
        if let Some(at) = comment_start(cell, if is_last { "" } else { rest }, spaced) {
            cell = cell[..at].trim_end();
            if !std::mem::replace(&mut is_last, true) {
                *rest = rest.split_once('\n').map_or("", |(_, after)| after);
            }
        }
        // MATLAB ends a row with a semicolon.
        let cell = quoted.unwrap_or_else(|| {
            cell.strip_suffix(';').filter(|cell| is_last && is_meant_as_number(cell)).unwrap_or(cell).into()
        });
        if !(cell.is_empty() && (row.len() == MOST_COLUMNS || (spaced && is_last))) {
            row.push(cell);
        }
        // One cell beyond the limit is enough for the table to reject the row.
        if is_last || row.len() > MOST_COLUMNS {
            return row;
        }
    }
}

/// Where in `cell` a comment starts that runs to the end of the line. `after` is what follows the cell on that line.
fn comment_start(cell: &str, after: &str, spaced: bool) -> Option<usize> {
    match cell {
        "#" | "//" if spaced => Some(0),
        // `%` starts a comment only before a word. Before a number it may be a percent sign, and an error is better
        // than a silently truncated row.
        "%" if spaced && after.trim_start().starts_with(char::is_alphabetic) => Some(0),
        _ => cell.find('#').filter(|&at| cell[at..].starts_with("# ") && is_number(&cell[..at])),
    }
}

/// A cell in quotes, where a doubled quote stands for one, and the text after it.
pub(super) fn quoted_cell(text: &str, ends_cell: impl Fn(u8) -> bool) -> Option<(Cow<'_, str>, &str)> {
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
