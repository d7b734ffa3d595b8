//! Fills a game's empty cells (*gaps*): an empty diagonal, an omitted triangle, or blanks that stand for a fixed value.

use super::match_ups::MatchUps;
use crate::error::Error;
use crate::formats::Payoffs;
use crate::formats::affine::AffineMap;
use crate::formats::number::{exact, write};
use crate::formats::read_error::{Choice, ReadError, ReadResult};
use crate::formats::reading::{Decimal, Mirror};
use crate::formats::table::layout::Layout;
use crate::formats::text::counted;
use crate::linalg::{max, min};
use num_rational::BigRational;

type Cell = [usize; 2];

/// Fills the gaps as the user's options say, or asks how to. `gaps` must be sorted. `parse_error` is the parse error
/// for the first gap, which is returned if the gaps look like a mistake.
pub(super) fn fill(
    layout: &mut Layout,
    payoffs: &mut Payoffs,
    mut gaps: Vec<Cell>,
    parse_error: Error,
) -> ReadResult<()> {
    layout.preview.has_blanks = true;
    let match_ups = MatchUps::of(layout);
    if let Some(mirror) = layout.options.mirror {
        let before = gaps.len();
        gaps = reflect(payoffs, &gaps, &match_ups, mirror)?;
        let how = match mirror {
            Mirror::Sum(total) => format!("as {} minus the transposed entry", write(total)),
            Mirror::Same => "from the transposed entry".into(),
        };
        layout.log.remark(format!("{} filled {how}", counted(before - gaps.len(), "empty cell", "empty cells")));
    }
    if gaps.is_empty() {
        return Ok(());
    }
    let count = counted(gaps.len(), "empty cell", "empty cells");
    let Some(blank) = layout.options.blank.map(write) else {
        return Err(question(layout, payoffs, &gaps, &match_ups).unwrap_or(parse_error.into()));
    };
    for [row, column] in gaps {
        payoffs.set(row, column, &blank, Decimal::Point)?;
    }
    layout.log.remark(format!("{count} read as {blank}"));
    Ok(())
}

/// The transposed cell of a gap, unless that cell is a gap too.
fn source(cell: Cell, gaps: &[Cell], match_ups: &MatchUps) -> Option<Cell> {
    match_ups.mirror(cell).filter(|mirror| gaps.binary_search(mirror).is_err())
}

/// Fills gaps from their transposed cells, and returns the gaps that remain.
fn reflect(payoffs: &mut Payoffs, gaps: &[Cell], match_ups: &MatchUps, mirror: Mirror) -> crate::Result<Vec<Cell>> {
    let whole = |value: i32| BigRational::from_integer(value.into());
    let map = match mirror {
        Mirror::Sum(total) => AffineMap::new(whole(-1), exact(&write(total)).unwrap_or_default()),
        Mirror::Same => AffineMap::new(whole(1), whole(0)),
    };
    let mut left = Vec::new();
    for &cell in gaps {
        match (source(cell, gaps, match_ups), mirror) {
            (Some(source), _) => map.map_cell(payoffs, source, cell)?,
            (None, Mirror::Sum(total)) if match_ups.is_diagonal(cell) => {
                payoffs.set(cell[0], cell[1], &write(total / 2.0), Decimal::Point)?;
            }
            (None, _) => left.push(cell),
        }
    }
    Ok(left)
}

/// Candidates for the constant sum of a cell and its transposed cell, the most likely first.
fn likely_sums(payoffs: &Payoffs, gaps: &[Cell], match_ups: &MatchUps) -> Vec<f64> {
    let value = |cell: Cell| gaps.binary_search(&cell).is_err().then(|| payoffs.value(cell[0], cell[1]));
    let (least, most) = (min(&payoffs.values), max(&payoffs.values));
    let by_range = [1.0, 10.0, 100.0].into_iter().find(|&total| least >= 0.0 && most <= total);
    let mut sums = Vec::new();
    for sum in match_ups.common_sum(value).into_iter().chain(by_range).chain([0.0]) {
        if !sums.contains(&sum) {
            sums.push(sum);
        }
    }
    sums
}

/// The question to ask about the gaps, or `None` if they are too few or too irregular to be deliberate.
fn question(layout: &Layout, payoffs: &Payoffs, gaps: &[Cell], match_ups: &MatchUps) -> Option<ReadError> {
    let size = match_ups.shared_count();
    let on_diagonal = gaps.iter().filter(|&&cell| match_ups.is_diagonal(cell)).count();
    let reflected = gaps.iter().filter(|&&cell| source(cell, gaps, match_ups).is_some()).count();
    let is_diagonal = on_diagonal == size && gaps.len() == size;
    let is_half = size > 1 && 2 * reflected == size * (size - 1);
    let is_regular = (is_diagonal || is_half) && size > 2;
    let is_named_alike = MatchUps::by_name(layout).shared_count() > 1;
    if !(is_regular || (layout.has_names() && gaps.len() > 1) || (is_named_alike && is_half)) {
        return None;
    }
    let sums = likely_sums(payoffs, gaps, match_ups);
    let mut choices: Vec<Choice> = Vec::new();
    let mut blanks = vec![0.0, 1.0];
    if reflected > 0 && layout.options.mirror.is_none() && (is_half || is_named_alike) {
        let of_sum = |&sum: &f64| {
            let label = if sum == 0.0 {
                "Minus the transposed entry".into()
            } else {
                format!("{sum} minus the transposed entry")
            };
            (label, format!("mirror={}", write(sum)))
        };
        choices.extend(sums.iter().map(of_sum));
        choices.push(("The same as the transposed entry".into(), "mirror=same".into()));
    }
    if is_diagonal || is_named_alike {
        let even = sums[0] / 2.0;
        choices.push((format!("{even}, an even match"), format!("blank={}", write(even))));
        blanks.retain(|&blank| blank != even);
    }
    choices.extend(blanks.iter().map(|blank| (blank.to_string(), format!("blank={blank}"))));
    let [row, column] = gaps[0].map(|line| line + 1);
    let text = if is_diagonal {
        "The diagonal is empty. What does an action score against itself?".into()
    } else if is_half {
        "Only one half of the table is filled. What belongs in the other half?".into()
    } else {
        format!("The cell in row {row}, column {column} is empty, and {} more. What do they stand for?", gaps.len() - 1)
    };
    Some(ReadError::Question { text, choices })
}
