//! Strategic form, with payoffs listed directly or through outcomes. Player 1's strategy varies fastest.

use super::tokens::Tokens;
use crate::Result;
use crate::formats::game::ConstantSum;
use crate::formats::reading::Decimal;
use crate::formats::{Game, Names, Payoffs};

pub(in crate::formats) fn read(text: &str) -> Result<Game> {
    let (mut tokens, _) = Tokens::open(text, "1")?;
    tokens.expect('{')?;
    let mut strategies = || -> Result<_> {
        if tokens.peek() == Some('{') {
            tokens.strings().map(|names| (names.len(), names))
        } else {
            Ok((tokens.count()?, Vec::new()))
        }
    };
    let ((rows, row_names), (columns, column_names)) = (strategies()?, strategies()?);
    tokens.expect('}')?;
    let mut payoffs = Payoffs::zeros(rows, columns)?;
    tokens.optional_string()?;

    let outcomes = (tokens.peek() == Some('{')).then(|| tokens.list(outcome)).transpose()?;
    let mut sum = ConstantSum::default();
    for (column, row) in (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row))) {
        let (pair, written) = match &outcomes {
            None => payoff_pair(&mut tokens)?,
            Some(outcomes) => match tokens.count()? {
                0 => ([0.0; 2], "0"),
                number => {
                    *outcomes.get(number - 1).ok_or_else(|| tokens.fail(format!("there is no outcome {number}")))?
                }
            },
        };
        sum.check(pair, || format!("row {}, column {}", row + 1, column + 1))?;
        payoffs.set(row, column, written, Decimal::Point)?;
    }
    tokens.finish()?;
    Ok(Game { payoffs, names: [Names(row_names), Names(column_names)], are_winnings: true })
}

/// Both payoffs, and player 1's as written.
fn payoff_pair<'a>(tokens: &mut Tokens<'a>) -> Result<([f64; 2], &'a str)> {
    let ((first, written), (second, _)) = (tokens.number()?, tokens.number()?);
    Ok(([first, second], written))
}

fn outcome<'a>(tokens: &mut Tokens<'a>) -> Result<([f64; 2], &'a str)> {
    tokens.expect('{')?;
    tokens.optional_string()?;
    let pair = payoff_pair(tokens)?;
    tokens.expect('}')?;
    Ok(pair)
}
