//! Chooses among the matrices of a file that contains more than one.

use crate::error::require;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Blocks, Reading};
use crate::formats::table::cell::is_number;
use crate::formats::table::raw_table::Table;

pub(super) const MOST_TABLES: usize = 20;

/// Selects one table, combines two into payoff pairs, or asks the user. Each table comes with its name for messages.
/// `answer` is the user's choice, counted from 1, and `key` is the option that sets it.
pub(in crate::formats) fn choose<'a>(
    mut tables: Vec<(String, Table<'a>)>,
    (key, answer): (&str, Option<usize>),
    reading: &Reading,
) -> ReadResult<Table<'a>> {
    let are_alike = tables.len() == 2 && tables[0].1.shape() == tables[1].1.shape();
    let chosen = answer.or((tables.len() == 1).then_some(1));
    if let Some(chosen) = chosen {
        require!(chosen <= tables.len(), "there is no {key} {chosen}");
        let (_, mut table) = tables.remove(chosen - 1);
        for (name, _) in tables {
            table.log.set_aside(|| name);
        }
        return Ok(table);
    }
    if are_alike && reading.blocks == Some(Blocks::Two) {
        let (_, second) = tables.remove(1);
        return paired(tables.remove(0).1, second);
    }
    let only = |(index, (name, _)): (usize, &(String, Table))| (format!("Only {name}"), format!("{key}={}", index + 1));
    let both = are_alike
        .then(|| ("The first is the row player's, the second the column player's".into(), "blocks=two".into()));
    let choices = both.into_iter().chain(tables.iter().enumerate().map(only)).collect();
    ReadError::ask_among(format!("There are {} matrices. Which is the game?", tables.len()), choices)
}

/// Combines two tables of the same shape into one table of payoff pairs.
fn paired<'a>(mut first: Table<'a>, second: Table<'a>) -> ReadResult<Table<'a>> {
    for (row, (own, other)) in first.rows.iter_mut().zip(&second.rows).enumerate() {
        require!(own.len() == other.len(), "row {} of the two matrices differs in length", row + 1);
        for (column, (own, other)) in own.iter_mut().zip(other).enumerate() {
            if is_number(own) {
                *own = format!("({own}, {other})").into();
            } else {
                require!(own == other || row + column == 0, "the two tables name their actions differently");
            }
        }
    }
    for (own, other) in first.names.iter_mut().zip(second.names).filter(|(_, other)| !other.is_empty()) {
        require!(own.is_empty() || *own == other, "the two tables name their actions differently");
        *own = other;
    }
    let [factor, _] = second.factors;
    first.factors[1] = factor;
    first.log.absorb(second.log);
    first.log.remark("two matrices, the row player's and then the column player's");
    Ok(first)
}
