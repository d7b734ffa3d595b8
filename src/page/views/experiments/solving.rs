use super::subject::Instance;
use crate::Result;
use crate::formats::{Payoffs, libsvm};
use crate::page::run::session::{Built, Solvable};
use crate::problems::{Dataset, ExtensiveGame, Goal, Mdp, Problem, RobustLogistic, Robustness};
use std::rc::Rc;

impl Solvable for Instance {
    fn build(&self) -> Result<Box<dyn Built>> {
        let regression = |data: Dataset| RobustLogistic::new(&data, Robustness::default());
        let problem: Rc<dyn Problem> = match *self {
            Self::Matrix { game, seed } => {
                Rc::new(Payoffs::random(game, seed)?.into_game(Goal::Minimise, &Default::default())?)
            }
            Self::Leduc { ranks } => Rc::new(ExtensiveGame::leduc(ranks)?),
            Self::Search { moves } => Rc::new(ExtensiveGame::search(moves)?),
            Self::Sheriff => Rc::new(ExtensiveGame::sheriff()),
            Self::SyntheticSamples { law, seed } => Rc::new(regression(Dataset::synthetic(law, 50, 100, seed)?)?),
            Self::Libsvm(ref text) => Rc::new(regression(libsvm::read(text)?.0)?),
            Self::Garnet { seed } => Rc::new(Mdp::garnet(100, 50, 0.5, 0.95, seed)?),
        };
        Ok(Box::new(problem))
    }
}
