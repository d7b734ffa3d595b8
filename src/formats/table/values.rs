//! From cells to numbers: which mark is the decimal one, and whether the table is a game or a data set.

use super::cell::{pair, pair_values};
use super::{Asking, Table, samples};
use super::{Layout, layout};
use crate::Result;
use crate::error::{Error, quoted};
use crate::formats::game::{ConstantSum, PairTable, at_cell, check_width};
use crate::formats::number::{parse, parse_with};
use crate::formats::reading::{Decimal, Kind, Reading, Separator, Stop, Wanted};
use crate::formats::{Game, Names, Payoffs};
use crate::named::Named;
use crate::problems::Dataset;

pub(in crate::formats) enum Interpreted {
    Game(Game),
    Pairs(PairTable),
    Samples(Dataset),
}

/// Also returns how the table was read, in phrases, and completes `reading` with what was detected.
pub(in crate::formats) fn interpret(
    mut table: Table,
    reading: &mut Reading,
    wanted: Wanted,
) -> Asking<(Interpreted, Vec<String>)> {
    let (asked, implied) = (*reading, table.implied);
    reading.separator = implied.separator;
    reading.top = asked.top.or(implied.top);
    reading.left = asked.left.or(implied.left);
    let layout = layout::find(&mut table, reading)?;
    let decimal = match asked.decimal {
        Some(decimal) => decimal,
        None => decimal_mark(&layout, &implied, wanted)?,
    };
    reading.decimal = Some(decimal);
    table.notes.extend((decimal != Decimal::Point).then(|| decimal.label().into()));

    if let Some(label) = samples::label_column(&layout, reading)? {
        reading.kind = Some(Kind::Samples);
        let (data, note) = samples::read(layout, label, decimal)?;
        table.notes.push(note);
        return Ok((Interpreted::Samples(data), table.notes));
    }
    let is_transposed = *reading.kind.get_or_insert(Kind::Game) == Kind::Transposed;
    if is_transposed {
        table.notes.push("transposed".into());
    }
    let interpreted = if decimal == Decimal::Pairs {
        let mut pairs = pairs(layout)?;
        if is_transposed {
            pairs.halves = [pairs.halves[0].transposed()?, pairs.halves[1].transposed()?];
            pairs.names.reverse();
        }
        Interpreted::Pairs(pairs)
    } else {
        let mut game = game(layout, decimal)?;
        if is_transposed {
            game.payoffs = game.payoffs.transposed()?;
            game.names.reverse();
        }
        Interpreted::Game(game)
    };
    Ok((interpreted, table.notes))
}

fn decimal_mark(layout: &Layout, implied: &Reading, wanted: Wanted) -> Asking<Decimal> {
    let cells = || layout.body.iter().flatten().map(|cell| &**cell);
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
        return Stop::ask(format!("What is {}?", quoted(cells().next().unwrap_or(""))), &choices);
    }
    let mut sum = ConstantSum::default();
    if cells().nth(1).is_some()
        && cells().all(|cell| pair_values(cell).is_some_and(|pair| sum.check(pair, String::new).is_ok()))
    {
        let choices =
            [("A payoff for each player", "decimal=pairs"), ("One number with a decimal comma", "decimal=comma")];
        return Stop::ask(format!("What is {}?", quoted(cells().next().unwrap_or(""))), &choices);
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
        Stop::ask(format!("Which number is {}?", quoted(cell)), &[(&point, "decimal=point"), (&comma, "decimal=comma")])
    } else {
        Ok(Decimal::Point)
    }
}

fn game(layout: Layout, decimal: Decimal) -> Result<Game> {
    let mut payoffs = Payoffs::zeros(layout.body.len(), layout.width)?;
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width)?;
        for (column, cell) in cells.iter().enumerate() {
            payoffs.set(row, column, cell, decimal)?;
        }
    }
    Ok(Game { payoffs, names: [Names(layout.row_names), Names(layout.column_names)], are_winnings: false })
}

fn pairs(layout: Layout) -> Result<PairTable> {
    let names = [Names(layout.row_names), Names(layout.column_names)];
    let mut table = PairTable::zeros(layout.body.len(), layout.width, names)?;
    for (row, cells) in layout.body.iter().enumerate() {
        check_width(row, cells.len(), layout.width)?;
        for (column, cell) in cells.iter().enumerate() {
            let halves = pair(cell).ok_or_else(|| Error::new(format!("{} is not a pair of payoffs", quoted(cell))));
            table.set(row, column, at_cell(row, column, cell, halves)?)?;
        }
    }
    Ok(table)
}
