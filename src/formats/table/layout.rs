//! Finds a table's title, names and numbers.

use super::cell::{self, counts_up_from, is_meant_as_number, is_name, is_number};
use super::{Asking, Row, Table};
use crate::error::require;
use crate::formats::reading::{Edge, Reading, Separator, Stop};
use crate::formats::text::counted;

/// How many lines may stand above the table.
const LONGEST_TITLE: usize = 12;

/// The numbers, and the names around them.
pub(super) struct Layout<'a> {
    pub body: Vec<Row<'a>>,
    pub width: usize,
    pub row_names: Vec<String>,
    pub column_names: Vec<String>,
}

pub(super) fn find<'a>(table: &mut Table<'a>, reading: &mut Reading) -> Asking<Layout<'a>> {
    let mut rows = std::mem::take(&mut table.rows);
    if table.implied.top.is_none() {
        let skipped = drop_title(&mut rows) + drop_footer(&mut rows);
        if skipped > 0 {
            table.notes.push(format!("{} of text skipped", counted(skipped, "line", "lines")));
        }
        drop_margin(&mut rows, table.implied.separator == Some(Separator::Tab));
    }
    if reading.top == Some(Edge::Skipped) && !rows.is_empty() {
        rows.remove(0);
        table.notes.push("first row skipped".into());
    }
    require!(!rows.is_empty(), "there are no numbers to read");
    // R and pandas leave out the corner above the row names.
    let first_is_text = rows[0].iter().all(|cell| is_name(cell))
        || rows.get(1).is_some_and(|row| is_name(&row[0])) && !is_name(&rows[0][0]);
    if rows.len() > 1
        && rows[0].len() + 1 == usual_width(&rows[1..])
        && first_is_text
        && !rows[0][0].is_empty()
        && reading.left != Some(Edge::Numbers)
    {
        rows[0].insert(0, "".into());
    }

    let top = match reading.top {
        Some(top) => top,
        None => top_edge(&rows, reading.kind == Some(crate::formats::reading::Kind::Samples))?,
    };
    let header = (top == Edge::Names).then(|| rows.remove(0));
    require!(
        !rows.is_empty(),
        "there are no numbers to read: the only row holds text, such as {}",
        crate::error::quoted(&header.iter().flatten().last().map_or(String::new(), |cell| cell.to_string()))
    );
    let left = match reading.left {
        Some(left) => left,
        None => left_edge(header.as_ref(), &rows)?,
    };
    (reading.top, reading.left) = (Some(top), Some(left));
    table.notes.extend(match (top == Edge::Names, left) {
        (true, Edge::Names) => Some("names from the first row and column".into()),
        (true, _) => Some("names from the first row".into()),
        (false, Edge::Names) => Some("names from the first column".into()),
        (false, _) => None,
    });
    table.notes.extend((left == Edge::Skipped).then(|| "first column skipped".into()));

    let margin = usize::from(left != Edge::Numbers);
    let width = header.as_ref().map_or(0, Vec::len).max(usual_width(&rows)) - margin;
    let firsts: Vec<String> = rows.iter_mut().filter(|_| margin == 1).map(|row| cell::name(&row.remove(0))).collect();
    for row in rows.iter_mut().filter(|row| row.len() < width && table.padded) {
        row.resize(width, "".into());
    }
    Ok(Layout {
        row_names: if left == Edge::Names { firsts } else { Vec::new() },
        column_names: header.iter().flatten().skip(margin).map(|name| cell::name(name)).collect(),
        body: rows,
        width,
    })
}

/// The commonest width among the first rows; the earliest of those that tie.
fn usual_width(rows: &[Row]) -> usize {
    let widths: Vec<usize> = rows.iter().take(50).map(Vec::len).collect();
    widths.iter().copied().rev().max_by_key(|width| widths.iter().filter(|other| *other == width).count()).unwrap_or(0)
}

fn filled<'r>(row: &'r Row) -> impl Iterator<Item = &'r str> {
    row.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
}

