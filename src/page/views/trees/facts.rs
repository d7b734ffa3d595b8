//! What the worker has said about the tree on show.

use crate::page::run::messages::ProblemDetails;
use crate::page::run::results::{ProblemFacts, TreeFacts};

pub(super) fn tree_facts(details: &ProblemDetails) -> Option<&TreeFacts> {
    if let Some(ProblemFacts::Tree(facts)) = &details.facts { Some(facts) } else { None }
}
