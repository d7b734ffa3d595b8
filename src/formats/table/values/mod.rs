//! Converts the arranged cells to a game or a data set.

mod blanks;
mod cell_annotations;
mod decimals;
mod labels;
mod match_ups;
mod pairings;
mod payoffs;
mod samples;
mod summaries;
mod summary_names;

use super::arranging::arrange;
use super::cell::{counts_up_from, is_gap};
use super::layout::{Field, Layout};
use super::raw_table::Table;
use crate::error::quoted;
use crate::formats::Game;
use crate::formats::game::PairTable;
use crate::formats::log::ReadLog;
use crate::formats::picks::Axis;
use crate::formats::preview::Preview;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Decimal, Kind, Reading, Wanted};
use crate::formats::sample_names::SampleNames;
use crate::named::Named;
use crate::problems::Dataset;

pub(in crate::formats) enum Interpreted {
    Game(Game),
    Pairs(PairTable),
    Samples(Dataset, SampleNames),
}

/// The result of interpreting a table. The other fields are valid even if `found` is an error or a question.
pub(in crate::formats) struct Interpretation {
    pub found: ReadResult<Interpreted>,
    /// The reader's options, with the detected values filled in.
    pub detected: Reading,
    pub log: ReadLog,
    pub preview: Preview,
}

pub(in crate::formats) fn interpret(mut table: Table, reading: &Reading, wanted: Wanted) -> Interpretation {
    let mut layout = Layout::of(&mut table, reading);
    let found = arrange(&mut layout, &table).and_then(|()| contents(&mut layout, &table, wanted));
    let Layout { detected, log, mut preview, .. } = layout;
    preview.is_plain = found.is_ok() && !log.is_notable && *reading == Reading::default();
    Interpretation { found, detected, log, preview }
}

fn contents(layout: &mut Layout, table: &Table, wanted: Wanted) -> ReadResult<Interpreted> {
    pairings::pivot_to_matrix(layout)?;
    cell_annotations::strip(layout, table.is_plain)?;
    let decimal = layout.options.decimal.map_or_else(|| decimals::detect(layout, table, wanted), Ok)?;
    layout.detected.decimal = Some(decimal);
    if decimal != Decimal::Point {
        layout.log.note(decimal.label());
    }
    let is_game = labels::find(layout)?.is_none();
    if is_game {
        ask_about_words(layout)?;
    }
    summaries::resolve(layout, decimal, is_game)?;
    if let Some(label) = labels::find(layout)? {
        layout.detected.kind = Some(Kind::Samples);
        crate::error::require!(
            table.factors[0].is_none(),
            "samples cannot be multiplied by a number; paste the result"
        );
        let (data, names) = samples::read(layout, label, decimal)?;
        return Ok(Interpreted::Samples(data, names));
    }
    let is_transposed = *layout.detected.kind.get_or_insert(Kind::Game) == Kind::Transposed;
    if is_transposed {
        layout.log.note("transposed");
    }
    if decimal == Decimal::Pairs {
        let PairTable { halves: [first, second], mut names } = payoffs::pairs(layout)?;
        let first = payoffs::transformed(first, table.factors[0].as_ref(), is_transposed)?;
        let second = payoffs::transformed(second, table.factors[1].as_ref(), is_transposed)?;
        names.rotate_left(usize::from(is_transposed));
        return Ok(Interpreted::Pairs(PairTable { halves: [first, second], names }));
    }
    let mut game = payoffs::game(layout, decimal)?;
    game.payoffs = payoffs::transformed(game.payoffs, table.factors[0].as_ref(), is_transposed)?;
    game.names.rotate_left(usize::from(is_transposed));
    Ok(Interpreted::Game(game))
}

/// If there is a column of words among the payoffs, asks whether it contains row names or notes.
fn ask_about_words(layout: &Layout) -> ReadResult<()> {
    let is_in_doubt = |&column: &usize| {
        let field = Field::Column(column);
        layout.contains_only_words(field)
            && !layout.column(field).all(is_gap)
            && layout.chosen_role(Axis::Column, column).is_none()
    };
    let Some(column) = (0..layout.width()).filter(|_| layout.height() > 1 && layout.width() > 1).find(is_in_doubt)
    else {
        return Ok(());
    };
    let place = layout.source_indices[1][column] + 1;
    let word = layout.column(Field::Column(column)).find(|cell| !cell.is_empty()).unwrap_or("");
    let mut as_names = format!("column-{place}=names");
    if !layout.names[0].is_empty() {
        as_names += &format!(",column-{}=skip", layout.names_column + 1);
    } else if column == 1 && counts_up_from(layout.column(Field::Column(0))).is_some() {
        // A league table has a column of ranks before the names.
        as_names += &format!(",column-{}=skip", layout.source_indices[1][0] + 1);
    }
    ReadError::ask(
        format!("Column {place} contains words, such as {}. What are they?", quoted(word)),
        &[("The rows' names", &as_names), ("Notes, to leave out", &format!("column-{place}=skip"))],
    )
}
