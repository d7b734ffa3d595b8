//! What the worker has said about the MDP on show.

use crate::page::run::Shown;
use crate::page::run::messages::Answered;
use crate::page::run::results::{
    Evaluation, Explanation, MdpNames, MdpOptimum, ProblemFacts, ReferenceSolution, ValuesAndPolicy,
};

pub(super) fn names(shown: &Shown) -> Option<&MdpNames> {
    if let Some(ProblemFacts::Mdp(names)) = &shown.details.facts { Some(names) } else { None }
}

pub(super) fn optimum(shown: &Shown) -> Option<&MdpOptimum> {
    if let Some(ReferenceSolution::Mdp(optimum)) = &*shown.reference { Some(optimum) } else { None }
}

pub(super) fn policy_of_run(shown: &Shown) -> Option<&ValuesAndPolicy> {
    if let Some(Evaluation::Policy(policy)) = &shown.standing().evaluation { Some(policy) } else { None }
}

pub(super) fn policy_of_answer(found: &Answered) -> Option<&ValuesAndPolicy> {
    if let Some(Explanation::Policy(policy)) = &found.explanation { Some(policy) } else { None }
}
