//! Tells a table's names from its numbers.

use super::cell::{self, counts_up_from, is_meant_as_number, is_name, is_number};
use super::surroundings::{drop_footer, drop_margin, drop_title, drop_totals, filled, has_no_numbers, usual_width};
use super::{Asking, Layout, Row, Table};
use crate::error::{quoted, require};
use crate::formats::number::{is_missing_value, parse};
use crate::formats::reading::{Edge, Kind, Reading, Separator, Stop};
use crate::formats::text::counted;

/// Takes the rows out of `table`, adds to its notes, and completes `reading`.
pub(super) fn find<'a>(table: &mut Table<'a>, reading: &mut Reading) -> Asking<Layout<'a>> {
    let mut rows = trimmed_rows(table, reading);
    require!(!rows.is_empty(), "there are no numbers to read");
    let top = reading.top.map_or_else(|| top_edge(&rows, reading.kind == Some(Kind::Samples)), Ok)?;
    let header = (top == Edge::Names).then(|| rows.remove(0));
    let some_name = header.iter().flatten().next_back().map_or("", |name| name);
    require!(!rows.is_empty(), "there are no numbers to read, only text such as {}", quoted(some_name));
    let left = reading.left.map_or_else(|| left_edge(header.as_ref(), &rows), Ok)?;
    reading.top = Some(top);
    reading.left = Some(left);

    let margin = usize::from(left != Edge::Numbers);
    let body_width = if table.padded { rows.iter().map(Vec::len).max().unwrap_or(0) } else { usual_width(&rows) };
    let width = header.as_ref().map_or(0, Vec::len).max(body_width) - margin;
    let firsts = rows.iter_mut().filter(|_| margin == 1).map(|row| cell::name(&row.remove(0)));
    let row_names = firsts.filter(|_| left == Edge::Names).collect();
    if table.padded {
        for row in &mut rows {
            row.resize(width, "".into());
        }
    }
    let column_names = header.iter().flatten().skip(margin).map(|name| cell::name(name)).collect();
    let mut layout = Layout { body: rows, width, row_names, column_names };

    let remarks = [
        (top == Edge::Names && left == Edge::Names, "names from the first row and column"),
        (top == Edge::Names && left != Edge::Names, "names from the first row"),
        (top != Edge::Names && left == Edge::Names, "names from the first column"),
        (top == Edge::Skipped, "first row skipped"),
        (left == Edge::Skipped, "first column skipped"),
        (drop_totals(&mut layout, reading.totals)?, "totals left out"),
    ];
    table.notes.extend(remarks.into_iter().filter(|(applies, _)| *applies).map(|(_, remark)| remark.into()));
    Ok(layout)
}

/// The header, if there is one, with a cell for its corner, and the rows below it.
fn trimmed_rows<'a>(table: &mut Table<'a>, reading: &Reading) -> Vec<Row<'a>> {
    let mut rows = std::mem::take(&mut table.rows);
    if table.implied.top.is_none() {
        let skipped = drop_title(&mut rows) + drop_footer(&mut rows);
        table.notes.extend((skipped > 0).then(|| format!("{} of text skipped", counted(skipped, "line", "lines"))));
        drop_margin(&mut rows, table.implied.separator == Some(Separator::Tab));
    }
    rows.drain(..rows.len().min(usize::from(reading.top == Some(Edge::Skipped))));
    // R and pandas leave out the corner above the row names.
    if let [first, below @ ..] = &mut rows[..]
        && first.len() + 1 == usual_width(below)
        && !first[0].is_empty()
        && reading.left != Some(Edge::Numbers)
        && (first.iter().all(|cell| is_name(cell)) || (is_name(&below[0][0]) && !is_name(&first[0])))
    {
        first.insert(0, "".into());
    }
    rows
}

/// Whether a corner cell is a heading for the names below and beside it.
fn is_heading(corner: &str) -> bool {
    let words =
        ["id", "index", "row", "rows", "name", "action", "strategy", "unnamed: 0", "#", "no", "payoff", "payoffs"];
    words.iter().any(|word| corner.eq_ignore_ascii_case(word)) || (is_name(corner) && corner.contains(['\\', '/']))
}

fn first_cells<'r>(rows: &'r [Row]) -> impl Iterator<Item = &'r str> + Clone {
    rows.iter().map(|row| &*row[0])
}

