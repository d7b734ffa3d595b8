//! Reads a table that has a column of labels as a data set for logistic regression.

use super::labels::repeats;
use crate::Result;
use crate::error::{quoted, require};
use crate::formats::game::{at_cell, check_width};
use crate::formats::libsvm::Labels;
use crate::formats::log::listed;
use crate::formats::number::parse_with;
use crate::formats::picks::{Axis, Part};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Decimal, Edge, KeepOrSkip, Missing, Words};
use crate::formats::sample_names::SampleNames;
use crate::formats::table::cell::{is_blank, whole_number, words};
use crate::formats::table::layout::{Field, Layout};
use crate::formats::text::counted;
use crate::problems::Dataset;
use std::collections::{BTreeSet, HashMap, HashSet};

pub(super) fn read(layout: &mut Layout, label: Field, decimal: Decimal) -> ReadResult<(Dataset, SampleNames)> {
    layout.preview.mark(Axis::Column, layout.source_column(label), Part::Labels);
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width())?;
    }
    // Names that repeat are a feature, unless the user has said that they are names.
    let has_said_names =
        layout.options.left.is_some() || layout.options.picks.place_of(Axis::Column, Part::Names).is_some();
    let is_feature =
        |&field: &Field| field != label && (field != Field::RowNames || (!has_said_names && repeats(layout, field)));
    let mut fields: Vec<Field> = layout.fields().filter(is_feature).collect();
    resolve_identifiers(layout, &mut fields)?;
    resolve_text_columns(layout, &mut fields)?;
    require!(!fields.is_empty(), "the samples have labels, but no features");
    let rows = usable_rows(layout, &fields, label)?;
    let features: Vec<Feature> = fields.iter().map(|&field| Feature::of(layout, field, decimal)).collect();

    let (mut data, mut labels) = (Dataset::new(features.iter().map(Feature::width).sum()), Labels::default());
    for &row in &rows {
        let values = values(layout, &features, row, decimal)?;
        let added = labels.is_second(layout.entry(label, row)).and_then(|second| data.push(second, &values));
        added.map_err(|error| error.at(format!("row {}", row + 1)))?;
    }
    let positive = labels.assign_signs(&mut data)?;
    let column = layout.source_column(label) + 1;
    layout.log.remark(format!("labels from column {column}, with {} positive", quoted(&positive)));
    // Take the label's spelling from a positive sample, so that it matches the table.
    let positive_row = rows.iter().zip(&data.positive).find(|(_, is_positive)| **is_positive);
    let spelling = positive_row.map_or(positive.as_str(), |(&row, _)| layout.entry(label, row));
    let positive_class = match layout.heading(label) {
        "" => format!("label {spelling}"),
        heading => format!("{heading} = {spelling}"),
    };
    Ok((data, SampleNames { features: feature_names(layout, &features), positive_class }))
}

/// Names each feature by its column's heading, using the column's number if the heading is missing or not unique. A
/// column of words gives one name, such as "plan = gold", for each word.
fn feature_names(layout: &Layout, features: &[Feature]) -> Vec<String> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for feature in features {
        *uses.entry(layout.heading(feature.field)).or_default() += 1;
    }
    let mut names = Vec::new();
    for feature in features {
        let column = layout.source_column(feature.field) + 1;
        let name = match layout.heading(feature.field) {
            "" => format!("column {column}"),
            heading if uses[heading] > 1 => format!("{heading} (column {column})"),
            heading => heading.to_string(),
        };
        if feature.words.is_empty() {
            names.push(name);
        } else {
            names.extend(feature.words.iter().map(|word| format!("{name} = {word}")));
        }
    }
    names
}

fn titles(layout: &Layout, fields: &[Field]) -> String {
    listed(fields.iter().map(|&field| layout.title(field)))
}

fn leave_out(layout: &mut Layout, fields: &mut Vec<Field>, unwanted: &[Field]) {
    let mut unwanted = unwanted.iter().peekable();
    fields.retain(|field| {
        let is_unwanted = unwanted.next_if_eq(&field).is_some();
        if is_unwanted {
            layout.mark_skipped(*field);
        }
        !is_unwanted
    });
}

fn is_identifier(layout: &Layout, field: Field) -> bool {
    let Field::Column(column) = field else { return false };
    let is_kept_by_user = layout.chosen_role(Axis::Column, column).is_some()
        || (column == 0 && layout.options.left == Some(Edge::Numbers) && layout.options.separator.is_some());
    let is_headed =
        words(layout.heading(field)).iter().any(|word| ["id", "uuid", "index", "key"].contains(&word.as_str()));
    let is_long = layout.height() >= 10;
    if is_kept_by_user || !(is_headed || is_long) {
        return false;
    }
    let mut seen = HashSet::new();
    let mut are_distinct = || layout.column(field).all(|entry| seen.insert(entry));
    if layout.contains_only_words(field) {
        return are_distinct();
    }
    let Some(codes) = layout.column(field).map(whole_number).collect::<Option<Vec<i64>>>() else {
        return false;
    };
    let are_alike = codes.iter().all(|&code| code >= 1000 && code.ilog10() == codes[0].ilog10());
    let leads = column == 0 && !layout.heading(field).is_empty();
    (is_headed || (leads && (codes.is_sorted() || are_alike))) && are_distinct()
}

