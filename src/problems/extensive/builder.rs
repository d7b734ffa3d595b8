//! Builds the sequence form during a traversal of a game tree, without storing the tree.

use super::{ExtensiveGame, Outline};
use crate::Result;
use crate::error::{quoted, require};
use crate::linalg::Sparse;
use crate::problems::{LARGEST_PAYOFF, Player, Units};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

const MOST_LEAVES: usize = 2_000_000;
const MOST_SEQUENCES: usize = 200_000;

/// The path from the root to a node: each player's sequence of moves, and the product of the chance probabilities.
#[derive(Clone, Copy)]
pub(crate) struct Path {
    sequences: [usize; 2],
    chance: f64,
}

impl Path {
    pub const ROOT: Self = Self { sequences: [0, 0], chance: 1.0 };

    pub fn by_chance(self, probability: f64) -> Self {
        Self { chance: self.chance * probability, ..self }
    }

    /// The path after `player` extends their moves to `sequence`.
    pub fn by_move(mut self, player: Player, sequence: usize) -> Self {
        self.sequences[player as usize] = sequence;
        self
    }

    /// An information set's key for a player who recalls their own moves and has since seen `observation`.
    pub fn key(self, player: Player, observation: usize) -> u64 {
        (self.sequences[player as usize] as u64) << 32 | observation as u64
    }
}

/// Collects information sets and leaves as the caller traverses a game tree.
pub(crate) struct Builder {
    outlines: [Outline; 2],
    infosets: [HashMap<u64, usize>; 2],
    leaves: Vec<(Path, f64)>,
}

impl Builder {
    pub fn new(players: [&str; 2]) -> Self {
        let outlines = players.map(|player| Outline { player: player.into(), ..Outline::default() });
        Self { outlines, infosets: Default::default(), leaves: Vec::new() }
    }

    /// Enters the information set `key`, and returns the sequence of its first action.
    /// `describe` gives its name and its actions' names, and is called on the first visit only.
    pub fn decide(
        &mut self,
        player: Player,
        key: u64,
        path: Path,
        describe: impl FnOnce() -> (String, Vec<String>),
    ) -> Result<usize> {
        let (outline, parent) = (&mut self.outlines[player as usize], path.sequences[player as usize]);
        let infoset = *self.infosets[player as usize].entry(key).or_insert_with(|| {
            let (name, actions) = describe();
            let infoset = Rc::make_mut(&mut outline.tree).push(parent, actions.len());
            outline.infoset_names.push(name);
            outline.infoset_keys.push(key);
            outline.action_names.extend(actions);
            infoset
        });
        require!(outline.tree.sequences() <= MOST_SEQUENCES, TooLarge: "a player has more than {MOST_SEQUENCES} \
            sequences");
        require!(
            outline.tree.parent(infoset) == parent,
            Unsupported: "the game has imperfect recall: player {} reaches information set {} after different moves \
                of their own. \
             Only games with perfect recall can be solved",
            player as usize + 1,
            quoted(&outline.infoset_names[infoset])
        );
        Ok(outline.tree.actions(infoset).start)
    }

    /// Ends a path with player 1's payoff.
    pub fn leaf(&mut self, path: Path, payoff: f64) -> Result<()> {
        require!(self.leaves.len() < MOST_LEAVES, TooLarge: "the tree has more than {MOST_LEAVES} leaves");
        require!(payoff.abs() <= LARGEST_PAYOFF, "a payoff must be within ±1e300");
        self.leaves.push((path, payoff));
        Ok(())
    }

    pub fn finish(self) -> ExtensiveGame {
        let payoffs = || self.leaves.iter().filter(|(path, _)| path.chance > 0.0).map(|leaf| leaf.1);
        let (least, most) = (payoffs().fold(f64::MAX, f64::min), payoffs().fold(f64::MIN, f64::max));
        let units = Units::for_payoffs(least, most, -1.0, true);
        let sizes = self.outlines.each_ref().map(|outline| outline.tree.sequences());
        let losses = [(0, 1, 1.0), (1, 0, -1.0)].map(|(own, other, sign)| {
            let entries = self.leaves.iter().filter(|(path, _)| path.chance > 0.0).map(|(path, payoff)| {
                (
                    path.sequences[own] as u32,
                    path.sequences[other] as u32,
                    sign * path.chance * units.internal_value(*payoff),
                )
            });
            Sparse::from_triples(sizes[own], sizes[other], entries.collect())
        });
        let loss_buffers = RefCell::new(sizes.map(|size| vec![0.0; size]));
        ExtensiveGame { outlines: self.outlines, leaves: self.leaves.len(), losses, units, loss_buffers }
    }
}
