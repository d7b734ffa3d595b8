//! A matrix game's answer: what each player plays, and how much worse the other actions would do.

use super::state::Matrix;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{Explanation, MatrixExplanation};
use crate::page::workbench::{Entry, List, PROBABILITY};
use crate::problems::{ExactSolution, Player};

pub(super) const PLAYERS: [&str; 2] = ["Row", "Column"];
/// The remark names at most this many best responses. If there are more, it gives only their number.
const MOST_NAMED: usize = 5;

fn explanation(found: &AnswerReport) -> Option<&MatrixExplanation> {
    if let Some(Explanation::Matrix(explanation)) = &found.explanation { Some(explanation) } else { None }
}

pub(super) fn exact(found: &AnswerReport) -> Option<&ExactSolution> {
    explanation(found)?.exact.as_ref()
}

fn strategy(found: &AnswerReport, player: Player) -> &[f64] {
    [&found.answer.x, &found.answer.y][player as usize]
}

fn support(found: &AnswerReport, player: Player) -> impl Iterator<Item = usize> {
    strategy(found, player).iter().enumerate().filter(|(_, probability)| **probability > 0.0).map(|(action, _)| action)
}

/// The player's strategy: its actions with positive probability, or its coordinates if it is not a mixed strategy.
fn strategy_list(matrix: &Matrix, found: &AnswerReport, player: Player) -> List {
    let who = PLAYERS[player as usize];
    let title = match found.fixed {
        None => format!("{who} plays"),
        Some(fixed) if fixed == player => format!("{who}'s fixed strategy"),
        Some(_) => format!("{who}'s best response"),
    };
    let name = |action| matrix.action_name(player, action);
    if found.answer.costs[player as usize].is_empty() {
        return List::of_point(title, strategy(found, player), name);
    }
    let entry = |action: usize| Entry {
        exact: exact(found).map(|exact| [&exact.rows, &exact.columns][player as usize][action].clone()),
        ..Entry::new(name(action), strategy(found, player)[action])
    };
    List { title, measure: PROBABILITY, entries: support(found, player).map(entry).collect() }.largest_first()
}

/// The actions with probability 0, in increasing order of reduced cost.
fn unused_actions(matrix: &Matrix, found: &AnswerReport, player: Player) -> List {
    let proved = explanation(found).map(|explanation| &explanation.reduced_costs[player as usize]);
    let entry = |(action, &cost): (usize, &f64)| match proved {
        Some(proved) => Entry::within(matrix.action_name(player, action), proved[action]),
        None => Entry::new(matrix.action_name(player, action), cost),
    };
    let costs = found.answer.costs[player as usize].iter().enumerate();
    let mut entries: Vec<Entry> =
        costs.filter(|&(action, _)| strategy(found, player)[action] == 0.0).map(entry).collect();
    entries.sort_by(|a, b| a.number.total_cmp(&b.number));
    List {
        title: format!("{}'s unused actions", PLAYERS[player as usize]),
        measure: "reduced cost: worse than the best by",
        entries,
    }
}

pub(super) fn lists(matrix: &Matrix, found: &AnswerReport) -> Vec<List> {
    let free_players = Player::BOTH.into_iter().filter(|&player| Some(player) != found.fixed);
    let strategies = Player::BOTH.into_iter().map(|player| strategy_list(matrix, found, player));
    strategies.chain(free_players.map(|player| unused_actions(matrix, found, player))).collect()
}

/// A sentence that names the best responses or the saddle point. It needs an exact solution, because floating point
/// cannot distinguish an optimal action from a nearly optimal one.
pub(super) fn remark(matrix: &Matrix, found: &AnswerReport) -> Option<String> {
    exact(found)?;
    let names = |player| support(found, player).map(|action| matrix.action_name(player, action)).collect::<Vec<_>>();
    let Some(responder) = found.fixed.map(Player::opponent) else {
        let [rows, columns] = Player::BOTH.map(names);
        let ([row], [column]) = (&rows[..], &columns[..]) else { return None };
        return Some(format!("{row} against {column} is a saddle point: neither player needs to randomise."));
    };
    let who = PLAYERS[responder as usize];
    match &names(responder)[..] {
        [only] => Some(format!("{who}'s best response is {only}.")),
        all if all.len() > MOST_NAMED => Some(format!("{who} has {} best responses, which tie.", all.len())),
        all => Some(format!("{who}'s best responses are {}, and any mixture of them.", all.join(", "))),
    }
}

#[cfg(all(test, feature = "worker", not(target_arch = "wasm32")))]
mod tests;
