//! A matrix in long format, as databases and data frames store it: one line for each pairing of two actions.

use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::game::{check_shape, check_width};
use crate::formats::picks::{Axis, Part};
use crate::formats::read_error::{Choice, ReadError, ReadResult};
use crate::formats::reading::Kind;
use crate::formats::table::cell::{counts_up_from, is_label_heading};
use crate::formats::table::layout::{Field, Layout};
use std::collections::{HashMap, HashSet};

/// The two columns of actions must be among this many leading columns.
const FIRST_FIELDS: usize = 4;
const MOST_FIELDS: usize = 12;

/// Converts a list of pairings to a matrix. If the table only looks like such a list, asks the user first.
pub(super) fn pivot_to_matrix(layout: &mut Layout) -> ReadResult<()> {
    let is_confirmed = layout.options.kind == Some(Kind::Pairings);
    let has_label =
        layout.options.label.is_some() || layout.options.picks.place_of(Axis::Column, Part::Labels).is_some();
    let fields: Vec<Field> = layout.fields().collect();
    if !is_confirmed && (layout.options.kind.is_some() || has_label || !(3..=MOST_FIELDS).contains(&fields.len())) {
        return Ok(());
    }
    require!(fields.len() >= 3, "a list of pairings needs two columns of actions and one of payoffs");
    let first = &fields[..FIRST_FIELDS.min(fields.len())];
    let pairs = (1..first.len()).flat_map(|second| first[..second].iter().map(move |&own| [own, first[second]]));
    let mut pairs: Vec<[Field; 2]> = pairs.collect();
    // Actions are more often words than numbers.
    pairs.sort_by_cached_key(|keys| keys.iter().filter(|&&key| !layout.contains_only_words(key)).count());
    let Some(keys) =
        pairs.into_iter().find(|&keys| lists_pairings(layout, keys)).or(is_confirmed.then(|| [fields[0], fields[1]]))
    else {
        return Ok(());
    };
    let is_payoffs =
        |field: &Field| *field != Field::RowNames && !keys.contains(field) && !layout.contains_only_words(*field);
    let candidates: Vec<Field> = fields.iter().copied().filter(is_payoffs).collect();
    let payoffs = match (layout.options.payoffs, &candidates[..]) {
        (_, []) if !is_confirmed => return Ok(()),
        (Some(place), _) if is_confirmed => {
            candidates.iter().copied().find(|&field| layout.source_column(field) + 1 == place)
        }
        (_, &[only]) if is_confirmed => Some(only),
        (_, []) => None,
        _ => return ask(layout, keys, &candidates, is_confirmed),
    };
    let payoffs = payoffs.ok_or_else(|| Error::new("the pairings have no such column of payoffs"))?;
    for field in fields.into_iter().filter(|field| !keys.contains(field) && *field != payoffs) {
        layout.mark_skipped(field);
    }
    Ok(build_matrix(layout, keys, payoffs)?)
}

fn ask(layout: &Layout, keys: [Field; 2], candidates: &[Field], is_confirmed: bool) -> ReadResult<()> {
    let choice = |&field: &Field| {
        let answer = format!("kind=pairings,payoffs={}", layout.source_column(field) + 1);
        (format!("A game, with the payoffs in {}", layout.title_among(field, candidates)), answer)
    };
    let mut choices: Vec<Choice> = candidates.iter().map(choice).collect();
    if !is_confirmed {
        choices.push(("A matrix as it stands".into(), "kind=game".into()));
        choices.push(("Labelled samples".into(), "kind=samples".into()));
    }
    let [first, second] = keys.map(|key| layout.title(key));
    ReadError::ask_among(format!("Each line is one pairing of {first} and {second}. What is this table?"), choices)
}

/// The distinct entries, in order of first occurrence.
fn distinct<'l>(entries: impl Iterator<Item = &'l str>) -> Vec<&'l str> {
    let mut seen = HashSet::new();
    entries.filter(|entry| seen.insert(*entry)).collect()
}

/// Each player's actions. If the players share one list of actions and each pairing is listed only once, neither column
/// contains every action, so the two columns are merged.
fn actions<'l>(layout: &'l Layout, keys: [Field; 2]) -> [Vec<&'l str>; 2] {
    let own = keys.map(|key| distinct(layout.column(key)));
    let both = distinct(own.iter().flatten().copied());
    let is_full = own[0].len() * own[1].len() == layout.height();
    let is_one_list = own.iter().all(|own| own.len() + 1 >= both.len());
    if is_one_list && !is_full { [both.clone(), both] } else { own }
}

