//! Parses the cells of a game into payoffs.

use super::blanks;
use super::match_ups::MatchUps;
use crate::Result;
use crate::error::{Error, quoted};
use crate::formats::game::{PairTable, at_cell, check_width};
use crate::formats::read_error::ReadResult;
use crate::formats::reading::Decimal;
use crate::formats::table::cell::{is_gap, pair};
use crate::formats::table::layout::Layout;
use crate::formats::table::raw_table::Row;
use crate::formats::{Game, Names, Payoffs};
use num_rational::BigRational;

#[inline(never)]
fn set_row(payoffs: &mut Payoffs, row: usize, cells: &Row, decimal: Decimal) -> Result<()> {
    cells.iter().enumerate().try_for_each(|(column, cell)| payoffs.set(row, column, cell, decimal))
}

pub(super) fn game(layout: &mut Layout, decimal: Decimal) -> ReadResult<Game> {
    let mut payoffs = Payoffs::zeros(layout.height(), layout.width())?;
    let match_ups = MatchUps::of(layout);
    let is_diagonal_missing = match_ups.has_non_numeric_diagonal(layout);
    let mut gaps = Vec::new();
    let mut first_error = None;
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width())?;
        if first_error.is_none() && set_row(&mut payoffs, row, cells, decimal).is_ok() {
            continue;
        }
        for (column, cell) in cells.iter().enumerate() {
            let is_missing = is_gap(cell) || (is_diagonal_missing && match_ups.is_diagonal([row, column]));
            if is_missing && first_error.is_some() {
                gaps.push([row, column]);
            } else if let Err(parse_error) = payoffs.set(row, column, cell, decimal) {
                if !is_missing {
                    // Gaps are normal in a table with names, so there this cell is reported instead of an earlier gap.
                    return Err(first_error.filter(|_| !layout.has_names()).unwrap_or(parse_error).into());
                }
                gaps.push([row, column]);
                first_error = Some(parse_error);
            }
        }
    }
    if let Some(parse_error) = first_error {
        blanks::fill(layout, &mut payoffs, gaps, parse_error)?;
    }
    Ok(Game { payoffs, names: layout.names.clone().map(Names), are_winnings: false })
}

pub(super) fn pairs(layout: &Layout) -> Result<PairTable> {
    let mut table = PairTable::zeros(layout.height(), layout.width(), layout.names.clone().map(Names))?;
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width())?;
        for (column, cell) in cells.iter().enumerate() {
            let halves = pair(cell).ok_or_else(|| Error::new(format!("{} is not a pair of payoffs", quoted(cell))));
            table.set(row, column, at_cell(row, column, cell, halves)?)?;
        }
    }
    Ok(table)
}

pub(super) fn transformed(mut payoffs: Payoffs, factor: Option<&BigRational>, is_transposed: bool) -> Result<Payoffs> {
    if let Some(factor) = factor {
        let map = crate::formats::affine::AffineMap::new(factor.clone(), BigRational::default());
        let [rows, columns] = payoffs.shape();
        for cell in (0..rows).flat_map(|row| (0..columns).map(move |column| [row, column])) {
            map.map_cell(&mut payoffs, cell, cell)?;
        }
    }
    if is_transposed { payoffs.transposed() } else { Ok(payoffs) }
}
