//! A game given as two tables of one shape: the row player's payoffs, then the column player's.

use super::game::PairTable;
use super::reading::{Blocks, Reading, Stop, Wanted};
use super::table::{self, Interpreted, interpret};
use super::{Game, Names};
use crate::error::require;

/// Whether a line begins like `A =` or `B <-`.
fn is_assignment(line: &str) -> bool {
    let rest = line.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_');
    line.starts_with(char::is_alphabetic) && (rest.trim_start().starts_with('=') || rest.trim_start().starts_with("<-"))
}

/// The text in two, if just two lines are starts. `is_start` is given the line before, and the line.
fn halves(text: &str, is_start: impl Fn(&str, &str) -> bool) -> Option<[&str; 2]> {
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

fn game(text: &str, mut reading: Reading) -> Option<Game> {
    let table = table::from_text(text, &reading).ok()?;
    match interpret(table, &mut reading, Wanted::Problem).ok()?.0 {
        Interpreted::Game(game) => Some(game),
        _ => None,
    }
}

fn games(halves: [&str; 2], reading: &Reading) -> Option<[Game; 2]> {
    let games = [game(halves[0], *reading)?, game(halves[1], *reading)?];
    (games[0].shape() == games[1].shape() && games[0].shape().0 > 1).then_some(games)
}

/// `None` for a text of any other kind.
pub(super) fn read(text: &str, reading: &Reading, wanted: Wanted) -> Result<Option<PairTable>, Stop> {
    if reading.blocks == Some(Blocks::One) {
        return Ok(None);
    }
    let bracketed = || halves(text, |_, line| line.starts_with("[["));
    let in_code = halves(text, |_, line| is_assignment(line)).or_else(bracketed);
    let certain = in_code.and_then(|halves| games(halves, reading));
    let is_sure = certain.is_some() || reading.blocks == Some(Blocks::Two) || wanted == Wanted::Pairs;
    let spaced = || games(halves(text, |before, line| before.is_empty() && !line.is_empty())?, reading);
    let Some([first, second]) = certain.or_else(spaced) else { return Ok(None) };
    // Blocks with other names for their rows are parts of one table.
    if !is_sure && first.names[0] != second.names[0] {
        return Ok(None);
    }
    if !is_sure && game(text, *reading).is_some() {
        let choices = [("One table", "blocks=one"), ("A table for each player", "blocks=two")];
        return Stop::ask("An empty line parts two blocks of one shape. What are they?", &choices);
    }
    let agree = |(own, other): (&Names, &Names)| other.0.is_empty() || own == other;
    require!(first.names.iter().zip(&second.names).all(agree), "the two tables name their actions differently");
    Ok(Some(PairTable { halves: [first.payoffs, second.payoffs], names: first.names }))
}
