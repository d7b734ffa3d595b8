//! Detects whether a comma is a decimal mark, a thousands separator, or the separator between two players' payoffs.

use crate::error::quoted;
use crate::formats::game::ConstantSum;
use crate::formats::number::{parse, parse_with};
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Decimal, Separator, Wanted};
use crate::formats::table::cell::{pair, pair_values};
use crate::formats::table::layout::Layout;
use crate::formats::table::raw_table::Table;

pub(super) fn detect(layout: &Layout, table: &Table, wanted: Wanted) -> ReadResult<Decimal> {
    let implied = &table.implied;
    if table.is_plain && implied.separator != Some(Separator::Semicolon) {
        return Ok(Decimal::Point);
    }
    let cells = || layout.cells();
    let only = |cell: &str, decimal, other| parse_with(cell, decimal).is_ok() && parse_with(cell, other).is_err();
    let is_only_a_pair =
        |cell: &str| pair_values(cell).is_some() && parse(cell).is_err() && parse_with(cell, Decimal::Comma).is_err();
    let bracketed = |cell: &str| cell.starts_with('(') && pair(cell).is_some();
    if cells().take(100).all(bracketed)
        || (cells().take(100).any(is_only_a_pair) && cells().take(2).all(|cell| pair(cell).is_some()))
    {
        return Ok(Decimal::Pairs);
    }
    if let Some(decimal) = implied.decimal {
        return Ok(decimal);
    }
    if wanted == Wanted::Pairs && cells().all(|cell| pair_values(cell).is_some()) {
        let choices = [("A pair of numbers", "decimal=pairs"), ("One number with a decimal comma", "decimal=comma")];
        return ReadError::ask(format!("What is {}?", quoted(cells().next().unwrap_or(""))), &choices);
    }
    let mut sum = ConstantSum::default();
    let adds_up_alike = |cell| pair_values(cell).is_some_and(|pair| sum.check(pair, String::new).is_ok());
    if (cells().nth(1).is_some() && cells().all(adds_up_alike)) || is_symmetric_game(layout) {
        let choices =
            [("A payoff for each player", "decimal=pairs"), ("One number with a decimal comma", "decimal=comma")];
        return ReadError::ask(format!("What is {}?", quoted(cells().next().unwrap_or(""))), &choices);
    }
    let with = |mark: char| cells().filter(move |cell| cell.contains(mark));
    let is_marked = |cell: &&str| parse(cell).is_ok();
    let doubtful_point = with('.').find(is_marked).filter(|_| implied.separator == Some(Separator::Semicolon));
    let doubtful = with(',').find(is_marked).or(doubtful_point);
    if with(',').any(|cell| only(cell, Decimal::Comma, Decimal::Point)) {
        Ok(
            if with('.').any(|cell| only(cell, Decimal::Point, Decimal::Comma))
                && implied.separator != Some(Separator::Semicolon)
            {
                Decimal::Point
            } else {
                Decimal::Comma
            },
        )
    } else if let Some(cell) =
        doubtful.filter(|_| !with('.').chain(with(',')).any(|cell| only(cell, Decimal::Point, Decimal::Comma)))
    {
        let [point, comma] = [Decimal::Point, Decimal::Comma]
            .map(|decimal| parse_with(cell, decimal).map_or(String::new(), crate::formats::number::write));
        ReadError::ask(
            format!("Which number is {}?", quoted(cell)),
            &[(&point, "decimal=point"), (&comma, "decimal=comma")],
        )
    } else {
        Ok(Decimal::Point)
    }
}

/// Whether the cells, read as payoff pairs, form a symmetric game such as the prisoner's dilemma.
fn is_symmetric_game(layout: &Layout) -> bool {
    let size = layout.height();
    let mirrors = |row: usize, column: usize| {
        let swapped = pair(layout.cell(column, row)).map(|[first, second]| [second, first]);
        swapped.is_some() && pair(layout.cell(row, column)) == swapped
    };
    size > 1 && size == layout.width() && (0..size).all(|row| (0..=row).all(|column| mirrors(row, column)))
}
