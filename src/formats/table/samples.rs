//! A table with a column of labels, as data for logistic regression.

use super::Asking;
use super::Layout;
use super::cell::is_name;
use crate::Result;
use crate::error::{quoted, require};
use crate::formats::game::{at_cell, check_width};
use crate::formats::libsvm::Labels;
use crate::formats::number::parse_with;
use crate::formats::reading::{Decimal, Kind, Reading, Stop};
use crate::problems::Dataset;

const LABEL_HEADINGS: [&str; 7] = ["label", "labels", "class", "target", "y", "outcome", "category"];

/// Where the labels are. Words in the first column have been taken for row names by now.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LabelPlace {
    RowNames,
    Column(usize),
}

fn label<'l>(layout: &'l Layout, place: LabelPlace, row: usize) -> &'l str {
    match place {
        LabelPlace::RowNames => layout.row_names.get(row).map_or("", |name| name),
        LabelPlace::Column(column) => layout.body[row].get(column).map_or("", |cell| cell),
    }
}

/// `None` for a table that is a game.
pub(super) fn label_column(layout: &Layout, reading: &Reading) -> Asking<Option<LabelPlace>> {
    let rows = layout.body.len();
    if let Some(column) = reading.label {
        require!(column <= layout.width, "there is no column {column} to take labels from");
        return Ok(Some(LabelPlace::Column(column - 1)));
    }
    let insisted = reading.kind == Some(Kind::Samples);
    if !insisted && (reading.kind.is_some() || rows < 3) {
        return Ok(None);
    }
    let has_two_values = |place: &LabelPlace| {
        let mut labels = Labels::default();
        let seconds: Result<Vec<bool>> = (0..rows).map(|row| labels.is_second(label(layout, *place, row))).collect();
        seconds.is_ok_and(|seconds| seconds.contains(&true))
    };
    let columns = || (0..layout.width).map(LabelPlace::Column);
    let is_words = |place: &LabelPlace| (0..rows).all(|row| is_name(label(layout, *place, row)));
    let headed =
        layout.column_names.iter().rposition(|name| LABEL_HEADINGS.contains(&name.to_ascii_lowercase().as_str()));
    // A game may well have a column named y; it is a label only if it behaves like one.
    let headed = headed.filter(|&column| {
        layout.column_names[column].len() > 1 || (rows > layout.width && has_two_values(&LabelPlace::Column(column)))
    });
    // In a short table, a column of assorted words is more likely a game's stray names or notes.
    let worded = || {
        columns()
            .find(|place| is_words(place) && (rows >= 10 || has_two_values(place)))
            .or(Some(LabelPlace::RowNames).filter(|place| rows > 3 && has_two_values(place)))
    };
    if let Some(place) = headed
        .map(LabelPlace::Column)
        .or_else(worded)
        .filter(|&place| place == LabelPlace::RowNames || layout.width > 1)
    {
        return Ok(Some(place));
    }

    let last = layout.width.saturating_sub(1);
    let ends: Vec<_> = [LabelPlace::Column(last), LabelPlace::Column(0)].into_iter().filter(has_two_values).collect();
    let looks_like_data = last > 0
        && rows >= 10
        && rows >= 2 * layout.width
        && !ends.is_empty()
        && !columns().all(|place| has_two_values(&place));
    match ends[..] {
        _ if !insisted && !looks_like_data => Ok(None),
        _ if !insisted => {
            let choices =
                [("Labelled samples, for logistic regression", "kind=samples"), ("A matrix game", "kind=game")];
            Stop::ask("One column takes just two values. What is this table?", &choices)
        }
        [only] => Ok(Some(only)),
        [] => Ok(columns().find(has_two_values).or(Some(LabelPlace::Column(last)))),
        _ => Stop::ask(
            "Which column holds the labels?",
            &[("The last", &format!("label={}", last + 1)), ("The first", "label=1")],
        ),
    }
}

/// The data, and a phrase on its labels.
pub(super) fn read(layout: Layout, place: LabelPlace, decimal: Decimal) -> Result<(Dataset, String)> {
    let (mut data, mut labels) = (Dataset::new(0), Labels::default());
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width)?;
        let numbers = cells.iter().enumerate().filter(|&(column, _)| place != LabelPlace::Column(column));
        let values = numbers
            .enumerate()
            .map(|(feature, (column, cell))| Ok((feature, at_cell(row, column, cell, parse_with(cell, decimal))?)));
        let features: Vec<_> = values.collect::<Result<_>>()?;
        let added = labels.is_second(label(&layout, place, row)).and_then(|second| data.push(second, &features));
        added.map_err(|error| error.at(format!("row {}", row + 1)))?;
    }
    let positive = labels.settle(&mut data)?;
    let column = if let LabelPlace::Column(column) = place { column + 1 } else { 1 };
    Ok((data, format!("labels from column {column}, with {} positive", quoted(&positive))))
}
