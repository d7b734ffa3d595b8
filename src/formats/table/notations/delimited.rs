//! Tables whose cells are separated by tabs, semicolons, vertical bars, commas or spaces.

use super::aligned;
use super::operators::unsupported;
use super::rows::{next_row, plain_row, symbol};
use crate::error::quoted;
use crate::formats::number::{is_missing_value, parse_with};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Decimal, Reading, Separator};
use crate::formats::table::cell::{is_gap, is_meant_as_number, is_number, is_word, split_annotation};
use crate::formats::table::raw_table::{MOST_COLUMNS, Row, Table, max_width};
use crate::formats::text::is_comment;
use crate::named::Named;
use std::borrow::Cow;

pub(super) fn read<'a>(text: &'a str, reading: &Reading) -> ReadResult<Table<'a>> {
    let (text, declared) = without_declaration(text);
    let is_operator = |line: &&str| line.ends_with(" *") || (line.contains('=') && line.ends_with(['-', '*']));
    if let Some(line) = content_lines(text).next().map(str::trim).filter(|line| line.len() < 30).filter(is_operator) {
        return Err(unsupported(line, "stands before").into());
    }
    let separator = match reading.separator.or(declared) {
        Some(separator) => separator,
        None => detect(text)?,
    };
    let mut table = Table::named(separator.label());
    table.implied.separator = Some(separator);
    if separator == Separator::SemicolonRows {
        text.lines().filter(|line| is_comment(line)).for_each(|line| table.log.set_text_aside(line));
        let rows = text.lines().filter(|line| !is_comment(line)).flat_map(|line| line.split(';'));
        return Ok(table.with_rows(rows.map(|mut row| {
            let separator = if row.contains(',') { Separator::Comma } else { Separator::Space };
            next_row(&mut row, separator)
        }))?);
    }
    let mut rest = text;
    table.is_plain = true;
    let has_row_names = content_lines(text)
        .next_back()
        .is_none_or(|mut line| next_row(&mut line, separator).first().is_none_or(|cell| !is_number(cell)));
    while !rest.is_empty() {
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        if is_comment(line) && !is_row_after_all(line, separator, has_row_names) {
            rest = after;
            table.log.set_text_aside(line);
        } else if is_rule(line) {
            rest = after;
        } else if let Some(row) = plain_row(line, separator, table.rows.last().map_or(0, Vec::len)) {
            table.push(row)?;
            rest = after;
        } else {
            let row = next_row(&mut rest, separator);
            table.is_plain &= line.is_empty();
            if let Some(remark) = trailing_comment(line, &row) {
                table.log.set_aside(|| quoted(remark));
            }
            if row.iter().all(|cell| cell.is_empty()) {
                table.push_break();
            }
            table.push(row)?;
        }
    }
    if separator == Separator::Bar && !table.is_plain {
        table.rows.iter_mut().flatten().for_each(strip_bold);
    }
    if separator == Separator::Space && !table.is_plain {
        table.rows.iter_mut().for_each(rejoin);
        repair_aligned_header(&mut table.rows, text);
        if let Some(rows) = aligned::with_gaps(content_lines(text), &table.rows) {
            table.rows = rows;
            table.padded = true;
            table.log.remark("cells placed by their alignment");
        }
    }
    Ok(table)
}

/// Removes Markdown's bold markers, as in `**Rock**`.
fn strip_bold(cell: &mut Cow<str>) {
    if let Some(text) = cell.strip_prefix("**").and_then(|rest| rest.strip_suffix("**")).filter(|text| !text.is_empty())
    {
        *cell = text.to_string().into();
    }
}

/// The comment at the end of `line`, if one was dropped when the line was split into `row`.
fn trailing_comment<'a>(line: &'a str, row: &Row) -> Option<&'a str> {
    let last = row.iter().rfind(|cell| !cell.is_empty())?;
    let (_, remark) = line.rsplit_once(&**last).filter(|_| !line.trim_end().ends_with(&**last))?;
    let start = remark.find(['#', '%', '/'])?;
    Some(remark[start..].trim())
}

/// Removes Excel's first line `sep=;`, if there is one, and returns the separator that it declares.
fn without_declaration(text: &str) -> (&str, Option<Separator>) {
    let declared = |&separator: &Separator| {
        Some((text.strip_prefix("sep=")?.strip_prefix(symbol(separator) as char)?, Some(separator)))
    };
    Separator::ALL.iter().find_map(declared).unwrap_or((text, None))
}

/// Whether a line that looks like a comment is a row: it starts with an error such as `#DIV/0!`, or a name such as
/// `#1`.
fn is_row_after_all(mut line: &str, separator: Separator, has_row_names: bool) -> bool {
    let row = next_row(&mut line, separator);
    let [first, rest @ ..] = &row[..] else { return false };
    let may_be_name = has_row_names && !first.contains(' ') && (first.len() > 1 || separator != Separator::Space);
    is_missing_value(first) || (may_be_name && !rest.is_empty() && rest.iter().all(|cell| is_number(cell)))
}

