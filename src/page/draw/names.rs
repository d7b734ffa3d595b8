//! The names of actions as they are displayed.

use crate::formats::Names;
use crate::problems::Player;

impl Names {
    /// A missing or empty name falls back to R1, C1 and so on.
    pub fn get(&self, player: Player, action: usize) -> String {
        let given = self.0.get(action).filter(|name| !name.is_empty()).cloned();
        given.unwrap_or_else(|| format!("{}{}", if player == Player::First { 'R' } else { 'C' }, action + 1))
    }

    pub fn all(&self, player: Player, count: usize) -> Vec<String> {
        (0..count).map(|action| self.get(player, action)).collect()
    }
}
