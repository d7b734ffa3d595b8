//! A link that opens a game with two rows in the view "Approach a set", with the row player's regrets as vector
//! payoffs.

use super::state::Matrix;
use crate::formats::{Names, number};
use crate::page::shell::Shell;
use crate::page::shell::keys::{Record, ToText, link};
use crate::page::workbench::ComparisonSetup;
use crate::problems::{Goal, Player};
use std::rc::Rc;
use yew::prelude::*;

/// The most columns that "Approach a set" accepts.
const MOST_COLUMNS: usize = 20;

/// The link's keys. Each payoff vector says how much better each row would have done than the row that was played. The
/// target is the negative quadrant, where neither regret is positive.
fn regrets(matrix: &Matrix) -> Record {
    let sign = if matrix.row_goal == Goal::Maximise { 1.0 } else { -1.0 };
    let regrets_for = |row: usize| {
        let regret =
            |column| number::write(sign * (matrix.game.value(row, column) - matrix.game.value(1 - row, column)));
        (0..matrix.game.columns).map(regret).collect::<Vec<_>>().join(",")
    };
    let zeros = vec!["0"; matrix.game.columns].join(",");
    let axes = matrix.row_names.all(Player::First, 2).iter().map(|row| format!("regret for {row}")).collect();
    let mut record = Record::default();
    record.push("view", "approach".to_string());
    record.push("across", format!("{zeros};{}", regrets_for(0)));
    record.push("up", format!("{};{zeros}", regrets_for(1)));
    record.push("goal", "quadrant:0,0".to_string());
    record.push("row-names", matrix.row_names.write());
    record.push("column-names", matrix.column_names.write());
    record.push("axes", Rc::new(Names(axes)).write());
    record
}

pub(super) fn link_to_regrets(matrix: &Matrix, shell: &Shell) -> Option<Html> {
    let [rows, columns] = matrix.game.shape();
    let record = (rows == 2 && columns <= MOST_COLUMNS && matrix.is_on_simplexes()).then(|| regrets(matrix))?;
    let href = format!("#{}", link::write(&record)?);
    Some(html! { <a {href} onclick={shell.follow(record)}>{"See the regrets as vector payoffs."}</a> })
}
