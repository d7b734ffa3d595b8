use super::LoadedProblem;
use crate::Result;
use crate::formats::spec::TreeSpec;
use crate::page::run::comparison::value_at;
use crate::page::run::results::{Evaluation, ProblemFacts, TreeFacts};
use crate::problems::{ExtensiveGame, Problem};
use crate::solver::Report;
use std::rc::Rc;

pub(super) fn load(spec: &TreeSpec) -> Result<Box<dyn LoadedProblem>> {
    Ok(Box::new(Rc::new(spec.build()?)))
}

impl LoadedProblem for Rc<ExtensiveGame> {
    fn problem(&self) -> Rc<dyn Problem> {
        self.clone()
    }

    fn facts(&self) -> Option<ProblemFacts> {
        Some(ProblemFacts::Tree(Box::new(TreeFacts { outlines: self.outlines.clone(), leaves: self.leaves() })))
    }

    fn evaluate(&self, report: &Report) -> Option<Evaluation> {
        Some(Evaluation::Payoff(self.units().payoff(value_at(&**self, &report.x, &report.y))))
    }
}
