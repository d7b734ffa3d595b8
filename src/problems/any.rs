//! An enum of the built-in problems, for callers that need the concrete type.

use super::{ExtensiveGame, MatrixGame, Mdp, Problem, RobustLogistic};
use std::rc::Rc;

/// One of the built-in problems with its concrete type, as returned by
/// [`Import::typed_problem`](crate::formats::Import::typed_problem).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnyProblem {
    /// A matrix game.
    Matrix(Rc<MatrixGame>),
    /// A game tree.
    Tree(Rc<ExtensiveGame>),
    /// Robust logistic regression.
    Logistic(Rc<RobustLogistic>),
    /// A Markov decision process.
    Mdp(Rc<Mdp>),
}

impl AnyProblem {
    /// The same problem as a trait object, which is what a solver takes.
    pub fn problem(&self) -> Rc<dyn Problem> {
        match self {
            Self::Matrix(problem) => problem.clone(),
            Self::Tree(problem) => problem.clone(),
            Self::Logistic(problem) => problem.clone(),
            Self::Mdp(problem) => problem.clone(),
        }
    }
}
