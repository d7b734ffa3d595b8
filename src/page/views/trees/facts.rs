//! An accessor for the worker's description of the game tree.

use crate::page::run::messages::ProblemDetails;
use crate::page::run::results::{ProblemFacts, TreeFacts};

pub(super) fn tree_facts(details: &ProblemDetails) -> Option<&TreeFacts> {
    if let Some(ProblemFacts::Tree(facts)) = &details.facts { Some(facts) } else { None }
}
