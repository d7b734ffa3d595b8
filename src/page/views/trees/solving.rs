use super::subject::{TreeFacts, TreeSubject};
use crate::Result;
use crate::error::require;
use crate::formats::gambit::efg;
use crate::page::run::messages::Packet;
use crate::page::run::race::value_at;
use crate::page::run::session::{Built, Solvable};
use crate::problems::{ExtensiveGame, Problem};
use crate::solver::Report;
use std::rc::Rc;

impl Solvable for TreeSubject {
    fn build(&self) -> Result<Box<dyn Built>> {
        let game = match self {
            Self::Kuhn => ExtensiveGame::kuhn(),
            Self::Leduc { ranks } => ExtensiveGame::leduc(*ranks)?,
            Self::Search { moves } => ExtensiveGame::search(*moves)?,
            Self::Sheriff => ExtensiveGame::sheriff(),
            Self::Efg(text) => {
                require!(!text.is_empty(), "there is no game tree yet: open an .efg file");
                efg::read(text)?
            }
        };
        Ok(Box::new(Rc::new(game)))
    }
}

impl Built for Rc<ExtensiveGame> {
    fn problem(&self) -> Rc<dyn Problem> {
        self.clone()
    }

    fn facts(&self) -> Packet {
        Packet::of(&TreeFacts { outlines: self.outlines.clone(), leaves: self.leaves() })
    }

    fn findings(&self, report: &Report) -> Packet {
        Packet::of(&self.units().payoff(value_at(&**self, &report.x, &report.y)))
    }
}
