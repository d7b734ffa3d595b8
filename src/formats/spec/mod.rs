//! Problems described as plain data.
//!
//! The page's views, saved files and opened files all describe their problem by a [`ProblemSpec`]. A description is
//! cheap to compare and to send to a worker, and each kind is built in one place.

pub(crate) mod keys;
mod matrix;
mod mdp;
mod regression;
mod tree;

pub(crate) use matrix::MatrixSpec;
pub(crate) use mdp::{MdpChoice, MdpSpec};
pub(crate) use regression::{DataChoice, PreparedData, RegressionSpec};
pub(crate) use tree::{TreeChoice, TreeSpec};

use super::game::RandomGame;
use crate::Result;
use crate::problems::AnyProblem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ProblemSpec {
    Matrix(MatrixSpec),
    /// A game of the paper's experiments, in which the row player minimises. Its payoffs are drawn when it is built.
    RandomMatrix {
        game: RandomGame,
        seed: u32,
    },
    Tree(TreeSpec),
    Regression(RegressionSpec),
    Mdp(MdpSpec),
}

impl ProblemSpec {
    pub fn build(self) -> Result<AnyProblem> {
        Ok(match self {
            Self::Matrix(spec) => AnyProblem::Matrix(spec.into_game()?.into()),
            Self::RandomMatrix { game, seed } => Self::Matrix(MatrixSpec::of_experiment(game, seed)?).build()?,
            Self::Tree(spec) => AnyProblem::Tree(spec.build()?.into()),
            Self::Regression(spec) => AnyProblem::Logistic(spec.build()?.into()),
            Self::Mdp(spec) => AnyProblem::Mdp(spec.build()?.into()),
        })
    }
}
