//! Game trees written out in code.

use super::{Builder, ExtensiveGame, Path};
use crate::Result;
use crate::error::{quoted, require};
use crate::problems::Player;
use std::collections::{HashMap, HashSet};

/// A node of a game tree, with all that lies below it. See [`ExtensiveGame::from_tree`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Node {
    /// The game ends, and the second player pays the first this much.
    Leaf(f64),
    /// Chance picks a child with these probabilities.
    Chance(Vec<(f64, Node)>),
    /// A player picks an action.
    Decision {
        /// Who moves.
        player: Player,
        /// The information set's name. A player cannot distinguish their nodes that have the same name, so these nodes
        /// must list the same actions.
        infoset: String,
        /// Each action's name, and where it leads.
        actions: Vec<(String, Node)>,
    },
}

impl Node {
    /// A [`Node::Decision`], from borrowed names.
    pub fn decision<'a>(player: Player, infoset: &str, actions: impl IntoIterator<Item = (&'a str, Node)>) -> Self {
        let actions = actions.into_iter().map(|(name, child)| (name.into(), child)).collect();
        Self::Decision { player, infoset: infoset.into(), actions }
    }
}

impl ExtensiveGame {
    /// A game tree of your own. It must have perfect recall.
    ///
    /// ```
    /// use blackwell::problems::{ExtensiveGame, Node, Player};
    /// use blackwell::solver::{Method, Solver};
    /// use std::rc::Rc;
    ///
    /// // The second player guesses in which hand a coin is hidden. A wrong guess costs 1 or 3.
    /// let guess = |left, right| {
    ///     Node::decision(Player::Second, "guess", [("left", Node::Leaf(left)), ("right", Node::Leaf(right))])
    /// };
    /// let hide = Node::decision(Player::First, "hide", [("left", guess(0.0, 1.0)), ("right", guess(3.0, 0.0))]);
    /// let game = Rc::new(ExtensiveGame::from_tree(&hide)?);
    ///
    /// let mut solver = Solver::new(game.clone(), Method::SpCbaPlusRestarted)?;
    /// solver.solve(1e-9, 100_000);
    /// let hider = game.behaviour(Player::First, &solver.report().x)?;
    /// assert_eq!(hider[0].infoset, "hide");
    /// assert!((hider[0].probability("left").unwrap() - 0.75).abs() < 1e-6);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn from_tree(root: &Node) -> Result<Self> {
        let mut builder = Builder::new(["Player 1", "Player 2"]);
        // Each information set's key for the builder, and the actions of its first node.
        let mut infosets = HashMap::new();
        let mut pending = vec![(root, Path::ROOT)];
        while let Some((node, path)) = pending.pop() {
            match node {
                Node::Leaf(payoff) => builder.leaf(path, *payoff)?,
                Node::Chance(children) => {
                    let total = total_chance(children)?;
                    pending
                        .extend(children.iter().rev().map(|(chance, child)| (child, path.by_chance(chance / total))));
                }
                Node::Decision { player, infoset, actions } => {
                    let names = action_names(actions).map_err(|error| error.at(place(infoset)))?;
                    let unused_key = infosets.len() as u64;
                    let (key, known) =
                        infosets.entry((*player as usize, infoset)).or_insert((unused_key, names.clone()));
                    require!(*known == names, "{}: its nodes list different actions", place(infoset));
                    let first = builder.decide(*player, *key, path, || (infoset.clone(), names))?;
                    for (index, (_, child)) in actions.iter().enumerate().rev() {
                        pending.push((child, path.by_move(*player, first + index)));
                    }
                }
            }
        }
        Ok(builder.finish())
    }
}

fn place(infoset: &str) -> String {
    format!("information set {}", quoted(infoset))
}

fn total_chance(children: &[(f64, Node)]) -> Result<f64> {
    let total: f64 = children.iter().map(|(chance, _)| chance).sum();
    let is_distribution = children.iter().all(|(chance, _)| *chance >= 0.0) && (total - 1.0).abs() <= 1e-6;
    require!(is_distribution, "chance's probabilities must be 0 or more and add up to 1, not {total}");
    Ok(total)
}

fn action_names(actions: &[(String, Node)]) -> Result<Vec<String>> {
    require!(!actions.is_empty(), "it has no actions");
    let mut seen = HashSet::new();
    for (name, _) in actions {
        require!(seen.insert(name), "it has two actions named {}", quoted(name));
    }
    Ok(actions.iter().map(|(name, _)| name.clone()).collect())
}
