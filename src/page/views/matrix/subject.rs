use crate::formats::Payoffs;
use crate::page::run::messages::Subject;
use crate::problems::{ExactSolution, Goal};
use crate::sets::spec::SetSpec;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Its reference is an [`ExactSolution`], where the game is small.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct MatrixSubject {
    pub payoffs: Rc<Payoffs>,
    pub goal: Goal,
    pub sets: [SetSpec; 2],
}

impl Subject for MatrixSubject {
    const KIND: &'static str = "matrix";
}

/// The explanation of an answer in mixed strategies.
#[derive(Serialize, Deserialize)]
pub(super) struct Explanation {
    pub exact: Option<ExactSolution>,
    /// For each player and action, an interval that contains how much less it earns than a best response.
    pub reduced_costs: [Vec<[f64; 2]>; 2],
}
