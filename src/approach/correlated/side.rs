//! The game as one of its two players sees it.

use crate::approach::VectorGame;
use crate::linalg::{max, min};
use crate::problems::Player;

#[derive(Clone, Copy)]
pub(crate) struct PlayerView<'a> {
    game: &'a VectorGame,
    player: Player,
    pub actions: usize,
    /// The number of the other player's actions.
    pub replies: usize,
}

impl<'a> PlayerView<'a> {
    pub fn both(game: &'a VectorGame) -> [Self; 2] {
        let (rows, columns) = game.shape();
        [
            Self { game, player: Player::First, actions: rows, replies: columns },
            Self { game, player: Player::Second, actions: columns, replies: rows },
        ]
    }

    /// The index of the cell in which this player plays `action` and the opponent plays `reply`.
    pub fn cell(&self, action: usize, reply: usize) -> usize {
        match self.player {
            Player::First => action * self.replies + reply,
            Player::Second => reply * self.actions + action,
        }
    }

    pub fn winnings(&self, action: usize, reply: usize) -> f64 {
        self.game.cells()[self.cell(action, reply)][self.player as usize]
    }

    /// The player's smallest and largest winnings.
    pub fn extremes(&self) -> [f64; 2] {
        let all: Vec<f64> = self.game.cells().iter().map(|cell| cell[self.player as usize]).collect();
        [min(&all), max(&all)]
    }

    /// What playing `other` in place of `played` would gain against the opponent's action `reply`.
    pub fn gain(&self, played: usize, other: usize, reply: usize) -> f64 {
        self.winnings(other, reply) - self.winnings(played, reply)
    }

    /// The internal regrets: for each ordered pair of actions, the expected gain under the joint distribution from
    /// replacing the first by the second.
    pub fn regrets(&self, joint: &[f64]) -> Vec<f64> {
        let regret = |played: usize, other: usize| {
            (0..self.replies).map(|reply| joint[self.cell(played, reply)] * self.gain(played, other, reply)).sum()
        };
        (0..self.actions * self.actions).map(|pair| regret(pair / self.actions, pair % self.actions)).collect()
    }

    /// The swap regret: the gains of the best replacement for each action, added up.
    pub fn swap_gain(&self, joint: &[f64]) -> f64 {
        self.regrets(joint).chunks(self.actions).map(max).sum::<f64>() + 0.0
    }

    /// The external regret: the gain from always playing the best fixed action. It may be negative.
    pub fn coarse_gain(&self, joint: &[f64]) -> f64 {
        let regrets = self.regrets(joint);
        let gain = |other: usize| regrets.iter().skip(other).step_by(self.actions).sum();
        (0..self.actions).map(gain).fold(f64::NEG_INFINITY, f64::max)
    }
}
