//! The problems that a worker can load, with one file for each kind.

mod certificate;
mod matrix;
mod mdp;
mod problem;
mod regression;
mod tree;

pub(crate) use problem::LoadedProblem;

use crate::Result;
use crate::error::refuse;
use crate::formats::spec::{MatrixSpec, ProblemSpec};

/// Builds a problem from its specification.
pub(crate) type Loader = fn(&ProblemSpec) -> Result<Box<dyn LoadedProblem>>;

pub(crate) fn load_any(spec: &ProblemSpec) -> Result<Box<dyn LoadedProblem>> {
    match spec {
        ProblemSpec::Matrix(spec) => matrix::load(spec),
        &ProblemSpec::RandomMatrix { game, seed } => matrix::load(&MatrixSpec::of_experiment(game, seed)?),
        ProblemSpec::Tree(spec) => tree::load(spec),
        ProblemSpec::Regression(spec) => regression::load(spec),
        ProblemSpec::Mdp(spec) => mdp::load(spec),
    }
}

/// The loader of the first screen's worker. The linker leaves the other problems out of that worker's download.
pub(crate) fn load_matrix_only(spec: &ProblemSpec) -> Result<Box<dyn LoadedProblem>> {
    let ProblemSpec::Matrix(spec) = spec else { refuse!("this worker solves only matrix games") };
    matrix::load(spec)
}
