//! A game tree as plain data, and the list of the built-in trees.

use super::keys::{EFG, MOVES, RANKS, SavedKeys, TREE};
use crate::Result;
use crate::error::require;
use crate::formats::gambit::efg;
use crate::named::named_enum;
use crate::problems::ExtensiveGame;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

named_enum! {
    pub(crate) enum TreeChoice {
        Kuhn = ("kuhn", "Kuhn poker"),
        Leduc = ("leduc", "Leduc poker"),
        Search = ("search", "Search"),
        Sheriff = ("sheriff", "Sheriff"),
        File = ("file", "Your file"),
    }
}

/// Each tree uses only its own parameters, as [`TreeSpec::build`] shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TreeSpec {
    pub choice: TreeChoice,
    pub ranks: usize,
    pub moves: usize,
    pub efg: Rc<String>,
}

impl TreeSpec {
    pub fn read(keys: SavedKeys) -> Result<Self> {
        let choice = keys.value(TREE)?;
        let efg = keys.file(EFG, choice == TreeChoice::File)?.into();
        let ranks = keys.if_used(choice == TreeChoice::Leduc).value(RANKS)?;
        let moves = keys.if_used(choice == TreeChoice::Search).value(MOVES)?;
        Ok(Self { choice, ranks, moves, efg })
    }

    /// This tree, with the default parameters.
    pub fn of(choice: TreeChoice) -> Self {
        Self { choice, ..Self::read(SavedKeys::default()).expect("the defaults are valid") }
    }

    pub fn build(&self) -> Result<ExtensiveGame> {
        match self.choice {
            TreeChoice::Kuhn => Ok(ExtensiveGame::kuhn()),
            TreeChoice::Leduc => ExtensiveGame::leduc(self.ranks),
            TreeChoice::Search => ExtensiveGame::search(self.moves),
            TreeChoice::Sheriff => Ok(ExtensiveGame::sheriff()),
            TreeChoice::File => {
                require!(!self.efg.is_empty(), "there is no game tree yet: open an .efg file");
                efg::read(&self.efg)
            }
        }
    }
}
