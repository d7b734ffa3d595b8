//! An editable table with two numbers in each cell: a vector payoff, or the payoffs of two players.

use crate::Result;
use crate::error::{quoted, refuse, require};
use crate::formats::game::PairTable;
use crate::formats::reading::Decimal;
use crate::formats::{Names, Payoffs};
use crate::page::shell::csv::csv_text;
use crate::page::shell::first_cells;
use crate::problems::Player;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pairs {
    /// The matrix of each cell's first number, and the matrix of its second.
    pub halves: [Rc<Payoffs>; 2],
    pub names: [Rc<Names>; 2],
}

/// Splits `1, 2`, `(1, 2)` or `1 2` into two numbers, and detects their decimal mark, which is a comma in `1,5; 2`.
pub(super) fn split_pair(text: &str) -> Option<([&str; 2], Decimal)> {
    let text = text.trim();
    let inside = text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(text);
    let has_semicolon = inside.contains(';');
    let parts: Vec<&str> = if has_semicolon || inside.contains(',') {
        inside.split(if has_semicolon { ';' } else { ',' }).map(str::trim).collect()
    } else {
        inside.split_whitespace().collect()
    };
    let decimal = if has_semicolon && inside.contains(',') { Decimal::Comma } else { Decimal::Point };
    Some((parts.try_into().ok()?, decimal))
}

impl Pairs {
    pub fn of(PairTable { halves, names }: &PairTable) -> Self {
        Self { halves: halves.clone().map(Rc::new), names: names.clone().map(Rc::new) }
    }

    /// Parses a built-in table, written in the notation of links. Panics if the text is not valid.
    pub fn written(halves: [&str; 2], names: [&str; 2]) -> Self {
        let names = names.map(|names| Rc::new(Names(names.split_terminator(',').map(String::from).collect())));
        Self { halves: halves.map(|half| Rc::new(Payoffs::parse(half).expect("a test reads every preset"))), names }
    }

    /// Checks that the two matrices have the same shape. `keys` are their link keys, for the error message.
    pub fn check_shape(&self, keys: [&str; 2]) -> Result<()> {
        let [first, second] = self.halves.each_ref().map(|half| half.shape());
        let describe = |key, [rows, columns]: [usize; 2]| format!("{key} is {rows}×{columns}");
        require!(first == second, "{}, but {}", describe(keys[0], first), describe(keys[1], second));
        Ok(())
    }

    pub fn shape(&self) -> [usize; 2] {
        self.halves[0].shape()
    }

    /// The cells in row-major order.
    pub fn cells(&self) -> Vec<[f64; 2]> {
        self.halves[0].values.iter().zip(&self.halves[1].values).map(|(&first, &second)| [first, second]).collect()
    }

    pub fn name(&self, player: Player, action: usize) -> String {
        self.names[player as usize].get(player, action)
    }

    pub fn all_names(&self, player: Player) -> Vec<String> {
        self.names[player as usize].all(player, self.shape()[player as usize])
    }

    pub fn text(&self, [row, column]: [usize; 2]) -> String {
        format!("{}, {}", self.halves[0].text(row, column), self.halves[1].text(row, column))
    }

    /// For example, `2×2 vector game: (0, 0), (0, 1); (1, 0), (1, 1)`.
    pub fn title(&self, kind: &str) -> String {
        let [rows, columns] = self.shape();
        format!("{rows}×{columns} {kind}: {}", first_cells([rows, columns], |cell| format!("({})", self.text(cell))))
    }

    pub fn set_text(&mut self, [row, column]: [usize; 2], text: &str) -> Result<()> {
        let [rows, columns] = self.shape();
        require!(row < rows && column < columns, "that cell is no longer in the game");
        let Some((texts, decimal)) = split_pair(text) else {
            refuse!("row {}, column {}: {} is not two numbers, such as 1, 2", row + 1, column + 1, quoted(text))
        };
        for (half, text) in self.halves.iter_mut().zip(texts) {
            Rc::make_mut(half).set(row, column, text, decimal)?;
        }
        Ok(())
    }

    pub fn add_action(&mut self, player: Player) -> Result<()> {
        for half in &mut self.halves {
            *half = Rc::new(half.with_action_added(player)?);
        }
        Ok(())
    }

    pub fn remove_action(&mut self, player: Player, action: usize) -> Result<()> {
        for half in &mut self.halves {
            *half = Rc::new(half.without_action(player, action)?);
        }
        Rc::make_mut(&mut self.names[player as usize]).remove(action);
        Ok(())
    }

    /// The table as CSV, which the file reader imports unchanged.
    pub fn csv(&self) -> String {
        let [rows, columns] = self.shape();
        let header: Vec<_> = self.all_names(Player::Second).iter().map(|name| csv_text(name)).collect();
        let mut text = format!("row/column,{}\n", header.join(","));
        for row in 0..rows {
            let cells: Vec<_> = (0..columns).map(|column| format!("\"({})\"", self.text([row, column]))).collect();
            text += &format!("{},{}\n", csv_text(&self.name(Player::First, row)), cells.join(","));
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::import::Content;
    use crate::formats::reader::read_or_ask;
    use crate::formats::reading::Wanted;

    #[test]
    fn a_cell_takes_two_numbers_however_they_are_parted() {
        let mut pairs = Pairs::written(["0", "0"], ["", ""]);
        for text in ["1.5, -1/3", "(1.5,-1/3)", "1.5 −1/3", "1,5; -1/3"] {
            pairs.set_text([0, 0], text).unwrap();
            assert_eq!(pairs.text([0, 0]), "1.5, -1/3", "{text}");
        }
        for (text, cause) in [("1", "is not two numbers"), ("1,5,2", "is not two numbers"), ("1, x", "“x” is not")]
        {
            assert!(pairs.set_text([0, 0], text).unwrap_err().to_string().contains(cause), "{text}");
        }
    }

    #[test]
    fn the_csv_reads_back() {
        let pairs = Pairs::written(["1,2;3,1/3", "5,-6;7,8"], ["=1+1,b", "<x>,y"]);
        let content = read_or_ask(pairs.csv().as_bytes(), Default::default(), Wanted::Pairs).0.unwrap().content;
        assert!(matches!(content, Content::Pairs(table) if Pairs::of(&table) == pairs));
    }
}
