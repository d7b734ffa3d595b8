//! A matrix game's answer: what each player plays, and what the rest would cost.

use super::state::Matrix;
use crate::page::draw::wording::name;
use crate::page::run::messages::Answered;
use crate::page::workbench::{Entry, List};
use crate::problems::{ExactSolution, Player};

const PLAYERS: [&str; 2] = ["Row", "Column"];

pub(super) fn lists(matrix: &Matrix, found: &Answered) -> Vec<List> {
    let exact: Option<&ExactSolution> = found.explanation.get();
    let [first, second] = Player::BOTH.map(|player| {
        let side = player as usize;
        let (mix, costs) = ([&found.answer.x, &found.answer.y][side], &found.answer.costs[side]);
        let name = |action: usize| matrix.names()[side].get(player, action);
        if costs.is_empty() {
            return [Some(List::of_point(PLAYERS[side].into(), mix, name)), None];
        }
        let played = |action: usize| Entry {
            exact: exact.map(|exact| [&exact.rows, &exact.columns][side][action].clone()),
            ..Entry::new(name(action), mix[action])
        };
        let entries = (0..mix.len()).filter(|&action| mix[action] > 0.0).map(played).collect();
        let plays = List { title: format!("{} plays", PLAYERS[side]), measure: "share", entries }.largest_first();
        let unused = (0..mix.len()).filter(|&action| mix[action] == 0.0);
        let mut entries: Vec<Entry> = unused.map(|action| Entry::new(name(action), costs[action])).collect();
        entries.sort_by(|a, b| a.number.total_cmp(&b.number));
        [Some(plays), Some(List { title: format!("{} leaves out", PLAYERS[side]), measure: "would cost", entries })]
    });
    let ([row_plays, row_leaves], [column_plays, column_leaves]) = (first, second);
    [row_plays, column_plays, row_leaves, column_leaves].into_iter().flatten().collect()
}

pub(super) fn saddle_point(matrix: &Matrix, found: &Answered) -> Option<String> {
    let answer = Some(&found.answer).filter(|answer| answer.is_solved && !answer.costs.iter().any(Vec::is_empty))?;
    let pure = |player: Player, mix: &[f64]| {
        let action = mix.iter().position(|&share| share == 1.0)?;
        Some(name(&matrix.names()[player as usize].get(player, action), 40))
    };
    let [row, column] = [pure(Player::First, &answer.x)?, pure(Player::Second, &answer.y)?];
    Some(format!("{row} against {column} is a saddle point: neither player needs to mix."))
}
