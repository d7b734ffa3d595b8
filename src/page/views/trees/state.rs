//! The state of the Game trees view.

use super::score::Score;
use crate::Result;
use crate::formats::import::Content;
use crate::formats::spec::keys::{EFG, MOVES, RANKS, TREE};
use crate::formats::spec::{TreeChoice, TreeSpec};
use crate::named::Named;
use crate::page::draw::wording::{count, name};
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use crate::page::workbench::{ComparisonKeys, ComparisonSetup, Picture};
use crate::problems::Player;
use std::rc::Rc;

keys! {
    Trees {
        tree: TreeChoice = (TREE.id, "Game", TREE.default);
        ranks: usize = (RANKS.id, "Ranks", RANKS.default) in [2.0, 13.0];
        moves: usize = (MOVES.id, "Moves", MOVES.default) in [4.0, 5.0];
        efg: Rc<String> = (EFG.id, "Game tree", EFG.default);
        infoset: usize = ("infoset", "Information set", "0");
        fixed: Option<Player> = ("fixed", "The fixed player", "");
        hands: Score = ("hands", "Your hands", "0,0,0");
    }
    part comparison: ComparisonKeys;
}

impl ViewState for Trees {
    const ID: &'static str = "trees";
    const SHARES_KEYS: bool = true;

    fn private_keys(&self) -> &'static [&'static str] {
        if self.tree == TreeChoice::File { &[] } else { &["efg"] }
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        if self.spec() != before.spec() || self.viewer() != before.viewer() {
            self.infoset = 0;
        }
        if !self.is_same_matchup(before) {
            self.hands = Score::default();
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        self.comparison.check()
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Efg(text) = file.content else { return false };
        self.tree = TreeChoice::File;
        self.efg = Rc::new(text.clone());
        true
    }

    fn title(&self) -> String {
        match self.tree {
            TreeChoice::Leduc => format!("Leduc poker: {} ranks", self.ranks),
            TreeChoice::Search => format!("Search game: {} moves", self.moves),
            // The first text in quotes is the file's own title.
            TreeChoice::File => format!("Your game tree: {}", name(self.efg.split('"').nth(1).unwrap_or(""), 44)),
            other => other.label().into(),
        }
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        let played = before.hands.count as u64;
        let hands = if played == 1 { "one hand".into() } else { format!("{} hands", count(played)) };
        (self.hands.count < before.hands.count).then(|| format!("Your score of {hands} was discarded."))
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.comparison.speed = present.comparison.speed;
        // Playing a hand is not an undo step, so undoing another edit must not revert the score.
        if self.is_same_matchup(present) && present.hands.count > self.hands.count {
            self.hands = present.hands;
        }
    }
}

impl Trees {
    pub fn spec(&self) -> TreeSpec {
        // A file that is not in use is not sent to the worker.
        let efg = if self.tree == TreeChoice::File { self.efg.clone() } else { Rc::default() };
        TreeSpec { choice: self.tree, ranks: self.ranks, moves: self.moves, efg }
    }

    /// Whether the user plays the same side of the same game against the same method, so that the score still applies.
    fn is_same_matchup(&self, other: &Self) -> bool {
        let opponent = |trees: &Self| trees.method_settings().swap_remove(0);
        self.spec() == other.spec() && self.viewer() == other.viewer() && opponent(self) == opponent(other)
    }

    /// The player whose learner is shown. A fixed player has no learner, so their opponent is shown instead.
    pub fn viewer(&self) -> Player {
        self.fixed.map_or(self.comparison.player, Player::opponent)
    }

    /// Selects an information set, and switches from the default, average, card table or answer picture to its cone.
    pub fn show_cone(&mut self, infoset: usize) {
        self.infoset = infoset;
        if self
            .comparison
            .picture
            .is_none_or(|picture| matches!(picture, Picture::Average | Picture::Table | Picture::Answer))
        {
            self.comparison.picture = Some(Picture::Cone);
        }
    }
}