fn resolve_identifiers(layout: &mut Layout, fields: &mut Vec<Field>) -> ReadResult<()> {
    let ids: Vec<Field> = fields.iter().copied().filter(|&field| is_identifier(layout, field)).collect();
    match layout.options.ids {
        Some(KeepOrSkip::Skipped) => leave_out(layout, fields, &ids),
        None if !ids.is_empty() => {
            let question = format!("Every sample has a different value in {}. What is that?", titles(layout, &ids));
            return ReadError::ask(question, &[("An identifier, to leave out", "ids=skip"), ("A feature", "ids=keep")]);
        }
        _ => {}
    }
    Ok(())
}

fn resolve_text_columns(layout: &mut Layout, fields: &mut Vec<Field>) -> ReadResult<()> {
    let text_fields: Vec<Field> = fields.iter().copied().filter(|&field| layout.contains_only_words(field)).collect();
    let titles = titles(layout, &text_fields);
    match layout.options.words {
        _ if text_fields.is_empty() => {}
        Some(Words::Skipped) => leave_out(layout, fields, &text_fields),
        Some(Words::Encoded) => {
            layout.log.note(format!("a feature of 0 or 1 for each word in {titles}"));
            for field in text_fields {
                layout.preview.mark(Axis::Column, layout.source_column(field), Part::Numbers);
            }
        }
        None => {
            let choices = [("Make a feature of each word", "words=encode"), ("Leave them out", "words=skip")];
            return ReadError::ask(format!("There are words in {titles}, and features must be numbers."), &choices);
        }
    }
    Ok(())
}

/// The rows to use as samples. Those with no label are always dropped; the user decides about those that lack a
/// feature.
fn usable_rows(layout: &mut Layout, fields: &[Field], label: Field) -> ReadResult<Vec<usize>> {
    let lacks = |row: usize, field: Field| is_blank(layout.entry(field, row));
    let first_lack = |row: usize| Some((row, fields.iter().copied().chain([label]).find(|&field| lacks(row, field))?));
    let incomplete: Vec<(usize, Field)> = (0..layout.height()).filter_map(first_lack).collect();
    let Some(&(row, field)) = incomplete.first() else { return Ok((0..layout.height()).collect()) };
    let Some(missing) = layout.options.missing else {
        let count = counted(incomplete.len(), "sample lacks", "samples lack");
        let question = format!("In row {}, {} is missing: {count} a value.", row + 1, layout.title(field));
        return ReadError::ask(
            question,
            &[("Leave those samples out", "missing=skip"), ("Fill in each column's mean", "missing=mean")],
        );
    };
    let rows = incomplete.iter().map(|lack| lack.0);
    let left_out: Vec<usize> = rows.filter(|&row| missing == Missing::Skipped || lacks(row, label)).collect();
    if left_out.len() < incomplete.len() {
        layout
            .log
            .note(format!("means filled in for {}", counted(incomplete.len() - left_out.len(), "sample", "samples")));
    }
    if !left_out.is_empty() {
        layout.log.set_aside(|| counted(left_out.len(), "incomplete sample", "incomplete samples"));
    }
    for &row in &left_out {
        layout.preview.mark(Axis::Row, layout.source_indices[0][row], Part::Skipped);
    }
    Ok((0..layout.height()).filter(|row| left_out.binary_search(row).is_err()).collect())
}

/// A column of the table as input to the regression: one numeric feature, or a one-hot encoding of its words.
struct Feature {
    field: Field,
    /// The column's distinct words, sorted. Empty for a column of numbers.
    words: Vec<String>,
    /// The value that replaces a missing number.
    mean: f64,
}

impl Feature {
    fn of(layout: &Layout, field: Field, decimal: Decimal) -> Self {
        let known = layout.column(field).filter(|entry| !is_blank(entry));
        if layout.contains_only_words(field) {
            let words: BTreeSet<&str> = known.collect();
            return Self { field, words: words.into_iter().map(String::from).collect(), mean: 0.0 };
        }
        let wants_mean = layout.options.missing == Some(Missing::Mean);
        let numbers: Vec<f64> =
            known.take_while(|_| wants_mean).filter_map(|entry| parse_with(entry, decimal).ok()).collect();
        Self { field, words: Vec::new(), mean: if numbers.is_empty() { 0.0 } else { crate::linalg::mean(&numbers) } }
    }

    fn width(&self) -> usize {
        self.words.len().max(1)
    }
}

fn values(layout: &Layout, features: &[Feature], row: usize, decimal: Decimal) -> Result<Vec<(usize, f64)>> {
    let mut values = Vec::with_capacity(features.len());
    let mut first = 0;
    for feature in features {
        let entry = layout.entry(feature.field, row);
        if let Ok(word) = feature.words.binary_search_by(|word| word.as_str().cmp(entry)) {
            values.push((first + word, 1.0));
        } else if feature.words.is_empty() {
            let column = if let Field::Column(column) = feature.field { column } else { 0 };
            let value = if is_blank(entry) { Ok(feature.mean) } else { parse_with(entry, decimal) };
            values.push((first, at_cell(row, column, entry, value)?));
        }
        first += feature.width();
    }
    Ok(values)
}
