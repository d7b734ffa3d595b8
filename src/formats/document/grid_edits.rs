//! The changes that the payoff grid makes.

use super::Document;
use crate::Result;
use crate::error::require;
use crate::formats::reading::Decimal;
use crate::formats::{Names, Payoffs, number};
use crate::problems::Player;
use std::rc::Rc;

impl Document {
    pub fn set_cell(&mut self, [row, column]: [usize; 2], text: &str) -> Result<()> {
        let [rows, columns] = self.game.shape();
        require!(row < rows && column < columns, "that cell is no longer in the game");
        let has_comma = text.contains(',') && number::parse_with(text, Decimal::Comma).is_ok();
        require!(
            !has_comma || number::parse(text).is_err(),
            "row {}, column {}: “{text}” could be a decimal or thousands; use a point, or no comma",
            row + 1,
            column + 1
        );
        let mut payoffs = Payoffs::clone(&self.game);
        payoffs.set(row, column, text.trim(), if has_comma { Decimal::Comma } else { Decimal::Point })?;
        if payoffs != *self.game {
            self.replace_payoffs(payoffs);
        }
        Ok(())
    }

    fn names_mut(&mut self, player: Player) -> &mut Vec<String> {
        let Names(names) =
            Rc::make_mut(if player == Player::First { &mut self.row_names } else { &mut self.column_names });
        names
    }

    pub fn rename(&mut self, player: Player, action: usize, name: &str) {
        let names = self.names_mut(player);
        names.resize(names.len().max(action + 1), String::new());
        names[action] = name.trim().into();
    }

    /// Adds a last row or column of zeros.
    pub fn add_action(&mut self, player: Player) -> Result<()> {
        let (old, mut shape) = (self.game.shape(), self.game.shape());
        shape[player as usize] += 1;
        self.replace_payoffs(
            self.game.rearranged(shape, |row, column| (row < old[0] && column < old[1]).then_some([row, column]))?,
        );
        Ok(())
    }

    pub fn remove_action(&mut self, player: Player, action: usize) -> Result<()> {
        let (side, mut shape) = (player as usize, self.game.shape());
        shape[side] -= 1;
        let origin = |row, column| {
            let mut cell = [row, column];
            cell[side] += usize::from(cell[side] >= action);
            Some(cell)
        };
        self.replace_payoffs(self.game.rearranged(shape, origin)?);
        let names = self.names_mut(player);
        if action < names.len() {
            names.remove(action);
        }
        Ok(())
    }
}

#[test]
fn rows_and_columns_come_and_go_with_their_fractions_and_names() {
    let mut document = Document::opening();
    document.set_cell([1, 1], "1/3").unwrap();
    document.set_cell([1, 0], "-2,5").unwrap();
    document.add_action(Player::Second).unwrap();
    document.remove_action(Player::First, 0).unwrap();
    assert_eq!(
        (document.game.write(), document.row_names.all(Player::First, 1)),
        ("-2.5,1/3,0".into(), vec!["D".into()])
    );
    assert!(document.remove_action(Player::First, 0).is_err() && document.set_cell([0, 0], "1,234").is_err());
}
