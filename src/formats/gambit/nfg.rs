//! Strategic form, with payoffs listed directly or through outcomes. Player 1's strategy varies fastest.

use super::tokens::Tokens;
use crate::Result;
use crate::formats::Names;
use crate::formats::game::PairTable;

pub(in crate::formats) fn read(text: &str) -> Result<PairTable> {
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
    let mut table = PairTable::zeros(rows, columns, [Names(row_names), Names(column_names)])?;
    tokens.optional_string()?;

    let outcomes = (tokens.peek() == Some('{')).then(|| tokens.list(outcome)).transpose()?;
    for (column, row) in (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row))) {
        let pair = match &outcomes {
            None => payoff_pair(&mut tokens)?,
            Some(outcomes) => match tokens.count()? {
                0 => ["0"; 2],
                number => {
                    *outcomes.get(number - 1).ok_or_else(|| tokens.fail(format!("there is no outcome {number}")))?
                }
            },
        };
        table.set(row, column, pair)?;
    }
    tokens.finish()?;
    Ok(table)
}

/// Both payoffs, as written.
fn payoff_pair<'a>(tokens: &mut Tokens<'a>) -> Result<[&'a str; 2]> {
    Ok([tokens.number()?.1, tokens.number()?.1])
}

fn outcome<'a>(tokens: &mut Tokens<'a>) -> Result<[&'a str; 2]> {
    tokens.expect('{')?;
    tokens.optional_string()?;
    let pair = payoff_pair(tokens)?;
    tokens.expect('}')?;
    Ok(pair)
}
