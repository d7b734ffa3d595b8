use crate::formats::Payoffs;
use crate::page::run::messages::Subject;
use crate::problems::Goal;
use crate::sets::spec::SetSpec;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Its reference is an [`ExactSolution`](crate::problems::ExactSolution), where the game is small.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct MatrixSubject {
    pub payoffs: Rc<Payoffs>,
    pub goal: Goal,
    pub sets: [SetSpec; 2],
}

impl Subject for MatrixSubject {
    const KIND: &'static str = "matrix";
}
