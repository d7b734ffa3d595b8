use crate::page::run::messages::Subject;
use crate::problems::mdp::grid_world::GridWorld;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) enum Model {
    Grid(GridWorld),
    Garnet { states: usize, actions: usize, branching: f64, seed: u32 },
    Json(Rc<String>),
}

#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) struct MdpSubject {
    pub model: Model,
    pub discount: f64,
}

impl Subject for MdpSubject {
    const KIND: &'static str = "mdp";
}

/// The facts.
#[derive(Serialize, Deserialize)]
pub(super) struct Labels {
    pub states: Vec<String>,
    pub actions: Vec<String>,
}

/// A round's findings: each state's value and best action.
#[derive(Serialize, Deserialize)]
pub(super) struct Plan {
    pub values: Vec<f64>,
    pub policy: Vec<usize>,
}

/// The reference, by policy iteration.
#[derive(Serialize, Deserialize)]
pub(super) struct Optimum {
    pub values: Vec<f64>,
    /// For each state and action, whether the action is optimal.
    pub is_best: Vec<bool>,
}