/// Whether the table looks like a list of pairings, with the players' actions in the columns `keys`.
fn lists_pairings(layout: &Layout, keys: [Field; 2]) -> bool {
    let lines = layout.height();
    let mut seen = HashSet::new();
    if !layout.column(keys[0]).zip(layout.column(keys[1])).all(|pairing| seen.insert(pairing)) {
        return false;
    }
    let actions = actions(layout, keys);
    let [rows, columns] = actions.each_ref().map(Vec::len);
    let has_repeats = keys.iter().all(|&key| distinct(layout.column(key)).len() < lines) && rows > 1 && columns > 1;
    let is_round_robin =
        actions[0] == actions[1] && [rows * (rows - 1) / 2, rows * (rows + 1) / 2, rows * (rows - 1)].contains(&lines);
    let is_full = rows.saturating_mul(columns) == lines;
    if keys.iter().all(|&key| layout.contains_only_words(key)) {
        return is_round_robin || (has_repeats && 2 * lines >= rows.saturating_mul(columns));
    }
    if !layout.has_names() {
        // A grid with no names is a game, unless its first two columns are indices that count from 0 or 1.
        let starts = actions.each_ref().map(|actions| counts_up_from(actions.iter().copied()));
        let counts = keys == [Field::Column(0), Field::Column(1)] && starts[0].is_some() && starts[0] == starts[1];
        return is_full && has_repeats && counts && layout.width() <= 4 && (lines > 4 || starts[0] == Some(1));
    }
    let is_label = |field: Field| is_label_heading(layout.heading(field)) && distinct(layout.column(field)).len() == 2;
    let is_named_game =
        !layout.names[0].is_empty() && keys[0] != Field::RowNames && layout.contains_only_words(Field::RowNames);
    // Two columns of small payoffs may contain every pairing by chance, but are unlikely to be grouped as well.
    let is_grouped = |key: Field| {
        layout.column(key).zip(layout.column(key).skip(1)).filter(|(a, b)| a != b).count() < rows.max(columns)
    };
    let is_no_accident = lines > 8 || (layout.width() <= 4 && keys.into_iter().any(is_grouped));
    let is_nearly_full =
        lines > 7 && 4 * lines >= rows.saturating_mul(columns).saturating_mul(3) && keys.into_iter().any(is_grouped);
    has_repeats
        && is_no_accident
        && (is_full || is_nearly_full || (is_round_robin && lines > 5))
        && !is_named_game
        && !layout.fields().any(is_label)
}

fn build_matrix(layout: &mut Layout, keys: [Field; 2], payoffs: Field) -> Result<()> {
    let actions = actions(layout, keys);
    check_shape(actions[0].len(), actions[1].len())?;
    let indices = actions.each_ref().map(|actions| actions.iter().copied().zip(0..).collect::<HashMap<_, usize>>());
    let mut body = vec![vec![None; actions[1].len()]; actions[0].len()];
    for line in 0..layout.height() {
        check_width(line, layout.body[line].len(), layout.width())?;
        let [own, other] = keys.map(|key| layout.entry(key, line));
        require!(!own.is_empty() && !other.is_empty(), "row {} does not name both players' actions", line + 1);
        let cell = &mut body[indices[0][own]][indices[1][other]];
        require!(cell.is_none(), "row {} pairs {} with {} again", line + 1, quoted(own), quoted(other));
        *cell = Some(layout.entry(payoffs, line).to_string());
    }
    let names = actions.map(|actions| actions.into_iter().map(String::from).collect::<Vec<_>>());
    let [rows, columns, payoffs] = [keys[0], keys[1], payoffs].map(|field| layout.title(field));
    layout.log.remark(format!(
        "one line for each pairing, with rows from {rows}, columns from {columns} and payoffs from {payoffs}"
    ));
    for key in keys {
        layout.preview.mark(Axis::Column, layout.source_column(key), Part::Names);
    }
    layout.body =
        body.into_iter().map(|row| row.into_iter().map(|cell| cell.unwrap_or_default().into()).collect()).collect();
    // The new rows and columns are not in the original table, so no role or preview mark may apply to them.
    layout.source_indices = names.each_ref().map(|names| vec![u32::MAX as usize; names.len()]);
    layout.options.picks = Default::default();
    layout.names = names;
    layout.corner.clear();
    Ok(())
}
