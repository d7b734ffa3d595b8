//! A grid world. A move slips to either side with probability 0.1 each, and a move into a wall or off the grid leaves
//! the agent where it is.

use super::{Mdp, Tables};
use crate::Result;
use crate::error::require;
use crate::named::named_enum;
use serde::{Deserialize, Serialize};

pub(crate) const LONGEST_SIDE: usize = 12;
/// Name and (row, column) change of each action.
pub(crate) const MOVES: [(&str, [isize; 2]); 4] =
    [("up", [-1, 0]), ("right", [0, 1]), ("down", [1, 0]), ("left", [0, -1])];

named_enum! {
    pub(crate) enum Tile {
        Floor = ("o", "Floor"),
        Wall = ("w", "Wall"),
        Goal = ("g", "Goal, +1 a step"),
        Pit = ("p", "Pit, −1 a step"),
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct GridWorld {
    pub width: usize,
    pub tiles: Vec<Tile>,
}

impl GridWorld {
    /// The index of the tile for each state. The states are all the tiles except walls, row by row.
    pub fn open_tiles(&self) -> Vec<usize> {
        (0..self.tiles.len()).filter(|&tile| self.tiles[tile] != Tile::Wall).collect()
    }

    pub fn mdp(&self, discount: f64) -> Result<Mdp> {
        let open = self.open_tiles();
        require!(!open.is_empty(), "the grid needs a tile that is not a wall");
        let mut tables = Tables::new(open.len(), MOVES.len(), discount)?;
        tables.action_names = MOVES.map(|(name, _)| name.into()).into();
        tables.state_names =
            open.iter().map(|at| format!("row {}, column {}", at / self.width + 1, at % self.width + 1)).collect();
        for (state, &tile) in open.iter().enumerate() {
            let after = |action: usize| {
                let [down, right] = MOVES[action % 4].1;
                let row = (tile / self.width).checked_add_signed(down)?;
                let column = (tile % self.width).checked_add_signed(right).filter(|&column| column < self.width)?;
                open.binary_search(&(row * self.width + column)).ok()
            };
            let reward = f64::from(self.tiles[tile] == Tile::Goal) - f64::from(self.tiles[tile] == Tile::Pit);
            for action in 0..4 {
                let outcomes = [(action, 0.8), (action + 1, 0.1), (action + 3, 0.1)];
                tables
                    .push(reward, &outcomes.map(|(taken, probability)| (after(taken).unwrap_or(state), probability)))?;
            }
        }
        Mdp::new(tables)
    }
}
