//! A game given as two tables of one shape: the row player's payoffs, then the column player's.

use super::game::PairTable;
use super::log::ReadLog;
use super::read_error::{ReadError, ReadResult};
use super::reading::{Blocks, Reading, Wanted};
use super::table::{self, Interpreted, interpret};
use super::{Game, Names};
use crate::error::{refuse, require};

/// Whether a line begins like `A =` or `B <-`.
fn is_assignment(line: &str) -> bool {
    let rest = line.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_');
    line.starts_with(char::is_alphabetic) && (rest.trim_start().starts_with('=') || rest.trim_start().starts_with("<-"))
}

/// Splits the text where the second table starts, if exactly two lines start a table. `is_start` receives the previous
/// line and the current one.
#[inline(never)]
fn split_in_two(text: &str, is_start: impl Fn(&str, &str) -> bool) -> Option<[&str; 2]> {
    let mut starts = Vec::new();
    let mut offset = 0;
    let mut before = "";
    for line in text.split_inclusive('\n') {
        if is_start(before.trim(), line.trim()) {
            starts.push(offset);
        }
        offset += line.len();
        before = line;
    }
    let [_, second] = starts[..] else { return None };
    Some(text.split_at(second).into())
}

fn game(text: &str, reading: &Reading) -> ReadResult<(Game, ReadLog)> {
    let interpretation = interpret(table::from_text(text, reading)?, reading, Wanted::Problem);
    match interpretation.found? {
        Interpreted::Game(game) => Ok((game, interpretation.log)),
        _ => refuse!("each of the two tables must contain one player's payoffs"),
    }
}

fn games(halves: [&str; 2], reading: &Reading) -> ReadResult<([Game; 2], ReadLog)> {
    let (first, mut log) = game(halves[0], reading)?;
    let (second, other) = game(halves[1], reading)?;
    require!(first.shape() == second.shape(), "the two tables differ in shape");
    log.absorb(other);
    Ok(([first, second], log))
}

fn paired([first, second]: [Game; 2]) -> ReadResult<PairTable> {
    let agree = |(own, other): (&Names, &Names)| other.0.is_empty() || own == other;
    require!(first.names.iter().zip(&second.names).all(agree), "the two tables name their actions differently");
    Ok(PairTable { halves: [first.payoffs, second.payoffs], names: first.names })
}

/// Reads two texts that are known to be the two players' tables.
pub(super) fn of(halves: [&str; 2], reading: &Reading) -> ReadResult<(PairTable, ReadLog)> {
    let (games, log) = games(halves, reading)?;
    Ok((paired(games)?, log))
}

/// Detects and reads two players' tables in one text. Returns `None` if the text has another form.
pub(super) fn find(text: &str, reading: &Reading, wanted: Wanted) -> ReadResult<Option<(PairTable, ReadLog)>> {
    if reading.blocks == Some(Blocks::One) || reading.table.is_some() || reading.picks != Default::default() {
        return Ok(None);
    }
    let read = |halves| games(halves, reading).ok().filter(|([first, _], _)| first.shape().0 > 1);
    let bracketed = || split_in_two(text, |_, line| line.starts_with("[["));
    let certain = split_in_two(text, |_, line| is_assignment(line)).or_else(bracketed).and_then(read);
    let is_sure = certain.is_some() || reading.blocks == Some(Blocks::Two) || wanted == Wanted::Pairs;
    let spaced = || split_in_two(text, |before, line| before.is_empty() && !line.is_empty()).and_then(read);
    let Some((games, log)) = certain.or_else(spaced) else { return Ok(None) };
    // Blocks whose rows have different names are parts of one table.
    if !is_sure && games[0].names[0] != games[1].names[0] {
        return Ok(None);
    }
    if !is_sure && game(text, &Reading { blocks: Some(Blocks::One), ..*reading }).is_ok() {
        let choices = [("One table", "blocks=one"), ("A table for each player", "blocks=two")];
        return ReadError::ask("An empty line separates two blocks of the same shape. What are they?", &choices);
    }
    Ok(Some((paired(games)?, log)))
}
