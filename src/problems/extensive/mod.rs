//! Two-player constant-sum games in extensive form, held in sequence form (§5.2).

mod behaviour;
mod builder;
mod node;
pub(crate) mod poker;
mod search;
mod sheriff;

pub use behaviour::Behaviour;
pub(crate) use builder::{Builder, Path};
pub use node::Node;

use super::{Bounds, Domain, Player, Problem, Units, assert_pair};
use crate::linalg::Sparse;
use crate::sets::treeplex::Treeplex;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// A game tree with perfect recall. Values are player 1's, and strategies are in sequence form.
pub struct ExtensiveGame {
    pub(crate) outlines: [Outline; 2],
    leaves: usize,
    /// Each player's loss matrix, weighted by the chance probabilities. The rows are the player's own sequences, and
    /// the columns are the opponent's.
    losses: [Sparse; 2],
    units: Units,
    loss_buffers: RefCell<[Vec<f64>; 2]>,
}

/// One player's information sets and actions (their treeplex), with names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outline {
    pub player: String,
    pub tree: Rc<Treeplex>,
    pub infoset_names: Vec<String>,
    /// The key by which the game identified each information set to the [`Builder`].
    pub infoset_keys: Vec<u64>,
    /// The name of the last action of each non-empty sequence.
    pub action_names: Vec<String>,
}

impl Outline {
    pub fn actions(&self, infoset: usize) -> &[String] {
        let sequences = self.tree.actions(infoset);
        &self.action_names[sequences.start - 1..sequences.end - 1]
    }
}

impl ExtensiveGame {
    /// How many information sets each player has.
    pub fn infosets(&self) -> [usize; 2] {
        self.outlines.each_ref().map(|outline| outline.tree.infosets())
    }

    /// How many sequences each player has, counting the empty one.
    pub fn sequences(&self) -> [usize; 2] {
        self.outlines.each_ref().map(|outline| outline.tree.sequences())
    }

    /// The player's name, as a file gave it. It may be empty.
    pub fn player_name(&self, player: Player) -> &str {
        &self.outlines[player as usize].player
    }

    /// How many leaves the tree has.
    pub fn leaves(&self) -> usize {
        self.leaves
    }
}

impl Problem for ExtensiveGame {
    fn domain(&self, player: Player) -> Domain {
        Domain::Tree(self.outlines[player as usize].tree.clone())
    }

    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        assert_pair([x, y], self.sequences(), player, loss);
        self.losses[player as usize].times(1.0, if player == Player::First { y } else { x }, loss);
    }

    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        let mut loss_buffers = self.loss_buffers.borrow_mut();
        let [lower, second] = Player::BOTH.map(|player| {
            let loss = &mut loss_buffers[player as usize];
            self.loss(player, x, y, loss);
            self.outlines[player as usize].tree.min_loss(loss)
        });
        Bounds { lower, upper: -second }
    }

    fn round_cost(&self) -> Option<f64> {
        let [first, second] = self.sequences();
        Some(3.0 * self.losses[0].non_zeros() as f64 + 12.0 * (first + second) as f64)
    }

    fn units(&self) -> Units {
        self.units
    }
}

impl std::fmt::Debug for ExtensiveGame {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter
            .debug_struct("ExtensiveGame")
            .field("infosets", &self.infosets())
            .field("leaves", &self.leaves)
            .finish_non_exhaustive()
    }
}