fn is_number_or_missing(cell: &str) -> bool {
    is_number(cell) || is_missing_value(cell)
}

/// Whether numbers could be labels: they count up, or at least keep rising or falling, as years and prices do.
fn are_like_labels<'r>(cells: impl Iterator<Item = &'r str> + Clone) -> bool {
    let values: Vec<f64> = cells.clone().map(|cell| parse(cell).unwrap_or(f64::NAN)).collect();
    counts_up_from(cells).is_some()
        || (values.len() > 1 && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b)))
}

fn holds_words(first: &Row, below: &[Row]) -> bool {
    // A column of words, such as a data set's labels, says nothing about its first row.
    let is_words = |column: usize| below.iter().take(3).all(|row| row.get(column).is_some_and(|cell| is_name(cell)));
    let names = (1..first.len()).filter(|&column| is_name(&first[column]) && !is_words(column)).count();
    let is_all_words = !filled(first).any(is_number_or_missing) && (first.len() > 1 || is_name(&first[0]));
    is_all_words || (names > 0 && !is_meant_as_number(&first[0]) && (first[0].is_empty() || 2 * names >= first.len()))
}

fn top_edge(rows: &[Row], is_samples: bool) -> Asking<Edge> {
    let (first, below) = (&rows[0], &rows[1..]);
    let (corner, across) = (&*first[0], first[1..].iter().map(|cell| &**cell));
    let has_row_names = first_cells(below).any(is_name);
    let (counts_across, counts_down) =
        (counts_up_from(across.clone()).is_some(), counts_up_from(first_cells(below)).is_some());
    let ask = |choices: &[(&str, &str)]| Stop::ask("What does the first row hold?", choices);
    let (names, numbers) = (("Names", "top=names"), ("Payoffs", "top=numbers"));
    let both_names = ("Names, as does the first column", "top=names,left=names");
    // pandas numbers its columns from 0. One row too many for a square game makes such a header plausible.
    let (counts, side) = if is_name(corner) {
        (counts_across, first.len() - 1)
    } else {
        (counts_up_from(filled(first)) == Some(0), first.len())
    };

    if below.is_empty() {
        Ok(if has_no_numbers(first) { Edge::Names } else { Edge::Numbers })
    } else if holds_words(first, below) || is_heading(corner) {
        Ok(Edge::Names)
    } else if corner.is_empty() {
        let has_labels = has_row_names || (are_like_labels(across) && are_like_labels(first_cells(below)));
        if has_labels { Ok(Edge::Names) } else { ask(&[both_names, numbers]) }
    } else if is_samples || first.len() == 1 {
        Ok(Edge::Numbers)
    } else if is_name(corner) && !has_row_names && counts_across && counts_down {
        Ok(Edge::Names)
    } else if is_name(corner) && !has_row_names {
        ask(&[both_names, ("A title", "top=skip"), ("Payoffs", "top=numbers,left=numbers")])
    } else if corner == "0" && counts_across && counts_down && first.len() > 2 && below.len() > 1 {
        ask(&[both_names, numbers])
    } else if counts && side > 1 && below.len() == side {
        ask(&[names, numbers])
    } else {
        Ok(Edge::Numbers)
    }
}

fn left_edge(header: Option<&Row>, rows: &[Row]) -> Asking<Edge> {
    let is_mostly_words = 2 * first_cells(rows).filter(|cell| is_name(cell)).count() > rows.len();
    let has_no_number = rows.len() > 1 && !first_cells(rows).any(is_number_or_missing);
    let corner_says_so = header.is_some_and(|header| {
        let heads_numbers = is_name(&header[0]) && header.len() > 1 && header[1..].iter().all(|cell| is_number(cell));
        header[0].is_empty() || is_heading(&header[0]) || heads_numbers
    });
    if rows.iter().all(|row| row.len() == 1) {
        Ok(Edge::Numbers)
    } else if is_mostly_words || has_no_number || corner_says_so {
        Ok(Edge::Names)
    } else if header.is_some() && rows.len() > 1 && rows[0].len() > 2 && counts_up_from(first_cells(rows)).is_some() {
        let choices = [("Names", "left=names"), ("Numbers to use", "left=numbers")];
        Stop::ask("The first column counts the rows. What does it hold?", &choices)
    } else {
        Ok(Edge::Numbers)
    }
}