/// Whether the line is a horizontal rule in a Markdown or text table.
fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-=:|+ \t".contains(&byte)) && line.contains(['-', '='])
}

fn content_lines(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.lines().filter(|line| !line.trim().is_empty() && !is_comment(line) && !is_rule(line))
}

/// The separator that leaves the most numbers after each line's first cell, which may be a name.
fn detect(text: &str) -> ReadResult<Separator> {
    // A line such as `#1,3,-1` may be a row, so only a comment that contains a space is certainly a comment.
    let may_be_row =
        |line: &&str| !line.trim().is_empty() && !is_rule(line) && (!is_comment(line) || !line.contains(' '));
    let sample: Vec<&str> = text.lines().filter(may_be_row).take(24).collect();
    if let [line] = sample[..]
        && line.trim().trim_end_matches(';').contains(';')
    {
        return one_line_with_semicolons(line);
    }
    let candidates = [Separator::Tab, Separator::Semicolon, Separator::Bar, Separator::Comma, Separator::Space];
    let scores = candidates.map(|separator| sample.iter().map(|line| numeric_fraction(line, separator)).sum::<f64>());
    let best = crate::linalg::max(&scores);
    // A near tie goes to the rarer separator: the commoner ones also occur inside names and numbers.
    let chosen = candidates.into_iter().zip(scores).find(|&(_, score)| score > 0.0 && score >= 0.7 * best);
    // A data set may contain no numbers at all. Then look for a separator that gives every line the same width.
    let cuts_evenly = |separator: &Separator| {
        let widths: Vec<usize> = sample.iter().map(|&(mut line)| next_row(&mut line, *separator).len()).collect();
        widths.len() >= 10 && widths.iter().all(|&width| width > 1 && width == widths[0])
    };
    let chosen = chosen.map(|(separator, _)| separator).or_else(|| candidates.into_iter().find(cuts_evenly));
    Ok(chosen.unwrap_or(Separator::Space))
}

/// How well `separator` splits the line into numbers, from 0 to 1.
fn numeric_fraction(mut line: &str, separator: Separator) -> f64 {
    let row = next_row(&mut line, separator);
    let [first, rest @ ..] = &row[..] else { return 0.0 };
    let cell_score = |cell: &Cow<str>| {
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
    let cell_scores: Vec<f64> = rest.iter().filter(|cell| !cell.is_empty()).take(40).map(cell_score).collect();
    let first_hides_cells = !is_number(first) && first.contains(' ') && first.split_whitespace().all(is_number);
    if cell_scores.is_empty() || first_hides_cells { 0.0 } else { crate::linalg::mean(&cell_scores) }
}

fn one_line_with_semicolons(line: &str) -> ReadResult<Separator> {
    let is_one_number = |part: &str| {
        part.trim().is_empty() || parse_with(part, Decimal::Comma).is_ok() || !part.trim().contains([',', ' ', '\t'])
    };
    if line.split(';').take(MOST_COLUMNS).all(is_one_number) {
        let choices =
            [("Between rows", "separator=semicolon-rows"), ("Between the cells of one row", "separator=semicolon")];
        return ReadError::ask("The table is on one line. Where are its semicolons?", &choices);
    }
    Ok(Separator::SemicolonRows)
}

/// Rejoins cells that were wrongly split at a space: a name of several words, or a rate and its count, as in
/// `62% (140)`.
fn rejoin(row: &mut Row) {
    let words = row.iter().take_while(|cell| is_word(cell)).count();
    let is_entry = |cell: &Cow<str>| is_meant_as_number(cell) || is_gap(cell);
    let words = words - row[..words].iter().skip(1).rev().take_while(|cell| is_gap(cell)).count();
    if words > 1 && words < row.len() && row[words..].iter().all(is_entry) {
        let name = row[..words].join(" ");
        row.splice(..words, [name.into()]);
    }
    row.dedup_by(|count, rate| {
        let joined = (rate.ends_with('%') && count.starts_with('(')).then(|| format!("{rate} {count}"));
        joined.filter(|joined| split_annotation(joined).is_some()).map(|joined| *rate = joined.into()).is_some()
    });
}

/// Repairs an aligned header that was split at spaces: restores its blank corner and any names that contain a space.
fn repair_aligned_header<'a>(rows: &mut [Row<'a>], text: &'a str) {
    // Measure the last two rows, because a final row of column maxima has no entry below the column of row minima.
    let width = max_width(&rows[rows.len().saturating_sub(if rows.len() > 2 { 2 } else { 1 })..]);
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
