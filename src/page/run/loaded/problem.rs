use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{Evaluation, ProblemFacts, ReferenceSolution};
use crate::problems::Problem;
use crate::solver::Report;
use std::rc::Rc;

/// A problem that a worker has built, and what the page wants to know about it.
pub(crate) trait LoadedProblem {
    fn problem(&self) -> Rc<dyn Problem>;

    fn facts(&self) -> Option<ProblemFacts> {
        None
    }

    fn reference(&self) -> Option<ReferenceSolution> {
        None
    }

    fn evaluate(&self, _report: &Report) -> Option<Evaluation> {
        None
    }

    /// Adds the explanation to a finished answer. It may also improve the answer, or prove a narrower interval.
    fn explain(&self, _found: &mut AnswerReport) {}
}
