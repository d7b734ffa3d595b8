//! Converts a strategy in sequence form to a behavioural strategy, with the names of information sets and actions.

use super::ExtensiveGame;
use crate::Result;
use crate::error::require;
use crate::problems::Player;

/// What a strategy does at one information set.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Behaviour {
    /// The information set's name. Names from a Gambit file need not be unique.
    pub infoset: String,
    /// Each action's name and probability. If the strategy never reaches this set, the actions are equally likely.
    pub actions: Vec<(String, f64)>,
    /// The probability that the player's own earlier moves lead here, whatever the opponent and chance do.
    pub reach: f64,
}

impl Behaviour {
    /// The probability of the action with this name, if there is one.
    pub fn probability(&self, action: &str) -> Option<f64> {
        self.actions.iter().find(|(name, _)| name == action).map(|(_, probability)| *probability)
    }
}

impl ExtensiveGame {
    /// `player`'s behaviour at each information set. `strategy` is a report's `x` for the first player, or its `y`.
    pub fn behaviour(&self, player: Player, strategy: &[f64]) -> Result<Vec<Behaviour>> {
        let outline = &self.outlines[player as usize];
        let expected = outline.tree.sequences();
        require!(strategy.len() == expected, "the strategy has {} sequences, expected {expected}", strategy.len());
        let at_infoset = |(infoset, name): (usize, &String)| {
            let names = outline.actions(infoset).iter().cloned();
            let actions = names.zip(outline.tree.behaviour(infoset, strategy)).collect();
            Behaviour { infoset: name.clone(), actions, reach: strategy[outline.tree.parent(infoset)] }
        };
        Ok(outline.infoset_names.iter().enumerate().map(at_infoset).collect())
    }
}
