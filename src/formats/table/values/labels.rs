//! Detects whether a table contains labelled samples, and which column has the labels.

use crate::error::require;
use crate::formats::libsvm::Labels;
use crate::formats::picks::{Axis, Part};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::Kind;
use crate::formats::table::cell::{is_blank, is_label_heading};
use crate::formats::table::layout::{Field, Layout};
use std::collections::HashSet;

fn has_two_values(layout: &Layout, field: Field) -> bool {
    let mut labels = Labels::default();
    let mut has_second = false;
    let mut known = 0;
    for entry in layout.column(field).filter(|entry| !is_blank(entry)) {
        let Ok(is_second) = labels.is_second(entry) else { return false };
        has_second |= is_second;
        known += 1;
    }
    has_second && 4 * known >= 3 * layout.height()
}

/// Whether the field's entries repeat often. This distinguishes a categorical feature from names.
pub(super) fn repeats(layout: &Layout, field: Field) -> bool {
    2 * layout.column(field).collect::<HashSet<_>>().len() <= layout.height()
}

fn ask_which<T>(layout: &Layout, fields: &[Field]) -> ReadResult<T> {
    let choice = |&field: &Field| match field {
        Field::Column(column) => (layout.title_among(field, fields), format!("label={}", column + 1)),
        Field::RowNames => (layout.title_among(field, fields), format!("column-{}=labels", layout.names_column + 1)),
    };
    ReadError::ask_among("Which column contains the labels?", fields.iter().map(choice).collect())
}

/// The column of labels, or `None` if the table is a game.
pub(super) fn find(layout: &Layout) -> ReadResult<Option<Field>> {
    let (options, rows, width) = (&layout.options, layout.height(), layout.width());
    if let Some(place) = options.picks.place_of(Axis::Column, Part::Labels) {
        return Ok(layout.fields().find(|&field| layout.source_column(field) == place));
    } else if let Some(column) = options.label {
        require!(column <= width, "there is no column {column} to take labels from");
        return Ok(Some(Field::Column(column - 1)));
    }
    let must_be_samples = options.kind == Some(Kind::Samples);
    if !must_be_samples && (options.kind.is_some() || rows < 3) {
        return Ok(None);
    }
    let is_binary = |field: &Field| has_two_values(layout, *field);
    let columns = || (0..width).map(Field::Column);
    let last = Field::Column(width.saturating_sub(1));
    // A game may well have a column named y; it is a label only if it behaves like one.
    let is_small_named_game = rows < 10
        && !must_be_samples
        && layout.contains_only_words(Field::RowNames)
        && !repeats(layout, Field::RowNames);
    let has_label_heading = |field: &Field| {
        let heading = layout.heading(*field);
        let is_sure = heading.len() > 1 && *field != Field::RowNames;
        is_label_heading(heading) && (is_sure || (rows > width && !is_small_named_game && is_binary(field)))
    };
    let has_text_labels = |field: &Field| {
        layout.contains_only_words(*field) && is_binary(field) && (*field != Field::RowNames || rows > 3)
    };
    let leaves_features = |field: &Field| *field == Field::RowNames || width > 1;
    if let Some(headed) = layout.fields().filter(has_label_heading).last().filter(leaves_features) {
        return Ok(Some(headed));
    }
    let mut text_fields: Vec<Field> = layout.fields().filter(has_text_labels).filter(leaves_features).collect();
    if text_fields.contains(&last) {
        return Ok(Some(last));
    } else if !text_fields.is_empty() {
        text_fields.truncate(6);
        // Labels usually come last, and words elsewhere are often a feature.
        if width > 1 && is_binary(&last) {
            text_fields.insert(0, last);
        }
        return if let [only] = text_fields[..] { Ok(Some(only)) } else { ask_which(layout, &text_fields) };
    }

    let ends: Vec<Field> = [last, Field::Column(0)].into_iter().take(width).filter(is_binary).collect();
    let is_tall = width > 1 && rows >= 10;
    // A column with more than two classes is still returned, so that the sample reader can report the error.
    let classes = || columns().find(|&field| is_tall && layout.contains_only_words(field) && repeats(layout, field));
    let looks_like_data = is_tall && rows >= 2 * width && !columns().all(|field| is_binary(&field));
    match ends[..] {
        [] if must_be_samples => Ok(columns().find(is_binary).or(Some(last))),
        [] => Ok(classes()),
        _ if !must_be_samples && !looks_like_data => Ok(None),
        _ if !must_be_samples => {
            let choices =
                [("Labelled samples, for logistic regression", "kind=samples"), ("A matrix game", "kind=game")];
            ReadError::ask("One column takes just two values. What is this table?", &choices)
        }
        [only] => Ok(Some(only)),
        _ => ask_which(layout, &ends),
    }
}
