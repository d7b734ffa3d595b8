//! Reduces annotated cells to plain payoffs: counts as in `62% (140)`, multipliers as in `2×`, and scores as in `6/4`.

use super::match_ups::MatchUps;
use crate::error::quoted;
use crate::formats::number::{parse, write};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Brackets, Kind, Splits};
use crate::formats::table::cell::{
    is_gap, is_number, is_plain_number_byte, is_word, multiplier, score_parts, split_annotation,
};
use crate::formats::table::layout::Layout;

pub(super) fn strip(layout: &mut Layout, is_plain: bool) -> ReadResult<()> {
    if !is_plain && !layout.cells().all(|cell| cell.bytes().all(is_plain_number_byte)) {
        strip_annotations(layout)?;
        strip_multipliers(layout);
    }
    if layout.options.kind == Some(Kind::Samples) { Ok(()) } else { splits(layout) }
}

/// Replaces each cell for which `plain` returns new text, and returns the number of cells replaced.
fn rewrite(layout: &mut Layout, plain: impl Fn(&str) -> Option<String>) -> usize {
    let mut count = 0;
    for cell in layout.body.iter_mut().flatten() {
        if let Some(text) = plain(cell) {
            *cell = text.into();
            count += 1;
        }
    }
    count
}

fn strip_annotations(layout: &mut Layout) -> ReadResult<()> {
    let Some(example) = layout.cells().find(|cell| split_annotation(cell).is_some()).map(quoted) else { return Ok(()) };
    let is_count = |annotation: &str| annotation.bytes().all(|byte| byte.is_ascii_digit() || byte == b',');
    // The first number is clearly the payoff if it is a rate, is followed by ±, or is followed by a non-number.
    let is_clear = |cell: &str| {
        split_annotation(cell).is_none_or(|[number, annotation]| {
            let is_rate = number.ends_with('%') || (number.contains('.') && is_count(annotation));
            is_rate || cell.contains('±') || parse(annotation).is_err()
        })
    };
    let side = match layout.options.brackets {
        Some(side) => side,
        None if layout.cells().all(is_clear) => Brackets::Before,
        None => {
            let choices = [("The first", "brackets=before"), ("The one in brackets", "brackets=inside")];
            return ReadError::ask(format!("Which number of {example} is the payoff?"), &choices);
        }
    };
    rewrite(layout, |cell| split_annotation(cell).map(|parts| parts[usize::from(side == Brackets::Inside)].into()));
    let which =
        if side == Brackets::Before { "the count or remark after" } else { "the number before the brackets of" };
    layout.log.set_aside(|| format!("{which} each payoff, as in {example}"));
    layout.log.is_notable = true;
    Ok(())
}

fn strip_multipliers(layout: &mut Layout) {
    fn before_x(cell: &str) -> Option<&str> {
        cell.strip_suffix(['x', 'X']).filter(|number| is_number(number))
    }
    // A single `1.5x` is probably a typo, so the suffix `x` is accepted only if most cells have it.
    let with_x = layout.cells().filter(|cell| before_x(cell).is_some()).count();
    let is_usual = with_x > 1 && 2 * with_x > layout.cells().filter(|cell| !is_gap(cell)).count();
    let plain = |cell: &str| multiplier(cell).or(before_x(cell).filter(|_| is_usual)).map(String::from);
    if rewrite(layout, plain) > 0 {
        layout.log.remark("multipliers read as numbers");
    }
}

fn total(cell: &str) -> Option<f64> {
    score_parts(cell)?.iter().map(|part| parse(part).ok()).sum()
}

/// An example cell to ask the user about, if the cells look like scores and so cannot be assumed to be fractions.
fn ambiguous_score<'l>(layout: &'l Layout) -> Option<&'l str> {
    let match_ups = MatchUps::of(layout);
    let mut scores = Vec::new();
    let mut others = 0;
    for (row, cells) in layout.body.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            if score_parts(cell).is_some() {
                scores.push(&**cell);
            } else if !is_gap(cell) && !is_word(cell) && !match_ups.is_diagonal([row, column]) {
                others += 1;
            }
            // In a table of scores, only a summary row and a summary column may contain plain numbers.
            if others > usize::from(layout.has_names()) * (layout.height() + layout.width()) {
                return None;
            }
        }
    }
    let example = *scores.iter().find(|cell| **cell != scores[0] || !cell.contains('/'))?;
    let add_up_alike = scores.iter().all(|cell| total(cell) == total(example));
    let is_mirrored = |cell: [usize; 2]| {
        let swapped = match_ups.mirror(cell).and_then(|[row, column]| score_parts(layout.cell(row, column)));
        score_parts(layout.cell(cell[0], cell[1])).is_none_or(|[first, second]| swapped == Some([second, first]))
    };
    let are_records = layout.has_names()
        && (0..layout.height()).all(|row| (0..layout.width()).all(|column| is_mirrored([row, column])));
    (scores.len() > others.max(1) && (add_up_alike || are_records || !example.contains('/'))).then_some(example)
}

/// A score's first number divided by its total, as text: `6-4` gives `0.6`.
fn win_fraction(cell: &str) -> Option<String> {
    let (first, total) = (score_parts(cell)?[0], total(cell)?);
    let decimal = write(parse(first).ok()? / total);
    Some(if total == 0.0 {
        // No games were played.
        String::new()
    } else if decimal.len() > 10 {
        format!("{first}/{}", write(total))
    } else {
        decimal
    })
}

fn splits(layout: &mut Layout) -> ReadResult<()> {
    match layout.options.splits {
        Some(Splits::Fractions) => {}
        Some(Splits::First) => {
            rewrite(layout, |cell| score_parts(cell).map(|parts| parts[0].into()));
            layout.log.remark("each score read as its first number");
        }
        Some(Splits::Share) => {
            // A plain number among scores would be on a different scale, so it is cleared.
            rewrite(layout, |cell| win_fraction(cell).or(is_number(cell).then(String::new)));
            layout.log.remark("each score read as its first number over the total");
        }
        None => {
            let Some(example) = ambiguous_score(layout) else { return Ok(()) };
            let first = score_parts(example).map_or("", |parts| parts[0]);
            let mut choices = vec![
                (format!("A score: take {first}"), "splits=first".into()),
                (
                    format!(
                        "A score: take the first number over the total, {}",
                        win_fraction(example).unwrap_or_default()
                    ),
                    "splits=share".into(),
                ),
            ];
            if example.contains('/') {
                choices.push(("A fraction".into(), "splits=fractions".into()));
            }
            return ReadError::ask_among(format!("What is {}?", quoted(example)), choices);
        }
    }
    Ok(())
}
