//! Accessors for the MDP-specific parts of the worker's results.

use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{
    Evaluation, Explanation, MdpNames, MdpOptimum, ProblemFacts, ReferenceSolution, ValuesAndPolicy,
};

pub(super) fn names(shown: &ShownFrame) -> Option<&MdpNames> {
    if let Some(ProblemFacts::Mdp(names)) = &shown.details.facts { Some(names) } else { None }
}

pub(super) fn optimum(shown: &ShownFrame) -> Option<&MdpOptimum> {
    if let Some(ReferenceSolution::Mdp(optimum)) = &*shown.reference { Some(optimum) } else { None }
}

pub(super) fn policy_of_run(shown: &ShownFrame) -> Option<&ValuesAndPolicy> {
    if let Some(Evaluation::Policy(policy)) = &shown.solver_snapshot().evaluation { Some(policy) } else { None }
}

pub(super) fn policy_of_answer(found: &AnswerReport) -> Option<&ValuesAndPolicy> {
    if let Some(Explanation::Policy(policy)) = &found.explanation { Some(policy) } else { None }
}
