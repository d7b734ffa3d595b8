use super::LoadedProblem;
use crate::Result;
use crate::formats::spec::MdpSpec;
use crate::linalg::max_abs;
use crate::page::run::messages::AnswerReport;
use crate::page::run::results::{
    Evaluation, Explanation, MdpNames, MdpOptimum, ProblemFacts, ReferenceSolution, ValuesAndPolicy,
};
use crate::problems::{Mdp, Problem};
use crate::solver::Report;
use std::rc::Rc;

pub(super) fn load(spec: &MdpSpec) -> Result<Box<dyn LoadedProblem>> {
    Ok(Box::new(Rc::new(spec.build()?)))
}

fn values_and_policy(mdp: &Mdp, strategy: &[f64]) -> ValuesAndPolicy {
    ValuesAndPolicy { values: mdp.values(strategy), policy: mdp.policy(strategy) }
}

impl LoadedProblem for Rc<Mdp> {
    fn problem(&self) -> Rc<dyn Problem> {
        self.clone()
    }

    fn facts(&self) -> Option<ProblemFacts> {
        let names = MdpNames { states: self.tables.state_names.clone(), actions: self.tables.action_names.clone() };
        Some(ProblemFacts::Mdp(names))
    }

    fn reference(&self) -> Option<ReferenceSolution> {
        let values = self.optimal_values()?;
        let rounding = 1e-14 * max_abs(&values);
        let is_best = |(pair, action_value): (usize, f64)| {
            let value = values[pair / self.tables.actions];
            action_value >= value - 1e-9 * value.abs() - rounding
        };
        let action_values = self.tables.action_values(&self.tables.rewards, &values);
        let is_best = action_values.into_iter().enumerate().map(is_best).collect();
        Some(ReferenceSolution::Mdp(MdpOptimum { values, is_best }))
    }

    fn evaluate(&self, report: &Report) -> Option<Evaluation> {
        Some(Evaluation::Policy(values_and_policy(self, &report.x)))
    }

    fn explain(&self, found: &mut AnswerReport) {
        found.explanation = Some(Explanation::Policy(values_and_policy(self, &found.answer.x)));
    }
}
