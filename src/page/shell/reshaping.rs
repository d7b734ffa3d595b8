//! Adding, removing and renaming actions (rows and columns), for all the grids of payoffs.

use crate::Result;
use crate::formats::{Names, Payoffs};
use crate::problems::Player;

impl Payoffs {
    /// A copy with a row or column of zeros appended.
    pub(crate) fn with_action_added(&self, player: Player) -> Result<Self> {
        let old = self.shape();
        let mut shape = old;
        shape[player as usize] += 1;
        self.rearranged(shape, |row, column| (row < old[0] && column < old[1]).then_some([row, column]))
    }

    pub(crate) fn without_action(&self, player: Player, action: usize) -> Result<Self> {
        let side = player as usize;
        let mut shape = self.shape();
        shape[side] -= 1;
        self.rearranged(shape, |row, column| {
            let mut cell = [row, column];
            cell[side] += usize::from(cell[side] >= action);
            Some(cell)
        })
    }
}

impl Names {
    pub(crate) fn rename(&mut self, action: usize, name: &str) {
        self.0.resize(self.0.len().max(action + 1), String::new());
        self.0[action] = name.trim().into();
    }

    pub(crate) fn remove(&mut self, action: usize) {
        if action < self.0.len() {
            self.0.remove(action);
        }
    }
}