fn has_no_numbers(row: &Row) -> bool {
    !filled(row).any(is_meant_as_number)
}

/// Drops what stands above the header, or above the numbers where there is none.
fn drop_title(rows: &mut Vec<Row>) -> usize {
    let width = usual_width(&rows[rows.len().saturating_sub(50).max(rows.len() / 2)..]);
    let starts_with_text = |row: &Row| filled(row).next().is_some_and(is_name);
    let fits = |row: &Row| row.len() == width || (row.len() + 1 == width && filled(row).count() > 1);
    let is_header = |row: &Row| {
        fits(row)
            && (has_no_numbers(row) || row[0].is_empty() && filled(row).count() > 1)
            && (width == 1 || filled(row).count() > 1 || row[0].is_empty())
    };
    // A line with a number in it is a title only if it is no row of the table, and mostly words or above a header.
    let is_title = |at: usize| {
        let (row, header_follows) =
            (&rows[at], rows[at + 1..].iter().take(LONGEST_TITLE).any(|row| is_header(row) && has_no_numbers(row)));
        let is_wordy = filled(row).filter(|cell| is_name(cell)).count() > 1
            || filled(row).next().is_some_and(|first| first.contains(' '));
        let misfit_words = !fits(row) && is_wordy && filled(row).filter(|cell| is_number(cell)).count() <= 1;
        match has_no_numbers(row) {
            _ if row[row.len() - 1].ends_with(['=', ':']) => true,
            true => !is_header(row) || (header_follows && is_header(&rows[at + 1])),
            false => starts_with_text(row) && row.len() != width && (header_follows || misfit_words),
        }
    };
    let title = (0..rows.len().saturating_sub(1).min(LONGEST_TITLE)).take_while(|&at| is_title(at)).count();
    rows.drain(..title);
    // pandas prints the name of the index on a line of its own, below the header.
    let index_name = rows.len() > 2 && width > 1 && rows[0][0].is_empty() && rows[1].len() == 1 && is_name(&rows[1][0]);
    title + index_name.then(|| rows.remove(1)).iter().count()
}

/// Drops notes below the table, and pandas' `[2 rows x 2 columns]`.
fn drop_footer(rows: &mut Vec<Row>) -> usize {
    let width = usual_width(rows);
    let is_note = |row: &&Row| {
        let is_sentence = row.len() != width && (row.len() > 1 || row[0].contains([' ', ':'])) && has_no_numbers(row);
        is_sentence || row[row.len() - 1].ends_with("columns]")
    };
    let notes = rows.iter().skip(1).rev().take_while(is_note).count();
    rows.truncate(rows.len() - notes);
    notes
}

/// Drops empty columns on the left, and those between cells that were aligned with several tabs.
fn drop_margin(rows: &mut [Row], inner_too: bool) {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut used = vec![false; width];
    rows.iter().flat_map(|row| row.iter().enumerate()).for_each(|(column, cell)| used[column] |= !cell.is_empty());
    let margin = used.iter().take_while(|used| !**used).count();
    if margin > 0 || (inner_too && rows.len() > 1 && used.contains(&false)) {
        for row in rows {
            let mut keeps = used.iter().enumerate().map(|(column, &used)| used || (column >= margin && !inner_too));
            row.retain(|_| keeps.next().unwrap_or(true));
        }
    }
}

/// Whether a corner cell is a heading for the names below and beside it.
fn is_heading(corner: &str) -> bool {
    let corner = corner.to_lowercase();
    let words =
        ["id", "index", "row", "rows", "name", "action", "strategy", "unnamed: 0", "#", "no", "payoff", "payoffs"];
    words.contains(&corner.as_str()) || (is_name(&corner) && corner.contains(['\\', '/']))
}

fn first_cells<'r>(rows: &'r [Row]) -> impl Iterator<Item = &'r str> {
    rows.iter().map(|row| &*row[0])
}

fn is_monotone<'r>(cells: impl Iterator<Item = &'r str>) -> bool {
    let values: Option<Vec<f64>> = cells.map(|cell| crate::formats::number::parse(cell).ok()).collect();
    values.is_some_and(|values| {
        values.len() > 1 && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b))
    })
}

fn top_edge(rows: &[Row], samples: bool) -> Asking<Edge> {
    let (first, below) = (&rows[0], &rows[1..]);
    let (corner, across) = (&*first[0], || first[1..].iter().map(|cell| &**cell));
    // A column of words, such as a data set's labels, says nothing about its first row.
    let heads_numbers = |column: usize| {
        is_name(&first[column]) && !below.iter().take(3).all(|row| row.get(column).is_some_and(|cell| is_name(cell)))
    };
    let names_across = (1..first.len()).filter(|&column| heads_numbers(column)).count();
    let names_below = first_cells(below).any(is_name);
    let none_is_number = !filled(first).any(|cell| is_number(cell) || crate::formats::number::is_missing_value(cell));
    let ask = |choices: &[(&str, &str)]| Stop::ask("What does the first row hold?", choices);
    let (names, numbers) = (("Names", "top=names"), ("Payoffs", "top=numbers"));
    let both_names = ("Names, as does the first column", "top=names,left=names");
    let counts_across = counts_up_from(across()).is_some();
    let counts_down = counts_up_from(first_cells(below)).is_some();

    if below.is_empty() {
        Ok(if has_no_numbers(first) { Edge::Names } else { Edge::Numbers })
    } else if (none_is_number && (first.len() > 1 || is_name(corner)))
        || (names_across > 0 && !is_meant_as_number(corner) && (corner.is_empty() || 2 * names_across >= first.len()))
    {
        Ok(Edge::Names)
    } else if corner.is_empty() || is_heading(corner) {
        let like_labels = (counts_across || is_monotone(across())) && (counts_down || is_monotone(first_cells(below)));
        if names_below || like_labels || !corner.is_empty() { Ok(Edge::Names) } else { ask(&[both_names, numbers]) }
    } else if samples || first.len() == 1 {
        Ok(Edge::Numbers)
    } else if is_name(corner) && !names_below {
        if counts_across && counts_down {
            Ok(Edge::Names)
        } else {
            ask(&[both_names, ("A title", "top=skip"), ("Payoffs", "top=numbers,left=numbers")])
        }
    } else if first.len() > 2 && counts_across && corner == "0" && counts_down && below.len() > 1 {
        ask(&[both_names, numbers])
    } else {
        // pandas numbers its columns from 0. One row too many for a square game makes such a header plausible.
        let (counts, square) = if is_name(corner) {
            (counts_across, first.len() - 1)
        } else {
            (counts_up_from(filled(first)) == Some(0), first.len())
        };
        if counts && square > 1 && below.len() == square { ask(&[names, numbers]) } else { Ok(Edge::Numbers) }
    }
}

fn left_edge(header: Option<&Row>, rows: &[Row]) -> Asking<Edge> {
    let names = first_cells(rows).filter(|cell| is_name(cell)).count();
    let corner = header.map(|header| &*header[0]);
    let header_is_numbers =
        header.is_some_and(|header| header.len() > 1 && header[1..].iter().all(|cell| is_number(cell)));
    let none_is_number = rows.len() > 1
        && !first_cells(rows).any(|cell| is_number(cell) || crate::formats::number::is_missing_value(cell));
    if rows.iter().all(|row| row.len() == 1) {
        Ok(Edge::Numbers)
    } else if 2 * names > rows.len()
        || none_is_number
        || corner
            .is_some_and(|corner| corner.is_empty() || is_heading(corner) || (is_name(corner) && header_is_numbers))
    {
        Ok(Edge::Names)
    } else if corner.is_some() && rows.len() > 1 && rows[0].len() > 2 && counts_up_from(first_cells(rows)).is_some() {
        Stop::ask(
            "The first column counts the rows. What does it hold?",
            &[("Names", "left=names"), ("Numbers to use", "left=numbers")],
        )
    } else {
        Ok(Edge::Numbers)
    }
}
